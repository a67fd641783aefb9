package multicut.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import multicut.geometry.Areas;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Overlays;
import multicut.geometry.Regions;
import multicut.graph.BitSets;
import multicut.graph.Positions;
import multicut.model.Lengths;
import multicut.resources.Cancellation;
import org.locationtech.jts.geom.Geometry;

/**
 * A cut as a picture: regions filled in their parts' colours, their borders, the cut in bold red
 * with arrowheads where it is one-way and squares on closed vertices, terminals named, and a
 * legend.
 */
public final class Svg {
  /** The map's longer side, in grid units. Two units make a pixel. */
  private static final int SIZE = 1800;

  private static final int MARGIN = 70;
  private static final int MAX_MARKED_TERMINALS = 200;
  private static final int MAX_NAMED_CLOSED = 50;
  private static final int MAX_STATIONS = 150;

  private final CutMap map;
  private final DrawnNetwork drawn;

  /** The straight pieces of the cut edges. */
  private final BitSet gone;

  private final List<Highlight> highlights;

  /** The elements of the cut that a highlight draws in its own style. */
  private final BitSet restyled = new BitSet();

  private final Optional<Regions> regions;
  private final Projection at;
  private final PartColours colours;
  private final double thickness;
  private final StringBuilder out = new StringBuilder();

  private Svg(CutMap map) {
    this.map = map;
    drawn = map.drawn();
    gone = drawn.piecesOf(map.cut());
    highlights = map.highlights();
    highlights.stream()
        .filter(own -> own.kind().replacesCut())
        .forEach(own -> restyled.or(own.elements()));
    colours = new PartColours(map);
    regions = colours.regions();
    at =
        Projection.of(
            drawn.positions(),
            regions
                .map(all -> all.window().getEnvelopeInternal())
                .orElseGet(() -> Overlays.extentOf(drawn.positions().unwrapped())),
            SIZE);

    thickness = Math.max(1.2, Math.min(6, 90 / Math.pow(map.network().edgeCount(), 0.4)));
  }

  /**
   * Draws the map. The verdict, from {@link Verdict#lines}, is the start of the legend.
   *
   * @param nameOfVertex the caption of a closed vertex, if it has one
   * @param exits the vertices at which a road leaves the map, each with a position
   */
  public static String of(
      CutMap map, List<String> verdict, IntFunction<Optional<String>> nameOfVertex, int... exits) {
    return new Svg(map).draw(verdict, nameOfVertex, exits);
  }

  private String draw(
      List<String> verdict, IntFunction<Optional<String>> nameOfVertex, int[] exits) {
    boolean joined = map.question().joinedOn().isPresent();
    Legend legend = new Legend(verdict, map, highlights, exits.length > 0);
    int width = Math.max(at.width(), legend.width()) + 2 * MARGIN;
    int height = at.height() + 3 * MARGIN + legend.height();
    int left = (at.width() - width) / 2;
    print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"%d %d %d %d\" font-family=\"sans-serif\" font-size=\"%d\">",
        width / 2, height / 2, left, -MARGIN, width, height, Captions.FONT_SIZE);
    print("<title>%s</title>", Captions.escape(String.join(" ", verdict)));
    print(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#fff\"/>",
        left, -MARGIN, width, height);
    print("<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">");
    regions.ifPresent(this::fillRegions);
    drawZones();
    drawParts();
    regions.ifPresent(all -> drawBorders(all, joined));
    map.outline().ifPresent(this::drawOutline);
    highlights.stream().filter(own -> !own.kind().isAboveCut()).forEach(this::drawHighlight);
    drawCut();
    IntStream.of(exits).forEach(vertex -> out.append(Ink.exit(at.x(vertex), at.y(vertex))));
    drawStations();
    drawArrows();
    drawClosed();
    highlights.stream().filter(own -> own.kind().isAboveCut()).forEach(this::drawHighlight);
    print("</g>");
    drawTerminalsAndNames(new Captions(left, left + width), nameOfVertex);
    out.append(Legend.scaleBar(at, left + width - MARGIN, at.height() + MARGIN * 2 / 3));
    out.append(legend.draw(left + MARGIN, at.height() + 3 * MARGIN / 2));
    print("</svg>");
    return out.toString();
  }

  private void fillRegions(Regions all) {
    all.polygons()
        .forEach(
            (part, polygon) ->
                fill(polygon, colours.ofPart(part), "class=\"region\" fill-opacity=\".13\""));
    Areas.of(map.geography(), map.network().terminals())
        .polygons(all.window())
        .forEach(
            (terminal, polygon) ->
                fill(polygon, colours.ofTerminal(terminal), "class=\"area\" fill-opacity=\".25\""));
  }

  private void fill(Geometry polygon, int colour, String attributes) {
    Strokes rings = new Strokes(at);
    rings.addLines(polygon);
    out.append(
        rings.toPath(
            "%s fill=\"%s\" fill-rule=\"evenodd\""
                .formatted(attributes, PartColours.PALETTE.get(colour))));
  }

  /** Shades each zone along its edges, unless the zone is an area and has been filled already. */
  private void drawZones() {
    List<Strokes> zones = strokesForEachColour();
    int[] colour = new int[drawn.network().vertexCount()];
    Arrays.fill(colour, -1);
    for (int terminal = 0; terminal < map.names().size(); terminal++) {
      boolean isFilled =
          regions.isPresent() && map.geography().areasOfTerminal().containsKey(terminal);
      for (int vertex : drawn.network().terminals().zones().get(terminal)) {
        if (!isFilled && drawn.positions().has(vertex)) {
          colour[vertex] = colours.ofTerminal(terminal);
          zones.get(colour[vertex]).add(vertex, vertex);
        }
      }
    }
    forEachPiece(
        (piece, from, to) -> {
          if (!gone.get(piece) && colour[from] >= 0 && colour[to] >= 0) {
            zones.get(colour[from]).addIfVisible(from, to);
          }
        });
    printInColours(zones, 12 + 5 * thickness, " opacity=\".25\"");
  }

  private void drawParts() {
    List<Strokes> lines = strokesForEachColour();
    forEachPiece(
        (piece, from, to) -> {
          if (!gone.get(piece) || map.hasFilters()) {
            lines.get(colours.ofEdge(drawn.edgeOfPiece()[piece])).addIfVisible(from, to);
          }
        });
    printInColours(lines, thickness, "");
  }

  private void drawBorders(Regions all, boolean joined) {
    Strokes borders = new Strokes(at);
    all.borders().forEach(borders::addLines);
    out.append(Ink.border(joined).named("borders").draw(borders::toPath));
  }

  private void drawOutline(Geometry rings) {
    Strokes outline = new Strokes(at);
    outline.addLines(rings);
    out.append(Ink.DRAWN_CORDON.named("drawn").draw(outline::toPath));
  }

  private void drawCut() {
    out.append(
        Ink.ofCut(map).named("cut").draw(membersOf(BitSets.without(map.cut(), restyled))::toPath));
  }

  /** A filter is a dot halfway along its street. */
  private Strokes membersOf(BitSet edges) {
    if (!map.hasFilters()) {
      return strokesOf(edges);
    }
    Strokes dots = new Strokes(at);
    edges.stream()
        .filter(map::isDrawable)
        .forEach(edge -> dots.addDot(Lengths.halfway(map.course(edge), at.at())));
    return dots;
  }

  private void drawHighlight(Highlight highlight) {
    Highlight.Kind kind = highlight.kind();
    String id = kind.name().toLowerCase(Locale.ROOT);
    out.append(
        Ink.of(kind, map)
            .named(id)
            .draw(
                (kind.replacesCut()
                        ? membersOf(highlight.elements())
                        : strokesOf(highlight.elements()))
                    ::toPath));
    Strokes dots = new Strokes(at);
    map.question().verticesIn(highlight.elements()).stream()
        .filter(drawn.positions()::has)
        .forEach(vertex -> dots.add(vertex, vertex));
    out.append(dots.toPath(Ink.stroke(kind.colour(), 10 + 12 * kind.width())));
  }

  private Strokes strokesOf(BitSet edges) {
    Strokes strokes = new Strokes(at);
    forEachPiece(
        (piece, from, to) -> {
          if (edges.get(drawn.edgeOfPiece()[piece])) {
            strokes.add(from, to);
          }
        });
    return strokes;
  }

  /** Puts an arrowhead on the longest piece of each one-way cut edge. */
  private void drawArrows() {
    Positions flat = at.at();
    Map<Integer, Integer> pieceOfEdge = new TreeMap<>();
    forEachPiece(
        (piece, from, to) -> {
          int edge = drawn.edgeOfPiece()[piece];
          if (gone.get(piece) && map.rules().isOneWay(edge) && drawn.lengthOf(piece) > 0) {
            pieceOfEdge.merge(
                edge, piece, (a, b) -> drawn.lengthOf(a) >= drawn.lengthOf(b) ? a : b);
          }
        });
    Marks arrows = new Marks();
    pieceOfEdge.forEach(
        (edge, piece) -> {
          int from = drawn.network().from()[piece];
          int to = drawn.network().to()[piece];
          double east = flat.eastward(flat.x()[from], flat.x()[to]);
          double north = flat.y()[to] - flat.y()[from];
          arrows.addArrow(
              at.column(flat.x()[from] + east / 2),
              at.row(flat.y()[from] + north / 2),
              Math.atan2(-north, at.aspect() * east) + (map.runsBackward(edge) ? Math.PI : 0));
        });
    out.append(arrows.toPath(" id=\"arrows\""));
  }

  private void drawClosed() {
    Marks squares = new Marks();
    map.drawableClosed()
        .filter(vertex -> !restyled.get(map.network().edgeCount() + vertex))
        .forEach(vertex -> squares.addSquare(at.x(vertex), at.y(vertex)));
    out.append(squares.toPath(" id=\"closed\""));
  }

  /** On a small network, each node is a dot in its part's colour. */
  private void drawStations() {
    List<Strokes> dots = strokesForEachColour();
    int nodes = map.hasFilters() ? 0 : map.network().vertexCount();
    for (int node = 0; nodes <= MAX_STATIONS && node < nodes; node++) {
      if (drawn.positions().has(node)) {
        dots.get(colours.ofVertex(node)).add(node, node);
      }
    }
    printInColours(dots, 20, "");
  }

  /** The terminals' names are placed first, and those of closed vertices where room is left. */
  private void drawTerminalsAndNames(
      Captions captions, IntFunction<Optional<String>> nameOfVertex) {
    StringBuilder names = new StringBuilder();
    for (int terminal = 0;
        terminal < Math.min(MAX_MARKED_TERMINALS, map.names().size());
        terminal++) {
      int[] zone = map.drawableZone(terminal);
      if (zone.length > 0) {
        int centre = at.centreOf(zone);
        out.append(Ink.marker(at.x(centre), at.y(centre), map.names().get(terminal)));
        names.append(captions.place(map.names().get(terminal), at.x(centre), at.y(centre)));
      }
    }
    for (int vertex : map.drawableClosed().limit(MAX_NAMED_CLOSED).toArray()) {
      nameOfVertex
          .apply(vertex)
          .ifPresent(name -> names.append(captions.place(name, at.x(vertex), at.y(vertex))));
    }
    print("<g text-anchor=\"middle\" font-weight=\"bold\">");
    print(
        "<g stroke=\"#fff\" stroke-width=\"8\" stroke-linejoin=\"round\" aria-hidden=\"true\">%s</g>%s</g>",
        names, names);
  }

  private interface PieceVisitor {
    void visit(int piece, int from, int to);
  }

  private void forEachPiece(PieceVisitor visitor) {
    for (int piece = 0; piece < drawn.network().edgeCount(); piece++) {
      Cancellation.atStep(piece);
      if (drawn.isOnMap(piece)) {
        visitor.visit(piece, drawn.network().from()[piece], drawn.network().to()[piece]);
      }
    }
  }

  private List<Strokes> strokesForEachColour() {
    return PartColours.PALETTE.stream().map(colour -> new Strokes(at)).toList();
  }

  private void printInColours(List<Strokes> strokes, double width, String attributes) {
    for (int colour = 0; colour < strokes.size(); colour++) {
      out.append(
          strokes
              .get(colour)
              .toPath(Ink.stroke(PartColours.PALETTE.get(colour), width) + attributes));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void print(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
