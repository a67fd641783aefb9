
// The form beside the map. A field with data-key is that key of the question, and data-kinds and data-if say when something is shown.

/** @type {Record<string, (question: Question) => unknown>} */
const CONDITIONS = {
  arrows: followsArrows,
  budget: question => 'budget' in question,
  centroids: question => question.noThroughLabel ?? offers.centroidLabel,
  closesNodes,
  cutsLinks,
  database: () => offers.isDatabase,
  defaultNodeWeight: question => hasGaps(question.nodeWeightProperty, offers.nodeWeights) || 'defaultNodeWeight' in question,
  defaultWeight: question => cutsLinks(question) && (hasGaps(question.relationshipWeightProperty, offers.linkWeights) || 'defaultWeight' in question),
  nodeWeights: question => offers.nodeWeights.length > 0 || question.populationProperty,
  only: question => question.only,
  tags: () => offers.hasTags,
};

/** The values that mean the same as no key, and so leave a box unticked or a menu at its first entry. */
const DEFAULT_VALUES = ['UNDIRECTED', 'ignore', 'error', 'relationships'];

/** @type {Kind | undefined} */
let shownKind;

/** @type {(name: unknown, known: Weight[]) => boolean} */
const hasGaps = (name, known) => known.some(own => own.name === name && own.emptyCount > 0);

/**
 * @param {string} selector
 * @returns {HTMLInputElement[]} or elements that are used like them
 */
function findAll(selector) {
  return /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);
}

/** Makes the form and the handles show the present question. */
function showQuestion() {
  const {question, inquiry} = state;
  const kind = kindOf(question);
  for (const part of findAll('[data-kinds], [data-if]')) {
    const {kinds = kind, if: condition = ''} = part.dataset;
    const holds = !condition || Boolean(CONDITIONS[condition.replace('!', '')](question)) !== condition.startsWith('!');
    part.hidden = !kinds.split(' ').includes(kind) || !holds;
  }
  findAll('[name=kind], [name=inquiry]').forEach(radio => radio.checked = radio.value === (radio.name === 'kind' ? kind : inquiry));
  findAll('[data-key]').forEach(input => showKey(input, question[input.dataset.key ?? '']));
  findAll('[data-list]').forEach(section => showSelectors(section, question));
  findAll('[data-key=budget]')[0].required = kind !== 'shortcuts';
  findAll('#slack')[0].value = String(slackOf(question) ?? '');
  showPlaces(question);
  drawHandles(question);
  find('#undo').toggleAttribute('disabled', trail.undo.length === 0);
  find('#redo').toggleAttribute('disabled', trail.redo.length === 0);
  if (kind !== shownKind) {
    shownKind = kind;
    chooseTool(firstToolFor(question));
  }
}

/**
 * @param {HTMLInputElement | HTMLSelectElement} input
 * @param {unknown} value
 */
function showKey(input, value) {
  const text = value === undefined || DEFAULT_VALUES.includes(String(value)) && !input.dataset.offers ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
  if (input instanceof HTMLSelectElement) {
    // An opened question may have a value that the network does not offer.
    input.querySelector('.opened')?.remove();
    if (text && ![...input.options].some(option => option.value === text)) {
      input.add(Object.assign(new Option(text, text), {className: 'opened', disabled: true}));
    }
    input.value = text || input.options[0].value;
  } else if (input.type === 'checkbox') {
    input.checked = text !== '';
  } else {
    input.value = text;
  }
}

/**
 * @param {HTMLInputElement} input
 * @returns {unknown} undefined for the key's default
 */
function valueIn(input) {
  if (input.value === '' || input.type === 'checkbox' && !input.checked) {
    return undefined;
  }
  return input.type === 'number' ? input.valueAsNumber : input.value;
}

/**
 * @param {string} selector
 * @param {(input: HTMLInputElement) => void} action for a valid value
 */
function onChanging(selector, action) {
  findAll(selector).forEach(input => input.addEventListener('change', () => input.reportValidity() && action(input)));
}

function prepareForm() {
  findAll('[data-offers]').forEach(menu => menu.append(...offers[/** @type {'linkWeights' | 'nodeWeights'} */ (menu.dataset.offers)].map(own => new Option(own.name))));
  findAll('[data-list]').forEach(prepareSelectors);
  findAll('#centroids')[0].value = offers.centroidLabel ?? '';
  find('.unit').textContent = base.geographic ? 'm' : 'units';

  onChanging('[data-key]', input => {
    const changes = {[input.dataset.key ?? '']: valueIn(input)};
    edit(now => withKeys(now, changes));
  });
  onChanging('[name=kind]', ({value}) => edit(now => asKind(now, /** @type {Kind} */ (value))));
  onChanging('[name=inquiry]', ({value}) => inTurn(() => advance({inquiry: value})));
  onChanging('#slack', ({valueAsNumber}) => edit(now => withCordon(now, {slack: valueAsNumber})));
  onChanging('#tags', menu => {
    const [tag, what] = [menu.value, menu.querySelector(':checked')?.textContent?.toLowerCase()];
    menu.value = '';
    edit(async now => {
      /** @type {Selector[]} */
      const found = await (await request('tagged', {tag})).json();
      if (found.length === 0) {
        throw new Error(`The extract has no ${what}.`);
      }
      return withList(now, 'facilities', [...listOf(now.facilities), ...found]);
    });
  });
  /** @type {(button: string, source: Question) => void} */
  const takePlaces = (button, source) => find(button).addEventListener('click', () => {
    edit(now => withPlacesOf(now, source));
    chooseTool(hasOwnPlaces(source) ? 'place' : 'never');
  });
  takePlaces('#clear-places', {});
  takePlaces('#first-pairs', FIRST_QUESTION);
}
