package multicut.bound.packing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.List;
import multicut.graph.Instance;

/**
 * A {@link CliqueInequality} while it grows, as links between {@link Clusters}. The ways inside the
 * clusters have no length, so they are laid only for the inequality that is wanted in the end.
 */
final class CliqueSketch {
  /** The number of the trunk among the trees. The groups count from 0. */
  static final int TRUNK = -1;

  /** The sketch as it was at some time. */
  record Stage(int groups, int links, int terminals) {}

  /** A link or a terminal of a tree. */
  private record Member(int tree, int item) {}

  private final Instance instance;
  private final Clusters clusters;
  private final double[] tension;
  private final IntArrayList rootClusters = new IntArrayList();
  private final List<Member> links = new ArrayList<>();
  private final List<Member> terminals = new ArrayList<>();
  private final IntHashSet distinctEdges = new IntHashSet();
  private double length;

  CliqueSketch(Instance instance, Clusters clusters, double[] tension) {
    this.instance = instance;
    this.clusters = clusters;
    this.tension = tension;
  }

  int groups() {
    return rootClusters.size();
  }

  /** Returns the group's number. */
  int addGroup(int rootCluster) {
    rootClusters.add(rootCluster);
    return groups() - 1;
  }

  void addTerminal(int group, int terminal) {
    terminals.add(new Member(group, terminal));
  }

  /**
   * Adds to a tree the way from a cluster back to a start of the search, and returns that start.
   *
   * @param passed takes the clusters on the way
   */
  int addWay(int tree, int cluster, Distances along, IntArrayList passed) {
    int at = cluster;
    passed.add(at);
    for (int link = along.linkInto(at); link != Distances.NONE; link = along.linkInto(at)) {
      links.add(new Member(tree, link));
      distinctEdges.add(clusters.edge(link));
      length += Packing.length(tension[clusters.edge(link)]);
      at = clusters.of(clusters.tail(link));
      passed.add(at);
    }
    return at;
  }

  double violation() {
    return groups() - 1 - length;
  }

  /** The share of the links whose edge an earlier link has too. */
  double repeatedShare() {
    return (links.size() - distinctEdges.size()) / (double) Math.max(1, links.size());
  }

  Stage stage() {
    return new Stage(groups(), links.size(), terminals.size());
  }

  /** The inequality of a stage with two groups or more. */
  Inequality inequalityAt(Stage stage, Router router) {
    List<CliqueInequality.Group> groups = new ArrayList<>();
    for (int group = 0; group < stage.groups; group++) {
      int[] own = itemsOf(group, terminals.subList(0, stage.terminals));
      int[] ways = itemsOf(group, links.subList(0, stage.links));
      IntArrayList ends = new IntArrayList();
      for (int terminal : own) {
        ends.add(instance.vertexOf(terminal));
      }
      int root = vertexIn(rootClusters.get(group), ways, ends.get(0));
      ends.add(root);
      groups.add(new CliqueInequality.Group(root, own, router.tree(ways, ends.toArray())));
    }
    int[] roots = groups.stream().mapToInt(CliqueInequality.Group::root).toArray();
    int[] trunk = router.tree(itemsOf(TRUNK, links.subList(0, stage.links)), roots);
    return CliqueInequality.proven(instance, trunk, groups);
  }

  /** An end of one of the links in the cluster. With no link, the group lies in that cluster. */
  private int vertexIn(int cluster, int[] ways, int otherwise) {
    for (int link : ways) {
      if (clusters.headCluster(link) == cluster) {
        return clusters.head(link);
      } else if (clusters.of(clusters.tail(link)) == cluster) {
        return clusters.tail(link);
      }
    }
    return otherwise;
  }

  private static int[] itemsOf(int tree, List<Member> members) {
    return members.stream().filter(own -> own.tree == tree).mapToInt(Member::item).toArray();
  }
}
