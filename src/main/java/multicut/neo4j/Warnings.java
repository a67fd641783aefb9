package multicut.neo4j;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The sentences for a call's {@code warnings} column. */
final class Warnings {
  private final List<String> sentences = new ArrayList<>();
  private boolean sawNumberAsText;

  void add(String sentence) {
    sentences.add(sentence);
  }

  /** Warns of the first such value only. */
  void numberAsText(String text, Supplier<String> place) {
    if (!sawNumberAsText) {
      sawNumberAsText = true;
      add(
          "%s is %s. It was read as a number, as was any other text like it; toFloat() stores one."
              .formatted(place.get(), Values.describe(text)));
    }
  }

  List<String> toList() {
    return List.copyOf(sentences);
  }
}
