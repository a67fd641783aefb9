package multicut.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Input that is refused. The message names the value, where it is, and the remedy. */
public class BadInput extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int SUGGESTIONS = 3;
  private static final int LONGEST_QUOTE = 80;

  public BadInput(String message) {
    super(message);
  }

  /** Refuses a name, and lists the known ones nearest to it. */
  public static BadInput unknown(String kind, String name, Collection<String> known) {
    return new BadInput("Unknown " + kind + " " + quote(name) + ". " + nearest(name, known));
  }

  /** A sentence with the known names nearest to this one. */
  public static String nearest(String name, Collection<String> known) {
    record Candidate(String name, int distance) {}
    if (known.isEmpty()) {
      return "None is in use.";
    }
    String wanted = comparable(name);
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return known.stream()
        .map(other -> new Candidate(other, edits.apply(wanted, comparable(other))))
        .sorted(Comparator.comparingInt(Candidate::distance).thenComparing(Candidate::name))
        .limit(SUGGESTIONS)
        .map(candidate -> quote(candidate.name))
        .collect(Collectors.joining(", ", "Nearest known: ", "."));
  }

  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  public static String shorten(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
  }

  private static String comparable(String name) {
    return shorten(name).toLowerCase(Locale.ROOT);
  }
}
