
// What a click on the map does.

/** @typedef {'place' | 'polygon' | ListKey} Tool */

/** @type {Partial<Record<Tool, string>>} */
const TOOL_HINTS = {
  place: 'Click to add a place. Drag its middle, or its rim.',
  facilities: 'Click to add a facility.',
  neighbourhoods: 'Click a side street to plan only its neighbourhood.',
  polygon: 'Click each corner, and then the first again.',
  mainRoads: 'Click a link to make it a main road.',
  never: 'Click what must not be cut.',
  existing: 'Click what is cut already.',
};

/** In pixels: the radius of a clicked place, and how far it grows to hold a node. */
const FIRST_RADIUS = 28;
const LARGEST_FIRST_RADIUS = 90;

/** @type {L.LatLng[]} Those of the polygon that is being drawn. */
let corners = [];
const sketch = L.layerGroup().addTo(map);

/** @returns {Tool} */
function chosenTool() {
  return /** @type {Tool} */ (/** @type {HTMLInputElement} */ (find('[name=tool]:checked')).value);
}

/** @param {Tool} tool */
function chooseTool(tool) {
  /** @type {HTMLInputElement} */ (find(`[name=tool][value=${tool}]`)).checked = true;
  find('#tool-hint').textContent = TOOL_HINTS[tool] ?? '';
  sketchPolygon([]);
}

/**
 * @param {Question} question
 * @returns {Tool} the one that is most likely wanted next
 */
function firstToolFor(question) {
  /** @type {Partial<Record<Kind, Tool>>} */
  const tools = {cordon: 'polygon', people: 'facilities', shortcuts: lacking(question) ? 'mainRoads' : 'neighbourhoods'};
  return tools[kindOf(question)] ?? (hasOwnPlaces(question) ? 'place' : 'never');
}

/** @param {L.LatLng} place */
function clickAt(place) {
  const tool = chosenTool();
  if (tool === 'place') {
    edit(async now => withFound(now, await clickedPlace(now, place)));
  } else if (tool === 'polygon') {
    addCorner(place);
  } else if (tool === 'facilities') {
    edit(now => withList(now, tool, [...listOf(now[tool]), pointAt(place)]));
  } else if (linkAt(place) >= 0) {
    mark(tool, places(base.lines[linkAt(place)]), place);
  }
}

/**
 * A named node or a centroid under the pointer, or else a disc.
 * @param {Question} question
 * @param {L.LatLng} place
 * @returns {Promise<Found>}
 */
async function clickedPlace(question, place) {
  const [x, y] = coordinatesOf(place);
  /** @type {Found} */
  const node = await (await request('near', {x, y})).json();
  const pixels = pixelsBetween(place, placeAt(node.x, node.y));
  if (node.members.length > 0 && pixels <= 2 * POINTER_REACH) {
    return node;
  }
  const taken = placesOf(question).map(own => own.name);
  const name = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].find(letter => !taken.includes(letter)) ?? 'Place';
  const reach = Math.min(LARGEST_FIRST_RADIUS, Math.max(FIRST_RADIUS, 1.2 * pixels));
  return {name, kind: 'point', x, y, radius: rounded(distanceOf(reach)), members: []};
}

/**
 * @param {Question} question
 * @param {Found} found
 * @returns {Question}
 */
function withFound(question, {name, x, y, radius, members}) {
  if (members.length > 0) {
    spots.set(JSON.stringify(members), [x, y]);
  }
  return withNewPlace(question, {name, members: members.length > 0 ? members : [{within: radius, of: pointAt(placeAt(x, y))}]});
}

/**
 * @param {Question} question
 * @param {Place} place
 * @returns {Question}
 */
function withNewPlace(question, place) {
  const next = withPlace(question, placesOf(question).length, place);
  if (!hasOwnPlaces(next)) {
    throw new Error(hasOwnPlaces(question) ? `The page lists pairs among ${MOST_PAIRED} places at most, and shows ${MOST_LABELS} places without.` : 'These places are used as a whole. Clear them to choose your own.');
  }
  return next;
}

/**
 * Puts a link into a list, as a point on it, or takes it out again. It cannot be both forbidden and existing.
 * @param {ListKey} key
 * @param {L.LatLng[]} line
 * @param {L.LatLng} near
 */
function mark(key, line, near) {
  const ends = [line[0], line[line.length - 1]].sort((a, b) => pixelsBetween(a, near) - pixelsBetween(b, near));
  const place = cutsLinks(state.question) ? clearPointOn(line, near) : ends[0];
  const link = linkAt(place);
  /** @param {Selector} selector */
  const isOther = selector => {
    const own = placeOf(selector);
    return !own || (cutsLinks(state.question) ? linkAt(own) !== link : pixelsBetween(own, place) > 1);
  };
  edit(now => {
    const others = listOf(now[key]).filter(isOther);
    const rival = key === 'never' ? 'existing' : 'never';
    const clear = key === 'never' || key === 'existing' ? withList(now, rival, listOf(now[rival]).filter(isOther)) : now;
    return withList(clear, key, others.length < listOf(now[key]).length ? others : [...others, pointAt(place)]);
  });
}

/**
 * A click on the cut adds no place. It offers to forbid that member, or to keep it.
 * @param {Item} item
 * @param {L.LatLng} place
 */
function clickMember(item, place) {
  const line = places(item.line);
  /** @param {ListKey} key */
  const put = key => line.length > 1 ? mark(key, line, place) : edit(now => withList(now, key, [...listOf(now[key]), {node: item.id}]));
  const tool = chosenTool();
  if (tool === 'never' || tool === 'existing') {
    put(tool);
  } else if (corners.length > 0) {
    addCorner(place);
  } else {
    const box = Object.assign(caption(item.name, 'weight ' + item.weight), {className: 'choices'});
    for (const [key, text] of /** @type {const} */ ([['never', 'Forbid it'], ['existing', item.kind === 'KEPT' ? 'It is not cut yet' : 'It is cut already']])) {
      box.appendChild(element('button', text)).addEventListener('click', () => put(key));
    }
    answerScene.keep(L.popup().setLatLng(place).setContent(box).openOn(map));
  }
}

/** @param {L.LatLng} place on the first corner or on the last, it closes the polygon */
function addCorner(place) {
  if (![...corners.slice(0, 1), ...corners.slice(-1)].some(corner => pixelsBetween(corner, place) < 2 * POINTER_REACH)) {
    sketchPolygon([...corners, place]);
  } else if (corners.length > 2) {
    const within = polygonOf(corners);
    edit(now => withPolygon(now, within));
    chooseTool(kindOf(state.question) === 'cordon' ? 'never' : firstToolFor(state.question));
  }
}

/**
 * @param {Question} question
 * @param {string} within
 * @returns {Question}
 */
function withPolygon(question, within) {
  const kind = kindOf(question);
  if (kind === 'people' || kind === 'shortcuts') {
    const key = kind === 'people' ? 'facilities' : 'neighbourhoods';
    return withList(question, key, [...listOf(question[key]), {within}]);
  }
  if (kind === 'cordon') {
    return withCordon(question, {cordon: within, slack: Math.min(slackOf(question) ?? Infinity, rounded(roomIn(cornersOf(within) ?? []) / 2) || Infinity)});
  }
  return withNewPlace(question, {name: 'Area', members: [{within}]});
}

/** @param {L.LatLng[]} all */
function sketchPolygon(all) {
  corners = all;
  sketch.clearLayers().addLayer(L.polyline(all, {...OUTLINE, weight: 2, dashArray: '5 4'}));
  all.forEach((corner, at) => L.circleMarker(corner, {...OUTLINE, radius: at === 0 ? 7 : 3, fillColor: '#fff', fillOpacity: 1}).addTo(sketch));
}

function listenToMap() {
  map.doubleClickZoom.disable();
  let hadPopup = false;
  map.on('preclick', () => hadPopup = document.querySelector('.leaflet-popup') !== null);
  map.on('click', event => {
    // A click that closes a popup means no more. Nor does the second of a double click, unless it ends a polygon.
    if (!hadPopup && (event.originalEvent.detail < 2 || corners.length > 0)) {
      clickAt(event.latlng);
    }
  });
  cut.on('pick', event => {
    const {item, latlng} = /** @type {L.LeafletEvent & {item: Item, latlng: L.LatLng}} */ (event);
    clickMember(item, latlng);
  });
  find('#tools').addEventListener('change', () => chooseTool(chosenTool()));
}
