package multicut.neo4j.read;

import java.util.BitSet;
import java.util.Optional;
import multicut.model.Question;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.Values;
import multicut.pipeline.Streets;

/** Notices a network whose parallel and opposite relationships probably do not fit the keys. */
public final class ParallelsWarning {
  private ParallelsWarning() {}

  public static Optional<String> of(Call call, StoredNetwork stored) {
    Question question = stored.question();
    if (question.rules().followsArrows()) {
      return underArrows(call, question);
    }
    if (!question.rules().cutsEdges()) {
      return Optional.empty();
    }
    int edgeCount = question.network().edgeCount();
    if (question.parallels() == Question.Parallels.MAX) {
      BitSet merged = Streets.withSeveralStreets(question);
      return merged.stream()
          .mapToObj(
              edge ->
                  ("Places where 'max' pays for only one of several streets between two nodes: %d, such as at %s."
                          + " Set parallelRelationships to 'twins' to pay for each street once.")
                      .formatted(
                          merged.cardinality(),
                          Values.describe(stored.entities().relationship(edge))))
          .findFirst();
    }
    int twinned = call.configuration().parallelsNamed() ? 0 : Streets.countTwinned(question);
    return twinned <= edgeCount / 2
        ? Optional.empty()
        : Optional.of(
            ("%d of %d relationships have an opposite twin, so a two-way street is paid twice."
                    + " Set parallelRelationships to 'twins' to pay once, or to 'sum' to confirm.")
                .formatted(twinned, edgeCount));
  }

  /**
   * A two-way street is either two opposite relationships or one with a flag: not neither, not
   * both.
   */
  private static Optional<String> underArrows(Call call, Question question) {
    if (call.configuration().rules().oneWayProperty().isEmpty()) {
      return Streets.countTwinned(question) > 0
          ? Optional.empty()
          : Optional.of(
              "No relationship has an opposite twin, so every street is one-way. If some are two-way, flag them and set oneWayProperty.");
    }
    if (call.configuration().parallelsNamed() || !question.rules().cutsEdges()) {
      return Optional.empty();
    }
    int twoWay = question.rules().twoWay().cardinality();
    int twinned = Streets.countTwinnedTwoWay(question);
    return twinned <= twoWay / 2
        ? Optional.empty()
        : Optional.of(
            ("%d of %d two-way relationships have an opposite twin, so closing one direction is paid twice."
                    + " Leave oneWayProperty out, or set parallelRelationships to 'sum' to confirm.")
                .formatted(twinned, twoWay));
  }
}
