package multicut.cli.question;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import multicut.files.FileNetwork;
import multicut.files.Reading;
import multicut.files.open.NetworkFiles;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Corridor;
import multicut.question.Keys;
import picocli.CommandLine.Option;

/** The flags for a cordon that the user has drawn. */
final class CordonFlags {
  @Option(
      names = "--cordon",
      paramLabel = "FILE",
      description =
          "A polygon or a closed line that you have drawn. What it crosses and costs stands beside the answer.")
  Optional<Path> file = Optional.empty();

  @Option(
      names = "--slack",
      paramLabel = "METRES",
      description =
          "Find the cheapest cordon within this distance of the drawn one. It takes the place of terminals.")
  Optional<String> slack = Optional.empty();

  /**
   * The keys as far as they are known before the file has been read. Until then an empty outline
   * stands for it.
   */
  Configuration addTo(Configuration keys, boolean hasTerminals) {
    Configuration all = file.isPresent() ? keys.with(Keys.CORDON, new Area.PolygonText("")) : keys;
    if (slack.isEmpty()) {
      if (file.isPresent() && !hasTerminals) {
        throw new BadInput(
            "--cordon needs to know how far the cordon may move. Give --slack METRES.");
      }
      return all;
    }
    if (hasTerminals) {
      throw new BadInput("--slack makes the terminals of the cordon's two sides. Give no others.");
    }
    corridor(all);
    return Corridor.onTheMap(all);
  }

  /** The keys with the outline in the file. */
  Configuration read(Configuration keys, FileNetwork network, Reading reading) throws IOException {
    if (file.isEmpty()) {
      return keys;
    }
    network.requireAllPositions("--cordon");
    return keys.with(
        Keys.CORDON,
        NetworkFiles.outline(
            file.get(), network.nodes().positions().orElseThrow().geographic(), reading));
  }

  /** Absent without {@code --slack}. Refuses a bad one, or one with no outline. */
  Optional<Corridor> corridor(Configuration keys) {
    return slack.flatMap(width -> Corridor.of(keys.reading(Keys.SLACK, "--slack", width)));
  }
}
