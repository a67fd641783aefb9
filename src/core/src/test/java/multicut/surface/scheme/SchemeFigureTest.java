package multicut.surface.scheme;

import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.surface.CrossMetricSurface;
import multicut.surface.CrossMetricSurface.Boundary;
import multicut.surface.Embedding;
import multicut.surface.SystemOfArcs;
import multicut.surface.scheme.SurfaceSearch.Part;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import org.junit.jupiter.api.Test;

/** Draws the figure of docs/solver/scheme.md from a run of the scheme. */
class SchemeFigureTest {
  private static final int COLUMNS = 13;
  private static final int ROWS = 10;
  private static final int SPACING = 40;
  private static final int[] TERMINALS = {3 * COLUMNS + 4, 3 * COLUMNS + 8, 6 * COLUMNS + 6};
  private static final String ARC = "stroke='#0072b2' stroke-width='2.5'";
  private static final String PORTAL = "stroke='#f5c242' stroke-width='15'";
  private static final String CURVE = "stroke='#d1342f' stroke-width='3' stroke-dasharray='5 5'";

  private record Point(int x, int y) {}

  private final Embedding grid = Drawings.grid(COLUMNS, ROWS, Gluing.PLANE);
  private final Random random = new Random(117);
  private final Graph graph = Drawings.graph(grid, this::weight);
  private final CrossMetricSurface surface =
      new CrossMetricSurface(new Instance(graph, TERMINALS, Demands.allPairs(3)), grid);
  private final StringBuilder svg = new StringBuilder();

  @Test
  void theManualShowsWhatTheSchemeDraws() throws IOException {
    SchemeSearch search = new SchemeSearch(surface, unlimited());
    search.runUntil(Goal.within(0));
    Path drawn = Files.createDirectories(Path.of("target")).resolve("scheme.svg");
    Files.writeString(drawn, figure(search.parts()));

    // The caption describes two arcs, and one curve with two portals.
    assertThat(search.parts().stream().map(Part::kind).filter(kind -> !kind.equals("skeleton")))
        .containsExactly("arc", "arc", "portal", "portal", "curve");
    assertThat(drawn)
        .as("if the change is intended, copy %s to docs", drawn)
        .hasSameTextualContentAs(Path.of("docs/solver/scheme.svg"));
  }

  /** Heavy near the terminals, so that the cut keeps its distance, and along the border. */
  private long weight(int edge) {
    int from = grid.vertexOfDart()[2 * edge];
    int to = grid.vertexOfDart()[2 * edge + 1];
    if (isOnBorder(from) && isOnBorder(to)) {
      return 30;
    }
    Point middle = middleOf(edge);
    boolean nearTerminal =
        Arrays.stream(TERMINALS)
            .mapToObj(SchemeFigureTest::at)
            .anyMatch(at -> Math.hypot(at.x - middle.x, at.y - middle.y) < 1.3 * SPACING);
    return nearTerminal ? 20 + random.nextInt(10) : 1 + random.nextInt(9);
  }

  private static boolean isOnBorder(int vertex) {
    return vertex % COLUMNS % (COLUMNS - 1) == 0 || vertex / COLUMNS % (ROWS - 1) == 0;
  }

  private String figure(List<Part> parts) {
    svg.append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 520 435'")
        .append(" font-family='sans-serif' font-size='14' stroke-linecap='round'>\n")
        .append("<rect width='520' height='435' fill='white'/>\n");
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      String style = "stroke='#c4c4c4' stroke-width='" + (4 + graph.weight(edge)) / 8.0 + "'";
      line(at(graph.from(edge)), at(graph.to(edge)), style);
    }
    crossEdges(parts, "portal", PORTAL);
    // A part lists only the edges that an arc crosses. The system also has the holes at its ends.
    for (SystemOfArcs.Arc arc : new SystemOfArcs(surface, unlimited().deadline()).arcs()) {
      Arrays.stream(arc.entries()).forEach(side -> cross(side >> 1, ARC));
    }
    crossEdges(parts, "curve", CURVE);
    Arrays.stream(TERMINALS).forEach(terminal -> hole(at(terminal)));
    legend();
    return svg.append("</svg>\n").toString();
  }

  private void legend() {
    hole(new Point(30, 412));
    line(new Point(135, 412), new Point(165, 412), ARC);
    line(new Point(265, 412), new Point(285, 412), PORTAL);
    line(new Point(375, 412), new Point(410, 412), CURVE);
    svg.append("<text x='47' y='417'>terminal</text><text x='175' y='417'>arc of K</text>\n")
        .append("<text x='301' y='417'>portal</text><text x='420' y='417'>dual curve</text>\n");
  }

  private void crossEdges(List<Part> parts, String kind, String style) {
    parts.stream()
        .filter(part -> part.kind().equals(kind))
        .flatMapToInt(part -> Arrays.stream(part.edges()))
        .forEach(edge -> cross(edge, style));
  }

  private void cross(int edge, String style) {
    line(
        centreOf(surface.faces().ofSide(2 * edge)),
        centreOf(surface.faces().ofSide(2 * edge + 1)),
        style);
  }

  private Point centreOf(int face) {
    for (Boundary hole : surface.boundaries()) {
      if (hole.face() == face) {
        return at(hole.place());
      }
    }
    List<Point> middles =
        IntStream.range(0, 2 * graph.edgeCount())
            .filter(side -> surface.faces().ofSide(side) == face)
            .mapToObj(side -> middleOf(side >> 1))
            .toList();
    assertThat(middles).as("the figure has no place for the outer face").hasSize(4);
    return new Point(
        middles.stream().mapToInt(Point::x).sum() / 4,
        middles.stream().mapToInt(Point::y).sum() / 4);
  }

  private Point middleOf(int edge) {
    Point from = at(grid.vertexOfDart()[2 * edge]);
    Point to = at(grid.vertexOfDart()[2 * edge + 1]);
    return new Point((from.x + to.x) / 2, (from.y + to.y) / 2);
  }

  private static Point at(int vertex) {
    return new Point(
        SPACING / 2 + vertex % COLUMNS * SPACING, SPACING / 2 + vertex / COLUMNS * SPACING);
  }

  private void line(Point from, Point to, String style) {
    svg.append("<path d='M%s %sL%s %s' %s/>\n".formatted(from.x, from.y, to.x, to.y, style));
  }

  private void hole(Point at) {
    svg.append(
        "<circle cx='%s' cy='%s' r='9' fill='white' stroke='black' stroke-width='3'/>\n"
            .formatted(at.x, at.y));
  }
}
