package multicut.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.QuestionFile;
import multicut.files.decoding.Sqlite;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Conflicts;
import multicut.question.Keys;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that name the files to write. */
public final class OutputFlags {
  @Option(
      names = "--map",
      paramLabel = "FILE",
      description =
          "Draw the cut: .html is interactive and works offline, and .svg is a picture, or with --curve a chart.")
  Optional<Path> map = Optional.empty();

  @Mixin MapFlags look = new MapFlags();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the cut as .csv, .geojson or .gpkg. Repeat it for several. With --curve, the curve as .csv.")
  List<Path> tables = new ArrayList<>();

  @Option(
      names = "--include-network",
      description = "GeoJSON and a GeoPackage also hold the links that are not cut.")
  boolean withNetwork;

  @Option(
      names = "--include-regions",
      description = "GeoJSON and a GeoPackage also hold a polygon for each part with a terminal.")
  boolean withRegions;

  @Option(names = "--parts", paramLabel = "FILE", description = "Write each node's part as CSV.")
  Optional<Path> parts = Optional.empty();

  @Option(
      names = "--out-neighbourhoods",
      paramLabel = "FILE",
      description =
          "With --shortcuts, write each neighbourhood's shortcuts, filters and detour as CSV.")
  Optional<Path> neighbourhoods = Optional.empty();

  @Option(
      names = "--out-people",
      paramLabel = "FILE",
      description =
          "With --facilities, write each node that is cut off, with its people and its place, as CSV.")
  Optional<Path> people = Optional.empty();

  @Option(
      names = "--save-question",
      paramLabel = "FILE",
      description = "Write the question as JSON, for --question and for the procedures.")
  Optional<Path> question = Optional.empty();

  private Optional<Path> certificate = Optional.empty();

  /** Only a search has a proof, so its flag is not among these. */
  public void addCertificate(Path file) {
    certificate = Optional.of(file);
  }

  /** Refuses, before anything is read, a file that could not be written or is one of the inputs. */
  public void requireWritable(List<Path> inputs) throws IOException {
    map.ifPresent(file -> requireSuffix("--map", file, "html", "htm", "svg"));
    tables.forEach(file -> requireSuffix("--out", file, "csv", "geojson", "json", "gpkg"));
    if (!look.tileOrigin().isEmpty() && map.filter(file -> !suffix(file).equals("svg")).isEmpty()) {
      throw new BadInput("--tiles is the background of an HTML map. Add --map cut.html.");
    }
    if ((withNetwork || withRegions)
        && tables.stream().allMatch(file -> suffix(file).equals("csv"))) {
      throw new BadInput(
          "--include-network and --include-regions are for GeoJSON and a GeoPackage. Add --out cut.geojson or --out cut.gpkg.");
    }
    OutputFiles.requireWritable(
        Stream.of(
                map.stream(),
                tables.stream(),
                parts.stream(),
                neighbourhoods.stream(),
                people.stream(),
                certificate.stream(),
                question.stream())
            .flatMap(files -> files)
            .toList(),
        inputs);
    if (tables.stream().anyMatch(OutputFlags::isGeoPackage)) {
      Sqlite.requireRunnable();
    }
  }

  /** Refuses, before the search, an output that this question cannot have. */
  public void requirePossible(NetworkQuestion asked, boolean curve, Consumer<String> notes) {
    Optional<String> features =
        tables.stream()
            .filter(file -> !suffix(file).equals("csv"))
            .map(file -> isGeoPackage(file) ? "GeoPackage" : "GeoJSON")
            .findFirst();
    if (curve && features.isPresent()) {
      throw new BadInput(
          features.get()
              + " holds one cut, and --curve gives many. Give --budget alone, or use --out curve.csv.");
    }
    boolean drawsMap = map.filter(file -> !curve || !suffix(file).equals("svg")).isPresent();
    if ((drawsMap || features.isPresent()) && asked.geography().isEmpty()) {
      throw new BadInput(
          "A map, GeoJSON and a GeoPackage need coordinates, and this network has none. Use --out cut.csv"
              + (curve ? ", or --map curve.svg for a chart." : "."));
    }
    if (!asked.isGeographic() && tables.stream().anyMatch(file -> suffix(file).endsWith("json"))) {
      notes.accept(
          "The GeoJSON has the file's own coordinates, which are not degrees. Name their projection with --crs.");
    }
    boolean hasFilters = asked.question().neighbourhoods().isPresent();
    if (neighbourhoods.isPresent() && !hasFilters) {
      throw new BadInput(
          "--out-neighbourhoods is about shortcuts. Give --shortcuts too, or leave it out.");
    }
    if (people.isPresent() && asked.question().people().isEmpty()) {
      throw new BadInput(
          "--out-people lists who is cut off. Give --facilities too, or leave it out.");
    }
    if (withRegions) {
      Conflicts.refuseAboutPeople(asked.keys().with(Keys.INCLUDE_REGIONS, true));
      Conflicts.refuseAboutShortcuts(
          asked.keys().with(Keys.INCLUDE_REGIONS, true), asked.question().rules());
    }
    if (withRegions || parts.isPresent()) {
      Conflicts.requireParts(
          withRegions ? "--include-regions" : "--parts", asked.question().rules());
    }
  }

  /** For a flag that gives many cuts. */
  public void requireNoParts(String flag) {
    if (parts.isPresent() || neighbourhoods.isPresent() || people.isPresent()) {
      throw new BadInput(
          (parts.isPresent()
                  ? "--parts"
                  : people.isPresent() ? "--out-people" : "--out-neighbourhoods")
              + " holds one cut, and "
              + flag
              + " gives many. Leave one of the two out.");
    }
  }

  /** Whether an output cannot do without positions. */
  public boolean drawsMap() {
    return map.isPresent() || tables.stream().anyMatch(file -> !suffix(file).equals("csv"));
  }

  /** Whether an output has the links' lines. A saved question names their property. */
  public boolean hasCourses() {
    return map.isPresent() || !tables.isEmpty() || question.isPresent();
  }

  /**
   * Writes all the files or none, and returns them.
   *
   * @param lastStep runs when the files are whole but not yet in place. If it fails, none is
   *     written
   */
  public List<Path> write(
      NetworkQuestion asked,
      Result result,
      HtmlMap page,
      List<String> warnings,
      Supplier<Configuration> portable,
      Runnable lastStep)
      throws IOException {
    Output.Contents contents =
        new Output.Contents(asked, result, warnings, page, withNetwork, withRegions);
    try (OutputFiles files = new OutputFiles()) {
      for (Map.Entry<Path, Output> file : outputs().entrySet()) {
        files.add(file.getKey(), file.getValue().of(contents));
      }
      if (question.isPresent()) {
        files.add(question.get(), QuestionFile.text(portable.get()).getBytes(UTF_8));
      }
      lastStep.run();
      return files.commit();
    }
  }

  public MapFlags look() {
    return look;
  }

  private Map<Path, Output> outputs() {
    Map<Path, Output> all = new LinkedHashMap<>();
    map.ifPresent(file -> all.put(file, suffix(file).equals("svg") ? Output.PICTURE : Output.MAP));
    tables.forEach(
        file ->
            all.put(
                file,
                suffix(file).equals("csv")
                    ? Output.TABLE
                    : isGeoPackage(file) ? Output.GEOPACKAGE : Output.GEOJSON));
    parts.ifPresent(file -> all.put(file, Output.PARTS));
    neighbourhoods.ifPresent(file -> all.put(file, Output.NEIGHBOURHOODS));
    people.ifPresent(file -> all.put(file, Output.PEOPLE));
    certificate.ifPresent(file -> all.put(file, Output.CERTIFICATE));
    return all;
  }

  private static void requireSuffix(String flag, Path file, String... known) {
    if (!List.of(known).contains(suffix(file))) {
      throw new BadInput(
          "%s is %s. Give a file that ends in .%s."
              .formatted(flag, file, String.join(" or .", known)));
    }
  }

  private static boolean isGeoPackage(Path file) {
    return suffix(file).equals("gpkg");
  }

  private static String suffix(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
