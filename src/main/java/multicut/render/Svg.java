package multicut.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import multicut.graph.Graph;

/** A cut as a picture: parts in colours, the cut in bold red, terminals named, and a legend. */
public final class Svg {
  /** In grid units, two to a pixel. */
  private static final int SIZE = 1800;

  private static final int MARGIN = 70;
  private static final int LINE_HEIGHT = 46;
  private static final int MAX_MARKED_TERMINALS = 200;
  private static final int MAX_STATIONS = 150;
  private static final String RED = "#d7191c";

  private final CutMap map;
  private final Graph graph;
  private final Projection at;
  private final int[] colourOfPart;
  private final double thickness;
  private final StringBuilder out = new StringBuilder();

  private Svg(CutMap map) {
    this.map = map;
    graph = map.graph();
    at = Projection.of(map.positions(), SIZE);
    int withTerminals =
        IntStream.range(0, map.names().size()).map(map::partOfTerminal).max().orElse(-1) + 1;
    colourOfPart = PartColours.of(graph, map.cut(), map.parts(), withTerminals);
    thickness = Math.max(1.2, Math.min(6, 90 / Math.pow(graph.edgeCount(), 0.4)));
  }

  /** The first line of the legend stands beside the cut's red stroke. */
  public static String of(CutMap map, List<String> legend) {
    return new Svg(map).draw(legend);
  }

  private String draw(List<String> legend) {
    int legendWidth =
        2 * MARGIN
            + legend.stream().mapToInt(String::length).max().orElse(0) * Captions.LETTER_WIDTH;
    int width = Math.max(at.width(), legendWidth) + 2 * MARGIN;
    int height = at.height() + 2 * MARGIN + (legend.size() + 2) * LINE_HEIGHT;
    int left = (at.width() - width) / 2;
    print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"%d %d %d %d\" font-family=\"sans-serif\" font-size=\"%d\">",
        width / 2, height / 2, left, -MARGIN, width, height, Captions.FONT_SIZE);
    print("<title>%s</title>", Captions.escape(String.join(" ", legend)));
    print(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#fff\"/>",
        left, -MARGIN, width, height);
    print("<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">");
    drawParts();
    drawCut();
    drawStations();
    print("</g>");
    drawTerminals(new Captions(left, left + width));
    drawLegend(legend, left + MARGIN, at.height() + MARGIN + LINE_HEIGHT / 2);
    print("</svg>");
    return out.toString();
  }

  private void drawParts() {
    List<Strokes> zones = new ArrayList<>();
    List<Strokes> lines = new ArrayList<>();
    for (int colour = 0; colour < PartColours.PALETTE.size(); colour++) {
      zones.add(new Strokes(at));
      lines.add(new Strokes(at));
    }
    BitSet inZone = new BitSet();
    for (int terminal = 0; terminal < map.names().size(); terminal++) {
      for (int vertex : map.drawableZone(terminal)) {
        inZone.set(vertex);
        zones.get(colourOf(vertex)).add(vertex, vertex);
      }
    }
    map.drawableEdges()
        .filter(edge -> !map.cut().get(edge))
        .forEach(
            edge -> {
              int from = graph.from(edge);
              lines.get(colourOf(from)).addIfVisible(from, graph.to(edge));
              if (inZone.get(from) && inZone.get(graph.to(edge))) {
                zones.get(colourOf(from)).addIfVisible(from, graph.to(edge));
              }
            });
    for (int colour = 0; colour < zones.size(); colour++) {
      out.append(
          zones
              .get(colour)
              .toPath(
                  stroke(PartColours.PALETTE.get(colour), 12 + 5 * thickness)
                      + " opacity=\".25\""));
    }
    for (int colour = 0; colour < lines.size(); colour++) {
      out.append(lines.get(colour).toPath(stroke(PartColours.PALETTE.get(colour), thickness)));
    }
  }

  /** Width and a dark rim set the cut apart for readers who see no red. */
  private void drawCut() {
    Strokes cut = new Strokes(at);
    map.drawableEdges()
        .filter(map.cut()::get)
        .forEach(edge -> cut.add(graph.from(edge), graph.to(edge)));
    out.append(cut.toPath(stroke("#000", 16))).append(cut.toPath(stroke(RED, 12) + " id=\"cut\""));
  }

  /** On a small network, each vertex is a dot in its part's colour. */
  private void drawStations() {
    int vertices = graph.vertexCount() <= MAX_STATIONS ? graph.vertexCount() : 0;
    for (int colour = 0; colour < PartColours.PALETTE.size(); colour++) {
      Strokes dots = new Strokes(at);
      for (int vertex = 0; vertex < vertices; vertex++) {
        if (map.positions().has(vertex) && colourOf(vertex) == colour) {
          dots.add(vertex, vertex);
        }
      }
      out.append(dots.toPath(stroke(PartColours.PALETTE.get(colour), 20)));
    }
  }

  private void drawTerminals(Captions captions) {
    StringBuilder names = new StringBuilder();
    for (int terminal = 0;
        terminal < Math.min(MAX_MARKED_TERMINALS, map.names().size());
        terminal++) {
      int[] zone = map.drawableZone(terminal);
      if (zone.length > 0) {
        int centre = at.centreOf(zone);
        marker(at.x()[centre], at.y()[centre], map.names().get(terminal));
        names.append(captions.place(map.names().get(terminal), at.x()[centre], at.y()[centre]));
      }
    }
    print("<g text-anchor=\"middle\" font-weight=\"bold\">");
    print(
        "<g stroke=\"#fff\" stroke-width=\"8\" stroke-linejoin=\"round\" aria-hidden=\"true\">%s</g>%s</g>",
        names, names);
  }

  private void drawLegend(List<String> legend, int left, int top) {
    print(
        "<path d=\"M%d %dh40\" stroke-linecap=\"round\" %s/>", left, top - 10, stroke("#000", 14));
    print("<path d=\"M%d %dh40\" stroke-linecap=\"round\" %s/>", left, top - 10, stroke(RED, 10));
    marker(left + 20, top + legend.size() * LINE_HEIGHT - 10, "terminal");
    for (int line = 0; line <= legend.size(); line++) {
      String text =
          line < legend.size()
              ? legend.get(line)
              : "Terminal, with its zone shaded. Colours are parts.";
      print(
          "<text x=\"%d\" y=\"%d\">%s</text>",
          left + MARGIN, top + line * LINE_HEIGHT, Captions.escape(text));
    }
  }

  private void marker(int x, int y, String name) {
    print(
        "<circle cx=\"%d\" cy=\"%d\" r=\"10\" fill=\"#fff\" %s><title>%s</title></circle>",
        x, y, stroke("#000", 5), Captions.escape(name));
  }

  private int colourOf(int vertex) {
    return colourOfPart[map.parts().of(vertex)];
  }

  private static String stroke(String colour, double width) {
    return String.format(Locale.ROOT, "stroke=\"%s\" stroke-width=\"%.1f\"", colour, width);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void print(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
