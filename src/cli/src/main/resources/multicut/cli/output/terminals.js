
/** With more terminals, each is named only under the pointer. */
const MOST_LABELS = 60;

/** All zones together are shown by about so many of their nodes. */
const MOST_ZONE_DOTS = 3000;

/** @type {L.PathOptions} */
const AREA = {weight: 1.5, fillOpacity: 0.1};

/** @type {Style} */
const TERMINAL = {kind: 'TERMINAL', caption: 'Terminal', colour: data.network.palette[0], width: 1, dashed: false};

/** @type {Style} */
const BORDER = {kind: 'BORDER', caption: 'Border', colour: '#b0545a', width: 0.3, dashed: true};

/** @type {Style} */
const EXIT = {kind: 'EXIT', caption: 'Leaves the map', colour: '#3d4450', width: 1, dashed: false};

/**
 * The node of a zone that is nearest to its middle.
 * @param {Terminal} terminal
 * @returns {L.LatLng}
 */
function middleOf(terminal) {
  const nodes = places(terminal.nodes);
  const centre = L.latLngBounds(nodes).getCenter();
  /** @param {L.LatLng} place */
  const distance = place => Math.hypot(place.lat - centre.lat, place.lng - centre.lng);
  return nodes.reduce((best, place) => distance(place) < distance(best) ? place : best);
}

/**
 * @param {Patch[]} patches
 * @param {L.PathOptions} style
 * @returns {L.Polygon[]}
 */
function drawPatches(patches, style) {
  return patches.map(patch => L.polygon(patch.rings.map(places), {...drawnIn('regions'), ...style, color: base.palette[patch.colour]}));
}

/**
 * Their dots lie under the cut, and their names above it.
 * @param {Terminal[]} terminals each with a node
 * @returns {L.LayerGroup}
 */
function drawTerminals(terminals) {
  const layer = L.layerGroup();
  pane('labels');
  for (const terminal of terminals.filter(own => !own.hasHandles)) {
    const nodes = places(terminal.nodes);
    const style = {...drawnIn('terminals'), color: '#fff', weight: 1, fillColor: base.palette[terminal.colour], fillOpacity: 1};
    const stride = Math.ceil(nodes.length * terminals.length / MOST_ZONE_DOTS);
    // A zone with an area needs no dots to show its extent.
    nodes.filter((_, at) => at % stride === 0 && !terminal.hasArea).forEach(place => L.circleMarker(place, {...style, radius: 3}).addTo(layer));
    L.circleMarker(middleOf(terminal), {...style, radius: 7, weight: 2}).addTo(layer);
    if (terminals.length <= MOST_LABELS) {
      const icon = L.divIcon({html: element('span', terminal.name), className: 'terminal', iconSize: [0, 0]});
      L.marker(middleOf(terminal), {pane: 'labels', icon, interactive: false, keyboard: false}).addTo(layer);
    }
  }
  return layer;
}

/**
 * @param {Steps} steps
 * @param {Style} style
 * @param {number} radius
 * @returns {L.LayerGroup}
 */
function drawDots(steps, style, radius) {
  const options = {...drawnIn('terminals'), radius, color: '#fff', weight: radius / 3, fillColor: style.colour, fillOpacity: 1};
  return L.layerGroup(places(steps).map(place => L.circleMarker(place, options)));
}
