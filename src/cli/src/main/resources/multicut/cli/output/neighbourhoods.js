/**
 * A neighbourhood, as NeighbourhoodMap.java gives it.
 * @typedef {object} Neighbourhood
 * @property {string} name
 * @property {number} shortcuts
 * @property {number} filters
 * @property {string} detour
 * @property {string} summary
 * @property {number[]} links
 * @property {number[]} loads
 * @property {number[]} rows
 * @property {{name: string, link: number, main: boolean}[]} streets
 */

const SHORTCUT_COLOUR = '#e66100';

/** In pixels: the width of a letter in a street's name, and the least distance between two equal names. */
const LETTER_WIDTH = 6.5;
const NAME_SPACING = 350;

/**
 * A band along a street.
 * @param {number} link
 * @param {string} color
 * @param {number} weight
 * @param {L.Renderer} renderer
 * @returns {L.Polyline}
 */
function band(link, color, weight, renderer) {
  return L.polyline(places(data.lines[link]), {renderer, color, weight, interactive: false});
}

/**
 * Writes names along the streets in view, in their order, wherever no earlier name is in the way.
 * @param {Neighbourhood['streets']} streets
 * @returns {L.Marker[]}
 */
function nameStreets(streets) {
  /** @type {{name: string, middle: L.Point, dots: L.Point[]}[]} */
  const placed = [];
  return streets.flatMap(({name, link, main}) => {
    const {place, heading} = halfway(places(data.lines[link]));
    const middle = map.latLngToLayerPoint(place);
    const along = L.point(Math.cos(heading), Math.sin(heading)).multiplyBy(LETTER_WIDTH);
    const dots = [...name].map((_, at) => middle.add(along.multiplyBy(at - name.length / 2)));
    const clashes = placed.some(other => other.name === name && other.middle.distanceTo(middle) < NAME_SPACING
      || other.dots.some(theirs => dots.some(own => own.distanceTo(theirs) < 2.5 * LETTER_WIDTH)));
    if (clashes || !map.getBounds().contains(place)) {
      return [];
    }
    placed.push({name, middle, dots});
    const text = element('span', name);
    // Upright, and beside the street.
    text.style.transform = `translate(-50%, -50%) rotate(${Math.atan(Math.tan(heading))}rad) translateY(-12px)`;
    return [L.marker(place, {pane: 'streets', icon: L.divIcon({html: text, className: main ? 'street main' : 'street', iconSize: [0, 0]}), interactive: false, keyboard: false})];
  });
}

/**
 * Adds the table of neighbourhoods. Choosing a row shows that one's shortcuts before, or its cells after.
 * @param {Neighbourhood[]} all
 * @param {{row: HTMLElement}[]} items the cut's
 * @param {L.Layer[]} proposal the layers that the view "before" hides
 */
function addNeighbourhoods(all, items, proposal) {
  const panel = document.getElementById('neighbourhoods');
  const detail = document.getElementById('before-after');
  const before = /** @type {HTMLInputElement} */ (document.getElementById('before'));
  const pane = map.createPane('cells');
  pane.style.zIndex = '360';
  // Names lie below the filters.
  map.createPane('streets').style.zIndex = '390';
  const renderer = L.canvas({pane: 'cells', padding: 0.3});
  const bands = L.layerGroup().addTo(map);
  const names = L.layerGroup().addTo(map);
  /** @type {Neighbourhood | undefined} */
  let chosen;

  const name = () => {
    names.clearLayers();
    nameStreets(chosen?.streets ?? []).forEach(marker => marker.addTo(names));
  };
  const draw = () => {
    const isBefore = Boolean(chosen) && before.checked;
    const {links = [], loads = []} = chosen ?? {};
    const most = loads.reduce((a, b) => Math.max(a, b), 1);
    const shapes = isBefore
      ? [...links.map(link => band(link, '#ccc', 5, renderer)),
        ...links.flatMap((link, at) => loads[at] > 0 ? [band(link, SHORTCUT_COLOUR, 3 + 9 * Math.sqrt(loads[at] / most), renderer)] : [])]
      : links.map(link => band(link, data.palette[data.colours[link]], 9, renderer));
    pane.style.opacity = isBefore ? '0.9' : '0.5';
    map.getPane('network').style.opacity = chosen ? '0.45' : '1';
    bands.clearLayers();
    shapes.forEach(shape => shape.addTo(bands));
    proposal.forEach(layer => isBefore ? layer.remove() : layer.addTo(map));
    const shown = new Set(chosen?.rows);
    items.forEach((item, at) => item.row.hidden = Boolean(chosen) && !shown.has(at));
    detail.hidden = !chosen;
    detail.querySelector('legend').textContent = chosen?.name ?? '';
    detail.querySelector('p').textContent = chosen?.summary ?? '';
    name();
  };
  /** @type {(next?: Neighbourhood, row?: HTMLElement) => void} */
  const choose = (next, row) => {
    chosen = next;
    panel.querySelector('.picked')?.classList.remove('picked');
    row?.classList.add('picked');
    if (next?.links.length) {
      map.fitBounds(L.latLngBounds(next.links.flatMap(link => places(data.lines[link]))), {padding: [50, 50], maxZoom: MOST_ZOOM - 3, animate: false});
    }
    draw();
  };

  for (const each of all) {
    const row = element('tr');
    row.append(...[each.name, each.shortcuts, each.filters, each.detour].map(cell => element('td', String(cell))));
    row.tabIndex = 0;
    row.addEventListener('click', () => choose(each, row));
    row.addEventListener('keydown', event => event.key === 'Enter' && choose(each, row));
    panel.querySelector('tbody').append(row);
  }
  detail.addEventListener('change', draw);
  ['all', 'whole-cut'].forEach(id => document.getElementById(id).addEventListener('click', () => choose()));
  map.on('moveend', name);
  panel.hidden = false;
}
