
// Puts the page together.

/** The first view takes in the terminals too, if that costs no more levels of zoom than this. */
const ZOOM_FOR_TERMINALS = 2;

const network = makeNetwork();
const showNetwork = () => frame(network.extent, 0.04, MOST_ZOOM - 3);
showNetwork();
const homeZoom = map.getZoom();

/** The level at which single streets are seen. */
const nearZoom = data.geographic ? Math.max(homeZoom, 16) : homeZoom + 3;

const isAboutPeople = data.shades.length > 0;
const terminals = isAboutPeople ? [] : data.terminals.filter(terminal => terminal.nodes.length > 0);
const items = data.cut ?? data.choices?.flatMap(choice => choice.cut) ?? [];
const marked = [...data.highlights, {...DRAWN, lines: data.drawn}].filter(style => style.lines.length > 0);
const marks = new Map(marked.map(style => [style.kind, drawLines(style.lines.map(places), style, style.kind === 'ESSENTIAL' ? 'aboveCut' : 'marks')]));
const borders = L.polyline(data.borders.map(places), {...drawnIn('regions'), color: BORDER.colour, weight: 1.5, dashArray: '5 4'});

/** Shows every cut of the page, and whom they cut off. */
function showAnswer() {
  const cutOff = [data, ...data.choices ?? [], ...data.curve ?? []].flatMap(answer => answer.cutOff ?? []).filter(place => !place.already);
  const lines = [...items.map(item => item.line), ...cutOff.flatMap(place => place.lines)];
  const answer = L.latLngBounds(lines.flatMap(places));
  if (!answer.isValid()) {
    showNetwork();
    return;
  }
  const wider = L.latLngBounds([answer.getSouthWest(), answer.getNorthEast(), ...terminals.map(middleOf)]);
  const isWorthIt = map.getBoundsZoom(wider) >= Math.min(nearZoom, map.getBoundsZoom(answer)) - ZOOM_FOR_TERMINALS;
  frame(isWorthIt ? wider : answer, 0.1, nearZoom);
}

/** @returns {(streets?: Street[]) => void} names only these streets, or again all */
function addLayers() {
  addScenery();
  addSwitch('Network', network);
  const nameOnly = addStreetNames(network);
  if (data.regions.length > 0) {
    addSwitch('Regions', L.layerGroup(drawPatches(data.regions, {stroke: false, fillOpacity: 0.07})));
    addSwitch(data.joined ? 'Cordons' : 'Borders', borders);
  } else if (data.choices) {
    borders.addTo(map);
  }
  const terminalLayer = drawTerminals(terminals);
  const exitLayer = drawDots(data.exits, EXIT, 4);
  if (isAboutPeople) {
    addSwitch('Cut off', shade);
    addSwitch('Facilities', drawDots(data.terminals[0].nodes, FACILITY, 7));
  } else if (terminals.length > 0) {
    addSwitch('Terminals', terminalLayer);
  }
  if (data.exits.length > 0) {
    addSwitch('Map edge', exitLayer);
  }
  marked.forEach(style => addSwitch(style.caption, /** @type {L.Layer} */ (marks.get(style.kind))));
  addSwitch(data.filters ? 'Filters' : 'Cut', cut);
  const dots = [
    ...terminals.map(terminal => ({place: middleOf(terminal), name: terminal.name, layer: terminalLayer})),
    ...places(data.exits).map(place => ({place, name: 'Leaves the map here', layer: exitLayer})),
  ];
  nameOnPointing(network, dots, () => isOverCut);
  return nameOnly;
}

function fillLegend() {
  const hasNodes = items.some(item => item.line.length === 2);
  if (!hasNodes || items.some(item => item.line.length > 2)) {
    addLegend(CUT, data.filters ? 'dot' : 'line');
  }
  /** @type {[boolean, Style, 'line' | 'dot' | 'ring' | 'pointer'][]} */
  const others = [
    [hasNodes, {...CUT, caption: 'Closed'}, 'ring'],
    [!data.filters && items.some(item => item.oneWay), {...CUT, caption: 'In this direction'}, 'pointer'],
    [data.borders.length > 0, BORDER, 'line'],
    [data.drawn.length > 0, DRAWN, 'line'],
    [items.some(item => item.related.length > 0), RELATED, 'line'],
    [isAboutPeople, FACILITY, 'dot'],
    [terminals.length > 0, TERMINAL, 'dot'],
    [data.exits.length > 0, EXIT, 'dot'],
    [data.scenery.leftOut.length > 0, LEFT_OUT, 'line'],
  ];
  data.shades.forEach(style => addLegend(style, 'line'));
  data.highlights.forEach(style => addLegend(style, data.filters && !marks.has(style.kind) ? 'dot' : 'line'));
  others.filter(([isShown]) => isShown).forEach(([, style, shape]) => addLegend(style, shape));
}

/** @param {(streets?: Street[]) => void} nameOnly */
function addAnswer(nameOnly) {
  const members = (data.cut ?? []).map(makeMember);
  if (data.choices) {
    addChoices(data.choices, choice => {
      borders.setLatLngs(choice.borders.map(places));
      showCut(choice.cut.map(makeMember), choice.verdict);
      showCutOff(choice.cutOff ?? []);
    });
  } else if (data.curve) {
    addBudgetSlider(data.chart ?? '', data.curve, point => {
      showCut(point.items.map(at => members[at]), point.verdict);
      showCutOff(point.cutOff ?? []);
    });
  } else {
    showCut(members, data.verdict ?? []);
    showCutOff(data.cutOff ?? []);
  }
  if (data.neighbourhoods?.length) {
    addNeighbourhoods(data.neighbourhoods, members, [marks.get('TWO_WAY') ?? L.layerGroup(), cut], nameOnly);
  }
  if (data.filters) {
    find('#rows th').textContent = 'Filter';
    map.on('zoomend', resizeFilters);
    resizeFilters();
  }
}

function resizeFilters() {
  cut.eachLayer(shapes => /** @type {L.LayerGroup} */ (shapes).invoke('setRadius', filterRadius()));
  marks.get('MAIN_ROAD')?.invoke('setStyle', {weight: filterRadius() - 2});
}

document.title = data.title + ': cut';
find('h1').textContent = data.title;
data.warnings.forEach(addWarning);
// On a phone they would push the map off the screen. Their number stays in sight.
find('#warnings').toggleAttribute('open', matchMedia('(min-width: 701px) and (min-height: 501px)').matches);
find('#all').addEventListener('click', showNetwork);
find('#whole-cut').addEventListener('click', showAnswer);
// Leaflet takes the credit as HTML.
map.attributionControl.setPrefix('Leaflet').addAttribution(element('span', data.credit).innerHTML);
if (data.geographic) {
  L.control.scale({imperial: false}).addTo(map);
}
map.setMinZoom(Math.max(0, homeZoom - 3));
addAnswer(addLayers());
fillLegend();
preparePrinting();
// The panel above the map has only now got its height.
map.invalidateSize();
new ResizeObserver(() => map.invalidateSize()).observe(find('header'));
showAnswer();
