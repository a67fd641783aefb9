package multicut.question;

import java.util.stream.Stream;

/** How a front end writes a key in a message: as in a Cypher map, or as a flag. */
public enum Spelling {
  KEYS,
  FLAGS;

  /** As {@link String#format}, with each {@link Mention} among the parts spelled this way. */
  @SuppressWarnings("AnnotateFormatMethod")
  public String say(String format, Object... parts) {
    return format.formatted(
        Stream.of(parts)
            .map(part -> part instanceof Mention mention ? mention.in(this) : part)
            .toArray());
  }
}
