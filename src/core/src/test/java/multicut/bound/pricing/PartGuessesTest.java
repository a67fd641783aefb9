package multicut.bound.pricing;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Instance;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PartGuessesTest {
  static Stream<Named<BiConsumer<PartGuesses, int[]>>> kinds() {
    return Stream.of(
        Named.of("near", PartGuesses::near), Named.of("annealed", PartGuesses::annealFrom));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  @Tag("needs-all-seeds")
  void guessesHoldNoPairAndMostlyFindAnOverpricedPart(BiConsumer<PartGuesses, int[]> kind) {
    AtomicInteger unfair = new AtomicInteger();
    AtomicInteger noticed = new AtomicInteger();
    forSeeds(
        1000,
        random -> {
          Subsets sets = new Subsets(RandomInstances.crowded(random), random);
          List<int[]> found = new ArrayList<>();
          PartGuesses guesses =
              new PartGuesses(
                  sets.instance,
                  sets.prices,
                  new TerminalSet.Pairs(sets.instance.demands()),
                  new SplittableRandom(random.nextLong()),
                  unlimited().deadline(),
                  found::add);
          IntStream.range(0, 4)
              .forEach(again -> kind.accept(guesses, new int[] {sets.instance.vertexOf(0)}));

          assertThat(found.stream().map(Subsets::mask)).noneMatch(sets::holdsPair);
          unfair.addAndGet(sets.isFair() ? 0 : 1);
          noticed.addAndGet(
              found.stream().anyMatch(part -> sets.excess(Subsets.mask(part)) > 0) ? 1 : 0);
        });
    assertThat(noticed.doubleValue()).isGreaterThan(0.8 * unfair.get());
  }

  @Test
  void aFlipEvictsPartnersAndKnowsItsGain() {
    forSeeds(
        300,
        random -> {
          Subsets sets = new Subsets(RandomInstances.crowded(random), random);
          Instance instance = sets.instance;
          int vertices = instance.graph().vertexCount();
          FlipSet set =
              new FlipSet(instance, sets.prices, new TerminalSet.Pairs(instance.demands()));
          double quarter = Prices.unitsFor(instance.graph()).truncate(0.25);
          for (int flip = 0; flip < 20; flip++) {
            set.flip(random.nextInt(vertices));
            int mask = Subsets.mask(IntStream.range(0, vertices).filter(set::holds).toArray());
            int next = random.nextInt(vertices);

            assertThat(sets.holdsPair(mask)).isFalse();
            assertThat((double) set.gain(next))
                .isCloseTo(sets.excess(mask ^ 1 << next) - sets.excess(mask), within(quarter / 10));
          }
        });
  }

  @Test
  void partnersAreFoundAcrossMachineWords() {
    forSeeds(
        20,
        random -> {
          Instance instance =
              RandomInstances.withTerminals(
                  random, RandomInstances.graph(random, 200, 0, 1, 1), 200);
          TerminalSet set = new TerminalSet(new TerminalSet.Pairs(instance.demands()));
          IntStream.range(0, 200).filter(terminal -> terminal % 3 > 0).forEach(set::toggle);
          for (int terminal = 0; terminal < 200; terminal++) {
            assertThat(IntStream.range(0, set.findPartnersOf(terminal)).map(set::found).toArray())
                .containsExactly(
                    IntStream.of(instance.demands().partners(terminal))
                        .filter(partner -> partner % 3 > 0)
                        .sorted()
                        .toArray());
          }
        });
  }

  @Test
  void annealingExchangesManyTerminalsAtOnce() {
    // A star with 30 pairs of leaves and 10 free ones. Only the even leaves pay for the centre.
    EdgeList edges = new EdgeList(70);
    IntStream.range(0, 70).forEach(leaf -> edges.add(leaf, 70, 100));
    int[] leaves = IntStream.range(0, 70).toArray();
    Instance star =
        new Instance(edges.toGraph(71), leaves, Demands.of(70, IntStream.range(0, 60).toArray()));
    List<int[]> found = new ArrayList<>();

    new PartGuesses(
            star,
            Prices.of(star, leaf -> leaf >= 60 ? 50 : leaf % 2 == 0 ? 45 : 0, edge -> 0),
            new TerminalSet.Pairs(star.demands()),
            new SplittableRandom(1),
            unlimited().deadline(),
            found::add)
        .annealFrom(
            IntStream.rangeClosed(0, 70).filter(own -> own >= 60 || own % 2 == 1).toArray());

    assertThat(found).singleElement().matches(part -> part.length == 41);
  }
}
