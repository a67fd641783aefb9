package multicut;

import static java.util.Objects.requireNonNull;
import static multicut.model.BadInput.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import multicut.geometry.Areas;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.model.Courses;
import multicut.model.Geography;
import multicut.model.Terminals;
import multicut.question.Corridor;
import multicut.resources.Memory;

/** Collects where a problem lies on the map, for {@link Problem.Builder}. */
final class ProblemMap {
  private final int vertexCount;
  private final List<double[]> courses = new ArrayList<>();
  private final Map<Integer, List<Area>> areasOfTerminal = new HashMap<>();
  private double[] x = {};
  private double[] y = {};
  private boolean geographic;
  private boolean hasCorridor;

  ProblemMap(int vertexCount) {
    this.vertexCount = vertexCount;
  }

  void place(int vertex, double east, double north) {
    requireNoAreas();
    Geography.requirePosition(east, north, false, () -> "The position of vertex " + vertex);
    if (x.length == 0) {
      x = new double[vertexCount];
      y = new double[vertexCount];
      Arrays.fill(x, Double.NaN);
    }
    x[vertex] = east;
    y[vertex] = north;
  }

  void declareGeographic() {
    requireNoAreas();
    geographic = true;
  }

  void setCourse(int edge, double[] points) {
    if (points.length % 2 != 0) {
      throw new BadInput(
          "The course of edge %d has %d numbers. Give an x and a y for each point."
              .formatted(edge, points.length));
    }
    while (courses.size() <= edge) {
      courses.add(Geography.STRAIGHT);
    }
    courses.set(edge, points.clone());
  }

  /** Adds the two sides as terminals. The outer is tried first, so that a refusal adds neither. */
  void addCorridor(Corridor corridor, Terminals.Builder terminals) {
    Area outside = new Area(corridor.outer(), true);
    zoneOf(Corridor.OUTSIDE, outside);
    addArea(Corridor.INSIDE, new Area(corridor.inner(), false), terminals);
    addArea(Corridor.OUTSIDE, outside, terminals);
    hasCorridor = true;
  }

  /** Adds a terminal whose zone is the vertices in the area. */
  void addArea(String name, Area area, Terminals.Builder terminals) {
    terminals.add(name, zoneOf(name, area));
    areasOfTerminal.put(terminals.named(name), List.of(area));
  }

  private int[] zoneOf(String name, Area area) {
    if (area.figure() instanceof Area.Disc disc) {
      Geography.requirePosition(
          disc.x(), disc.y(), geographic, () -> "The centre of " + quote(name));
      if (!Area.Disc.isRadius(disc.radius())) {
        throw new BadInput(
            "The radius of %s is %s. Give one above 0.".formatted(quote(name), disc.radius()));
      }
    }
    int[] zone =
        new Areas(Map.of(0, List.of(area)), List.of(name), positions())
            .zones(Memory.unlimited())
            .get(0);
    return requireNonNull(zone);
  }

  boolean isEmpty() {
    return x.length == 0 && courses.isEmpty();
  }

  Geography build(int[] from, int[] to, Consumer<String> warnings) {
    Positions at = positions();
    Courses fitted = Courses.fit(courses, from, to, at, edge -> "The course of edge " + edge);
    fitted.warning().ifPresent(warnings);
    return new Geography(at, fitted.bends(), Map.copyOf(areasOfTerminal), hasCorridor);
  }

  private Positions positions() {
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      int own = vertex;
      if (x.length == 0 || Double.isNaN(x[vertex])) {
        throw new BadInput(
            "Vertex " + vertex + " has no position. Give every vertex one, before any area.");
      }
      Geography.requirePosition(
          x[vertex], y[vertex], geographic, () -> "The position of vertex " + own);
    }
    return new Positions(x.clone(), y.clone(), geographic);
  }

  private void requireNoAreas() {
    if (!areasOfTerminal.isEmpty()) {
      throw new BadInput(
          "An area has chosen its vertices already. Give positions and wgs84() before any area.");
    }
  }
}
