package multicut.question;

/** A part of a message that each front end words in its own way, such as a {@link Key}. */
@FunctionalInterface
public interface Mention {
  Mention LINK = either("relationship", "link");
  Mention COLUMN = either("property", "column");

  String in(Spelling spelling);

  static Mention either(String withKeys, String withFlags) {
    return spelling -> spelling == Spelling.KEYS ? withKeys : withFlags;
  }
}
