
/**
 * A style that sets some links or nodes apart, as MapData.java gives it.
 * @typedef {{kind: string, caption: string, colour: string, width: number, dashed: boolean, lines: number[][]}} Highlight
 */

/** The width of a cut link, in pixels. */
const CUT_WIDTH = 5;

/** @type {Omit<Highlight, 'lines'>} What takes the place of the chosen row, or leaks through it. */
const RELATED = {kind: 'RELATED', caption: 'Goes with the chosen row', colour: '#009e73', width: 1.2, dashed: false};

/** @type {Omit<Highlight, 'lines'>} */
const DRAWN = {kind: 'DRAWN', caption: 'As drawn', colour: '#0072b2', width: 0.5, dashed: true};

/**
 * @param {Omit<Highlight, 'lines'>} style
 * @returns {L.PathOptions}
 */
function strokeOf(style) {
  return {color: style.colour, weight: CUT_WIDTH * style.width, dashArray: style.dashed ? '7 5' : undefined, lineCap: style.dashed ? 'butt' : 'round'};
}

/**
 * Lines in one style, which take no clicks. A line of one point is a node.
 * @param {L.LatLng[][]} lines
 * @param {Omit<Highlight, 'lines'>} style
 * @returns {L.LayerGroup}
 */
function drawLines(lines, style) {
  const options = {...strokeOf(style), interactive: false};
  return L.layerGroup([
    L.polyline(lines.filter(line => line.length > 1), options),
    ...lines.filter(line => line.length === 1).map(line => L.circleMarker(line[0], {...options, radius: 4, dashArray: undefined})),
  ]);
}

/**
 * Adds a line to the legend.
 * @param {Omit<Highlight, 'lines'>} style
 * @param {boolean} isDot
 */
function addLegend(style, isDot) {
  const sample = document.createElement('i');
  sample.classList.toggle('dot', isDot);
  sample.style.cssText = isDot ? `height: 11px; background: ${style.colour}` : `border-top: ${Math.ceil(CUT_WIDTH * style.width)}px ${style.dashed ? 'dashed' : 'solid'} ${style.colour}`;
  const entry = document.createElement('span');
  entry.append(sample, style.caption);
  document.getElementById('legend').append(entry);
}

/**
 * Shows a button for each alternative. Calls onChoice with the first, and then at each change.
 * @template {{label: string}} T
 * @param {T[]} choices
 * @param {(choice: T) => void} onChoice
 */
function addChoices(choices, onChoice) {
  const panel = document.getElementById('choices');
  choices.forEach((choice, at) => {
    const button = Object.assign(document.createElement('input'), {type: 'radio', name: 'choice', checked: at === 0});
    button.addEventListener('change', () => onChoice(choice));
    const label = document.createElement('label');
    label.append(button, choice.label);
    panel.append(label);
  });
  panel.hidden = false;
  onChoice(choices[0]);
}
