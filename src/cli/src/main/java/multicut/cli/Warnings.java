package multicut.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Sentences for the user, each once. They are shown after the result, so that an error stands
 * alone.
 */
public final class Warnings implements Consumer<String> {
  private final Set<String> sentences = new LinkedHashSet<>();

  @Override
  public void accept(String sentence) {
    sentences.add(sentence);
  }

  public List<String> toList() {
    return List.copyOf(sentences);
  }

  void show(Shell shell) {
    sentences.forEach(sentence -> shell.complain("Warning: " + sentence));
  }
}
