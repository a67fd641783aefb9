package multicut.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import multicut.graph.Cut;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * The truth on small instances, by trying every partition. It shares no algorithm with the solver.
 */
public final class Exhaustive {
  private Exhaustive() {}

  /** Whether a vertex may join an earlier one's part. */
  public interface Compatibility {
    boolean allows(int vertex, int earlier);
  }

  public static long optimum(Instance instance) {
    Graph graph = instance.graph();
    long[] best = {Long.MAX_VALUE};
    forEachPartition(
        graph.vertexCount(),
        (a, b) -> !isPair(instance, a, b),
        part -> {
          long weight = 0;
          for (int edge = 0; edge < graph.edgeCount(); edge++) {
            weight += part[graph.from(edge)] == part[graph.to(edge)] ? 0 : graph.weight(edge);
          }
          best[0] = Math.min(best[0], weight);
        });
    return best[0];
  }

  public static void forEachPartition(int size, Compatibility rule, Consumer<int[]> visitor) {
    extend(new int[size], 0, 0, rule, visitor);
  }

  private static void extend(
      int[] part, int next, int used, Compatibility rule, Consumer<int[]> visitor) {
    if (next == part.length) {
      visitor.accept(part);
      return;
    }
    for (part[next] = 0; part[next] <= used; part[next]++) {
      boolean fits = true;
      for (int earlier = 0; earlier < next; earlier++) {
        fits &= part[earlier] != part[next] || rule.allows(next, earlier);
      }
      if (fits) {
        extend(part, next + 1, Math.max(used, part[next] + 1), rule, visitor);
      }
    }
  }

  public static boolean separates(Instance instance, BitSet cut) {
    Graph graph = instance.graph();
    int[] least = IntStream.range(0, graph.vertexCount()).toArray();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        int a = graph.from(edge);
        int b = graph.to(edge);
        if (!cut.get(edge) && least[a] != least[b]) {
          least[a] = least[b] = Math.min(least[a], least[b]);
          changed = true;
        }
      }
    }
    for (int a = 0; a < least.length; a++) {
      for (int b = 0; instance.isTerminal(a) && b < a; b++) {
        if (least[a] == least[b] && isPair(instance, a, b)) {
          return false;
        }
      }
    }
    return true;
  }

  public static void assertMulticut(Instance instance, Cut cut) {
    assertThat(separates(instance, cut.edges())).as("separates every pair").isTrue();
    assertThat(cut.weight())
        .isEqualTo(cut.edges().stream().mapToLong(instance.graph()::weight).sum());
  }

  private static boolean isPair(Instance instance, int a, int b) {
    return instance.isTerminal(a)
        && instance.isTerminal(b)
        && instance.demands().separates(instance.terminalAt(a), instance.terminalAt(b));
  }
}
