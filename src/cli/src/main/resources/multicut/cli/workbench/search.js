
/**
 * What Places.java gives.
 * @typedef {{name: string, kind: string, x: number, y: number, radius: number, members: Selector[]}} Found
 */

/** In metres: the radius of a street or another place of unknown size. */
const SMALL_RADIUS = 100;

/** A town takes at most this share of the way to another place. The rest is room for the cut. */
const SHARE_OF_THE_WAY = 0.8;

/** Shows where the entry under the pointer is. */
const preview = L.circleMarker([0, 0], {...drawnIn('aboveCut'), radius: 10, color: CHOSEN.colour, weight: 5});

let finding = new AbortController();

/** @param {string} text */
async function listFound(text) {
  finding.abort();
  preview.remove();
  const {signal} = finding = new AbortController();
  try {
    /** @type {Found[]} */
    const all = text.trim() ? await (await request('search', {text: text.trim()}, {signal})).json() : [];
    find('#found').replaceChildren(...all.map(found => {
      const button = element('button');
      button.append(element('span', found.name), element('small', found.kind));
      button.addEventListener('click', () => takeFound(found));
      ['pointerenter', 'focus'].forEach(type => button.addEventListener(type, () => preview.setLatLng(placeAt(found.x, found.y)).addTo(map)));
      ['pointerleave', 'blur'].forEach(type => button.addEventListener(type, () => preview.remove()));
      return button;
    }), ...all.length === 0 && text.trim() ? [element('p', 'Nothing has such a name.')] : []);
  } catch (failure) {
    if (!signal.aborted) {
      complain(messageOf(failure));
    }
  }
}

/** @param {Found} found becomes a place or a facility, if the question has those, and is brought into view */
function takeFound(found) {
  /** @type {HTMLInputElement} */ (find('#search')).value = '';
  listFound('');
  const place = placeAt(found.x, found.y);
  const kind = kindOf(state.question);
  if (kind === 'people') {
    edit(now => withList(now, 'facilities', [...listOf(now.facilities), ...found.members.length > 0 ? found.members : [pointAt(place)]]));
  } else if (kind === 'separate' || kind === 'budget') {
    edit(now => withFound(now, {...found, radius: radiusFor(found, now)}));
  } else {
    map.setView(place, Math.max(map.getZoom(), nearZoom - 1), {animate: false});
  }
  if (!map.getBounds().contains(place)) {
    frame(map.getBounds().extend(place), 0.1, map.getZoom());
  }
}

/**
 * @param {Found} found
 * @param {Question} question
 * @returns {number} its own radius, or less to stay clear of the discs that the question has
 */
function radiusFor(found, question) {
  const ways = placesOf(question).flatMap(place => discOf(place) ?? []).map(disc => distanceBetween(disc.centre, placeAt(found.x, found.y)) - disc.radius);
  const own = found.radius || (base.geographic ? SMALL_RADIUS : distanceOf(FIRST_RADIUS));
  return rounded(Math.min(own, ...ways.filter(way => way > 0).map(way => SHARE_OF_THE_WAY * way)));
}

function listenToSearch() {
  const box = /** @type {HTMLInputElement} */ (find('#search'));
  box.addEventListener('input', () => listFound(box.value));
  box.addEventListener('keydown', async event => {
    if (event.key === 'Enter') {
      await listFound(box.value);
      find('#found').querySelector('button')?.click();
    }
  });
}
