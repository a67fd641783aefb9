package multicut.cli.output;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.graph.BitSets;
import multicut.render.Highlight;
import org.apache.commons.lang3.ArrayUtils;

/**
 * What a result says about the elements of its cut, and about some beside it.
 *
 * @param additions elements that are listed with the cut, but are not in it
 */
public record Remarks(
    Map<Integer, Remark> ofElement, BitSet additions, List<Highlight> highlights) {
  static final Remarks NONE = new Remarks(Map.of(), new BitSet(), List.of());

  private static final int NAMED = 4;

  /**
   * @param note a few words for the report and the map
   * @param related the elements that a map shows while this one is chosen
   */
  record Remark(List<Field> fields, String note, int[] related) {
    static final Remark NONE = new Remark(List.of(), "");

    Remark(List<Field> fields, String note) {
      this(fields, note, new int[0]);
    }

    Remark and(Remark other) {
      return new Remark(
          Stream.concat(fields.stream(), other.fields.stream()).toList(),
          Stream.of(note, other.note)
              .filter(own -> !own.isEmpty())
              .collect(Collectors.joining("; ")),
          ArrayUtils.addAll(related, other.related));
    }
  }

  /** A remark on each of these elements. */
  static Remarks onEach(BitSet elements, IntFunction<Remark> remark) {
    return new Remarks(
        elements.stream().boxed().collect(Collectors.toMap(own -> own, remark::apply)),
        new BitSet(),
        List.of());
  }

  Remark on(int element) {
    return ofElement.getOrDefault(element, Remark.NONE);
  }

  BitSet highlighted(Highlight.Kind kind) {
    return highlights.stream()
        .filter(own -> own.kind() == kind)
        .map(Highlight::elements)
        .reduce(new BitSet(), BitSets::union);
  }

  Remarks and(Remarks other) {
    Map<Integer, Remark> both = new HashMap<>(ofElement);
    other.ofElement.forEach((element, remark) -> both.merge(element, remark, Remark::and));
    return new Remarks(
        both,
        BitSets.union(additions, other.additions),
        Stream.concat(highlights.stream(), other.highlights.stream()).toList());
  }

  /** The first few labels of some elements, each once. */
  static String named(NetworkQuestion asked, int[] elements) {
    List<String> labels = IntStream.of(elements).mapToObj(asked::labelOf).distinct().toList();
    String some = String.join(", ", labels.subList(0, Math.min(NAMED, labels.size())));
    return labels.size() > NAMED ? some + " and " + (labels.size() - NAMED) + " more" : some;
  }
}
