package multicut.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import multicut.model.BadInput;
import multicut.model.Rules.Orientation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeysTest {
  private static final NodeRef PARIS = () -> "paris";
  private static final NodeRef LYON = () -> "lyon";

  static List<Key<?>> keys() {
    return Keys.all();
  }

  /** The rows of the manual's tables whose first cell names this. */
  private static List<String[]> rowsOn(String name, String... pages) throws IOException {
    List<String[]> rows = new ArrayList<>();
    for (String page : pages) {
      Files.readAllLines(Path.of("docs", page + ".md")).stream()
          .filter(line -> line.startsWith("| `"))
          .map(line -> line.split(" \\| "))
          .filter(cells -> cells[0].matches(".*`" + name + "[` ].*"))
          .forEach(rows::add);
    }
    return rows;
  }

  @ParameterizedTest
  @MethodSource("keys")
  void theManualGivesEachKeyWithItsDefault(Key<?> key) throws IOException {
    Object fallback =
        Configuration.DEFAULT
            .plain(key)
            .or(
                () ->
                    Configuration.DEFAULT
                        .with(Keys.MAIN_ROADS, List.of())
                        .plain(key)
                        .filter(any -> key != Keys.MAIN_ROADS))
            .orElse(null);
    String written =
        fallback instanceof String text
            ? "`'" + text + "'`"
            : "`" + String.valueOf(fallback).replace("*", "'*'") + "`";
    // This default depends on the machine.
    boolean isValue = fallback != null && key != Keys.CONCURRENCY;

    assertThat(
            rowsOn(
                key.name(),
                "reference",
                "rules",
                "cordons",
                "embeddings",
                "pictures",
                "what-if",
                "people",
                "shortcuts"))
        .anyMatch(cells -> isValue ? cells[1].contains(written) : !cells[1].startsWith("`"));
  }

  @Test
  void theManualGivesEachFlag() throws IOException {
    for (Key<?> key : Keys.all()) {
      List<String> flags = new ArrayList<>();
      key.flag().ifPresent(flag -> flags.add(flag.name()));
      key.switches().forEach(own -> flags.add(own.name()));
      for (String flag : flags) {
        assertThat(rowsOn(flag, "cli", "server")).as(flag).isNotEmpty();
      }
    }
  }

  @Test
  void whatIsWrittenReadsAsTheSameQuestion() {
    Map<String, ?> disc = Map.of("beyond", 800.0, "of", Map.of("longitude", 2.3, "latitude", 48.9));
    Map<String, ?> given =
        Map.of(
            "terminals",
            Map.of(
                "west",
                List.of(PARIS, LYON),
                "out",
                List.of(disc, LYON),
                "zone",
                List.of(
                    "Lille",
                    Map.of("within", "POLYGON EMPTY", "margin", -2.5),
                    Map.of("within", 9.0, "of", "Lille"))),
            "pairs",
            List.of(List.of("west", "out"), List.of(PARIS, "zone", 2.5)),
            "never",
            Map.of("property", "bridge", "values", List.of("yes")),
            "relationshipWeightProperty",
            Map.of("ROAD", "lanes"),
            "relationshipTypes",
            List.of("*"),
            "cut",
            "both",
            "crossings",
            "join",
            "budget",
            20L);
    Configuration read = Configuration.read(given, new Warnings(Spelling.KEYS));

    assertThat(Keys.all().stream().filter(read::has))
        .hasSize(given.size())
        .allSatisfy(key -> assertThat(read.plain(key)).contains(given.get(key.name())));
  }

  @Test
  void anErrorIsSpelledByWhoeverShowsIt() {
    Configuration keys =
        Configuration.DEFAULT
            .with(Keys.JOIN_CROSSINGS, true)
            .with(Keys.ORIENTATION, Orientation.REVERSE);

    assertThatThrownBy(() -> Conflicts.refuse(keys))
        .hasMessageStartingWith("crossings: 'join' cannot be combined with orientation: 'REVERSE'.")
        .isInstanceOfSatisfying(
            BadInput.class,
            refused ->
                assertThat(BadKeys.withFlags(refused))
                    .startsWith("--join cannot be combined with --reverse."));
  }

  @Test
  void theNameOfAFlagSuggestsItsKey() {
    assertThatThrownBy(
            () -> Configuration.read(Map.of("weight", "lanes"), new Warnings(Spelling.KEYS)))
        .hasMessageEndingWith("Nearest known: 'relationshipWeightProperty'.");
  }

  @Test
  void aUsersTextIsNeverTakenForAKey() {
    String name = "crossings: 'join' 100%s";

    assertThat(BadKeys.withFlags(new BadKeys("%s and %s", name, Keys.JOIN_CROSSINGS)))
        .isEqualTo(name + " and --join");
  }
}
