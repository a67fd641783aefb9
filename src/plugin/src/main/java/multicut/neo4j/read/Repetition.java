package multicut.neo4j.read;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Demands;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.neo4j.config.Call;
import multicut.pipeline.Settings;
import multicut.question.Configuration;
import multicut.question.Keys;

/**
 * Notices a transaction that solves the same question twice in a row, as it does when a call
 * follows a MATCH with several rows. Only the transaction's status text outlives a call, so each
 * call leaves a hash of its question there for the next to compare.
 */
public final class Repetition {
  private Repetition() {}

  public static void warnOf(Call call, Question question) {
    Network network = question.network();
    Terminals terminals = network.terminals();
    Demands demands = terminals.demands();
    Rules rules = question.rules();
    Configuration keys = call.keys();
    long[] facts = {
      Arrays.hashCode(network.from()),
      Arrays.hashCode(network.to()),
      network.weights().fingerprint(),
      question.streets().map(Arrays::hashCode).orElse(0),
      rules.vertexWeights().fingerprint(),
      Objects.hash(rules.orientation(), rules.twoWay(), rules.cuts(), rules.noThrough()),
      Arrays.deepHashCode(terminals.zones().toArray()),
      demands.isAllPairs()
          ? 0
          : Arrays.deepHashCode(
              IntStream.range(0, terminals.count()).mapToObj(demands::partners).toArray()),
      terminals.listed().map(pairs -> pairs.weights().fingerprint()).orElse(0),
      Objects.hash(
          Settings.of(keys),
          keys.budget(),
          question.parallels(),
          keys.positionProperties(),
          Stream.of(Keys.GEOGRAPHIC, Keys.GEOMETRY, Keys.JOIN_CROSSINGS, Keys.WRITE)
              .map(keys::find)
              .toList())
    };
    String fingerprint =
        Long.toHexString(Arrays.stream(facts).reduce(0, (sum, fact) -> BitMixer.mix64(sum + fact)));
    if (call.host().leave("solved " + fingerprint)) {
      call.warn(
          "This transaction has just solved the same question. A CALL runs once for each row that reaches it,"
              + " so drop the MATCH before it, or collect its rows first.");
    }
  }
}
