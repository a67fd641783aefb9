
/** @typedef {'line' | 'dot' | 'ring' | 'pointer'} Shape */

/** The width of a cut link, in pixels. */
const CUT_WIDTH = 5;

/** @type {Style} What takes the place of the chosen row, or leaks through it. */
const RELATED = {kind: 'RELATED', caption: 'Goes with the chosen row', colour: '#009e73', width: 1.2, dashed: false};

/** @type {Style} */
const DRAWN = {kind: 'DRAWN', caption: 'As drawn', colour: '#0072b2', width: 0.5, dashed: true};

/**
 * @param {Style} style
 * @returns {L.PathOptions}
 */
function strokeOf(style) {
  return {color: style.colour, weight: CUT_WIDTH * style.width, dashArray: style.dashed ? '7 5' : undefined, lineCap: style.dashed ? 'butt' : 'round'};
}

/**
 * Lines in one style, which take no clicks. A line of one point is a node.
 * @param {L.LatLng[][]} lines
 * @param {Style} style
 * @param {keyof PANES} name
 * @returns {L.LayerGroup}
 */
function drawLines(lines, style, name) {
  const options = {...strokeOf(style), ...drawnIn(name)};
  return L.layerGroup([
    L.polyline(lines.filter(line => line.length > 1), options),
    ...lines.filter(line => line.length === 1).map(line => L.circleMarker(line[0], {...options, radius: 4, dashArray: undefined})),
  ]);
}

/**
 * @param {Style} style
 * @param {Shape} shape
 * @returns {HTMLElement}
 */
function legendEntry(style, shape) {
  const sample = element('i');
  sample.className = shape;
  sample.style.setProperty('--colour', style.colour);
  if (shape === 'line') {
    sample.style.borderTop = `${Math.ceil(CUT_WIDTH * style.width)}px ${style.dashed ? 'dashed' : 'solid'} ${style.colour}`;
  }
  const entry = element('span');
  entry.append(sample, style.caption);
  return entry;
}
