
/**
 * A place that reaches no facility, as CutOffTable.java gives it.
 * @typedef {{name: string, people: string, colour: string, already: boolean, lines: Steps[]}} CutOffPlace
 */

/** In pixels: the band that shades a place's streets. From afar, the bands merge into an area. */
const SHADE_WIDTH = 16;

/** @type {Style} */
const FACILITY = {kind: 'FACILITY', caption: 'Facility', colour: '#0072b2', width: 1, dashed: false};

const shade = L.layerGroup();

/**
 * Replaces the places that are shaded, and their table.
 * @param {CutOffPlace[]} all
 */
function showCutOff(all) {
  // The pane is translucent as a whole, so that bands do not darken where they overlap.
  pane('shade').style.opacity = '0.5';
  shade.clearLayers();
  find('#cut-off tbody').replaceChildren(...all.map(place => {
    const lines = place.lines.map(places);
    // A node's one point is doubled, which draws a dot.
    L.polyline(lines.map(line => [line[0], ...line]), {...drawnIn('shade'), color: place.colour, weight: SHADE_WIDTH}).addTo(shade);
    const row = element('tr');
    row.append(element('td', place.name), element('td', place.people));
    if (lines.length > 0) {
      onChoosing(row, () => frame(L.latLngBounds(lines.flat()), 0.1, nearZoom));
    }
    return row;
  }));
  find('#cut-off').hidden = all.length === 0;
}
