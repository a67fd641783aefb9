package multicut.search;

import java.util.stream.Stream;
import multicut.directed.Multicuts;
import multicut.graph.Bounds;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.resources.Resources;
import multicut.resources.Technique;

/** Trees whose root starts in a given stage. */
final class Trees {
  private Trees() {}

  static MulticutTree from(Stage stage, Instance instance, Bounds bounds, Resources resources) {
    return new MulticutTree(instance, bounds, any -> stage, true, resources);
  }

  static MulticutTree usual(Instance instance, Bounds bounds, Resources resources) {
    return new MulticutTree(
        instance, bounds, new Strategy(resources.techniques())::first, true, resources);
  }

  /** A weak bound and weak cuts, so that the tree has to branch. */
  static MulticutTree weak(Instance instance, Bounds bounds, Resources resources) {
    Stream.of(Technique.LABELS, Technique.ANNEALING, Technique.COARSE_EXPANSION)
        .forEach(resources.techniques()::switchOff);
    return from(Stage.PACKING, instance, bounds, resources);
  }

  static Bounds after(int steps, Instance instance, Stage stage, Goal goal, Resources resources) {
    Bounds bounds = new Bounds(Multicuts.first(instance));
    MulticutTree tree = from(stage, instance, bounds, resources);
    for (int step = 0; step < steps && bounds.lower() < bounds.target(goal); step++) {
      tree.advance(goal);
    }
    return bounds;
  }

  static long boundAfter(int steps, Instance instance, Stage stage, Resources resources) {
    return after(steps, instance, stage, Goal.within(0), resources).lower();
  }
}
