package multicut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import multicut.model.Method;

/** Runs the benchmark that its first argument names. */
public final class Bench {
  private Bench() {}

  public static void main(String[] words) throws IOException {
    switch (words.length == 0 ? "" : words[0]) {
      case "scheme" -> SchemeBenchmark.run();
      case "auto" -> ChoiceBenchmark.run();
      case "limits" -> LimitsBenchmark.run();
      case "shapes" -> ShapesBenchmark.run();
      case "polygons" -> PolygonsBenchmark.run();
      case "peers" -> PeersBenchmark.run(Double.parseDouble(words[1]), from(2, words));
      case "gaps" -> GapsBenchmark.run(Double.parseDouble(words[1]), from(2, words));
      case "budgets" ->
          CaseFiles.forEach(
              from(2, words),
              given -> BudgetsBenchmark.compareWithMip(given, Double.parseDouble(words[1])));
      case "curves" -> CaseFiles.forEach(from(1, words), BudgetsBenchmark::compareWithCurve);
      case "against" -> ReleaseBenchmark.run(Path.of(words[1]), from(2, words));
      case "database" -> DatabaseBenchmark.run(from(1, words));
      case "extracts" -> ExtractBenchmark.run(from(1, words));
      case "coordinates" -> CoordinatesBenchmark.run(Path.of(words[1]));
      case "extracts-against" -> ExtractBenchmark.against(words[1], from(2, words));
      case "snapping" -> SnappingBenchmark.run();
      case "load" -> LoadBenchmark.run(Integer.parseInt(words[1]));
      case "map" -> MapBenchmark.run(Path.of(words[1]));
      case "rules" -> RulesGrowthBenchmark.run(from(1, words));
      case "joining" -> JoiningBenchmark.run(from(1, words));
      case "cordons" -> CaseFiles.forEach(from(1, words), ChoiceBenchmark::compare);
      case "cores" -> CaseFiles.forEach(from(1, words), Bench::compareCores);
      case "pairs" ->
          CaseFiles.forEach(
              from(3, words),
              given ->
                  RandomPairsBenchmark.run(
                      given, Integer.parseInt(words[1]), Integer.parseInt(words[2])));
      default -> {
        System.err.println(
            "Name a benchmark: scheme, auto, limits, shapes, polygons, peers SECONDS CASES..., database CASES...,"
                + " rules CASES..., joining CASES..., cordons CASES..., cores CASES..., pairs COUNT PLACES CASES...,"
                + " gaps SECONDS CASES..., against JAR CASES..., budgets SECONDS CASES..., curves CASES...,"
                + " extracts FILE TERMINALS..., extracts-against JAR FILE TERMINALS..., snapping,"
                + " coordinates POINTS, load SIDE, or map CHROMIUM");
        System.exit(2);
      }
    }
  }

  private static List<String> from(int first, String[] words) {
    return List.of(words).subList(first, words.length);
  }

  private static void compareCores(Case given) {
    Stopwatch.compare(
        given.name() + ", one thread / two",
        given.certifying(Method.AUTO, 1),
        given.certifying(Method.AUTO, 2));
  }
}
