
// Takes the question and its answer out of the page, and a question in.

/** @typedef {{json: string, cypher?: string, command?: string}} Texts */

/** @type {Record<string, string>} */
const EXPORTS = {
  'cut.html': 'This map, to send on', 'cut.svg': 'A picture', 'cut.csv': 'A table', 'cut.geojson': 'For a GIS', 'cut.gpkg': 'For a GIS, in layers',
  'parts.csv': 'The part of each node', 'neighbourhoods.csv': 'Each neighbourhood', 'people.csv': 'Who is cut off', 'summary.json': 'All figures',
};

/** @returns {Promise<Texts>} the question as the server has asked it; without an answer, only as the page has it */
async function textsNow() {
  const own = {json: JSON.stringify(state.question, null, 2) + '\n'};
  return done ? request('texts', {turn: current.turn}).then(response => response.json()).catch(() => own) : own;
}

/**
 * @param {string} name
 * @param {Blob} content
 */
function download(name, content) {
  const link = Object.assign(element('a'), {href: URL.createObjectURL(content), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href));
}

async function showTexts() {
  const texts = await textsNow();
  for (const area of findAll('#texts textarea')) {
    area.value = texts[/** @type {keyof Texts} */ (area.name)] ?? '';
    area.placeholder = 'This is written once the question has an answer.';
  }
  findAll('#texts h3 button').forEach(button => button.textContent = 'Copy');
  /** @type {HTMLDialogElement} */ (find('#texts')).showModal();
}

/** @param {() => Promise<string>} work returns what it has done */
async function withOutcome(work) {
  find('#outcome').textContent = 'Writing…';
  find('#outcome').textContent = await work().catch(messageOf);
}

function showExports() {
  const {turn} = current;
  find('#files').replaceChildren(...(done?.exports ?? []).map(name => {
    const button = element('button', name);
    button.append(element('small', EXPORTS[name]));
    button.addEventListener('click', () => withOutcome(async () => {
      const also = Object.fromEntries(findAll('#exports :checked').map(box => [box.name, '']));
      download(name, await (await request('export', {turn, name, ...also})).blob());
      return `Downloaded ${name}.`;
    }));
    return button;
  }));
  find('#also').hidden = !done?.exports.includes('cut.geojson');
  find('#writing').hidden = !done?.isWritable;
  find('#write').onclick = () => withOutcome(async () => (await request('write', {turn}, {method: 'POST'})).json());
  find('#outcome').textContent = '';
  /** @type {HTMLDialogElement} */ (find('#exports')).showModal();
}

/** @param {File} file is read by the server, just as a --question would be */
function openQuestion(file) {
  inTurn(async () => {
    const question = await (await request('read', {}, {method: 'POST', body: file})).json();
    framesNext = true;
    advance({question});
  });
}

function prepareSharing() {
  const [chooser] = findAll('#file');
  find('#open').addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () => {
    [...chooser.files ?? []].forEach(openQuestion);
    chooser.value = '';
  });
  find('#save').addEventListener('click', async () => download('question.json', new Blob([(await textsNow()).json])));
  find('#show-texts').addEventListener('click', showTexts);
  find('#show-exports').addEventListener('click', showExports);
  findAll('#texts h3 button').forEach((button, at) => button.addEventListener('click', async () => {
    const area = findAll('#texts textarea')[at];
    area.select();
    button.textContent = await navigator.clipboard.writeText(area.value).then(() => 'Copied', () => 'Press Ctrl+C');
  }));
}
