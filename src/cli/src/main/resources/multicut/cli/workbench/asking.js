
/**
 * @typedef {{answer: Answer, warnings: string[]}} Shown
 * @typedef {Shown & {exports: string[], isWritable: boolean}} Done
 * @typedef {Network & {edition: string}} Edition
 * @typedef {{turn: number, calling: AbortController}} Turn
 */

/**
 * A line of the server's reply. It has one of these members. A refusal is about the question, and an error may pass.
 * @typedef {{network?: Edition, status?: string, better?: Shown, done?: Done, details?: Details, refusal?: string, error?: string}} News
 */

/** A search that ends within so many milliseconds shows nothing but its answer. */
const PATIENCE = 200;

/** @type {Turn} The newest question. Only its replies reach the page. */
let current = {turn: 0, calling: new AbortController()};

/** @type {Done | undefined} Its answer, once the search has ended. */
let done;

/** Whether the next answer is brought into view. After a click, the map stays where it is. */
let framesNext = true;

/** Gives up the last question, and asks the present one. */
async function ask() {
  const earlier = current;
  const own = current = {turn: Math.max(Date.now(), earlier.turn + 1), calling: new AbortController()};
  const wasSearching = document.body.dataset.state === 'searching';
  earlier.calling.abort();
  done = undefined;
  const hint = lacking(state.question);
  find('#hint').textContent = hint;
  find('#hint').hidden = !hint;
  find('#message').hidden = true;
  if (hint) {
    framesNext = false;
    endWithout('waiting');
    if (wasSearching) {
      stopSearch(earlier.turn);
    }
    return;
  }
  setState('searching');
  try {
    await follow(own);
  } catch (failure) {
    if (own === current) {
      endWithout('failed');
      complain(messageOf(failure), true);
    }
  }
}

/** @param {Turn} own */
async function follow(own) {
  /** @type {Shown | undefined} */
  let best;
  let isSlow = false;
  setTimeout(() => {
    if (own === current && document.body.dataset.state === 'searching') {
      isSlow = true;
      document.body.classList.add('slow');
      if (best) {
        show(best);
      }
    }
  }, PATIENCE);
  const query = {turn: own.turn, inquiry: state.inquiry, edition: /** @type {Edition} */ (base).edition};
  const response = await request('ask', query, {method: 'POST', body: JSON.stringify(state.question), signal: own.calling.signal});
  for await (const line of linesOf(response)) {
    // Lines that had arrived before the abort are still read.
    if (own !== current) {
      return;
    }
    /** @type {News} */
    const news = JSON.parse(line);
    if (news.error) {
      throw new Error(news.error);
    } else if (news.refusal) {
      endWithout('failed');
      complain(news.refusal);
      return;
    } else if (news.network) {
      showNetwork(news.network);
    } else if (news.status) {
      find('#progress span').textContent = news.status;
    } else if (news.better) {
      best = news.better;
      if (isSlow) {
        show(best);
      }
    } else if (news.done) {
      done = news.done;
      show(done);
      setState('answered');
    } else if (news.details) {
      showDetails(news.details);
    }
  }
  if (own === current && !done) {
    throw new Error(LOST);
  }
}

/** @param {Shown} shown */
function show(shown) {
  const terminals = shown.answer.terminals.map((terminal, at) => ({...terminal, hasHandles: placesWithHandles.has(at)}));
  showAnswer({...shown.answer, terminals}, shown.warnings);
  document.body.classList.remove('outdated');
  if (framesNext) {
    framesNext = false;
    map.invalidateSize();
    frameAnswer();
  }
}

/** @param {string} name a state in which the page has no answer */
function endWithout(name) {
  done = undefined;
  clearAnswer();
  network.repaint(roadPens(null));
  setState(name);
}

/** @param {string} name waiting, searching, answered or failed */
function setState(name) {
  document.body.dataset.state = name;
  document.body.classList.remove('slow');
  document.body.classList.toggle('outdated', name === 'searching');
  find('#progress span').textContent = 'searching';
  find('#show-exports').toggleAttribute('disabled', name !== 'answered');
}

/** @param {number} turn its search ends with the best that it has */
function stopSearch(turn) {
  // A lost server has stopped too.
  request('stop', {turn}, {method: 'POST'}).catch(() => {});
}

/**
 * @param {string} message
 * @param {boolean} mayPass whether asking again could help
 */
function complain(message, mayPass = false) {
  find('#message span').textContent = message;
  find('#retry').hidden = !mayPass;
  find('#message').hidden = false;
}
