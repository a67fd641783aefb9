// The page's scripts share one scope, in the order that HtmlMap.java gives them. Names enter the page only as text nodes.
'use strict';

/**
 * A line as MapGrid.java gives it: x and y of its first point, and then the steps to each next one.
 * @typedef {number[]} Steps
 */

/**
 * How some links or nodes are drawn.
 * @typedef {{kind: string, caption: string, colour: string, width: number, dashed: boolean}} Style
 * @typedef {Style & {lines: Steps[]}} Marks
 */

/**
 * A member of a cut, as MapRows.java gives it.
 * @typedef {object} Item
 * @property {string} name
 * @property {string} id
 * @property {string} weight
 * @property {string} ends
 * @property {boolean} oneWay
 * @property {boolean} isTwin whether another item's row stands for its street
 * @property {Steps} crossings
 * @property {Steps} line
 * @property {?string} kind
 * @property {string} note
 * @property {Steps[]} related
 */

/**
 * @typedef {{name: string, colour: number, nodes: Steps, hasArea: boolean, hasHandles?: boolean}} Terminal
 * @typedef {{colour: number, rings: Steps[]}} Patch
 * @typedef {{label: string, verdict: string[], cut: Item[], borders: Steps[], cutOff: ?CutOffPlace[]}} Choice
 * @typedef {{budget: string, verdict: string[], items: number[], cutOff: ?CutOffPlace[]}} CurvePoint
 */

/**
 * What BaseMap.java gives.
 * @typedef {object} Network
 * @property {boolean} geographic
 * @property {[number, number]} corner in the network's own coordinates
 * @property {number} unit a step, in the map's coordinates
 * @property {number} scale a unit of the map's coordinates, in the network's
 * @property {string[]} palette
 * @property {Steps[]} lines the links. Other lists about links run beside it
 * @property {number[]} ranks
 * @property {string[]} names
 * @property {number[]} streets the links whose names may be written along them, the most important first
 * @property {Steps} stops the nodes with a name, and centroids
 * @property {string[]} stopNames
 * @property {Steps[]} lakes
 * @property {Steps[]} rivers
 * @property {Steps[]} leftOut
 */

/**
 * What MapData.java and a Result.java give.
 * @typedef {object} Answer
 * @property {boolean} joined
 * @property {boolean} filters
 * @property {Marks[]} highlights
 * @property {Marks[]} shades
 * @property {Steps[]} drawn
 * @property {Terminal[]} terminals
 * @property {Steps} exits
 * @property {Item[]} [cut]
 * @property {string[]} [verdict]
 * @property {CutOffPlace[]} [cutOff]
 * @property {Neighbourhood[]} [neighbourhoods]
 * @property {Choice[]} [choices]
 * @property {CurvePoint[]} [curve]
 * @property {string} [chart]
 */

/**
 * What may follow an answer a moment later.
 * @typedef {{regions: Patch[], areas: Patch[], borders: Steps[], colours: ?number[], weights: ?string[]}} Details
 */

/** @type {{title: string, credit: string, tiles: ?string, network: Network}} Each page adds data of its own. */
const data = JSON.parse(find('#data').textContent ?? '');

/**
 * An element that the page has.
 * @param {string} selector
 * @returns {HTMLElement}
 */
function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} text
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, text = '') {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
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

/**
 * @param {Steps} steps
 * @returns {L.LatLng[]}
 */
function places(steps) {
  const [left, bottom] = base.geographic ? base.corner : [0, 0];
  const found = [];
  for (let at = 0, x = 0, y = 0; at < steps.length; at += 2) {
    x += steps[at];
    y += steps[at + 1];
    found.push(L.latLng(bottom + y * base.unit, left + x * base.unit));
  }
  return found;
}
