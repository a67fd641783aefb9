package multicut.resources;

/** Unwinds a search whose time or memory is up. The cut and the bound found so far stay valid. */
public final class Exhausted extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Exhausted() {
    super("The time or the memory is used up", null, false, false);
  }
}
