package multicut.cli.remote;

/** A reason to read more of a server than the question's keys need. */
public enum Purpose {
  /**
   * The network may add what a file's format would: a default weight, directions, connectors and
   * centroids.
   */
  OWN_RULES,
  /** An output has the links' lines. */
  COURSES,
  /** An output cannot do without positions. */
  MAP,
  /** The markers are shown or written. */
  MARKERS,
  /** It is not yet known which properties will be used. */
  ALL_PROPERTIES
}
