
/** @typedef {{name: string, link: number, main: boolean}} Street */

/** In pixels: the width of a letter in a street's name, and the least distance between two equal names. */
const LETTER_WIDTH = 6.5;
const NAME_SPACING = 350;

/** A link carries a name once it is this share as long as that. */
const ROOM_FOR_A_NAME = 0.7;

/** So many links in view are tried, and so many names are written. */
const MOST_TRIED = 300;
const MOST_NAMES = 40;

/**
 * The links in view that are long enough for their names, the most important first.
 * @returns {Street[]}
 */
function streetsInView() {
  const scale = 2 ** map.getZoom();
  const corner = map.getPixelBounds().getTopLeft().divideBy(scale);
  const inView = new Set(network.linksIn(corner.x, corner.y, Math.max(map.getSize().x, map.getSize().y) / scale));
  return base.streets
      .filter(link => network.lengths[link] * scale > ROOM_FOR_A_NAME * LETTER_WIDTH * base.names[link].length && inView.has(link))
      .slice(0, MOST_TRIED)
      .map(link => ({name: base.names[link], link, main: false}));
}

/**
 * Writes names along streets, in their order, wherever no earlier name is in the way.
 * @param {Street[]} streets
 * @returns {L.Marker[]}
 */
function nameStreets(streets) {
  /** @type {{name: string, middle: L.Point, dots: L.Point[]}[]} */
  const placed = [];
  pane('streets');
  return streets.flatMap(({name, link, main}) => {
    const {place, heading} = halfway(places(base.lines[link]));
    const middle = map.latLngToLayerPoint(place);
    const along = L.point(Math.cos(heading), Math.sin(heading)).multiplyBy(LETTER_WIDTH);
    const dots = [...name].map((_, at) => middle.add(along.multiplyBy(at - name.length / 2)));
    const isCrowded = () => placed.some(other => other.name === name && other.middle.distanceTo(middle) < NAME_SPACING
      || other.dots.some(theirs => dots.some(own => own.distanceTo(theirs) < 2.5 * LETTER_WIDTH)));
    if (placed.length === MOST_NAMES || !map.getBounds().contains(place) || isCrowded()) {
      return [];
    }
    placed.push({name, middle, dots});
    const text = element('span', name);
    // Upright, and beside the street.
    text.style.transform = `translate(-50%, -50%) rotate(${Math.atan(Math.tan(heading))}rad) translateY(-10px)`;
    const icon = L.divIcon({html: text, className: main ? 'street main' : 'street', iconSize: [0, 0]});
    return [L.marker(place, {pane: 'streets', icon, interactive: false, keyboard: false})];
  });
}

/**
 * Writes each name under its dot, unless an earlier one is in the way.
 * @param {NamedDot[]} dots
 * @returns {L.Marker[]}
 */
function nameStops(dots) {
  /** @type {L.Bounds[]} */
  const taken = [];
  pane('streets');
  return dots.flatMap(({place, name}) => {
    const half = L.point(LETTER_WIDTH * name.length / 2, LETTER_WIDTH);
    const box = L.bounds(map.project(place).subtract(half), map.project(place).add(half));
    if (taken.some(other => other.overlaps(box))) {
      return [];
    }
    taken.push(box);
    const icon = L.divIcon({html: element('span', name), className: 'street stop', iconSize: [0, 0]});
    return [L.marker(place, {pane: 'streets', icon, interactive: false, keyboard: false})];
  });
}

const streetNames = L.layerGroup();

/** @type {Street[] | undefined} If set, only these are named. */
let onlyStreets;

function renameStreets() {
  streetNames.clearLayers();
  const namedAlready = new Set(shownTerminals().map(terminal => terminal.name));
  const inView = stops.filter(stop => map.getBounds().contains(stop.place) && !namedAlready.has(stop.name));
  const markers = [...nameStops(inView.length <= 2 * MOST_NAMES ? inView : []), ...nameStreets(onlyStreets ?? streetsInView())];
  markers.forEach(marker => marker.addTo(streetNames));
}

/** @param {Street[]} [streets] are named from now on; without them, all are again */
function nameOnly(streets) {
  if (streets !== onlyStreets) {
    onlyStreets = streets;
    renameStreets();
  }
}
