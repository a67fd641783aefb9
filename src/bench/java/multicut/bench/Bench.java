package multicut.bench;

/** Runs the benchmark that its first argument names. */
public final class Bench {
  private Bench() {}

  public static void main(String[] words) {
    switch (words.length == 0 ? "" : words[0]) {
      case "scheme" -> SchemeBenchmark.run();
      case "auto" -> ChoiceBenchmark.run();
      default -> {
        System.err.println("Name a benchmark: scheme or auto.");
        System.exit(2);
      }
    }
  }
}
