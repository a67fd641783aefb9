
/**
 * A member of a cut with its row in the table and, if it has a position, its shapes on the map.
 * @typedef {{item: Item, row: HTMLElement, line: L.LatLng[], shapes?: L.FeatureGroup}} Member
 */

/** @type {Style} */
const CUT = {kind: 'CUT', caption: 'Cut', colour: '#d7191c', width: 1, dashed: false};

/** @type {Style} A band under the member whose row is chosen. */
const CHOSEN = {kind: 'CHOSEN', caption: 'Chosen', colour: '#ffd84d', width: 4, dashed: false};

const COMPASS = ['eastbound', 'southbound', 'westbound', 'northbound'];

/** It fires 'pick', with the item, when a member is clicked. */
const cut = L.layerGroup();
const related = L.layerGroup().addTo(map);
const chosen = L.layerGroup().addTo(map);
let isOverCut = false;

/**
 * @param {Item} item
 * @returns {Style}
 */
function styleOf(item) {
  return answer.highlights.find(highlight => highlight.kind === item.kind) ?? CUT;
}

/**
 * Filters and main roads shrink from afar, or a city's would hide its streets.
 * @returns {number}
 */
function filterRadius() {
  return Math.min(7, 3.5 + Math.max(0, map.getZoom() - homeZoom));
}

/**
 * A white arrow on a disc, beside its link on the right, so that two opposite ones stay apart at any zoom.
 * @param {{place: L.LatLng, heading: number}} middle
 * @param {string} colour
 * @returns {L.Marker}
 */
function drawArrow(middle, colour) {
  const arrow = element('div');
  Object.assign(arrow.style, {backgroundColor: colour, transform: `rotate(${middle.heading}rad) translateY(10px)`});
  return L.marker(middle.place, {icon: L.divIcon({html: arrow, className: 'arrow', iconSize: [18, 18]}), keyboard: false});
}

/**
 * A cut link is a thick line with a dot or an arrow, which stays visible from afar. A filter is a dot, and a closed node a ring.
 * @param {Item} item
 * @param {L.LatLng[]} line
 * @returns {L.Layer[]}
 */
function drawItem(item, line) {
  const style = styleOf(item);
  if (line.length === 1) {
    return [L.circleMarker(line[0], {radius: 7, color: style.colour, weight: 4, fillColor: '#fff', fillOpacity: 1})];
  }
  const middle = halfway(line);
  const dot = {color: '#fff', weight: 1.5, fillColor: style.colour, fillOpacity: 1};
  if (answer.filters) {
    return [L.circleMarker(middle.place, {...dot, radius: filterRadius()})];
  }
  const dots = item.crossings.length > 0 ? places(item.crossings) : [middle.place];
  const marks = item.oneWay ? [drawArrow(middle, style.colour)] : dots.map(place => L.circleMarker(place, {...dot, radius: 5}));
  return [L.polyline(line, strokeOf(style)), ...marks];
}

/**
 * Its ends, and on the globe also which way a one-way link runs.
 * @param {Item} item
 * @param {L.LatLng[]} line
 * @returns {string}
 */
function courseOf(item, line) {
  if (!item.oneWay || !base.geographic || line.length < 2) {
    return item.ends;
  }
  const quarters = Math.round(halfway([line[0], line[line.length - 1]]).heading / (Math.PI / 2));
  return [item.ends, COMPASS[(quarters + 4) % 4]].filter(text => text).join(', ');
}

/**
 * @param {Item} item
 * @returns {Member}
 */
function makeMember(item) {
  const line = places(item.line);
  const style = styleOf(item);
  const course = courseOf(item, line);
  const note = [style === CUT ? '' : style.caption, item.note].filter(text => text).join(': ');
  const name = element('td');
  name.append(element('span', item.name), ...[course, note].filter(text => text).map(text => element('small', text)));
  name.style.borderLeft = style === CUT ? '' : '4px solid ' + style.colour;
  const row = element('tr');
  row.append(name, element('td', item.id), element('td', item.weight));
  if (line.length === 0) {
    row.title = 'It has no position.';
    return {item, row, line};
  }
  const choose = () => {
    document.querySelector('#rows .chosen')?.classList.remove('chosen');
    row.classList.add('chosen');
    row.scrollIntoView({block: 'nearest'});
    chosen.clearLayers().addLayer(drawLines([line], CHOSEN, 'chosen'));
    related.clearLayers().addLayer(drawLines(item.related.map(places), RELATED, 'aboveCut'));
  };
  onChoosing(row, () => {
    choose();
    frame(L.latLngBounds([line, ...item.related.map(places)].flat()), 0.25, nearZoom + 1);
  });
  const shapes = L.featureGroup(drawItem(item, line))
      .bindTooltip(caption(`${item.name} (${note || 'cut'})`, course, 'weight ' + item.weight), {sticky: true})
      .on({mouseover: () => isOverCut = true, mouseout: () => isOverCut = false})
      .on('click', event => {
        L.DomEvent.stopPropagation(event);
        choose();
        cut.fire('pick', {item, latlng: event.latlng});
      });
  return {item, row, line, shapes};
}

/**
 * Replaces the cut on the map, in the table and in the verdict.
 * @param {Member[]} members
 * @param {string[]} verdict
 */
function showCut(members, verdict) {
  const body = find('#rows tbody');
  body.replaceChildren();
  [cut, related, chosen].forEach(layer => layer.clearLayers());
  isOverCut = false;
  for (const member of members.filter(own => !own.item.isTwin)) {
    member.row.classList.remove('chosen');
    body.append(member.row);
    member.shapes?.addTo(cut);
  }
  find('#verdict').replaceChildren(...verdict.map(sentence => element('p', sentence)));
}
