
const MOST_ZOOM = data.network.geographic ? 21 : 16;

/** From the bottom up. The cut is in Leaflet's own pane, at 400, and is all that takes the pointer. */
const PANES = {
  regions: 300, water: 310, shade: 320, leftOut: 340, network: 350, stops: 355, cells: 360, terminals: 370, marks: 380, streets: 390, chosen: 395,
  aboveCut: 410, labels: 620,
};

const map = L.map('map', {
  crs: data.network.geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
  renderer: L.canvas({padding: 0.3, tolerance: 4}),
  maxZoom: MOST_ZOOM,
  zoomSnap: 0.25,
});

/** @type {Map<string, L.Canvas>} */
const canvases = new Map();

/**
 * @param {keyof PANES} name
 * @returns {HTMLElement}
 */
function pane(name) {
  const own = map.getPane(name) ?? map.createPane(name);
  Object.assign(own.style, {zIndex: PANES[name], pointerEvents: 'none'});
  return own;
}

/**
 * The options that draw a shape in a pane, so that its place among the layers does not depend on when it is added.
 * @param {keyof PANES} name
 * @returns {L.PathOptions}
 */
function drawnIn(name) {
  pane(name);
  const renderer = canvases.get(name) ?? L.canvas({pane: name, padding: 0.3});
  canvases.set(name, renderer);
  return {renderer, interactive: false};
}

/**
 * The margin is a share of the map's size, which on a phone can be less than any fixed one.
 * @param {L.LatLngBounds} bounds
 * @param {number} margin
 * @param {number} maxZoom
 */
function frame(bounds, margin, maxZoom) {
  const padding = map.getSize().multiplyBy(margin);
  map.fitBounds(bounds.isValid() ? bounds : [[0, 0], [1, 1]], {padding, maxZoom, animate: false});
}

/**
 * The point halfway along a line, and the line's heading there in radians.
 * @param {L.LatLng[]} line
 * @returns {{place: L.LatLng, heading: number}}
 */
function halfway(line) {
  const pixels = line.map(place => map.project(place, 0));
  let rest = pixels.slice(1).reduce((sum, pixel, at) => sum + pixel.distanceTo(pixels[at]), 0) / 2;
  let at = 1;
  for (; at < pixels.length - 1 && rest > pixels[at].distanceTo(pixels[at - 1]); at++) {
    rest -= pixels[at].distanceTo(pixels[at - 1]);
  }
  const step = pixels[at].subtract(pixels[at - 1]);
  const share = rest / (Math.hypot(step.x, step.y) || 1);
  return {place: map.unproject(pixels[at - 1].add(step.multiplyBy(share)), 0), heading: Math.atan2(step.y, step.x)};
}

/**
 * A tooltip's text.
 * @param {string} name
 * @param {...string} details
 * @returns {HTMLElement}
 */
function caption(name, ...details) {
  const text = element('div');
  text.append(element('b', name), ...details.filter(detail => detail).map(detail => element('div', detail)));
  return text;
}

/** Paper gets the map as it is on the screen, scaled to the page, since a map of another size would have to be drawn anew. */
function preparePrinting() {
  const [pageWidth, mostHeight] = [680, 560];
  addEventListener('beforeprint', () => {
    const {x, y} = map.getSize();
    const sizes = {width: x + 'px', height: y + 'px', scale: String(Math.min(pageWidth / x, mostHeight / y))};
    Object.entries(sizes).forEach(([name, value]) => find('#map').style.setProperty('--' + name, value));
    find('#warnings').setAttribute('open', '');
  });
}
