package multicut.bound.labelling;

/**
 * One terminal's label, where it is in use. Elsewhere it has no flow and no share. The arrays are
 * never changed.
 *
 * @param edges each at most once
 * @param flows along each of those edges
 * @param vertices the ends of those edges, each once, without the terminals
 * @param shares how much of the label each of those vertices carries
 */
record Territory(int[] edges, double[] flows, int[] vertices, double[] shares) {
  static final Territory EMPTY =
      new Territory(new int[0], new double[0], new int[0], new double[0]);

  int size() {
    return edges.length;
  }

  long bytes() {
    return (long) (Integer.BYTES + Double.BYTES) * (edges.length + vertices.length);
  }
}
