package multicut.whatif;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import multicut.graph.BitSets;
import multicut.model.Question;

/** Sets of the members of cuts. */
final class Members {
  private Members() {}

  /**
   * Groups them by what can be spared on its own. Without arrows, parallel edges form a group: once
   * one of them is spared, it is needless to cut the others. The groups are in the order of their
   * first elements.
   */
  static List<int[]> inGroups(Question question, BitSet elements) {
    Map<Object, IntArrayList> groups = new LinkedHashMap<>();
    elements.stream()
        .forEach(
            element ->
                groups
                    .computeIfAbsent(keyOf(question, element), absent -> new IntArrayList())
                    .add(element));
    return groups.values().stream().map(IntArrayList::toArray).toList();
  }

  /**
   * By how many the shared members of two cuts exceed three quarters of the larger. If by none, the
   * cuts <em>differ</em>.
   */
  static int excess(BitSet some, BitSet others) {
    return BitSets.common(some, others).cardinality()
        - (int) (3L * Math.max(some.cardinality(), others.cardinality()) / 4);
  }

  private static Object keyOf(Question question, int element) {
    if (element >= question.network().edgeCount() || question.rules().followsArrows()) {
      return element;
    }
    Question.Bundle own = question.bundleOf(element);
    return new Question.Bundle(own.lowerEnd(), own.upperEnd(), 0, own.bends());
  }
}
