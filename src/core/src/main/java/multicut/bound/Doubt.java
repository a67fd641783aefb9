package multicut.bound;

/** A question that a fractional cut leaves open, and on which a problem can be split. */
public sealed interface Doubt {

  /** Whether this edge is cut. */
  record OnEdge(int edge) implements Doubt {}

  /** Whether a route still leads from one vertex to the other. */
  record OnRoute(int from, int to) implements Doubt {}
}
