package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Drawing.Hints;
import multicut.resources.Resources;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A whole run on a pair list whose bound has to come from districts. */
class TripTableTest {
  private static final int TOWNS = 30;
  private static final int ZONES_PER_TOWN = 7;
  private static final int ZONES = TOWNS * ZONES_PER_TOWN;

  /** Five zones of each town are cut off. */
  private static final double OPTIMUM = 5 * 100 * TOWNS;

  /** Ends a search that gets nowhere. It is twice what one thread needs. */
  private static final long MAX_CHECKS = 20_000_000;

  /**
   * Towns on a ring road, each a star of seven zones of which only neighbours may stay together. So
   * five must be cut off, where rows prove 4⅔. The towns are too many to branch on, or to search as
   * one.
   */
  private static Network ringOfTowns() {
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    IntStream.range(0, ZONES).forEach(zone -> terminals.add("z" + zone, new int[] {zone}));
    for (int zone = 0; zone < ZONES; zone++) {
      int first = zone - zone % ZONES_PER_TOWN;
      terminals.pair(zone, first + (zone + 2) % ZONES_PER_TOWN, 1);
      terminals.pair(zone, first + (zone + 3) % ZONES_PER_TOWN, 1);
    }
    int count = ZONES + TOWNS;
    Weights.Builder weights = new Weights.Builder();
    IntStream.range(0, count).forEach(edge -> weights.add(100L, () -> ""));
    return new Network(
        count,
        IntStream.range(0, count).toArray(),
        IntStream.range(0, count)
            .map(from -> ZONES + (from < ZONES ? from / ZONES_PER_TOWN : (from + 1) % TOWNS))
            .toArray(),
        weights.build(),
        terminals.build());
  }

  @Test
  @Tag("slow")
  void manyKnotsOfPairsAreCertified() {
    StrictHost host = new StrictHost();
    host.failingCheck = MAX_CHECKS;
    Settings settings = new Settings(0.01, Method.AUTO, Duration.ofDays(1), 2);
    Answer answer;
    try (Resources resources = new Resources(settings.timeLimit(), 2, host)) {
      answer = Pipeline.solve(Question.of(ringOfTowns()), Hints.NONE, settings, resources);
    }

    assertThat(answer.certified()).isTrue();
    assertThat(answer.lowerBound()).isLessThanOrEqualTo(OPTIMUM);
    assertThat(host.charged).isZero();
  }
}
