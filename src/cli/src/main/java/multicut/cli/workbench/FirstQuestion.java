package multicut.cli.workbench;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.cli.database.CypherCall;
import multicut.cli.question.Asking;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.Origin;
import multicut.cli.question.PortableQuestion;
import multicut.model.BadInput;
import multicut.model.Terminals;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Zone;

/** The question with which the page opens: the typed one, or else only the network's rules. */
final class FirstQuestion {

  /** The page has handles for no more. */
  private static final int MOST_LISTED = 60;

  private FirstQuestion() {}

  /**
   * With no terminal typed, it has a file's own trips or a server's labelled terminals, if there
   * are any.
   */
  static OpenNetwork.Asked ask(OpenNetwork network, Asking typed) throws IOException {
    try {
      return network.ask(typed);
    } catch (BadInput refused) {
      if (typed.flags().choosesTerminals(typed.typed())) {
        throw refused;
      }
      OpenNetwork.Asked blank = network.ask(typed.withNothingToSeparate());
      if (blank.asRead().tripTable().isPresent()) {
        throw refused;
      }
      return blank;
    }
  }

  /** Labelled terminals are listed, since the page can edit only those. */
  static Configuration forPage(NetworkQuestion asked, Origin origin) {
    Configuration keys = CypherCall.portable(origin, asked);
    Terminals terminals = asked.question().network().terminals();
    if (terminals.count() == 0 && !keys.has(Keys.MAIN_ROADS)) {
      return keys.with(Keys.TERMINALS, Optional.empty()).with(Keys.PAIRS, Optional.empty());
    }
    if (keys.find(Keys.TERMINAL_LABEL).isEmpty()
        || !keys.isAllPairs()
        || terminals.count() > MOST_LISTED) {
      return keys;
    }
    List<Zone> zones =
        IntStream.range(0, terminals.count())
            .mapToObj(
                at ->
                    new Zone(
                        Optional.of(terminals.names().get(at)),
                        PortableQuestion.selectorsFor(terminals.zones().get(at), asked)))
            .toList();
    return keys.with(Keys.TERMINALS, zones)
        .with(Keys.TERMINAL_LABEL, Optional.empty())
        .with(Keys.TERMINAL_PROPERTY, Optional.empty());
  }
}
