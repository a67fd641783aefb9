package multicut.relaxation;

import multicut.graph.Graph;

/** Integer units, 2^shift to a unit of weight, as fine as the graph's total weight allows. */
record FixedPoint(int shift) {
  /** The shift is at least 1, and four times the total weight still fits a long. */
  static FixedPoint of(Graph graph) {
    long total = 1;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      total += graph.weight(edge);
    }
    return new FixedPoint(Long.numberOfLeadingZeros(total) - 3);
  }

  long fromWeight(long weight) {
    return weight << shift;
  }

  long truncate(double weight) {
    return (long) (weight * (double) (1L << shift));
  }

  double toDouble(long units) {
    return Math.scalb((double) units, -shift);
  }

  /** Cuts weigh whole numbers, so a bound rounds up. */
  long ceiling(long units) {
    return -(-units >> shift);
  }
}
