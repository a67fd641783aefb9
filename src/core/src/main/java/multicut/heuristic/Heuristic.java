package multicut.heuristic;

import java.util.function.Consumer;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Instance;
import multicut.resources.Resources;
import multicut.resources.Technique;

/** A way to look for a lighter multicut, given one. */
public interface Heuristic {
  Technique technique();

  /**
   * Reports multicuts as it goes, since time may end at any moment. They need not be lighter than
   * the start. Returns about how many edges or vertices it visited.
   */
  long search(Instance instance, Cut start, Resources resources, Consumer<Cut> report);

  /**
   * Searches unless it is switched off, and counts what that gained. Reports each cut that is no
   * heavier than all before, and returns the last of them, or else the start.
   */
  default Cut improve(Instance instance, Cut start, Resources resources, Consumer<Cut> report) {
    Bounds found = new Bounds(start);
    if (resources.techniques().isOn(technique())) {
      Consumer<Cut> keep =
          cut -> {
            if (cut.weight() <= found.best().weight()) {
              found.offerOrTie(cut);
              report.accept(cut);
            }
          };
      long work = search(instance, start, resources, keep);
      resources.techniques().count(technique(), work, start.weight() - found.best().weight());
    }
    return found.best();
  }
}
