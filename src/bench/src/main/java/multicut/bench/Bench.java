package multicut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import multicut.bench.database.DatabaseBenchmark;
import multicut.bench.database.DriverBenchmark;
import multicut.bench.database.JoiningBenchmark;
import multicut.bench.database.LoadBenchmark;
import multicut.bench.database.PolygonsBenchmark;
import multicut.bench.database.ShapesBenchmark;
import multicut.bench.files.CoordinatesBenchmark;
import multicut.bench.files.ExtractBenchmark;
import multicut.bench.files.MapBenchmark;
import multicut.bench.files.SnappingBenchmark;
import multicut.bench.files.WorkbenchBenchmark;
import multicut.bench.peers.PeersBenchmark;
import multicut.bench.peers.ShortcutsBenchmark;
import multicut.bench.solver.CertificatesBenchmark;
import multicut.bench.solver.Comparisons;
import multicut.bench.solver.GapsBenchmark;
import multicut.bench.solver.LimitsBenchmark;
import multicut.bench.solver.ReleaseBenchmark;
import multicut.bench.solver.TechniquesBenchmark;
import multicut.bench.solver.WhatIfBenchmark;

/** Runs the benchmark that its first argument names. */
public final class Bench {
  private Bench() {}

  public static void main(String[] words) throws IOException {
    switch (words.length == 0 ? "" : words[0]) {
      case "peers" -> PeersBenchmark.run(Double.parseDouble(words[1]), from(2, words));
      case "against" -> ReleaseBenchmark.run(Path.of(words[1]), seconds(words[2]), from(3, words));
      case "early" ->
          CaseFiles.forEach(from(2, words), given -> Comparisons.early(given, seconds(words[1])));
      case "gaps" ->
          CaseFiles.forEach(
              from(2, words), given -> GapsBenchmark.run(given, Double.parseDouble(words[1])));
      case "pairs" ->
          CaseFiles.forEach(
              from(3, words),
              given ->
                  GapsBenchmark.runAtRandom(
                      given, Integer.parseInt(words[1]), Integer.parseInt(words[2])));
      case "certificates" -> CertificatesBenchmark.run(seconds(words[1]), from(2, words));
      case "scheme" -> Comparisons.scheme();
      case "auto" -> Comparisons.methodsOnGrids();
      case "cordons" -> CaseFiles.forEach(from(1, words), Comparisons::methods);
      case "cores" -> CaseFiles.forEach(from(1, words), Comparisons::cores);
      case "curves" -> CaseFiles.forEach(from(1, words), Comparisons::curve);
      case "techniques" ->
          new TechniquesBenchmark(
                  Double.parseDouble(words[1]), Double.parseDouble(words[2]), words[3])
              .run(from(4, words));
      case "shortcuts" -> ShortcutsBenchmark.run(Double.parseDouble(words[1]), from(2, words));
      case "what-if" -> WhatIfBenchmark.run(from(1, words));
      case "limits" -> LimitsBenchmark.run(from(1, words));
      case "database" -> DatabaseBenchmark.run(from(1, words));
      case "extracts" -> ExtractBenchmark.run(from(1, words));
      case "joining" -> JoiningBenchmark.run(from(1, words));
      case "polygons" -> PolygonsBenchmark.run();
      case "shapes" -> ShapesBenchmark.run();
      case "load" -> LoadBenchmark.run(Integer.parseInt(words[1]));
      case "driver" -> DriverBenchmark.run(Integer.parseInt(words[1]));
      case "extracts-against" -> ExtractBenchmark.against(words[1], from(2, words));
      case "snapping" -> SnappingBenchmark.run();
      case "map" -> MapBenchmark.run(Path.of(words[1]));
      case "workbench" -> WorkbenchBenchmark.run(Path.of(words[1]), from(2, words));
      case "coordinates" -> CoordinatesBenchmark.run(Path.of(words[1]));
      default -> {
        System.err.println(
            "Name a benchmark. docs/performance.md lists them, with their arguments.");
        System.exit(2);
      }
    }
  }

  private static List<String> from(int first, String[] words) {
    return List.of(words).subList(first, words.length);
  }

  private static Duration seconds(String word) {
    return Duration.ofMillis((long) (1000 * Double.parseDouble(word)));
  }
}
