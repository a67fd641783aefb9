/**
 * A place that reaches no facility, as CutOffTable.java gives it.
 * @typedef {{name: string, people: string, colour: string, lines: number[][]}} CutOffPlace
 */

/** In pixels: the band that shades a place's streets. From afar, the bands merge into an area. */
const SHADE_WIDTH = 16;

/** @type {Omit<Highlight, 'lines'>} */
const FACILITY = {kind: 'FACILITY', caption: 'Facility', colour: '#0072b2', width: 1, dashed: false};

/**
 * Marks each node of the facilities.
 * @param {number[]} steps
 * @returns {L.LayerGroup}
 */
function addFacilities(steps) {
  const style = {radius: 6, color: '#fff', weight: 2, fillColor: FACILITY.colour, fillOpacity: 1, interactive: false};
  return L.layerGroup(places(steps).map(place => L.circleMarker(place, style)));
}

/**
 * Adds a layer that shades who is cut off, and a table of those places.
 * @returns {(all: CutOffPlace[]) => void} replaces the places that both show
 */
function addCutOff() {
  // The pane is translucent as a whole, so that bands do not darken where they overlap.
  Object.assign(map.createPane('shade').style, {zIndex: 320, opacity: 0.5});
  const renderer = L.canvas({pane: 'shade', padding: 0.3});
  const shade = L.layerGroup();
  addSwitch('Cut off', shade);
  const panel = document.getElementById('cut-off');

  /** @param {CutOffPlace} place */
  const addPlace = place => {
    const lines = place.lines.map(places);
    // A node's one point is doubled, which draws a dot.
    L.polyline(lines.map(line => [line[0], ...line]), {renderer, color: place.colour, weight: SHADE_WIDTH, interactive: false}).addTo(shade);
    const row = element('tr');
    row.append(element('td', place.name), element('td', place.people));
    if (lines.length > 0) {
      onChoosing(row, () => map.fitBounds(L.latLngBounds(lines.flat()), {padding: [60, 60], maxZoom: homeZoom + 5}));
    }
    return row;
  };
  return all => {
    shade.clearLayers();
    panel.querySelector('tbody').replaceChildren(...all.map(addPlace));
    panel.hidden = all.length === 0;
  };
}
