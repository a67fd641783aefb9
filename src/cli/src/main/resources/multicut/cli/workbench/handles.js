
// Draws the question on the map, with handles that change it.

/** @type {L.PathOptions} */
const OUTLINE = {color: '#1f2430', weight: 1.2, fillOpacity: 0.04, ...drawnIn('terminals')};

/** @type {[ListKey, string, string][]} The sign and the colour of each list's points. */
const BADGES = [['never', '×', '#444444'], ['existing', '✓', '#5e3c99'], ['facilities', '+', FACILITY.colour], ['mainRoads', 'M', '#3d3d3d'], ['neighbourhoods', 'N', '#1f5fbf']];

/** A polygon with more corners has no handles, and a list with more points has no badges. */
const MOST_HANDLES = 100;

const handles = L.layerGroup().addTo(map);

/** @type {Set<number>} The places that are named here, and not by the answer. */
const placesWithHandles = new Set();

/** @param {Question} question */
function drawHandles(question) {
  handles.clearLayers();
  placesWithHandles.clear();
  if (kindOf(question) === 'cordon') {
    drawPolygon(question.cordon, cordon => edit(now => withCordon(now, {cordon})));
    // Its two sides need no names.
    placesWithHandles.add(0).add(1);
  } else if (hasOwnPlaces(question)) {
    placesOf(question).forEach(drawPlace);
  }
  for (const [key, sign, colour] of BADGES.filter(([own]) => listOf(question[own]).length <= MOST_HANDLES)) {
    for (const selector of listOf(question[key])) {
      /** @param {Selector[]} others */
      const replace = (...others) => edit(now => withList(now, key, listOf(now[key]).flatMap(own => own === selector ? others : [own])));
      const place = placeOf(selector);
      if (place) {
        const badge = element('div', sign);
        badge.style.background = colour;
        const icon = L.divIcon({html: badge, className: 'badge', iconSize: [16, 16]});
        L.marker(place, {icon, title: 'Click to take this out'}).on('click', () => replace()).addTo(handles);
      } else if (typeof selector === 'object' && key === 'neighbourhoods') {
        drawPolygon(selector.within, within => replace({...selector, within}));
      }
    }
  }
}

/**
 * @param {Place} place
 * @param {number} at
 */
function drawPlace(place, at) {
  const name = element('span', shownName(place));
  const [area] = place.members;
  const spot = spotOf(place);
  /** @param {SelectorMap} changes */
  const change = changes => edit(now => withPlace(now, at, {...place, members: [{.../** @type {SelectorMap} */ (area), ...changes}, ...place.members.slice(1)]}));
  const disc = discOf(place);
  const polygon = typeof area === 'object' && drawPolygon(area.within, within => change({within}));
  if (disc) {
    drawDisc(disc, name, change);
  } else if (polygon) {
    addHandle(polygon.getBounds().getCenter(), 'name', name);
  } else if (spot) {
    addHandle(spot, 'centre', name);
  } else {
    return;
  }
  placesWithHandles.add(at);
}

/**
 * @param {Place} place
 * @returns {L.LatLng | undefined} where its nodes are, if it has no area and the page knows them
 */
function spotOf({members}) {
  const spot = spots.get(JSON.stringify(members));
  return spot ? placeAt(...spot) : stops.find(stop => members.length === 1 && stop.name === members[0])?.place;
}

/**
 * @param {Place} place
 * @returns {string} without the radius of a typed name such as Encamp@800, which a drag would outdate
 */
function shownName(place) {
  return place.name.replace(/(?<=.)@[0-9.]+$/, '');
}

/**
 * @param {Place} place
 * @returns {{centre: L.LatLng, radius: number} | undefined} its first member, if that is a disc around a point
 */
function discOf({members: [area]}) {
  const {within, of} = typeof area === 'object' ? area : {};
  const centre = placeOf(of);
  return centre && typeof within === 'number' ? {centre, radius: within} : undefined;
}

/**
 * @param {{centre: L.LatLng, radius: number}} disc
 * @param {HTMLElement} name
 * @param {(changes: SelectorMap) => void} change
 */
function drawDisc({centre, radius}, name, change) {
  const circle = L.circle(centre, {...OUTLINE, radius: radius / base.scale}).addTo(handles);
  const rim = () => L.latLng(circle.getLatLng().lat, circle.getBounds().getEast());
  const middle = addHandle(centre, 'centre', name, () => change({of: pointAt(middle.getLatLng())}));
  const edge = addHandle(rim(), 'radius', undefined, () => change({within: Number((circle.getRadius() * base.scale).toPrecision(3)) || radius}));
  middle.on('drag', () => {
    circle.setLatLng(middle.getLatLng());
    edge.setLatLng(rim());
  });
  edge.on('drag', () => circle.setRadius(map.distance(centre, edge.getLatLng())));
}

/**
 * @param {unknown} text
 * @param {(polygon: string) => void} change
 * @returns {L.Polygon | undefined} nothing unless the text is a polygon of one ring
 */
function drawPolygon(text, change) {
  const corners = cornersOf(text);
  const polygon = corners && L.polygon(corners, OUTLINE).addTo(handles);
  if (polygon && corners.length <= MOST_HANDLES) {
    corners.forEach((corner, at) => {
      const handle = addHandle(corner, 'corner', undefined, () => change(polygonOf(corners)));
      handle.on('drag', () => {
        corners[at] = handle.getLatLng();
        polygon.setLatLngs(corners);
      });
    });
  }
  return polygon;
}

/**
 * @param {L.LatLng} place
 * @param {'centre' | 'radius' | 'corner' | 'name'} kind
 * @param {HTMLElement} [name]
 * @param {() => void} [onDrop] without it, the handle cannot be dragged
 * @returns {L.Marker}
 */
function addHandle(place, kind, name, onDrop) {
  const side = {centre: 14, radius: 12, corner: 10, name: 0}[kind] * (matchMedia('(pointer: coarse)').matches ? 1.5 : 1);
  const shape = element('section');
  shape.append(...name ? [name] : [], element('div'));
  const icon = L.divIcon({html: shape, className: 'terminal handle ' + kind, iconSize: [side, side]});
  const handle = L.marker(place, {icon, draggable: Boolean(onDrop), interactive: Boolean(onDrop), keyboard: false, zIndexOffset: 1000});
  return handle.on('dragend', () => onDrop?.()).addTo(handles);
}
