package multicut.bench.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import multicut.bench.Stopwatch;
import multicut.cli.question.ReadingFlags;
import multicut.files.Reading;
import multicut.files.columns.Attributes;
import multicut.files.columns.Attributes.DecimalComma;
import multicut.files.columns.Column;
import multicut.files.gis.Layer;
import multicut.files.gis.LineNetwork;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Times the step from a layer to a network, on grids in which every street just misses its
 * junctions.
 */
public final class SnappingBenchmark {
  private static final int SMALL_SIDE = 100;
  private static final double BLOCK_DEGREES = 0.001;

  /** About 0.2 m. */
  private static final double MISS_DEGREES = 2e-6;

  private SnappingBenchmark() {}

  public static void run() {
    Layer small = grid(SMALL_SIDE);
    Layer large = grid((int) Math.round(SMALL_SIDE * Math.sqrt(10)));
    Reading reading = new ReadingFlags().reading(note -> {});
    Stopwatch.compare(
        "snapping %d lines / %d".formatted(large.geometries().size(), small.geometries().size()),
        () -> LineNetwork.of(large, reading),
        () -> LineNetwork.of(small, reading));
  }

  private static Layer grid(int side) {
    Random random = new Random(1);
    GeometryFactory factory = new GeometryFactory();
    BiFunction<Integer, Integer, Coordinate> near =
        (column, row) ->
            new Coordinate(
                7 + column * BLOCK_DEGREES + random.nextDouble() * MISS_DEGREES,
                50 + row * BLOCK_DEGREES + random.nextDouble() * MISS_DEGREES);
    List<Geometry> lines = new ArrayList<>();
    for (int column = 0; column < side; column++) {
      for (int row = 0; row < side; row++) {
        lines.add(
            factory.createLineString(
                new Coordinate[] {near.apply(column, row), near.apply(column + 1, row)}));
        lines.add(
            factory.createLineString(
                new Coordinate[] {near.apply(column, row), near.apply(column, row + 1)}));
      }
    }
    Attributes table =
        new Attributes(lines.size(), Map.of(), row -> "line " + row, DecimalComma.NEVER);
    return new Layer("grid", "grid", lines, Column.EMPTY, table, Optional.of("wgs-84"));
  }
}
