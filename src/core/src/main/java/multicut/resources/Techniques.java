package multicut.resources;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Which {@link Technique}s a run may use, and what each has done. For any thread. */
public final class Techniques {
  /**
   * What one technique has done.
   *
   * @param work about how many edges or array entries it has visited. Unlike time, it is the same
   *     in every run that ends within its limit
   * @param gain by how much it has raised the bounds of nodes, or improved the cuts that it was
   *     given, in the solver's integer weights
   */
  public record Tally(long calls, long work, long gain) {
    private Tally plus(Tally other) {
      return new Tally(calls + other.calls, work + other.work, gain + other.gain);
    }
  }

  private final Set<Technique> off = EnumSet.noneOf(Technique.class);
  private final Map<Technique, Tally> tallies = new EnumMap<>(Technique.class);

  /** Call it before the run starts. */
  public void switchOff(Technique technique) {
    if (!technique.isOptional()) {
      throw new IllegalArgumentException(technique + " cannot be switched off");
    }
    off.add(technique);
  }

  public boolean isOn(Technique technique) {
    return !off.contains(technique);
  }

  /** Counts one call. */
  public synchronized void count(Technique technique, long work, long gain) {
    tallies.merge(technique, new Tally(1, work, gain), Tally::plus);
  }

  /** Of those that have run. */
  public synchronized Map<Technique, Tally> tallies() {
    return new EnumMap<>(tallies);
  }
}
