package multicut.cli.question;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import multicut.files.FileNetwork;
import multicut.files.Reading;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.columns.Condition;
import multicut.files.gis.PopulationLayer;
import multicut.files.open.NetworkFiles;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Selector;
import multicut.source.StoredNames;
import picocli.CommandLine.Option;

/** The flags that ask who a budget cuts off. */
final class PeopleFlags {
  static final String POPULATION = "--population";

  /** The nodes' column that takes the people of a layer. */
  private static final String OF_A_LAYER = "population";

  @Option(
      names = "--facilities",
      paramLabel = "SELECTOR",
      description =
          "In place of terminals, with --budget: cut the most people off from these nodes, points or areas. In an extract also a tag, such as amenity=hospital. Repeat it for more.")
  List<String> facilities = new ArrayList<>();

  @Option(
      names = POPULATION,
      paramLabel = "COLUMN|FILE",
      description =
          "The people: a column of the nodes, or a layer of points or polygons (default: 1 at each node).")
  Optional<String> population = Optional.empty();

  @Option(
      names = "--population-column",
      paramLabel = "COLUMN",
      description = "The column that counts the people of such a layer (default: population).")
  Optional<String> column = Optional.empty();

  Optional<Path> layer() {
    return population.flatMap(SelectorWords::fileIn);
  }

  /** The facilities are left empty until their words have been read. */
  Configuration addTo(Configuration keys, Origin origin) {
    if (column.isPresent() && layer().isEmpty()) {
      throw new BadInput("--population-column is for a layer. Name its file with --population.");
    }
    if (layer().isPresent() && origin.isServer()) {
      throw new BadInput(
          "A layer of people is for a file, and 'load --population' stores it. On a server, give --population a property.");
    }
    Configuration counted =
        population
            .map(
                word ->
                    keys.reading(
                        Keys.POPULATION, POPULATION, layer().isPresent() ? OF_A_LAYER : word))
            .orElse(keys);
    return facilities.isEmpty() ? counted : counted.with(Keys.FACILITIES, List.of());
  }

  /** The network, with the people of the layer in a column of its nodes. */
  FileNetwork settled(FileNetwork file, Reading reading) throws IOException {
    if (layer().isEmpty()) {
      return file;
    }
    Column people =
        PopulationLayer.read(
            NetworkFiles.features(layer().get(), reading), column.map(Cells::clean), file, reading);
    return file.with(
        file.nodes().withTable(file.nodes().table().with(OF_A_LAYER, people)), file.links());
  }

  /** An extract's nodes have no columns, so there a condition other than on the id names a tag. */
  static Optional<List<Selector>> tagged(String flag, String word, Path extract, Reading reading)
      throws IOException {
    if (!SelectorWords.isCondition(word)
        || SelectorWords.fileIn(word).isPresent()
        || word.startsWith(StoredNames.ID + "=")) {
      return Optional.empty();
    }
    List<Selector> found = NetworkFiles.tagged(extract, Condition.parse(flag, word), reading);
    if (found.isEmpty()) {
      reading.warn(
          "%s %s picks nothing: no node, way or relation of the extract has that tag."
              .formatted(flag, word));
    }
    return Optional.of(found);
  }
}
