package multicut.neo4j;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.pipeline.Settings;

/**
 * Notices a transaction that solves the same question twice in a row, as it does when a call
 * follows a MATCH with several rows. The transaction's status is all that outlives a call, so the
 * question's fingerprint is left there.
 */
final class Repetition {
  private Repetition() {}

  static void warnOf(Call call, Question question) {
    Network network = question.network();
    Terminals terminals = network.terminals();
    Demands demands = terminals.demands();
    Settings settings = call.configuration().settings();
    long[] facts = {
      Arrays.hashCode(network.from()),
      Arrays.hashCode(network.to()),
      network.weights().fingerprint(),
      Arrays.deepHashCode(terminals.zones().toArray()),
      demands.isAllPairs()
          ? 0
          : Arrays.deepHashCode(
              IntStream.range(0, terminals.count()).mapToObj(demands::partners).toArray()),
      Objects.hash(
          settings,
          question.parallels(),
          call.configuration().geography(),
          call.configuration().writeProperty())
    };
    String fingerprint =
        Long.toHexString(Arrays.stream(facts).reduce(0, (sum, fact) -> BitMixer.mix64(sum + fact)));
    if (call.host().leave("solved " + fingerprint)) {
      call.warnings()
          .add(
              "This transaction has just solved the same question. A CALL runs once for each row that reaches it,"
                  + " so drop the MATCH before it, or collect its rows first.");
    }
  }
}
