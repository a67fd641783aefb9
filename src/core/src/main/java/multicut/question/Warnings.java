package multicut.question;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The sentences that a run has for its user, each once. */
public final class Warnings implements Consumer<String> {
  private final Spelling spelling;
  private final Set<String> sentences = new LinkedHashSet<>();
  private boolean sawNumberAsText;

  public Warnings(Spelling spelling) {
    this.spelling = spelling;
  }

  @Override
  public void accept(String sentence) {
    sentences.add(sentence);
  }

  /** The arguments are those of {@link Spelling#say}. */
  public void add(String format, Object... parts) {
    accept(spelling.say(format, parts));
  }

  /** Only the first number that a run finds stored as text gets a warning. */
  void addNumberAsText(Supplier<String> sentence) {
    if (!sawNumberAsText) {
      sawNumberAsText = true;
      accept(sentence.get());
    }
  }

  public List<String> toList() {
    return List.copyOf(sentences);
  }
}
