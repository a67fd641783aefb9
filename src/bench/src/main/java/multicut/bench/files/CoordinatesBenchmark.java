package multicut.bench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import multicut.files.Coordinates;
import multicut.model.BadInput;
import multicut.model.Lengths;

/**
 * Compares each coordinate system with GDAL's points, which src/bench/python/coordinates.py lists.
 */
public final class CoordinatesBenchmark {
  private static final double LIMIT_METRES = 5;

  /** By form and outcome, the codes. */
  private final Map<String, List<String>> outcomes = new TreeMap<>();

  private final Map<String, Double> worstOfForm = new TreeMap<>();

  private CoordinatesBenchmark() {}

  public static void run(Path points) throws IOException {
    CoordinatesBenchmark benchmark = new CoordinatesBenchmark();
    try (Stream<String> rows = Files.lines(points)) {
      rows.map(row -> row.split("\t", -1))
          .filter(row -> row.length > 3)
          .forEach(benchmark::compare);
    }
    benchmark.outcomes.forEach(
        (outcome, codes) ->
            System.out.printf(
                "%s: %d, such as %s%n",
                outcome,
                codes.size(),
                codes.subList(
                    0, outcome.endsWith("WRONG") ? codes.size() : Math.min(codes.size(), 12))));
    System.out.println("The farthest point in metres: " + benchmark.worstOfForm);
  }

  private void compare(String[] row) {
    String code = row[1];
    String outcome;
    try {
      Coordinates system = Coordinates.named(row[2], code);
      double[] numbers = Arrays.stream(row).skip(3).mapToDouble(Double::parseDouble).toArray();
      double worst = 0;
      boolean all = true;
      for (int at = 0; at < numbers.length; at += 4) {
        double[] point = {numbers[at], numbers[at + 1]};
        try {
          system.convert(point, () -> "");
          worst =
              Math.max(worst, Lengths.metres(point[0], point[1], numbers[at + 2], numbers[at + 3]));
        } catch (BadInput outside) {
          all = false;
        }
      }
      worstOfForm.merge(row[0], worst, Math::max);
      outcome = worst > LIMIT_METRES ? "WRONG" : all ? "right" : "right, but refuses a point";
      code += worst > LIMIT_METRES ? " by %.0f m".formatted(worst) : "";
    } catch (BadInput refused) {
      outcome =
          "refused: "
              + String.valueOf(refused.getMessage())
                  .replaceAll("^.*?system '.*?' |(, which|\\. Give).*", "");
    }
    outcomes.computeIfAbsent(row[0] + ", " + outcome, none -> new ArrayList<>()).add(code);
  }
}
