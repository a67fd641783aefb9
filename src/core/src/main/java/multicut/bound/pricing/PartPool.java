package multicut.bound.pricing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import multicut.resources.Deadline;

/**
 * A linear program whose columns are parts, solved by the method of multipliers. Each part has a
 * <em>share</em>, which it adds to some equations and takes from others, and each equation has a
 * price. The prices move a little in each step, so they stay near the ones that were last searched
 * for overpriced parts. Nothing here is trusted: a {@link PriceCheck} makes the bound.
 */
final class PartPool {
  /** How far a step moves a price, as a share of its weight, if its equation is off by 1. */
  static final double STEP_SIZE = 0.15;

  /** A step raises the fees by at most this share of the sum that they start from. */
  private static final double MAX_GROWTH = 0.3;

  /** The sweeps end when none changes a share by this much. */
  private static final double SETTLED = 1e-9;

  /** The memory of a part's own objects, as a number of integers. */
  private static final int PART_OVERHEAD = 56;

  /**
   * @param vertices in ascending order
   * @param cost of a whole share
   */
  record Column(int[] vertices, int[] adds, int[] takes, double cost) {
    /** Equal for equal vertices. It shares their array, to save memory. */
    IntArrayList key() {
      IntArrayList key = new IntArrayList(0);
      key.buffer = vertices;
      key.elementsCount = vertices.length;
      return key;
    }

    long bytes() {
      return Integer.BYTES * ((long) vertices.length + adds.length + takes.length + PART_OVERHEAD);
    }
  }

  record Shared(Column column, double share) {}

  private static final class Part {
    private final Column column;
    private double share;
    private int idleCalls;

    Part(Column column) {
      this.column = column;
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final Set<IntArrayList> known = new HashSet<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final double leastPrice;

  /**
   * By equation: its price before that is held at the least, its step size, and the shares' sum.
   */
  private final double[] pressure;

  private final double[] stepSize;
  private final double[] supplied;
  private long freeBytes;

  /**
   * All prices start at 0.
   *
   * @param leastPrice 0 if the shares may exceed what an equation asks for, or else −∞
   */
  PartPool(int equations, double leastPrice, long capacityBytes) {
    this.leastPrice = leastPrice;
    pressure = new double[equations];
    stepSize = new double[equations];
    supplied = new double[equations];
    freeBytes = capacityBytes;
  }

  /**
   * A step size that suits fees of this sum, even where the terminals weigh far more than a cut.
   */
  static double feeStepSize(double fees, double weightOfTerminals) {
    return fees > 0 ? Math.min(STEP_SIZE, MAX_GROWTH * fees / weightOfTerminals) : STEP_SIZE;
  }

  double price(int equation) {
    return Math.max(leastPrice, pressure[equation]);
  }

  void raisePrice(int equation, double amount) {
    pressure[equation] += amount;
  }

  double supplied(int equation) {
    return supplied[equation];
  }

  /** Adds a part with this share, unless it is known or the pool is full. No price changes. */
  void add(Column column, double share) {
    if (column.bytes() <= freeBytes && known.add(column.key())) {
      freeBytes -= column.bytes();
      Part part = new Part(column);
      parts.add(part);
      part.share = share;
      for (int at : column.adds) {
        supplied[at] += share;
      }
      for (int at : column.takes) {
        supplied[at] -= share;
      }
    }
  }

  /**
   * Raises each price by what its equation lacks, times its step size.
   *
   * @param asked by equation, the sum of shares that would meet it
   */
  void step(IntToDoubleFunction asked, IntToDoubleFunction stepSizeOf) {
    for (int at = 0; at < pressure.length; at++) {
      stepSize[at] = stepSizeOf.applyAsDouble(at);
      pressure[at] = price(at) + stepSize[at] * (asked.applyAsDouble(at) - supplied[at]);
    }
  }

  /** Takes the last step back as far as the parts in the pool demand. */
  void sweep(int maxSweeps, Deadline deadline) {
    double largest = 1;
    for (int sweep = 0; sweep < maxSweeps && largest > SETTLED; sweep++) {
      deadline.check();
      for (int at = parts.size() - 1; at > 0; at--) {
        Collections.swap(parts, at, random.nextInt(at + 1));
      }
      largest = 0;
      for (Part part : parts) {
        largest = Math.max(largest, balance(part));
      }
    }
  }

  /** Forgets the parts that had no share at more than this many calls in a row. */
  void dropIdleParts(int calls) {
    parts.removeIf(
        part -> {
          part.idleCalls = part.share > 0 ? 0 : part.idleCalls + 1;
          if (part.idleCalls <= calls) {
            return false;
          }
          known.remove(part.column.key());
          freeBytes += part.column.bytes();
          return true;
        });
  }

  /** The parts that have a share. */
  List<Shared> used() {
    return parts.stream()
        .filter(part -> part.share > 0)
        .map(part -> new Shared(part.column, part.share))
        .toList();
  }

  /** Moves the part's share toward an excess of 0, or else to 0. Returns the size of the change. */
  private double balance(Part part) {
    double excess = -part.column.cost;
    double stiffness = 0;
    for (int at : part.column.adds) {
      excess += price(at);
      stiffness += stepSize[at];
    }
    for (int at : part.column.takes) {
      excess -= price(at);
      stiffness += stepSize[at];
    }
    double change = stiffness > 0 ? Math.max(-part.share, excess / stiffness) : 0;
    if (change != 0) {
      part.share += change;
      supply(part.column.adds, change);
      supply(part.column.takes, -change);
    }
    return Math.abs(change);
  }

  private void supply(int[] equations, double amount) {
    for (int at : equations) {
      supplied[at] += amount;
      pressure[at] -= stepSize[at] * amount;
    }
  }
}
