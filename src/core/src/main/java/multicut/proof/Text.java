package multicut.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A long text in parts, so that a step can take in another without a copy. */
final class Text {
  private final Deque<String> parts = new ArrayDeque<>();
  private long length;

  static Text of(CharSequence part) {
    return new Text().then(part);
  }

  /** A JSON list. */
  static String list(IntStream numbers) {
    return list(numbers.asLongStream());
  }

  static String list(LongStream numbers) {
    StringBuilder json = new StringBuilder("[");
    numbers.forEachOrdered(number -> json.append(json.length() > 1 ? "," : "").append(number));
    return json.append(']').toString();
  }

  /** It returns itself, as do the next two. */
  Text after(CharSequence first) {
    parts.addFirst(first.toString());
    length += first.length();
    return this;
  }

  Text then(CharSequence next) {
    parts.addLast(next.toString());
    length += next.length();
    return this;
  }

  Text then(Text next) {
    parts.addAll(next.parts);
    length += next.length;
    return this;
  }

  long length() {
    return length;
  }

  @Override
  public String toString() {
    return String.join("", parts);
  }
}
