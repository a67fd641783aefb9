package multicut.model;

import java.util.Locale;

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

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
