
// The lists in the form: places, pairs and selectors. Rows are kept where they can be, so that a field keeps its focus.

/** A list shows so many selectors, and then how many more it has. */
const MOST_CHIPS = 14;

/**
 * @param {HTMLElement} parent
 * @param {number} count
 * @param {(at: number) => HTMLElement} makeRow
 * @returns {HTMLInputElement[][]} the fields of each row
 */
function rowsIn(parent, count, makeRow) {
  [...parent.children].slice(count).forEach(row => row.remove());
  while (parent.childElementCount < count) {
    parent.append(makeRow(parent.childElementCount));
  }
  return [...parent.children].map(row => [...row.querySelectorAll('input')]);
}

/**
 * @param {Record<string, string | boolean>} properties
 * @param {(input: HTMLInputElement) => void} onChange
 * @returns {HTMLInputElement}
 */
function field(properties, onChange) {
  const input = element('input');
  Object.assign(input, properties);
  input.addEventListener('change', () => input.reportValidity() && onChange(input));
  return input;
}

/** @param {Question} question */
function showPlaces(question) {
  const all = placesOf(question);
  const own = hasOwnPlaces(question) ? all : [];
  rowsIn(find('#places'), own.length, makePlaceRow).forEach(([name, radius], at) => {
    const disc = discOf(own[at]);
    name.value = shownName(own[at]);
    radius.value = String(disc?.radius ?? '');
    radius.hidden = !disc && !spotOf(own[at]);
  });
  const given = question.pairs ? `${question.pairs.length.toLocaleString('en')} pairs of a trip table.` : question.pairRelationshipType ?? question.terminalLabel;
  find('#given-places').textContent = hasOwnPlaces(question) ? (all.length > 0 ? '' : 'None yet.') : String(given ?? all.length + ' places.');
  find('#clear-places').hidden = hasOwnPlaces(question) && all.length === 0;
  find('#first-pairs').hidden = !(FIRST_QUESTION.pairs ?? FIRST_QUESTION.pairRelationshipType) || Boolean(question.pairs ?? question.pairRelationshipType);
  showPairs(question, own.length <= MOST_PAIRED ? own.map(place => place.name) : []);
}

/**
 * @param {number} at
 * @returns {HTMLElement}
 */
function makePlaceRow(at) {
  /** @param {(place: Place) => Place | undefined} change */
  const editPlace = change => edit(now => at < placesOf(now).length ? withPlace(now, at, change(placesOf(now)[at])) : now);
  /** @type {(place: Place, within: number) => Place} A node becomes the middle of a disc. */
  const resized = (place, within) => {
    const [area, ...rest] = place.members;
    const spot = spotOf(place);
    return {...place, members: spot ? [{within, of: pointAt(spot)}] : [{.../** @type {SelectorMap} */ (area), within}, ...rest]};
  };
  const remove = Object.assign(element('button', '×'), {className: 'link', ariaLabel: 'Take this place out'});
  remove.addEventListener('click', () => editPlace(() => undefined));
  const row = element('div');
  row.append(
      field({type: 'text', required: true, ariaLabel: 'Name'}, ({value}) => editPlace(place => ({...place, name: value.trim() || place.name}))),
      field({type: 'number', required: true, min: '0', step: 'any', placeholder: 'radius', ariaLabel: 'Radius', title: 'Radius' + (base.geographic ? ' in metres' : '')},
          ({valueAsNumber}) => editPlace(place => resized(place, valueAsNumber))),
      remove);
  return row;
}

/**
 * @param {Question} question
 * @param {string[]} names
 */
function showPairs(question, names) {
  const list = find('#pairs div');
  const all = pairsAmong(question, names);
  const rows = rowsIn(list, all.length, () => {
    const row = element('label');
    row.append(field({type: 'checkbox'}, readPairs), element('span'), field({type: 'number', required: true, min: '0', step: 'any', ariaLabel: 'Trips'}, readPairs));
    return row;
  });
  rows.forEach(([box, trips], at) => {
    const [from, to] = all[at];
    const listed = question.pairs?.filter(([a, b]) => a === from && b === to || !followsArrows(question) && a === to && b === from) ?? [all[at]];
    box.checked = listed.length > 0;
    trips.valueAsNumber = listed.reduce((sum, [, , weight = 1]) => sum + weight, 0) || 1;
    trips.hidden = !('budget' in question);
    list.children[at].children[1].textContent = from + (followsArrows(question) ? ' → ' : ' – ') + to;
  });
  find('#pairs summary').textContent = `Pairs: ${rows.filter(([box]) => box.checked).length} of ${all.length}`;
  find('#pairs').hidden = all.length < 2 && question.pairs?.length !== 0;
}

function readPairs() {
  const weights = [...find('#pairs div').children].map(row => [...row.querySelectorAll('input')]).map(([box, trips]) => box.checked ? trips.valueAsNumber : 0);
  edit(now => {
    const pairs = pairsAmong(now, placesOf(now).map(place => place.name))
        .map(([from, to], at) => /** @type {Pair} */ (weights[at] === 1 ? [from, to] : [from, to, weights[at]]))
        .filter((_, at) => weights[at] > 0);
    return withKeys(now, {pairs: weights.every(weight => weight === 1) ? undefined : pairs});
  });
}

/**
 * @param {ListKey} key
 * @param {Question} question
 * @returns {Classes[]} those by which the key can pick
 */
function classesFor(key, question) {
  if (key === 'facilities' || key === 'mainRoads' || key === 'neighbourhoods') {
    return {facilities: offers.nodeClasses, mainRoads: offers.linkClasses, neighbourhoods: []}[key];
  }
  return [...cutsLinks(question) ? offers.linkClasses : [], ...closesNodes(question) ? offers.nodeClasses : []];
}

/**
 * @param {Selector} selector
 * @returns {string}
 */
function describe(selector) {
  if (typeof selector === 'string') {
    return selector;
  }
  const place = placeOf(selector);
  if (place) {
    return base.names[linkAt(place)] ?? coordinatesOf(place).join(', ');
  }
  return selector.node ?? (selector.source ? `${selector.source} – ${selector.target}` : 'an area');
}

/**
 * @param {Selector} selector
 * @param {Classes[]} known
 * @returns {{text: () => string, title: string, rest: Selector[]}[]} a chip for each value that the network has, or else one for the whole
 */
function chipsOf(selector, known) {
  if (typeof selector === 'string' || !selector.values) {
    return [{text: () => describe(selector), title: 'Take this out', rest: []}];
  }
  const occurring = selector.values.filter(value => known.find(own => own.name === selector.property)?.values.includes(value) ?? true);
  const values = occurring.length > 0 ? occurring : selector.values;
  return values.map(value => ({
    text: () => ['highway', 'multicutKind'].includes(selector.property ?? '') ? value : `${selector.property} = ${value}`,
    title: `Take ${selector.property} = ${value} out`,
    rest: values.length > 1 ? [{...selector, values: values.filter(own => own !== value)}] : [],
  }));
}

/**
 * @param {HTMLElement} section
 * @param {Question} question
 */
function showSelectors(section, question) {
  const key = /** @type {ListKey} */ (section.dataset.list);
  const known = classesFor(key, question);
  const chips = listOf(question[key]).flatMap(selector => chipsOf(selector, known).map(chip => ({...chip, selector})));
  const buttons = chips.slice(0, MOST_CHIPS).map(({text, title, rest, selector}) => {
    const button = Object.assign(element('button', text()), {className: 'chip', title});
    button.addEventListener('click', () => edit(now => withList(now, key, listOf(now[key]).flatMap(own => own === selector ? rest : [own]))));
    return button;
  });
  if (chips.length > MOST_CHIPS) {
    buttons.push(Object.assign(element('button', `Clear all ${chips.length}`), {className: 'link', onclick: () => edit(now => withList(now, key, []))}));
  }
  const [list, menu] = [section.querySelector('.chips'), section.querySelector('.classes')];
  list?.replaceChildren(...buttons.length > 0 ? buttons : [element('p', section.dataset.empty ?? 'None yet.')]);
  menu?.replaceChildren(new Option('Add a class…', ''), ...known.map(({name, values}) => {
    const group = Object.assign(element('optgroup'), {label: name});
    group.append(...values.map(value => new Option(value, JSON.stringify({property: name, values: [value]}))));
    return group;
  }));
  menu?.toggleAttribute('hidden', known.length === 0);
}

/** @param {HTMLElement} section of a list of selectors */
function prepareSelectors(section) {
  const key = /** @type {ListKey} */ (section.dataset.list);
  const menu = Object.assign(element('select'), {className: 'classes', ariaLabel: 'Add a class to ' + section.children[0].textContent});
  menu.addEventListener('change', () => {
    const selector = JSON.parse(menu.value);
    edit(now => withList(now, key, [...listOf(now[key]), selector]));
  });
  section.children[0].after(Object.assign(element('div'), {className: 'chips'}), menu);
}
