package multicut.surface.scheme;

import static multicut.surface.scheme.SmallCover.LONG;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntToLongFunction;
import multicut.surface.Sheets;
import multicut.surface.scheme.LayoutBounds.Bounded;
import org.junit.jupiter.api.Test;

/**
 * The bounds that rule layouts out, against their true lengths. A bound that is too high seldom
 * shows in a whole search, because other layouts draw the same cut.
 */
class LayoutLengthsTest {
  @Test
  void theScreenGivesTheLengthOfTheSteinerTreeUpToTheCutoff() {
    forLayouts(
        (surface, bounded) -> {
          long length = surface.shortestOpen(treeOf(bounded));
          TreeScreen screen = new TreeScreen(surface.skeleton, surface.search);
          for (long cutoff : new long[] {length / 2, length, length + 1, LONG}) {
            assertThat(screen.leastLength(bounded.layout(), cutoff))
                .isEqualTo(Math.min(length, cutoff));
          }
        });
  }

  @Test
  void aTourNeverOverstatesTheRestOfTheTree() {
    forLayouts(
        (surface, bounded) -> {
          LeafTree tree = treeOf(bounded);
          Tour tour = new Tour(tree, surface.skeleton);
          long[][] truth = surface.remainders(tree);
          for (int branch = 0; branch < truth.length; branch++) {
            long[] rest = truth[branch];
            IntToLongFunction bound = tour.remainder(branch);
            for (int point = 0; point < rest.length; point++) {
              // The table stops at LONG, for points that no path reaches.
              assertThat(Math.min(LONG, bound.applyAsLong(point))).isBetween(0L, rest[point]);
            }
          }
        });
  }

  @Test
  void noDrawingIsShorterThanTheBoundsFromTables() {
    AtomicInteger close = new AtomicInteger();
    forLayouts(
        (surface, bounded) -> {
          long length = surface.shortestClosed(treeOf(bounded));
          assertThat(bounded.bound()).isLessThanOrEqualTo(length);
          close.addAndGet(bounded.bound() > 0.9 * length ? 1 : 0);
        });
    assertThat(close).as("bounds within a tenth of the length").hasPositiveValue();
  }

  private static LeafTree treeOf(Bounded bounded) {
    return new LeafTree(bounded.layout(), Sheets.HOMOLOGY);
  }

  private static void forLayouts(BiConsumer<SmallCover, Bounded> property) {
    forSeeds(
        40,
        random -> {
          SmallCover surface = new SmallCover(random);
          for (int rank = 2; rank <= 3; rank++) {
            List<Shape> shapes =
                Arrays.stream(surface.spans(rank, rank))
                    .boxed()
                    .flatMap(span -> Shape.spanning(span, surface.separation))
                    .toList();
            for (int left = 5; left > 0 && !shapes.isEmpty(); left--) {
              property.accept(surface, cutAtRandom(random, surface, anyOf(random, shapes)));
            }
          }
        });
  }

  /** A fully cut layout, with the highest bound met on the way to it. */
  private static Bounded cutAtRandom(Random random, SmallCover surface, Shape shape) {
    LayoutBounds bounds = new LayoutBounds(surface.skeleton);
    Layout layout = new Layout(shape, List.of());
    long highest = bounds.of(shape);
    while (!layout.isTree()) {
      Bounded child =
          anyOf(random, bounds.cut(layout, layout.uncutCycle().orElseThrow(), LONG).children());
      layout = child.layout();
      highest = Math.max(highest, child.bound());
    }
    return new Bounded(layout, highest);
  }

  private static <T> T anyOf(Random random, List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
