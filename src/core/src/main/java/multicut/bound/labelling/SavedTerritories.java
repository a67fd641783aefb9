package multicut.bound.labelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import multicut.bound.WarmStart;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;

/**
 * The point of a {@link TerritoryEngine}, from which territories or shared labels can go on.
 *
 * @param threshold the share from which the territories grew
 */
record SavedTerritories(Instance instance, List<Territory> territories, double threshold)
    implements WarmStart.Point {
  @Override
  public long bytes() {
    return territories.stream().mapToLong(Territory::bytes).sum();
  }

  /** The same point on the reduction's kernel. */
  SavedTerritories carried(Reduction reduction) {
    Instance kernel = reduction.kernel();
    TerritoryGrowth growth = new TerritoryGrowth(kernel);
    int[] vertexMap = reduction.vertexMap();
    int[] dartMap = reduction.dartMap(instance.graph());
    List<Territory> carried =
        new ArrayList<>(Collections.nCopies(kernel.terminalCount(), Territory.EMPTY));
    for (int old = 0; old < territories.size(); old++) {
      int vertex = vertexMap[instance.vertexOf(old)];
      if (vertex != Reduction.DROPPED && kernel.isTerminal(vertex)) {
        carried.set(
            kernel.terminalAt(vertex), growth.carried(territories.get(old), vertexMap, dartMap));
      }
    }
    return new SavedTerritories(kernel, carried, threshold);
  }

  /** Gives each label of a zero point the flows and shares of the terminals that share it. */
  void mergeInto(LabellingPoint point, Labels labels) {
    for (int label = 0; label < labels.count(); label++) {
      double[] flow = point.flow()[label];
      double[] share = point.share()[label];
      for (int terminal : labels.terminals().get(label).stream().toArray()) {
        Territory territory = territories.get(terminal);
        share[instance.vertexOf(terminal)] = 1;
        for (int at = 0; at < territory.size(); at++) {
          flow[territory.edges()[at]] += territory.flows()[at];
        }
        for (int at = 0; at < territory.vertices().length; at++) {
          share[territory.vertices()[at]] += territory.shares()[at];
        }
      }
    }
    centre(point.flow());
    spreadUnlabelled(point.share());
  }

  /** Labels' flows lie within half the weight of 0. A shift of them all changes no bound. */
  private void centre(double[][] flows) {
    Graph graph = instance.graph();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double low = 0;
      double high = 0;
      for (double[] flow : flows) {
        low = Math.min(low, flow[edge]);
        high = Math.max(high, flow[edge]);
      }
      double half = (double) graph.weight(edge) / 2;
      for (double[] flow : flows) {
        flow[edge] = Math.max(-half, Math.min(half, flow[edge] - (low + high) / 2));
      }
    }
  }

  private void spreadUnlabelled(double[][] shares) {
    for (int vertex = 0; vertex < instance.graph().vertexCount(); vertex++) {
      double rest = 1;
      for (double[] share : shares) {
        rest -= share[vertex];
      }
      for (double[] share : shares) {
        share[vertex] += Math.max(0, rest) / shares.length;
      }
    }
  }
}
