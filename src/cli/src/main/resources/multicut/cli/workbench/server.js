
const LOST = 'The workbench does not answer. Your question is kept: Save it, start “serve” again, and Open it there.';

/**
 * Calls Routes.java. Any failure becomes an Error with a message for the user, except an abort.
 * @param {string} path
 * @param {Record<string, string | number>} query
 * @param {RequestInit} options
 * @returns {Promise<Response>}
 */
async function request(path, query = {}, options = {}) {
  const words = new URLSearchParams(location.search);
  Object.entries(query).forEach(([name, value]) => words.set(name, String(value)));
  const response = await fetch(`${path}?${words}`, options).catch(asLost);
  if (!response.ok) {
    throw new Error(response.status === 403 ? LOST : await response.text());
  }
  return response;
}

/**
 * @param {unknown} failure of the connection
 * @returns {never}
 */
function asLost(failure) {
  throw failure instanceof TypeError ? new Error(LOST) : failure;
}

/**
 * @param {unknown} failure
 * @returns {string}
 */
function messageOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}

/**
 * @param {Response} response
 * @returns {AsyncGenerator<string>} its lines, as they arrive
 */
async function* linesOf(response) {
  const reader = /** @type {NonNullable<Response['body']>} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  let begun = '';
  for (let piece = await reader.read().catch(asLost); !piece.done; piece = await reader.read().catch(asLost)) {
    const lines = piece.value.split('\n');
    lines[0] = begun + lines[0];
    begun = lines.pop() ?? '';
    yield* lines;
  }
}
