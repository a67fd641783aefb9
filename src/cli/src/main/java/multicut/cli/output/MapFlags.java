package multicut.cli.output;

import static multicut.model.BadInput.quote;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.QuestionFlags;
import multicut.model.BadInput;
import picocli.CommandLine.Option;

/** The flags for what a map has besides its network and its answer. */
public final class MapFlags {

  /** The group is the origin. */
  private static final Pattern TILE_URL =
      Pattern.compile(
          "(?=.*\\{z})(?=.*\\{x})(?=.*\\{-?y})(https?://(?:\\{s}\\.)?[\\w.-]+(?::\\d+)?)/(?:[^\\s{}]|\\{(?:[zxsr]|-?y)})*");

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description =
          "A background for the HTML map, with {z}, {x} and {y} in it. Without it the map requests nothing.")
  Optional<String> tiles = Optional.empty();

  @Option(
      names = "--attribution",
      paramLabel = "TEXT",
      description = "A credit for the map, besides the file's own, such as for the tiles.")
  String attribution = "";

  /** As a content security policy names it; empty without tiles. Refuses a URL of another form. */
  String tileOrigin() {
    if (tiles.isEmpty()) {
      return "";
    }
    Matcher parts = TILE_URL.matcher(tiles.get());
    if (!parts.matches()) {
      throw new BadInput(
          "--tiles is "
              + quote(tiles.get())
              + ". Give a URL such as https://tiles.example.org/{z}/{x}/{y}.png.");
    }
    return parts.group(1).replace("{s}", "*");
  }

  /** Refuses tiles under a network that is not on the globe. */
  public HtmlMap pageFor(QuestionFlags question, NetworkQuestion asked) {
    if (tiles.isPresent() && !asked.isGeographic()) {
      throw new BadInput(
          "--tiles needs longitude and latitude. Name the network's projection with --crs.");
    }
    String credit =
        Stream.of(asked.file().attribution(), attribution)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" | "));
    return new HtmlMap(
        question.origin().title(), credit, tiles, tileOrigin(), question.inputFiles());
  }
}
