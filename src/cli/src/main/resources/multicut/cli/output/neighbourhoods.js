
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
 * @property {Street[]} streets
 */

const SHORTCUT_COLOUR = '#e66100';

/**
 * A band along a street.
 * @param {number} link
 * @param {string} color
 * @param {number} weight
 * @returns {L.Polyline}
 */
function band(link, color, weight) {
  return L.polyline(places(base.lines[link]), {...drawnIn('cells'), color, weight});
}

/**
 * Adds the table of neighbourhoods. Choosing a row shows that one's shortcuts before, or its cells after.
 * @param {Neighbourhood[]} all
 * @param {Member[]} members the cut's
 * @param {L.Layer[]} proposal the layers that the view "before" hides
 */
function addNeighbourhoods(all, members, proposal) {
  const before = /** @type {HTMLInputElement} */ (find('#before'));
  const bands = answerScene.keep(L.layerGroup().addTo(map));
  /** @type {Neighbourhood | undefined} */
  let picked;

  const draw = () => {
    const isBefore = Boolean(picked) && before.checked;
    const {links = [], loads = []} = picked ?? {};
    const most = loads.reduce((a, b) => Math.max(a, b), 1);
    const shapes = isBefore
      ? [...links.map(link => band(link, '#ccc', 5)),
        ...links.flatMap((link, at) => loads[at] > 0 ? [band(link, SHORTCUT_COLOUR, 3 + 9 * Math.sqrt(loads[at] / most))] : [])]
      : links.map(link => band(link, base.palette[details.colours?.[link] ?? 0], 9));
    pane('cells').style.opacity = isBefore ? '0.9' : '0.5';
    pane('network').style.opacity = picked ? '0.45' : '1';
    bands.clearLayers();
    shapes.forEach(shape => shape.addTo(bands));
    proposal.forEach(layer => isBefore ? layer.remove() : layer.addTo(map));
    const shown = new Set(picked?.rows);
    members.forEach((member, at) => member.row.hidden = Boolean(picked) && !shown.has(at));
    find('#before-after').hidden = !picked;
    find('#before-after legend').textContent = picked?.name ?? '';
    find('#before-after p').textContent = picked?.summary ?? '';
    nameOnly(picked?.streets);
  };
  /** @type {(next?: Neighbourhood, row?: HTMLElement) => void} */
  const choose = (next, row) => {
    picked = next;
    document.querySelector('#neighbourhoods .chosen')?.classList.remove('chosen');
    row?.classList.add('chosen');
    if (next?.links.length) {
      frame(L.latLngBounds(next.links.flatMap(link => places(base.lines[link]))), 0.06, MOST_ZOOM - 3);
    }
    draw();
  };

  for (const each of all) {
    const row = element('tr');
    row.append(...[each.name, each.shortcuts, each.filters, each.detour].map(cell => element('td', String(cell))));
    onChoosing(row, () => choose(each, row));
    find('#neighbourhoods tbody').append(answerScene.keep(row));
  }
  const listening = new AbortController();
  find('#before-after').addEventListener('change', draw, listening);
  ['#all', '#whole-cut'].forEach(button => find(button).addEventListener('click', () => choose(), listening));
  answerScene.reveal('#neighbourhoods');
  answerScene.onClear(() => {
    listening.abort();
    choose();
    proposal.forEach(layer => layer.remove());
  });
}
