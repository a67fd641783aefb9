
// The question is the JSON of docs/reference.md. It is never changed in place, and keys that the page does not know stay as they are.

/**
 * @typedef {object} SelectorMap any of the forms that are maps
 * @property {number | string} [within]
 * @property {number | string} [beyond]
 * @property {Selector} [of]
 * @property {number} [margin]
 * @property {string} [property]
 * @property {string[]} [values]
 * @property {number} [longitude]
 * @property {number} [latitude]
 * @property {number} [x]
 * @property {number} [y]
 * @property {string} [source]
 * @property {string} [target]
 * @property {string} [node]
 */

/**
 * @typedef {string | SelectorMap} Selector
 * @typedef {Selector | Selector[]} Selectors
 * @typedef {{name: string, members: Selector[]}} Place
 * @typedef {[string, string, number?]} Pair
 * @typedef {'never' | 'only' | 'existing' | 'facilities' | 'mainRoads' | 'neighbourhoods'} ListKey
 * @typedef {'separate' | 'cordon' | 'shortcuts' | 'people' | 'budget'} Kind
 */

/**
 * @typedef {{[key: string]: unknown} & {[key in ListKey]?: Selectors} & {
 *   terminals?: (Selectors | {name: string, members: Selectors})[] | Record<string, Selectors>, pairs?: Pair[], slack?: number
 * }} Question
 */

/**
 * What Offers.java gives.
 * @typedef {{name: string, typical: number, emptyCount: number}} Weight
 * @typedef {{name: string, values: string[]}} Classes
 * @typedef {{
 *   linkWeights: Weight[], nodeWeights: Weight[], linkClasses: Classes[], nodeClasses: Classes[], shortcuts: Question,
 *   centroidLabel: ?string, hasTags: boolean, isDatabase: boolean
 * }} Offers
 */

const {offers, question: FIRST_QUESTION, startsBlank} = /** @type {typeof data & {offers: Offers, question: Question, startsBlank: boolean}} */ (data);

/** A list of pairs can be edited among so many places. */
const MOST_PAIRED = 12;

/** A first budget buys about so many links. */
const FIRST_BUDGET = 3;

const PLACE_KEYS = ['terminals', 'terminalLabel', 'terminalProperty', 'pairs', 'pairRelationshipType', 'pairWeightProperty', 'inseparablePairs'];

/** These belong to one kind of question, or are refused by some. The others stay when the kind changes. */
const KEYS_OF_A_KIND = [
  ...PLACE_KEYS, 'cordon', 'slack', 'crossings', 'method', 'budget', 'routeCostProperty', 'facilities',
  'populationProperty', 'mainRoads', 'neighbourhoods', 'noShortcuts', 'shortcutRatio', 'shortcutWeight', 'lengthProperty',
  'orientation', 'noThroughLabel', 'cut', 'nodeWeightProperty', 'defaultNodeWeight', 'partProperty', 'includeRegions',
];

/** @type {Map<Kind, Question>} Those keys, as they were when each kind was left. */
const setAside = new Map();

/** @type {Question} The user's own properties for one-way streets and twins, while no rule reads them. */
const ownStreets = {};

/**
 * @param {Question} question
 * @param {Question} changes undefined takes a key out
 * @returns {Question}
 */
function withKeys(question, changes) {
  return Object.fromEntries(Object.entries({...question, ...changes}).filter(([, value]) => value !== undefined));
}

/**
 * @param {Question} question
 * @param {(key: string) => boolean} isKept
 * @returns {Question}
 */
function keysOf(question, isKept) {
  return Object.fromEntries(Object.entries(question).filter(([key]) => isKept(key)));
}

/**
 * @param {Selectors | undefined} selectors
 * @returns {Selector[]}
 */
function listOf(selectors) {
  return selectors === undefined ? [] : [selectors].flat();
}

/**
 * @param {Question} question
 * @param {ListKey} key
 * @param {Selector[]} selectors
 * @returns {Question} an empty list stays only where it makes the kind of question
 */
function withList(question, key, selectors) {
  return withKeys(question, {[key]: selectors.length > 0 || key === 'facilities' || key === 'mainRoads' ? selectors : undefined});
}

/**
 * @param {Question} question
 * @returns {Place[]} in the order of the answer's terminals
 */
function placesOf({terminals = []}) {
  if (!Array.isArray(terminals)) {
    return Object.keys(terminals).sort().map(name => ({name, members: listOf(terminals[name])}));
  }
  return terminals.map((entry, at) => {
    if (typeof entry === 'object' && 'members' in entry) {
      return {name: entry.name, members: listOf(entry.members)};
    }
    const members = listOf(entry);
    return {name: members.every(member => typeof member === 'string') ? String(members[0]) : `terminals[${at}]`, members};
  });
}

/**
 * @param {Question} question
 * @param {number} at the place to replace, or one past the last to add one
 * @param {Place} [place] without it, the place is taken out
 * @returns {Question} its pairs follow
 */
function withPlace(question, at, place) {
  const places = placesOf(question);
  const others = places.filter((_, own) => own !== at).map(own => own.name);
  let name = place?.name ?? '';
  for (let number = 2; others.includes(name); number++) {
    name = `${place?.name} ${number}`;
  }
  const [old] = places.splice(at, 1, ...place ? [{...place, name}] : []);
  /** @type {Pair[] | undefined} */
  const pairs = old
    ? question.pairs?.filter(pair => place || !pair.includes(old.name)).map(pair => /** @type {Pair} */ (pair.map(end => end === old.name ? name : end)))
    : question.pairs?.concat(pairsAmong(question, [...others, name]).filter(pair => pair.includes(name)));
  return withKeys(question, {terminals: places.length > 0 ? places : undefined, pairs: pairs?.length ? pairs : undefined});
}

/**
 * @param {Question} question
 * @param {string[]} names
 * @returns {Pair[]}
 */
function pairsAmong(question, names) {
  return names.flatMap((from, at) => names.filter((_, other) => followsArrows(question) ? other !== at : other > at).map(to => /** @type {Pair} */ ([from, to])));
}

/**
 * @param {Question} question
 * @param {Question} source
 * @returns {Question} with the source's places and pairs in place of its own
 */
function withPlacesOf(question, source) {
  return {...keysOf(question, key => !PLACE_KEYS.includes(key)), ...keysOf(source, key => PLACE_KEYS.includes(key))};
}

/**
 * Whether the page can show each place and pair. A trip table or a label is used as a whole.
 * @param {Question} question
 * @returns {boolean}
 */
function hasOwnPlaces(question) {
  const names = placesOf(question).map(place => place.name);
  return !question.terminalLabel && !question.pairRelationshipType && names.length <= (question.pairs ? MOST_PAIRED : MOST_LABELS)
      && (question.pairs ?? []).every(([from, to]) => names.includes(from) && names.includes(to));
}

/**
 * @param {Question} question
 * @returns {number | undefined} how far its cordon may move. A saved question has that as the margin of its two sides
 */
function slackOf(question) {
  const outside = placesOf(question).find(place => place.name === 'outside')?.members[0];
  return question.slack ?? (question.cordon && typeof outside === 'object' && outside.beyond === question.cordon ? outside.margin : undefined);
}

/**
 * @param {Question} question
 * @param {Question} changes of the outline or the slack
 * @returns {Question}
 */
function withCordon(question, changes) {
  return withKeys(question, {terminals: undefined, slack: slackOf(question), ...changes});
}

/** @type {(question: Question) => boolean} */
const followsArrows = question => !question.mainRoads && Boolean(question.orientation) && question.orientation !== 'UNDIRECTED';

/** @type {(question: Question) => boolean} */
const cutsLinks = question => question.cut !== 'nodes';

/** @type {(question: Question) => boolean} */
const closesNodes = question => question.cut === 'nodes' || question.cut === 'both';

/**
 * @param {Question} question
 * @returns {Kind}
 */
function kindOf(question) {
  if (question.facilities || question.mainRoads) {
    return question.facilities ? 'people' : 'shortcuts';
  }
  return slackOf(question) !== undefined ? 'cordon' : 'budget' in question ? 'budget' : 'separate';
}

/**
 * @param {Question} question
 * @param {Kind} kind
 * @returns {Question} with what that kind had when it was left. A budget shares its places with "separate", or else takes the trip table
 */
function asKind(question, kind) {
  /** @type {(own: Kind) => Kind} */
  const shelfOf = own => own === 'budget' ? 'separate' : own;
  setAside.set(shelfOf(kindOf(question)), keysOf(question, key => KEYS_OF_A_KIND.includes(key)));
  const rules = keysOf(FIRST_QUESTION, key => key === 'noThroughLabel' || key === 'orientation');
  /** @type {Record<Kind, Question>} */
  const fresh = {
    separate: rules, budget: rules, people: {...rules, facilities: []}, cordon: {slack: rounded(distanceOf(25))}, shortcuts: {mainRoads: [], ...offers.shortcuts},
  };
  const next = {...keysOf(question, key => !KEYS_OF_A_KIND.includes(key)), ...setAside.get(shelfOf(kind)) ?? fresh[kind]};
  const budget = next.budget ?? rounded(FIRST_BUDGET * (offers.linkWeights.find(own => own.name === next.relationshipWeightProperty)?.typical ?? 1));
  /** @type {Partial<Record<Kind, Question>>} */
  const needed = {separate: {budget: undefined}, people: {budget}, budget: {budget, crossings: undefined, method: undefined}};
  return withKeys(kind === 'budget' && !next.terminals && FIRST_QUESTION.pairs ? withPlacesOf(next, FIRST_QUESTION) : next, needed[kind] ?? {});
}

/**
 * @param {Question} question
 * @returns {string} what the user must still do before it can be asked, or nothing
 */
function lacking(question) {
  const kind = kindOf(question);
  if (kind === 'cordon') {
    return question.cordon ? '' : 'Draw a cordon on the map, corner by corner.';
  }
  if (kind === 'people') {
    return listOf(question.facilities).length > 0 ? '' : 'Click the map where a facility is, such as a hospital.';
  }
  if (kind === 'shortcuts') {
    return listOf(question.mainRoads).length > 0 ? '' : 'Choose the main roads, by a class or on the map.';
  }
  if (question.pairs?.length === 0) {
    return 'Choose a pair to separate.';
  }
  const hints = ['Click two places on the map, or find them by name.', 'Now add a second place.'];
  return hasOwnPlaces(question) ? hints[placesOf(question).length] ?? '' : '';
}

/**
 * Gives an edited question what its new rules need, and takes out what they would refuse or read in another way.
 * @param {Question} before
 * @param {Question} edited
 * @returns {Promise<Question>}
 */
async function reconciled(before, edited) {
  let next = closesNodes(edited) ? edited : withKeys(edited, {nodeWeightProperty: undefined, defaultNodeWeight: undefined});
  for (const [key, fallback, known] of /** @type {const} */ ([
    ['relationshipWeightProperty', 'defaultWeight', offers.linkWeights], ['nodeWeightProperty', 'defaultNodeWeight', offers.nodeWeights],
  ])) {
    if (next[key] !== before[key] && next[fallback] === before[fallback]) {
      next = withKeys(next, {[fallback]: known.find(own => own.name === next[key])?.emptyCount ? 1 : undefined});
    }
  }
  // A point means a link, unless only nodes are cut.
  for (const key of /** @type {const} */ (['never', 'only', 'existing']).filter(() => cutsLinks(before) !== cutsLinks(next))) {
    next = withList(next, key, listOf(next[key]).filter(selector => !placeOf(selector)));
  }
  /** @type {(question: Question) => string} */
  const streetRules = own => JSON.stringify([own.orientation, !own.mainRoads, own.parallelRelationships, followsArrows(own) && own.relationshipWeightProperty]);
  return streetRules(before) === streetRules(next) ? next : withStreets(next);
}

/**
 * @param {Question} question
 * @returns {Promise<Question>} with the network's twins and one-way streets, as a command's flags would get them
 */
async function withStreets(question) {
  Object.assign(ownStreets, keysOf(question, key => key === 'oneWayProperty' && question[key] !== 'oneWay' || key === 'streetProperty'));
  const parallels = followsArrows(question) ? undefined : question.parallelRelationships ?? FIRST_QUESTION.parallelRelationships;
  const rules = {
    ...keysOf(question, key => ['relationshipWeightProperty', 'orientation', 'cut'].includes(key)),
    mainRoads: question.mainRoads && [],
    parallelRelationships: parallels,
    oneWayProperty: followsArrows(question) || question.mainRoads ? ownStreets.oneWayProperty : undefined,
    streetProperty: parallels === 'twins' ? ownStreets.streetProperty : undefined,
  };
  const response = await request('streets', {}, {method: 'POST', body: JSON.stringify(rules)});
  const {orientation, parallelRelationships, streetProperty, oneWayProperty} = /** @type {Question} */ (await response.json());
  return withKeys(question, {orientation, parallelRelationships, streetProperty, oneWayProperty});
}
