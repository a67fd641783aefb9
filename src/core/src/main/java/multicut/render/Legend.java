package multicut.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import multicut.model.Rules;

/**
 * The key below a picture: lines of text, each beside its symbol. WGS-84 maps also get a scale bar.
 */
final class Legend {
  private static final int LINE_HEIGHT = 46;
  private static final int TEXT_INDENT = 70;
  private static final double METRES_PER_DEGREE = 111_319;
  private static final int LONGEST_BAR = 300;

  /**
   * @param symbol SVG around the origin, 40 units wide
   */
  private record Line(String symbol, String text) {}

  private final List<Line> lines = new ArrayList<>();

  /**
   * The first line of the verdict stands beside the cut's stroke, or its square if only vertices
   * are closed.
   */
  Legend(List<String> verdict, CutMap map, List<Highlight> highlights, boolean hasExits) {
    Rules rules = map.rules();
    boolean joined = map.question().joinedOn().isPresent();
    String stroke = "<g stroke-linecap=\"round\"><path d=\"M-20 0h40\" %s/></g>";
    String square = new Marks().addSquare(0, 0).toPath("");
    String member = map.hasFilters() ? stroke.replace("M-20 0h40", "M0 0h0") : stroke;
    String cut = rules.cutsEdges() ? Ink.ofCut(map).draw(member::formatted) : square;
    for (String text : verdict) {
      lines.add(new Line(lines.isEmpty() ? cut : "", text));
    }
    if (rules.cutsEdges() && rules.closesVertices()) {
      lines.add(new Line(square, "Closed node."));
    }
    if (rules.cutsEdges() && rules.followsArrows()) {
      lines.add(
          new Line(
              new Marks().addArrow(-15, 0, 0).toPath(""),
              "One-way cut, in the direction of travel."));
    }
    highlights.forEach(
        own ->
            lines.add(
                new Line(
                    Ink.of(own.kind(), map)
                        .draw((own.kind().replacesCut() ? member : stroke)::formatted),
                    own.kind().caption() + ".")));
    if (map.outline().isPresent()) {
      lines.add(new Line(Ink.DRAWN_CORDON.draw(stroke::formatted), "The cordon as it was drawn."));
    }
    if (map.hasFilters()) {
      lines.add(new Line("", "Each colour is a cell, which cars leave only by a main road."));
      return;
    }
    if (rules.hasParts()) {
      lines.add(
          new Line(
              Ink.border(joined).draw(stroke::formatted),
              joined
                  ? "Cordon. Each region holds one part."
                  : "Outline of a part. It may pass under a bridge."));
    }
    if (hasExits) {
      lines.add(new Line(Ink.exit(0, 0), "A road or a track leaves the map."));
    }
    lines.add(new Line(Ink.marker(0, 0, "terminal"), "Terminal, with its zone shaded."));
  }

  int width() {
    return 2 * TEXT_INDENT
        + lines.stream().mapToInt(line -> line.text.length()).max().orElse(0)
            * Captions.LETTER_WIDTH;
  }

  int height() {
    return (lines.size() + 1) * LINE_HEIGHT;
  }

  String draw(int left, int top) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < lines.size(); at++) {
      out.append(
          String.format(
              Locale.ROOT,
              "<g transform=\"translate(%d %d)\">%s<text x=\"%d\" y=\"10\">%s</text></g>\n",
              left + 20,
              top + at * LINE_HEIGHT,
              lines.get(at).symbol,
              TEXT_INDENT - 20,
              Captions.escape(lines.get(at).text)));
    }
    return out.toString();
  }

  /** A bar of a round length whose right end is at a point. Empty if the map's unit is unknown. */
  static String scaleBar(Projection at, int right, int y) {
    if (!at.at().geographic() || at.scale() == 0) {
      return "";
    }
    double longest = LONGEST_BAR / at.scale() * METRES_PER_DEGREE;
    double power = Math.pow(10, Math.floor(Math.log10(longest)));
    double metres = power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
    long length = Math.round(LONGEST_BAR * metres / longest);
    return metres < 1
        ? ""
        : String.format(
            Locale.ROOT,
            "<path d=\"M%d %dv10h-%dv-10\" fill=\"none\" %s/><text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>\n",
            right,
            y,
            length,
            Ink.stroke("#000", 3),
            right - length / 2,
            y,
            metres < 1000 ? Math.round(metres) + " m" : Math.round(metres / 1000) + " km");
  }
}
