package multicut.graph;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Charges large allocations to the host before they are made. Only one thread keeps the books: a
 * lease taken in a parallel task is free, so whoever starts the tasks leases for them beforehand.
 */
public final class Memory implements AutoCloseable {
  /** The host is charged in steps of at least this much. */
  private static final long STEP = 1 << 16;

  private final Host host;
  private final BooleanSupplier onBookkeeper;
  private long ceiling = Long.MAX_VALUE;
  private long leased;
  private long charged;
  private boolean ranOut;

  public Memory(Host host, BooleanSupplier onBookkeeper) {
    this.host = host;
    this.onBookkeeper = onBookkeeper;
  }

  /** For work that no host is charged for. */
  public static Memory unlimited() {
    return new Memory(Host.NONE, () -> true);
  }

  /** From now on, no more than this is leased besides, whatever the host would lend. */
  public void limitFurtherTo(long bytes) {
    ceiling = leased + bytes;
  }

  /**
   * Throws {@link Budget.Exhausted} if the memory cannot be had. One left open lasts for the run.
   */
  public Lease lease(long bytes) {
    Lease lease = new Lease();
    lease.resize(bytes);
    return lease;
  }

  /** Whether a lease has failed. */
  public boolean ranOut() {
    return ranOut;
  }

  /** Whether a cache of this size would still leave half as much again for what must be had. */
  public boolean hasRoomFor(long bytes) {
    return cover((leased + bytes) / 2 * 3);
  }

  @Override
  public void close() {
    host.refund(charged);
    charged = 0;
  }

  private boolean cover(long total) {
    if (total <= charged) {
      return total <= ceiling;
    }
    long more = Math.min(Math.max(STEP, total - charged), ceiling - charged);
    if (total > ceiling || !host.charge(more)) {
      return false;
    }
    charged += more;
    return true;
  }

  /** Some bytes, until it is closed. */
  public final class Lease implements AutoCloseable {
    private long bytes;

    private Lease() {}

    public void resize(long wanted) {
      if (!onBookkeeper.getAsBoolean()) {
        return;
      }
      if (wanted > bytes && !cover(leased + wanted - bytes)) {
        ranOut = true;
        throw new Budget.Exhausted();
      }
      leased += wanted - bytes;
      bytes = wanted;
    }

    public void add(long more) {
      resize(bytes + more);
    }

    public long bytes() {
      return bytes;
    }

    /** Runs the work that the lease was taken for, and ends the lease. */
    public <T> T during(Supplier<T> work) {
      try {
        return work.get();
      } finally {
        close();
      }
    }

    @Override
    public void close() {
      resize(0);
    }
  }
}
