package multicut.source;

import static multicut.model.BadInput.quote;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import multicut.pipeline.Inseparable;
import multicut.pipeline.Marking;
import multicut.pipeline.check.Audit;
import multicut.question.BadKeys;
import multicut.question.Keys;
import multicut.question.Mention;
import multicut.resources.Memory;

/** Names the route that makes a pair inseparable. The solver knows links by number alone. */
public final class UncuttableRoute {
  private static final int NAMED_LINKS = 10;

  private UncuttableRoute() {}

  /** Runs a search, and adds the route if it refuses such a pair. */
  public static <T> T namedIn(Supplier<T> search, Resolved asked, Elements links, Memory memory) {
    try {
      return search.get();
    } catch (Inseparable refused) {
      Audit.Leak route =
          Marking.uncuttableRoute(asked.question(), memory).orElseThrow(() -> refused);
      List<String> terminals = asked.question().network().terminals().names();
      throw new BadKeys(
          "%s From %s to %s, one such route takes %s.%s",
          Mention.either(String.valueOf(refused.getMessage()), BadKeys.withFlags(refused)),
          quote(terminals.get(route.source())),
          quote(terminals.get(route.target())),
          names(route.edges(), links),
          restrictions(asked));
    }
  }

  /** A street of many links is named once. */
  private static String names(int[] route, Elements links) {
    List<String> names =
        Arrays.stream(route)
            .mapToObj(links::label)
            .distinct()
            .limit(NAMED_LINKS + 1)
            .map(name -> quote(name))
            .toList();
    return names.size() > NAMED_LINKS
        ? String.join(", ", names.subList(0, NAMED_LINKS)) + " and more"
        : String.join(", ", names);
  }

  private static Mention restrictions(Resolved asked) {
    return spelling ->
        (asked.keys().has(Keys.NEVER)
                ? spelling.say(" What is in %s counts as infinite.", Keys.NEVER)
                : "")
            + (asked.keys().has(Keys.ONLY)
                ? spelling.say(" What is not in %s counts as infinite.", Keys.ONLY)
                : "");
  }
}
