
// Between places on the map, and the points, distances and polygons that a question has.

/**
 * @param {number} x in the network's own coordinates
 * @param {number} y
 * @returns {L.LatLng}
 */
function placeAt(x, y) {
  const [left, bottom] = base.corner;
  // A network across the date line is drawn in one piece.
  return base.geographic
    ? L.latLng(y, x + 360 * Math.round((network.extent.getCenter().lng - x) / 360))
    : L.latLng((y - bottom) / base.scale, (x - left) / base.scale);
}

/**
 * @param {L.LatLng} place
 * @returns {[number, number]} x and y, without the digits that no click can mean
 */
function coordinatesOf(place) {
  const decimals = Math.min(100, Math.max(0, Math.ceil(-Math.log10(base.unit * base.scale))));
  const [left, bottom] = base.corner;
  const [x, y] = base.geographic ? [place.wrap().lng, place.lat] : [left + place.lng * base.scale, bottom + place.lat * base.scale];
  return [Number(x.toFixed(decimals)), Number(y.toFixed(decimals))];
}

/**
 * @param {L.LatLng} place
 * @returns {SelectorMap}
 */
function pointAt(place) {
  const [x, y] = coordinatesOf(place);
  return base.geographic ? {longitude: x, latitude: y} : {x, y};
}

/**
 * @param {Selector | undefined} selector
 * @returns {L.LatLng | undefined} its place, if it is a point
 */
function placeOf(selector) {
  const {longitude, latitude, x = longitude, y = latitude} = typeof selector === 'object' ? selector : {};
  return x === undefined || y === undefined ? undefined : placeAt(x, y);
}

/**
 * @param {L.LatLng} from
 * @param {L.LatLng} to
 * @returns {number} in metres, or in the units of a plane
 */
function distanceBetween(from, to) {
  return map.distance(from, to) * base.scale;
}

/**
 * @param {L.LatLng} from
 * @param {L.LatLng} to
 * @returns {number}
 */
function pixelsBetween(from, to) {
  return map.project(from).distanceTo(map.project(to));
}

/**
 * @param {number} pixels
 * @returns {number} the distance that they cover now
 */
function distanceOf(pixels) {
  return distanceBetween(map.getCenter(), map.unproject(map.project(map.getCenter()).add([pixels, 0])));
}

/**
 * @param {number} distance
 * @returns {number}
 */
function rounded(distance) {
  return Number(distance.toPrecision(2));
}

/**
 * @param {L.LatLng[]} corners
 * @returns {string} WKT
 */
function polygonOf(corners) {
  return `POLYGON ((${[...corners, corners[0]].map(corner => coordinatesOf(corner).join(' ')).join(', ')}))`;
}

/**
 * @param {unknown} polygon
 * @returns {L.LatLng[] | undefined} its corners, if it is WKT with one ring
 */
function cornersOf(polygon) {
  const ring = typeof polygon === 'string' && /^POLYGON\s*\(\(([-+\d\s.,e]+)\)\)$/i.exec(polygon);
  const corners = ring ? ring[1].split(',').slice(0, -1).map(corner => corner.trim().split(/\s+/).map(Number)) : [];
  return corners.length > 2 && corners.every(([x, y]) => Number.isFinite(x + y)) ? corners.map(([x, y]) => placeAt(x, y)) : undefined;
}

/**
 * @param {L.LatLng[]} corners
 * @returns {number} the polygon's area over its perimeter. Some point in it is at least that far from its outline
 */
function roomIn(corners) {
  const pixels = corners.map(corner => map.project(corner));
  const sides = pixels.map((from, at) => [from, pixels[(at + 1) % pixels.length]]);
  const area = Math.abs(sides.reduce((sum, [from, to]) => sum + from.x * to.y - from.y * to.x, 0)) / 2;
  return distanceOf(area / sides.reduce((sum, [from, to]) => sum + from.distanceTo(to), 0));
}

/**
 * @param {L.LatLng} place
 * @returns {number} the link that a click there means, or -1
 */
function linkAt(place) {
  return network.linkNear(map.project(place, 0), 2 * POINTER_REACH / 2 ** map.getZoom());
}

/**
 * The point of a line that is nearest to a place, but clear of the line's corners, where it may meet others.
 * @param {L.LatLng[]} line
 * @param {L.LatLng} place
 * @returns {L.LatLng}
 */
function clearPointOn(line, place) {
  const clearance = 0.15;
  const [wanted, ...pixels] = [place, ...line].map(own => map.project(own));
  const feet = pixels.slice(1).map((end, at) => L.LineUtil.closestPointOnSegment(wanted, pixels[at], end));
  const at = feet.reduce((best, foot, own) => foot.distanceTo(wanted) < feet[best].distanceTo(wanted) ? own : best, 0);
  const along = feet[at].distanceTo(pixels[at]) / (pixels[at + 1].distanceTo(pixels[at]) || 1);
  const share = Math.min(1 - clearance, Math.max(clearance, along));
  const [from, to] = [line[at], line[at + 1]];
  return L.latLng(from.lat + share * (to.lat - from.lat), from.lng + share * (to.lng - from.lng));
}
