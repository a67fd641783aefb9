package multicut.resources;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Charges large allocations to the host before they are made. Code takes a {@link Lease} for the
 * bytes that it is about to allocate.
 *
 * <p>Only the thread that owns the run keeps count. A lease taken inside a parallel task charges
 * nothing, so whoever starts the tasks must lease for them beforehand.
 */
public final class Memory implements AutoCloseable {
  /** The host is charged in steps of at least this much. */
  private static final long STEP = 1 << 16;

  private final Host host;
  private final BooleanSupplier onOwningThread;
  private long ceiling = Long.MAX_VALUE;
  private long leased;
  private long charged;
  private boolean ranOut;

  public Memory(Host host, BooleanSupplier onOwningThread) {
    this.host = host;
    this.onOwningThread = onOwningThread;
  }

  /** For work that no host is charged for. */
  public static Memory unlimited() {
    return new Memory(Host.NONE, () -> true);
  }

  /** Allows at most this many bytes beyond what is leased now, whatever the host would lend. */
  public void limitFurtherTo(long bytes) {
    ceiling = leased + bytes;
  }

  /** How many more bytes its own limit allows. */
  long room() {
    return ceiling - leased;
  }

  /**
   * Throws {@link Exhausted} if the memory cannot be had. A lease that is never closed ends with
   * the run.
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

  /**
   * Whether something optional, such as a cache, may take these bytes. It may if the host would
   * lend half as much again as the new total, which leaves room for what a search must have. Inside
   * a parallel task the host may not be asked.
   */
  public boolean hasRoomFor(long bytes) {
    long total = (leased + bytes) / 2 * 3;
    return onOwningThread.getAsBoolean() ? cover(total) : total <= ceiling;
  }

  @Override
  public void close() {
    host.refund(charged);
    charged = 0;
  }

  /** Raises the host's charge to at least this total, or returns false if it refuses. */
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

  /** A number of bytes that stay charged until the lease is closed. */
  public final class Lease implements AutoCloseable {
    private long bytes;

    private Lease() {}

    public void resize(long wanted) {
      if (!onOwningThread.getAsBoolean()) {
        return;
      }
      if (wanted > bytes && !cover(leased + wanted - bytes)) {
        ranOut = true;
        throw new Exhausted();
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
