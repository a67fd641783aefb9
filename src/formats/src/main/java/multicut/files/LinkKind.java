package multicut.files;

import java.util.Locale;

/** Whether a link exists on the ground. The others only say that a route goes on. */
public enum LinkKind {
  PHYSICAL,
  CONNECTOR,
  TRANSFER;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
