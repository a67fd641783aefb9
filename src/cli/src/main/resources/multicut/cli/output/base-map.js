
/**
 * @typedef {{colour: string, width: number}} Pen
 * @typedef {{place: L.LatLng, name: string, layer: L.Layer}} NamedDot
 */

/** @type {Pen[]} By a road's rank, from a service road to a trunk road. */
const ROADS = [
  {colour: '#cfd2d6', width: 0.7}, {colour: '#b4b9bf', width: 1}, {colour: '#969ca4', width: 1.5}, {colour: '#777e87', width: 2.1},
];

/** @type {Pen} For a network with no ranks. */
const PLAIN_LINK = {colour: '#8b929b', width: 1};

/** @type {Style} */
const LEFT_OUT = {kind: 'LEFT_OUT', caption: 'Left out', colour: '#d2c7b2', width: 0.4, dashed: false};

const WATER_COLOUR = '#b9d9ee';

/** In pixels: how near the pointer must come to name something. A finger gets twice that. */
const POINTER_REACH = 7;

/**
 * Roads are drawn by their rank, in grey unless they have colours.
 * @param {?number[]} colours
 * @returns {(link: number) => Pen}
 */
function roadPens(colours) {
  const grey = base.palette.length - 1;
  const roads = base.ranks.every(rank => rank === base.ranks[0]) ? ROADS.map(() => PLAIN_LINK) : ROADS;
  const pens = base.palette.map((colour, at) => at === grey ? roads : roads.map(road => ({...road, colour})));
  return link => pens[colours?.[link] ?? grey][base.ranks[link]];
}

/** Adds what lies under the network: tiles, water, and the links that the question leaves out. */
function addScenery() {
  const {lakes, rivers, leftOut} = base;
  if (data.tiles) {
    const tiles = L.tileLayer(data.tiles, {maxNativeZoom: 19, maxZoom: MOST_ZOOM, opacity: 0.6});
    tiles.once('tileerror', () => networkScene.addWarning('The background is missing: its server refused a tile, or cannot be reached.'));
    networkScene.addSwitch('Background', tiles);
  } else if (lakes.length + rivers.length > 0) {
    networkScene.addSwitch('Water', L.layerGroup([
      L.polygon(lakes.map(places), {...drawnIn('water'), stroke: false, fillColor: WATER_COLOUR, fillOpacity: 1}),
      L.polyline(rivers.map(places), {...drawnIn('water'), color: WATER_COLOUR, weight: 2.5}),
    ]));
  }
  if (leftOut.length > 0) {
    const pen = {colour: LEFT_OUT.colour, width: 0.8};
    networkScene.addSwitch(LEFT_OUT.caption, new NetworkLayer(leftOut, () => pen, 'leftOut'));
    networkScene.addLegend(LEFT_OUT, 'line');
  }
}

/** @returns {NamedDot[]} the stations and other named nodes, which it adds to the map */
function addStops() {
  const all = places(base.stops);
  const layer = L.layerGroup(all.map(place => L.circleMarker(place, {...drawnIn('stops'), radius: 2.5, color: PLAIN_LINK.colour, weight: 1, fillColor: '#fff', fillOpacity: 1})));
  if (all.length > 0) {
    networkScene.addSwitch('Named nodes', layer);
  }
  return all.map((place, at) => ({place, name: base.stopNames[at], layer}));
}

/** Names what lies under the pointer, or under a tap: a dot, or else a link. The cut names itself. */
function nameOnPointing() {
  const tooltip = L.tooltip({direction: 'top', offset: [0, -6], permanent: true});
  /** @type {(place: L.LatLng, pixels: number) => HTMLElement | undefined} */
  const captionAt = (place, pixels) => {
    const point = map.project(place, 0);
    const reach = pixels / 2 ** map.getZoom();
    const dot = [...namedDots, ...stops].find(own => map.hasLayer(own.layer) && map.project(own.place, 0).distanceTo(point) < reach);
    const link = dot || !map.hasLayer(network) ? -1 : network.linkNear(point, reach);
    return link >= 0 ? caption(base.names[link], details.weights ? 'weight ' + details.weights[link] : '') : dot && caption(dot.name);
  };
  /** @type {(event: L.LeafletMouseEvent, pixels: number) => void} */
  const name = (event, pixels) => {
    const text = isOverCut || event.originalEvent.buttons ? undefined : captionAt(event.latlng, pixels);
    if (text) {
      tooltip.setLatLng(event.latlng).setContent(text).addTo(map);
    } else {
      tooltip.remove();
    }
  };
  map.on({mousemove: event => name(event, POINTER_REACH), click: event => name(event, 2 * POINTER_REACH)});
  map.on('mouseout movestart', () => tooltip.remove());
}
