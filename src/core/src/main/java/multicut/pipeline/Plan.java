package multicut.pipeline;

import java.util.OptionalInt;
import multicut.graph.Search;

/** A method, set up for one instance. */
interface Plan {
  Search search();

  /** The name of the method that closed the gap, or that was at work when time ran out. */
  String method();

  /** The Euler genus of the embedding, if one was used. */
  default OptionalInt eulerGenus() {
    return OptionalInt.empty();
  }
}
