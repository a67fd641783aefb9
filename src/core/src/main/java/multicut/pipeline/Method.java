package multicut.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import multicut.model.BadInput;
import multicut.model.Rules;

/** A way to close the gap, as users name it. */
public enum Method {
  AUTO,
  RELAXATION,
  SCHEME,
  HOMOTOPY;

  /** Whether the method needs an embedding. */
  public boolean needsSurface() {
    return this == SCHEME || this == HOMOTOPY;
  }

  /** Refuses rules that the method cannot follow. */
  public void requireAble(Rules rules) {
    if (needsSurface()) {
      rules.requirePlain(
          "method: '" + label() + "'",
          "It cuts relationships and ignores direction. Use method 'auto'.");
    }
  }

  public static Method named(String name) {
    List<String> known = Arrays.stream(values()).map(Method::label).toList();
    if (!known.contains(name)) {
      throw BadInput.unknown("method", name, known);
    }
    return values()[known.indexOf(name)];
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
