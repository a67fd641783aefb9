package multicut.files.osm;

import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** An extract, which is read twice: first for its ways, and then for the nodes that they need. */
interface OsmFile {
  /**
   * A way, with the ids of its nodes.
   *
   * @param locations x and y of each node if the file repeats them on its ways, with NaN where it
   *     does not know them; else empty
   */
  record Way(long id, long[] nodes, double[] locations, Tags tags) {}

  /**
   * The ways that were asked for, in the file's order, and the ids of the ways in the relations
   * that were.
   */
  record Ways(List<Way> list, LongHashSet inRelations) {
    Ways() {
      this(new ArrayList<>(), new LongHashSet());
    }
  }

  record TaggedNode(long id, double x, double y, Tags tags) {}

  String format();

  /** Says which ways to keep. */
  interface WayFilter {
    boolean test(long id, Tags tags);
  }

  Ways ways(WayFilter wanted, Predicate<Tags> relations) throws IOException;

  /** Gives the points their positions, and returns the nodes whose tags pass. */
  List<TaggedNode> nodes(WayPoints points, Predicate<Tags> wanted) throws IOException;
}
