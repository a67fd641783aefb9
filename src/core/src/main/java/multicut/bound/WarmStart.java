package multicut.bound;

import java.util.Optional;

/**
 * Where an engine stopped, kept compactly while a node waits. The next engine, of any kind, takes
 * what it can read of it. No bound rests on a warm start.
 */
public record WarmStart(double dualValue, Point point) {
  /** A primal and dual point, in the form of the engine that reached it. */
  public interface Point {
    long bytes();
  }

  /** The point, if it has this form. */
  public <P extends Point> Optional<P> as(Class<P> form) {
    return Optional.of(point).filter(form::isInstance).map(form::cast);
  }
}
