package multicut.bound.packing;

/**
 * Changes the flows of single inequalities, and keeps the tensions of a {@link Packing} up to date.
 */
final class Balancer {
  /** The next sweep goes on where these end, so a few are enough. */
  private static final int NEWTON_STEPS = 6;

  /** A Newton step that has less than this share of the right-hand side to make up is the last. */
  private static final double NEARLY_BALANCED = 0.03;

  /** A smaller shortfall is the rounding of doubles. */
  private static final double BALANCED = 1e-12;

  private final double[] stiffness;
  private final double[] tension;

  Balancer(double[] stiffness, double[] tension) {
    this.stiffness = stiffness;
    this.tension = tension;
  }

  void send(Inequality inequality, double amount) {
    if (amount == 0) {
      return;
    }
    for (int edge : inequality.edges()) {
      tension[edge] += stiffness[edge] * amount;
    }
  }

  /**
   * Changes an inequality's flow so that its length equals its right-hand side, and returns the
   * change. It is Newton's method within a bracket: the length rises with the flow, and is
   * piecewise linear in it.
   */
  double balance(Inequality inequality, double flow) {
    int[] edges = inequality.edges();
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double change = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double twiceLength = edges.length;
      double slope = 0;
      for (int edge : edges) {
        double stretched = tension[edge] + stiffness[edge] * change;
        twiceLength += Math.abs(stretched) - Math.abs(stretched - 1);
        slope += ifInside(stretched, stiffness[edge]);
      }
      double missing = inequality.rightHandSide() - twiceLength / 2;
      if (Math.abs(missing) < BALANCED || (missing < 0 && change == -flow)) {
        break;
      }
      below = missing > 0 ? change : below;
      above = missing > 0 ? above : change;
      double next = slope > 0 ? change + missing / slope : pastNextBend(edges, change, missing);
      change = Math.max(-flow, next > below && next < above ? next : (below + above) / 2);
      if (Math.abs(missing) < NEARLY_BALANCED * inequality.rightHandSide() && slope > 0) {
        break;
      }
    }
    // With weights far apart a step can be lost to rounding, which leaves half a bracket infinite.
    double sent = Double.isFinite(change) ? change : 0;
    send(inequality, sent);
    return sent;
  }

  /** The value if the tension lies between 0 and 1, or else 0. Sign bits stand in for a branch. */
  private static double ifInside(double tension, double value) {
    long inside = Double.doubleToRawLongBits(tension * tension - tension) >> (Long.SIZE - 1);
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & inside);
  }

  /**
   * Where the length is flat: the nearest change at which one edge alone makes up what is missing.
   */
  private double pastNextBend(int[] edges, double change, double missing) {
    double goal = missing > 0 ? Math.min(1, missing) : Math.max(0, 1 + missing);
    double nearest = Double.POSITIVE_INFINITY;
    for (int edge : edges) {
      double distance = Math.signum(missing) * ((goal - tension[edge]) / stiffness[edge] - change);
      nearest = distance > 0 && distance < nearest ? distance : nearest;
    }
    return nearest < Double.POSITIVE_INFINITY ? change + Math.copySign(nearest, missing) : change;
  }
}
