package multicut.cli.database;

import java.util.Arrays;
import java.util.List;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * The element ids of one copy's nodes. Links find their ends by these, which is faster than an
 * index and needs none.
 */
final class NodeIds {
  private static final String UNKNOWN = "";

  private final String[] ids;
  private String copy = UNKNOWN;

  NodeIds(int nodeCount) {
    ids = new String[nodeCount];
    Arrays.fill(ids, UNKNOWN);
  }

  /**
   * Each record has a list of row numbers and a list of their ids. The nodes must be committed,
   * since the ids of rolled-back ones are given out again.
   */
  synchronized void learn(String ofCopy, List<Record> records) {
    if (!ofCopy.equals(copy)) {
      Arrays.fill(ids, UNKNOWN);
      copy = ofCopy;
    }
    for (Record record : records) {
      Value rows = record.get(0);
      for (int at = 0; at < rows.size(); at++) {
        ids[rows.get(at).asInt()] = record.get(1).get(at).asString();
      }
    }
  }

  synchronized boolean knowsAll(String ofCopy) {
    return ofCopy.equals(copy) && !Arrays.asList(ids).contains(UNKNOWN);
  }

  synchronized String of(int node) {
    return ids[node];
  }
}
