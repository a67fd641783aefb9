// Builds the page from the data that MapData.java and Result.java describe. Names enter it only as text nodes.

const data = JSON.parse(document.getElementById('data').textContent);
/** @type {Omit<Highlight, 'lines'>} */
const CUT = {kind: 'CUT', caption: data.filters ? 'Filter: people walk and cycle through' : 'Cut', colour: '#d7191c', width: 1, dashed: false};
const MOST_LABELS = 60;
const MOST_ZOOM = data.geographic ? 21 : 16;

const map = L.map('map', {
  crs: data.geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
  renderer: L.canvas({padding: 0.3}),
  maxZoom: MOST_ZOOM,
  zoomSnap: 0.25,
});

function element(tag, text = '') {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
}

function places(steps) {
  const found = [];
  for (let at = 0, x = 0, y = 0; at < steps.length; at += 2) {
    x += steps[at];
    y += steps[at + 1];
    found.push(L.latLng(data.origin[1] + y * data.unit, data.origin[0] + x * data.unit));
  }
  return found;
}

function addNetwork(bounds) {
  const lines = data.lines.map(steps => {
    const line = [];
    for (const place of places(steps)) {
      const pixel = map.project(place, 0);
      bounds.extend(place);
      line.push(pixel.x, pixel.y);
    }
    return line;
  });
  const lengths = Float64Array.from(lines, line => Math.hypot(line.at(-2) - line[0], line.at(-1) - line[1])).sort();
  map.createPane('network').style.zIndex = 350;
  return new NetworkLayer(lines, data.colours, data.palette, {
    pane: 'network', maxZoom: MOST_ZOOM, updateWhenZooming: false, typicalLength: lengths[lengths.length >> 1],
  });
}

function addRegions() {
  map.createPane('regions').style.zIndex = 300;
  const renderer = L.canvas({pane: 'regions', padding: 0.3});
  const fill = opacity => polygon => L.polygon(polygon.rings.map(places), {
    renderer, stroke: false, fillColor: data.palette[polygon.colour], fillOpacity: opacity, interactive: false,
  });
  return {
    regions: L.layerGroup(data.regions.map(fill(0.12))),
    areas: data.areas.map(fill(0.25)),
    borders: L.polyline(data.borders.map(places), {renderer, color: '#555', weight: 1.5, interactive: false}),
  };
}

function addTerminals(areas) {
  // Below the cut, which a label must not hide.
  map.createPane('labels').style.zIndex = 390;
  const layers = [...areas];
  for (const terminal of data.terminals.filter(each => each.nodes.length > 0)) {
    const nodes = places(terminal.nodes);
    const centre = L.latLngBounds(nodes).getCenter();
    const distance = place => Math.hypot(place.lat - centre.lat, place.lng - centre.lng);
    const middle = nodes.reduce((best, place) => distance(place) < distance(best) ? place : best);
    const style = {color: '#fff', weight: 1, fillColor: data.palette[terminal.colour], fillOpacity: 1};
    // A large zone is shown by an even sample of its nodes.
    const stride = Math.ceil(nodes.length * data.terminals.length / 3000);
    nodes.filter((place, at) => at % stride === 0)
        .forEach(place => layers.push(L.circleMarker(place, {...style, radius: 3, interactive: false})));
    layers.push(L.circleMarker(middle, {...style, radius: 7, color: '#222', weight: 2}).bindTooltip(
        element('span', terminal.name),
        {pane: 'labels', permanent: data.terminals.length <= MOST_LABELS, direction: 'top', offset: [0, -6], className: 'terminal'}));
  }
  return L.layerGroup(layers);
}

/**
 * Marks the places where a road leaves the map.
 * @param {number[]} steps
 * @returns {L.LayerGroup}
 */
function addExits(steps) {
  const style = {radius: 5, color: '#222', weight: 1, fillColor: '#fc0', fillOpacity: 1};
  return L.layerGroup(places(steps).map(place => L.circleMarker(place, style).bindTooltip('Leaves the map here')));
}

/** The point halfway along a line, and the line's heading there in radians. */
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
 * @param {{kind: ?string}} item
 * @returns {Omit<Highlight, 'lines'>}
 */
function styleOf(item) {
  return data.highlights.find(highlight => highlight.kind === item.kind) ?? CUT;
}

/**
 * Filters and main roads shrink from afar, or a city's would hide its streets.
 * @returns {number}
 */
function filterRadius() {
  return Math.min(7, 3.5 + Math.max(0, map.getZoom() - homeZoom));
}

/** A cut link is a thick line with a dot, which stays visible from afar. A filter is a dot, and a closed node a ring. */
function drawCutItem(item, line) {
  const stroke = strokeOf(styleOf(item));
  if (line.length === 1) {
    return [L.circleMarker(line[0], {radius: 7, color: stroke.color, weight: 4, fillColor: '#fff', fillOpacity: 1})];
  }
  const middle = halfway(line);
  if (data.filters) {
    return [L.circleMarker(middle.place, {radius: filterRadius(), color: '#fff', weight: 1.5, fillColor: stroke.color, fillOpacity: 1})];
  }
  const shapes = [L.polyline(line, stroke)];
  if (item.oneWay) {
    const arrow = element('div', '\u27A4');
    arrow.style.color = stroke.color;
    arrow.style.transform = `rotate(${middle.heading}rad)`;
    return [...shapes, L.marker(middle.place, {icon: L.divIcon({html: arrow, className: 'arrow', iconSize: [18, 18]}), keyboard: false})];
  }
  const dots = item.crossings.length > 0 ? places(item.crossings) : [middle.place];
  return [...shapes, ...dots.map(place => L.circleMarker(place, {radius: 5, color: '#fff', weight: 1.5, fillColor: stroke.color, fillOpacity: 1}))];
}

function caption(name, weight) {
  const text = element('div');
  text.append(element('b', name), element('div', weight === undefined ? '' : 'weight ' + weight));
  return text;
}

/**
 * Lets a table's row be chosen with the mouse or the keyboard.
 * @param {HTMLElement} row
 * @param {() => void} action
 */
function onChoosing(row, action) {
  row.tabIndex = 0;
  row.addEventListener('click', action);
  row.addEventListener('keydown', event => event.key === 'Enter' && action());
}

/** A cut item's row in the table and, if it has a position, its line and its shapes on the map. */
function makeCutItem(item) {
  const line = places(item.line);
  const row = element('tr');
  row.append(element('td', item.name), element('td', item.id), element('td', item.weight));
  const style = styleOf(item);
  const note = [style === CUT ? '' : style.caption, item.note].filter(text => text).join(': ');
  if (note) {
    row.firstChild.append(element('small', note));
  }
  if (style !== CUT) {
    row.firstChild.style.borderLeft = '4px solid ' + style.colour;
  }
  if (line.length === 0) {
    row.title = 'It has no position.';
    return {row, line};
  }
  const shapes = L.featureGroup(drawCutItem(item, line))
      .bindTooltip(caption(`${item.name} (${note || 'cut'})`, item.weight), {sticky: true});
  const choose = () => {
    document.querySelector('tr.chosen')?.classList.remove('chosen');
    related.clearLayers().addLayer(drawLines(item.related.map(places), RELATED));
    row.classList.add('chosen');
    row.scrollIntoView({block: 'nearest'});
  };
  const zoom = () => {
    choose();
    map.fitBounds(L.latLngBounds([line, ...item.related.map(places)].flat()), {padding: [120, 120], maxZoom: data.geographic ? 18 : homeZoom + 4});
  };
  shapes.on({click: choose, mouseover: () => overCut = true, mouseout: () => overCut = false});
  onChoosing(row, zoom);
  return {row, line, shapes};
}

/** Replaces the cut on the map, in the table and in the verdict. */
function showCut(items, verdict) {
  const body = document.querySelector('#rows tbody');
  body.replaceChildren();
  cut.clearLayers();
  related.clearLayers();
  cutBounds = L.latLngBounds([]);
  overCut = false;
  for (const item of items) {
    body.append(item.row);
    item.line.forEach(place => cutBounds.extend(place));
    item.shapes?.addTo(cut);
  }
  document.getElementById('verdict').replaceChildren(...verdict.map(sentence => element('p', sentence)));
}

function showLinksOnHover(network) {
  const tooltip = L.tooltip({direction: 'top', offset: [0, -6]});
  map.on('mousemove', event => {
    const hidden = overCut || !map.hasLayer(network) || event.originalEvent.buttons;
    const link = hidden ? -1 : network.linkNear(map.project(event.latlng, 0), 6 / 2 ** map.getZoom());
    if (link < 0) {
      tooltip.remove();
    } else {
      tooltip.setLatLng(event.latlng).setContent(caption(data.names[link], data.weights?.[link])).addTo(map);
    }
  });
  map.on('mouseout movestart', () => tooltip.remove());
}

function addSwitch(name, layer) {
  const box = Object.assign(element('input'), {type: 'checkbox', checked: true});
  box.addEventListener('change', () => box.checked ? layer.addTo(map) : layer.remove());
  const label = element('label', name);
  label.prepend(box);
  document.getElementById('layers').append(label);
  layer.addTo(map);
}

let overCut = false;
const networkBounds = L.latLngBounds([]);
let cutBounds = L.latLngBounds([]);
const network = addNetwork(networkBounds);
const cut = L.layerGroup();
const related = L.layerGroup();
const shapes = addRegions();
const show = bounds => map.fitBounds(bounds.isValid() ? bounds : [[0, 0], [1, 1]], {padding: [30, 30], maxZoom: MOST_ZOOM - 3});
show(networkBounds);
const homeZoom = map.getZoom();
map.setMinZoom(Math.max(0, homeZoom - 3));

document.title = data.title + ': cut';
document.querySelector('h1').textContent = data.title;
document.getElementById('all').addEventListener('click', () => show(networkBounds));
document.getElementById('whole-cut').addEventListener('click', () => show(cutBounds.isValid() ? cutBounds : networkBounds));
// Leaflet takes the credit as HTML.
map.attributionControl.setPrefix('Leaflet').addAttribution(element('span', data.credit).innerHTML);
if (data.geographic) {
  L.control.scale({imperial: false}).addTo(map);
}
if (data.tiles) {
  addSwitch('Background', L.tileLayer(data.tiles, {maxNativeZoom: 19, maxZoom: MOST_ZOOM, opacity: 0.6}));
}
addSwitch('Network', network);
const isAboutPeople = data.shades.length > 0;
const showCutOff = isAboutPeople ? addCutOff() : () => {};
if (data.regions.length > 0) {
  addSwitch('Regions', shapes.regions);
  addSwitch(data.joined ? 'Cordons' : 'Borders', shapes.borders);
}
if (isAboutPeople) {
  addSwitch('Facilities', addFacilities(data.terminals[0].nodes));
} else if (data.terminals.length > 0) {
  addSwitch('Terminals', addTerminals(shapes.areas));
}
if (data.exits.length > 0) {
  addSwitch('Map edge', addExits(data.exits));
}
const marked = [...data.highlights, {...DRAWN, lines: data.drawn}].filter(style => style.lines.length > 0);
const isOnTop = style => style.kind === 'ESSENTIAL';
const marks = new Map(marked.map(style => [style.kind, drawLines(style.lines.map(places), style)]));
const addMarks = style => addSwitch(style.caption, marks.get(style.kind));
marked.filter(style => !isOnTop(style)).forEach(addMarks);
addSwitch(data.filters ? 'Filters' : 'Cut', cut);
if (data.filters) {
  document.querySelector('#rows th').textContent = 'Filter';
  const resize = () => {
    cut.eachLayer(item => item.invoke('setRadius', filterRadius()));
    marks.get('MAIN_ROAD')?.invoke('setStyle', {weight: filterRadius() - 2});
  };
  map.on('zoomend', resize);
  resize();
}
related.addTo(map);
const legend = [...data.shades, ...isAboutPeople ? [FACILITY] : [], ...data.highlights, ...marked.filter(style => style.kind === DRAWN.kind), ...data.cut?.some(item => item.related.length > 0) ? [RELATED] : []];
if (legend.length > 0) {
  [CUT, ...legend].forEach(style => addLegend(style, style === FACILITY || data.filters && !marks.has(style.kind) && style !== RELATED));
}
showLinksOnHover(network);
if (data.choices) {
  shapes.borders.addTo(map);
  addChoices(data.choices, choice => {
    shapes.borders.setLatLngs(choice.borders.map(places));
    showCut(choice.cut.map(makeCutItem), choice.verdict);
    showCutOff(choice.cutOff);
  });
} else if (data.curve) {
  const cutItems = data.cut.map(makeCutItem);
  addBudgetSlider(data.chart, data.curve, point => {
    showCut(point.items.map(at => cutItems[at]), point.verdict);
    showCutOff(point.cutOff);
  });
} else {
  const cutItems = data.cut.map(makeCutItem);
  showCut(cutItems, data.verdict);
  showCutOff(data.cutOff);
  if (data.neighbourhoods?.length > 0) {
    addNeighbourhoods(data.neighbourhoods, cutItems, [marks.get('TWO_WAY'), cut].filter(layer => layer));
  }
}
marked.filter(isOnTop).forEach(addMarks);
