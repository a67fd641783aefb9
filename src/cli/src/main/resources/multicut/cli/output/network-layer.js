
/**
 * Many lines, drawn into canvas tiles. Panning and zooming only move finished tiles, and a new tile
 * is drawn a few milliseconds at a time, so the map stays smooth however many links it has.
 * Coordinates are pixels at zoom 0.
 */
class NetworkLayer extends L.GridLayer {
  static SLICE_MILLIS = 8;
  static LINKS_PER_PATH = 200;

  /** @type {{tile: HTMLElement, steps: Generator<void>}[]} */
  jobs = [];
  timer = 0;

  /**
   * @param {Steps[]} lines
   * @param {(link: number) => Pen} penOf links with one pen must get the same object
   * @param {keyof PANES} name
   */
  constructor(lines, penOf, name) {
    pane(name);
    super({pane: name, maxZoom: MOST_ZOOM, updateWhenZooming: false});
    this.extent = L.latLngBounds([]);
    this.lines = lines.map(steps => places(steps).flatMap(place => {
      const pixel = map.project(place, 0);
      this.extent.extend(place);
      return [pixel.x, pixel.y];
    }));
    this.pens = lines.map((_, link) => penOf(link));
    this.lengths = Float64Array.from(this.lines, line => Math.hypot(line[line.length - 2] - line[0], line[line.length - 1] - line[1]));
    this.typicalLength = this.lengths.slice().sort()[lines.length >> 1];
    this.boxes = new Float64Array(4 * lines.length);
    this.lines.forEach((line, link) => {
      const box = [Infinity, Infinity, -Infinity, -Infinity];
      for (let at = 0; at < line.length; at++) {
        box[at % 2] = Math.min(box[at % 2], line[at]);
        box[2 + at % 2] = Math.max(box[2 + at % 2], line[at]);
      }
      this.boxes.set(box, 4 * link);
    });
    this.on('tileunload', event => this.jobs = this.jobs.filter(job => job.tile !== event.tile));
  }

  /**
   * Draws the tiles again where they are, if a pen has changed.
   * @param {(link: number) => Pen} penOf
   */
  repaint(penOf) {
    const before = this.pens;
    this.pens = before.map((_, link) => penOf(link));
    if (this.pens.some((pen, link) => pen.colour !== before[link].colour)) {
      Object.values(this._tiles ?? {}).forEach(({el, coords}) => this.queue(/** @type {HTMLCanvasElement} */ (el), coords, () => {}));
    }
  }

  /**
   * The links whose bounding boxes meet a square.
   * @param {number} left
   * @param {number} top
   * @param {number} size
   * @returns {number[]}
   */
  linksIn(left, top, size) {
    const found = [];
    const boxes = this.boxes;
    for (let at = 0; at < boxes.length; at += 4) {
      if (boxes[at] <= left + size && boxes[at + 2] >= left && boxes[at + 1] <= top + size && boxes[at + 3] >= top) {
        found.push(at / 4);
      }
    }
    return found;
  }

  /**
   * The link nearest to a point and within reach of it, or -1.
   * @param {L.Point} point
   * @param {number} reach
   * @returns {number}
   */
  linkNear(point, reach) {
    let nearest = -1;
    for (const link of this.linksIn(point.x - reach, point.y - reach, 2 * reach)) {
      const line = this.lines[link];
      for (let at = 2; at < line.length; at += 2) {
        const distance = L.LineUtil.pointToSegmentDistance(point, L.point(line[at - 2], line[at - 1]), L.point(line[at], line[at + 1]));
        if (distance < reach) {
          [nearest, reach] = [link, distance];
        }
      }
    }
    return nearest;
  }

  /**
   * @override
   * @param {L.Coords} coords
   * @param {L.DoneCallback} done
   * @returns {HTMLElement}
   */
  createTile(coords, done) {
    const tile = element('canvas');
    this.queue(tile, coords, done);
    return tile;
  }

  /**
   * @param {HTMLCanvasElement} tile
   * @param {L.Coords} coords
   * @param {L.DoneCallback} done
   */
  queue(tile, coords, done) {
    this.jobs.push({tile, steps: this.draw(tile, coords, done)});
    this.timer ||= setTimeout(() => this.work());
  }

  work() {
    const end = performance.now() + NetworkLayer.SLICE_MILLIS;
    while (this.jobs.length > 0 && performance.now() < end) {
      const job = this.jobs[0];
      if (job.steps.next().done) {
        this.jobs = this.jobs.filter(other => other !== job);
      }
    }
    this.timer = this.jobs.length > 0 ? setTimeout(() => this.work()) : 0;
  }

  /**
   * @param {HTMLCanvasElement} tile
   * @param {L.Coords} coords
   * @param {L.DoneCallback} done
   * @returns {Generator<void>}
   */
  * draw(tile, coords, done) {
    const side = this.getTileSize().x;
    const scale = 2 ** coords.z;
    const margin = 4;
    const links = this.linksIn((coords.x * side - margin) / scale, (coords.y * side - margin) / scale, (side + 2 * margin) / scale)
        .sort((a, b) => this.pens[a].width - this.pens[b].width);
    tile.width = tile.height = links.length === 0 ? 1 : side * Math.ceil(devicePixelRatio);
    // A canvas that is read back is drawn by this thread, so its cost falls inside the slices.
    const context = /** @type {CanvasRenderingContext2D} */ (tile.getContext('2d', {willReadFrequently: true}));
    context.scale(tile.width / side, tile.width / side);
    // The same on all tiles of a zoom, and thin while the links are short.
    const width = Math.min(2.5, Math.max(1, this.typicalLength * scale / 20));
    for (let start = 0; start < links.length; start += NetworkLayer.LINKS_PER_PATH) {
      /** @type {Map<Pen, Path2D>} */
      const paths = new Map();
      for (const link of links.slice(start, start + NetworkLayer.LINKS_PER_PATH)) {
        const path = paths.get(this.pens[link]) ?? new Path2D();
        paths.set(this.pens[link], path);
        NetworkLayer.trace(path, this.lines[link], scale, coords.x * side, coords.y * side);
      }
      paths.forEach((path, pen) => {
        context.strokeStyle = pen.colour;
        context.lineWidth = width * pen.width;
        context.stroke(path);
      });
      context.getImageData(0, 0, 1, 1);
      yield;
    }
    done(undefined, tile);
  }

  /**
   * Leaves out the bends within a pixel of the last point drawn.
   * @param {Path2D} path
   * @param {number[]} line
   * @param {number} scale
   * @param {number} left
   * @param {number} top
   */
  static trace(path, line, scale, left, top) {
    let lastX = line[0] * scale - left;
    let lastY = line[1] * scale - top;
    path.moveTo(lastX, lastY);
    for (let at = 2; at < line.length; at += 2) {
      const x = line[at] * scale - left;
      const y = line[at + 1] * scale - top;
      if (at === line.length - 2 || Math.abs(x - lastX) + Math.abs(y - lastY) > 1) {
        path.lineTo(lastX = x, lastY = y);
      }
    }
  }
}
