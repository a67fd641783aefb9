
// Shows a network, then an answer on it, and then that answer's details. Each takes the place of the one before.

/** The view of an answer takes in the terminals too, if that costs no more levels of zoom than this. */
const ZOOM_FOR_TERMINALS = 2;

/** @type {Answer} */
const NO_ANSWER = {joined: false, filters: false, highlights: [], shades: [], drawn: [], terminals: [], exits: []};

/** @type {Details} */
const NO_DETAILS = {regions: [], areas: [], borders: [], colours: null, weights: null};

// What the map shows now. The other scripts only read these.
let base = data.network;
let answer = NO_ANSWER;
let details = NO_DETAILS;

/** @type {NamedDot[]} The answer's dots that are named under the pointer. */
let namedDots = [];

/** @type {NamedDot[]} The network's. */
let stops = [];

/** @type {NetworkLayer} */
let network;

/** The levels of zoom at which the whole network is seen, and single streets. */
let homeZoom = 0;
let nearZoom = 0;

let terminalLayer = L.layerGroup();
const borders = L.polyline([], {...drawnIn('regions'), color: BORDER.colour, weight: 1.5, dashArray: '5 4'});

/** @param {Network} next */
function showNetwork(next) {
  clearAnswer();
  networkScene.clear();
  base = next;
  network = new NetworkLayer(base.lines, roadPens(null), 'network');
  if (map.getZoom() === undefined) {
    frameNetwork();
    homeZoom = map.getZoom();
    nearZoom = base.geographic ? Math.max(homeZoom, 16) : homeZoom + 3;
    map.setMinZoom(Math.max(0, homeZoom - 3));
  }
  addScenery();
  networkScene.addSwitch('Network', network);
  stops = addStops();
  if (base.streets.length + stops.length > 0) {
    networkScene.addSwitch('Names', streetNames);
  } else {
    streetNames.addTo(map);
  }
  renameStreets();
}

function clearAnswer() {
  answerScene.clear();
  answer = NO_ANSWER;
  details = NO_DETAILS;
  namedDots = [];
  showCut([], []);
  showCutOff([]);
}

/**
 * @param {Answer} next
 * @param {string[]} warnings
 */
function showAnswer(next, warnings) {
  clearAnswer();
  answer = next;
  warnings.forEach(sentence => answerScene.addWarning(sentence));
  addPlaces();
  const marks = addMarks();
  answerScene.addSwitch(answer.filters ? 'Filters' : 'Cut', cut);
  addMembers(marks);
  fillLegend(marks);
  find('#rows th').textContent = answer.filters ? 'Filter' : 'Cut';
  answerScene.reveal('#rows');
  if (stops.length > 0) {
    renameStreets();
  }
}

/** @param {Details} next */
function showDetails(next) {
  details = next;
  network.repaint(roadPens(details.colours));
  drawPatches(details.areas, AREA).forEach(area => area.addTo(terminalLayer));
  if (details.regions.length > 0) {
    answerScene.addSwitch('Regions', L.layerGroup(drawPatches(details.regions, {stroke: false, fillOpacity: 0.07})));
    answerScene.addSwitch(answer.joined ? 'Cordons' : 'Borders', borders.setLatLngs(details.borders.map(places)));
  }
  if (details.borders.length > 0) {
    answerScene.addLegend({...BORDER, caption: answer.joined ? 'Cordon' : 'Border'}, 'line');
  }
}

/** @returns {Terminal[]} */
function shownTerminals() {
  return answer.shades.length > 0 ? [] : answer.terminals.filter(terminal => terminal.nodes.length > 0);
}

/** @returns {Item[]} the members of every cut in the answer */
function allItems() {
  return answer.cut ?? answer.choices?.flatMap(choice => choice.cut) ?? [];
}

/** Adds the terminals or the facilities, and where roads leave the map. */
function addPlaces() {
  const terminals = shownTerminals();
  terminalLayer = drawTerminals(terminals);
  const exitLayer = drawDots(answer.exits, EXIT, 4);
  if (answer.shades.length > 0) {
    answerScene.addSwitch('Cut off', shade);
    answerScene.addSwitch('Facilities', drawDots(answer.terminals[0].nodes, FACILITY, 7));
  } else if (terminals.length > 0) {
    answerScene.addSwitch('Terminals', terminalLayer);
  }
  if (answer.exits.length > 0) {
    answerScene.addSwitch('Map edge', exitLayer);
  }
  namedDots = [
    ...terminals.map(terminal => ({place: middleOf(terminal), name: terminal.name, layer: terminalLayer})),
    ...places(answer.exits).map(place => ({place, name: 'Leaves the map here', layer: exitLayer})),
  ];
}

/** @returns {Map<string, L.LayerGroup>} the layer of each kind of highlight that has lines */
function addMarks() {
  const marked = [...answer.highlights, {...DRAWN, lines: answer.drawn}].filter(style => style.lines.length > 0);
  return new Map(marked.map(style => {
    const layer = drawLines(style.lines.map(places), style, style.kind === 'ESSENTIAL' ? 'aboveCut' : 'marks');
    answerScene.addSwitch(style.caption, layer);
    return [style.kind, layer];
  }));
}

/** @param {Map<string, L.LayerGroup>} marks */
function addMembers(marks) {
  const members = (answer.cut ?? []).map(makeMember);
  if (answer.choices) {
    answerScene.keep(borders.addTo(map));
    addChoices(answer.choices, choice => {
      borders.setLatLngs(choice.borders.map(places));
      showCut(choice.cut.map(makeMember), choice.verdict);
      showCutOff(choice.cutOff ?? []);
    });
  } else if (answer.curve) {
    addBudgetSlider(answer.chart ?? '', answer.curve, point => {
      showCut(point.items.map(at => members[at]), point.verdict);
      showCutOff(point.cutOff ?? []);
    });
  } else {
    showCut(members, answer.verdict ?? []);
    showCutOff(answer.cutOff ?? []);
  }
  if (answer.neighbourhoods?.length) {
    addNeighbourhoods(answer.neighbourhoods, members, [marks.get('TWO_WAY') ?? L.layerGroup(), cut]);
  }
  if (answer.filters) {
    const resize = () => {
      cut.eachLayer(shapes => /** @type {L.LayerGroup} */ (shapes).invoke('setRadius', filterRadius()));
      marks.get('MAIN_ROAD')?.invoke('setStyle', {weight: filterRadius() - 2});
    };
    map.on('zoomend', resize);
    answerScene.onClear(() => map.off('zoomend', resize));
    resize();
  }
}

/** @param {Map<string, L.LayerGroup>} marks */
function fillLegend(marks) {
  const items = allItems();
  const hasNodes = items.some(item => item.line.length === 2);
  if (!hasNodes || items.some(item => item.line.length > 2)) {
    answerScene.addLegend(answer.filters ? {...CUT, caption: 'Filter: people walk and cycle through'} : CUT, answer.filters ? 'dot' : 'line');
  }
  /** @type {[boolean, Style, Shape][]} */
  const others = [
    [hasNodes, {...CUT, caption: 'Closed'}, 'ring'],
    [!answer.filters && items.some(item => item.oneWay), {...CUT, caption: 'In this direction'}, 'pointer'],
    [answer.drawn.length > 0, DRAWN, 'line'],
    [items.some(item => item.related.length > 0), RELATED, 'line'],
    [answer.shades.length > 0, FACILITY, 'dot'],
    [shownTerminals().some(terminal => !terminal.hasHandles), TERMINAL, 'dot'],
    [answer.exits.length > 0, EXIT, 'dot'],
  ];
  answer.shades.forEach(style => answerScene.addLegend(style, 'line'));
  answer.highlights.forEach(style => answerScene.addLegend(style, answer.filters && !marks.has(style.kind) ? 'dot' : 'line'));
  others.filter(([isShown]) => isShown).forEach(([, style, shape]) => answerScene.addLegend(style, shape));
}

function frameNetwork() {
  frame(network.extent, 0.04, MOST_ZOOM - 3);
}

/** Brings into view every cut of the answer, and whom they cut off. */
function frameAnswer() {
  const cutOff = [answer, ...answer.choices ?? [], ...answer.curve ?? []].flatMap(own => own.cutOff ?? []).filter(place => !place.already);
  const lines = [...allItems().map(item => item.line), ...cutOff.flatMap(place => place.lines)];
  const bounds = L.latLngBounds(lines.flatMap(places));
  if (!bounds.isValid()) {
    frameNetwork();
    return;
  }
  const wider = L.latLngBounds([bounds.getSouthWest(), bounds.getNorthEast(), ...shownTerminals().map(middleOf)]);
  const isWorthIt = map.getBoundsZoom(wider) >= Math.min(nearZoom, map.getBoundsZoom(bounds)) - ZOOM_FOR_TERMINALS;
  frame(isWorthIt ? wider : bounds, 0.1, nearZoom);
}

/** Call it once the page has its layout. */
function openMap() {
  find('h1').textContent = data.title;
  // On a phone they would push the map off the screen. Their number stays in sight.
  find('#warnings').toggleAttribute('open', matchMedia('(min-width: 701px) and (min-height: 501px)').matches);
  find('#all').addEventListener('click', frameNetwork);
  find('#whole-cut').addEventListener('click', frameAnswer);
  // Leaflet takes the credit as HTML.
  map.attributionControl.setPrefix('Leaflet').addAttribution(element('span', data.credit).innerHTML);
  if (base.geographic) {
    L.control.scale({imperial: false}).addTo(map);
  }
  map.invalidateSize();
  showNetwork(data.network);
  map.on('moveend', renameStreets);
  nameOnPointing();
  preparePrinting();
  new ResizeObserver(() => map.invalidateSize({pan: false})).observe(find('header'));
}
