package multicut.neo4j.config;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The sentences for a call's {@code warnings} column. */
public final class Warnings {
  private final List<String> sentences = new ArrayList<>();
  private boolean sawNumberAsText;

  public void add(String sentence) {
    sentences.add(sentence);
  }

  /** Only the first number that a call finds stored as text gets a warning. */
  void addNumberAsText(Supplier<String> sentence) {
    if (!sawNumberAsText) {
      sawNumberAsText = true;
      add(sentence.get());
    }
  }

  public List<String> toList() {
    return List.copyOf(sentences);
  }
}
