package multicut.presolve;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.flow.Flow;
import multicut.flow.TerminalFlows;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.TerminalGroups;
import multicut.resources.Resources;

/**
 * Contracts each terminal with its side of a minimum cut from all other terminals, taking the
 * largest such side (Dahlhaus, Johnson, Papadimitriou, Seymour and Yannakakis, 1994). Moving that
 * whole side into the terminal's part never costs more and moves no terminal, so the rule holds for
 * any pair list.
 *
 * <p>The sides are found independently. Where two overlap, the later one gives up the overlap; what
 * is left is still the side of a minimum cut, since cuts are posimodular. Many terminals share one
 * flow: in a minimum cut around a group, a component that holds just one terminal is a minimum cut
 * around that terminal.
 */
public final class IsolatingCuts {
  public static final int MAX_FLOWS = 32;

  /**
   * What one flow shows: the vertices that may join their terminal, and the edges that carry the
   * flow.
   */
  private record Isolation(BitSet sides, BitSet support) {}

  private IsolatingCuts() {}

  static Reduction contract(Instance instance, Resources resources) {
    return contract(instance, MAX_FLOWS, resources);
  }

  static Reduction contract(Instance instance, int maxFlows, Resources resources) {
    int[][] groups = TerminalGroups.of(instance, maxFlows).members();
    boolean keepSupport = isExhaustive(instance);
    List<Isolation> found =
        resources.mapLeasing(
            groups.length,
            Footprint.FLOW.of(instance.graph()),
            at -> {
              Flow flow = TerminalFlows.isolating(instance, groups[at], resources.deadline());
              return new Isolation(
                  sides(instance, groups[at], flow), keepSupport ? flow.support() : new BitSet());
            });
    Graph graph = instance.graph();
    int[] home = new int[graph.vertexCount()];
    Arrays.setAll(home, vertex -> vertex);
    BitSet taken = new BitSet();
    BitSet support = new BitSet();
    for (int group = 0; group < groups.length; group++) {
      support.or(found.get(group).support);
      claim(instance, groups[group], found.get(group).sides, taken, home);
    }
    return LocalReduction.afterMerging(instance, home, resources).withRoutesThrough(support);
  }

  /**
   * Gives each terminal of a group what it reaches of the sides without passing what is taken. Both
   * sets are changed.
   */
  public static void claim(Instance instance, int[] group, BitSet sides, BitSet taken, int[] home) {
    sides.andNot(taken);
    for (int terminal : group) {
      int root = instance.vertexOf(terminal);
      for (int vertex : takeComponent(instance.graph(), root, sides)) {
        home[vertex] = root;
        taken.set(vertex);
      }
    }
  }

  /**
   * Whether each terminal has a flow of its own to all its partners and no others. A second round
   * would then find the same cuts.
   */
  static boolean isExhaustive(Instance instance) {
    return instance.demands().isAllPairs() && instance.terminalCount() <= MAX_FLOWS;
  }

  /** The components of the group's largest source side that hold exactly one terminal. */
  public static BitSet sides(Instance instance, int[] group, Flow flow) {
    Graph graph = instance.graph();
    BitSet sourceSide = new BitSet(graph.vertexCount());
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (flow.inLargestSourceSide(vertex)) {
        sourceSide.set(vertex);
      }
    }
    BitSet isolated = new BitSet(graph.vertexCount());
    for (int terminal : group) {
      int[] component = takeComponent(graph, instance.vertexOf(terminal), sourceSide);
      if (Arrays.stream(component).filter(instance::isTerminal).count() == 1) {
        Arrays.stream(component).forEach(isolated::set);
      }
    }
    return isolated;
  }

  /** Removes from the set, and returns, the vertices that the start reaches inside it. */
  private static int[] takeComponent(Graph graph, int start, BitSet set) {
    IntArrayList found = new IntArrayList();
    if (set.get(start)) {
      set.clear(start);
      found.add(start);
    }
    for (int at = 0; at < found.size(); at++) {
      int vertex = found.get(at);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (set.get(graph.head(arc))) {
          set.clear(graph.head(arc));
          found.add(graph.head(arc));
        }
      }
    }
    return found.toArray();
  }
}
