package multicut.pipeline;

import java.util.OptionalInt;
import multicut.graph.Search;

/** A method, set up for one instance. */
interface Plan {
  Search search();

  /** What closed the gap, or was at work when time ran out. */
  String method();

  /** Of the embedding, if one was used. */
  default OptionalInt eulerGenus() {
    return OptionalInt.empty();
  }
}
