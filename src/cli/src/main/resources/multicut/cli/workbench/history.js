
/** @typedef {{question: Question, inquiry: string}} State */

const MOST_UNDONE = 200;

/** The token is in the key, so that another start on the same port does not get this network's question. */
const STORAGE_KEY = 'multicut' + location.search;

/** @type {{state: State, spots: [string, [number, number]][]}} */
const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null')
    ?? {state: {question: startsBlank ? withPlacesOf(FIRST_QUESTION, {}) : FIRST_QUESTION, inquiry: 'cut'}, spots: []};

/** Where the places are that a question has only by their nodes, by the JSON of their members. */
const spots = new Map(stored.spots);

let state = stored.state;

/** @type {{undo: State[], redo: State[]}} */
const trail = {undo: [], redo: []};

/** Edits take their turns, since some wait for the server. */
let edits = Promise.resolve();

/** @param {() => void | Promise<void>} step */
function inTurn(step) {
  edits = edits.then(step).catch(failure => {
    showQuestion();
    complain(messageOf(failure));
  });
}

/** @param {(question: Question) => Question | Promise<Question>} change */
function edit(change) {
  inTurn(async () => advance({question: await reconciled(state.question, await change(state.question))}));
}

/** @param {Partial<State>} changes a step that can be undone */
function advance(changes) {
  const next = {...state, ...changes};
  // Only a budget has a curve, and only a whole cut has members to spare.
  if (next.inquiry === ('budget' in next.question ? 'sensitivity' : 'curve') || (next.inquiry === 'proof' && 'facilities' in next.question)) {
    next.inquiry = 'cut';
  }
  if (JSON.stringify(next) === JSON.stringify(state)) {
    showQuestion();
    return;
  }
  trail.undo = [...trail.undo.slice(1 - MOST_UNDONE), state];
  trail.redo = [];
  enter(next);
}

/** @param {'undo' | 'redo'} direction */
function retrace(direction) {
  inTurn(() => {
    const next = trail[direction].pop();
    if (next) {
      trail[direction === 'undo' ? 'redo' : 'undo'].push(state);
      enter(next);
    }
  });
}

/** @param {State} next */
function enter(next) {
  state = next;
  ask();
  showQuestion();
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({state, spots: [...spots]}));
  } catch {
    sessionStorage.removeItem(STORAGE_KEY);
    complain('The browser has no room for this question, so a reload would lose it. Save it to keep it.');
  }
}
