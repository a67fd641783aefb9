package multicut.surface;

import static multicut.surface.Field.FAR;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import multicut.graph.Budget;
import multicut.graph.RadixHeap;

/**
 * Shortest paths in the cover, on sparse fields. Each operation takes time in proportion to the
 * points that it touches: the two tables are {@link Field#FAR} everywhere between operations.
 */
public final class CoverSearch {
  private final HomologyCover cover;
  private final Budget budget;
  private final RadixHeap heap = new RadixHeap();
  private final IntArrayList points = new IntArrayList();
  private final LongArrayList lengths = new LongArrayList();
  private final long[] distance;
  private final long[] lookup;
  private long visits;

  public CoverSearch(HomologyCover cover, Budget budget) {
    this.cover = cover;
    this.budget = budget;
    distance = farEverywhere();
    lookup = farEverywhere();
  }

  /** The points settled so far: the measure of work. */
  public long visits() {
    return visits;
  }

  /** The distance of every point from the sources, or the radius if that is less. */
  public long[] distances(Field sources, long radius) {
    long[] table = new long[distance.length];
    Arrays.fill(table, radius);
    settle(sources, table, point -> 0, radius, false);
    return table;
  }

  /**
   * Extends the sources' lengths along shortest paths, through the points where the length plus
   * what is known to remain stays below the cutoff.
   */
  public Field spread(Field sources, IntToLongFunction remaining, long cutoff) {
    settle(sources, distance, remaining, cutoff, true);
    Field field = collect();
    for (int point : field.points()) {
      distance[point] = FAR;
    }
    return field;
  }

  public Field spread(Field sources, Field remaining, long cutoff) {
    return reading(remaining, table -> spread(sources, point -> table[point], cutoff));
  }

  /** The sum, on the points of both. */
  public Field sum(Field a, Field b) {
    return reading(
        a,
        table -> {
          for (int at = 0; at < b.size(); at++) {
            if (table[b.points()[at]] < FAR) {
              points.add(b.points()[at]);
              lengths.add(table[b.points()[at]] + b.lengths()[at]);
            }
          }
          return collect();
        });
  }

  /** Walks a spread field down to one of its sources, which it returns, and lists the edges. */
  public int trace(Field field, int start, IntArrayList edges) {
    return reading(
        field,
        table -> {
          int point = start;
          for (int step = stepDown(table, point); step >= 0; step = stepDown(table, point)) {
            edges.add(cover.stepEdge[step]);
            point = cover.stepTarget[step] ^ sheetOf(point);
          }
          return point;
        });
  }

  private int stepDown(long[] table, int point) {
    int face = point >> cover.dimension();
    for (int step = cover.firstStep[face]; step < cover.firstStep[face + 1]; step++) {
      if (table[cover.stepTarget[step] ^ sheetOf(point)] + cover.stepLength[step] == table[point]) {
        return step;
      }
    }
    return -1;
  }

  private void settle(
      Field sources, long[] table, IntToLongFunction remaining, long cutoff, boolean list) {
    budget.check();
    heap.clear();
    for (int at = 0; at < sources.size(); at++) {
      reach(sources.points()[at], sources.lengths()[at], table, remaining, cutoff);
    }
    int[] firstStep = cover.firstStep;
    int[] stepTarget = cover.stepTarget;
    long[] stepLength = cover.stepLength;
    while (!heap.isEmpty()) {
      int point = heap.pop();
      long length = heap.poppedKey();
      if (length > table[point]) {
        continue;
      }
      budget.checkSometimes(++visits);
      if (list) {
        points.add(point);
        lengths.add(length);
      }
      int face = point >> cover.dimension();
      int sheet = sheetOf(point);
      for (int step = firstStep[face]; step < firstStep[face + 1]; step++) {
        reach(stepTarget[step] ^ sheet, length + stepLength[step], table, remaining, cutoff);
      }
    }
  }

  private void reach(
      int point, long length, long[] table, IntToLongFunction remaining, long cutoff) {
    if (length < table[point] && length + remaining.applyAsLong(point) < cutoff) {
      table[point] = length;
      heap.push(point, length);
    }
  }

  private int sheetOf(int point) {
    return point & ((1 << cover.dimension()) - 1);
  }

  private <T> T reading(Field field, Function<long[], T> reader) {
    for (int at = 0; at < field.size(); at++) {
      lookup[field.points()[at]] = field.lengths()[at];
    }
    T result = reader.apply(lookup);
    for (int point : field.points()) {
      lookup[point] = FAR;
    }
    return result;
  }

  private Field collect() {
    Field field = new Field(points.toArray(), lengths.toArray());
    points.elementsCount = 0;
    lengths.elementsCount = 0;
    return field;
  }

  private long[] farEverywhere() {
    long[] table = new long[cover.pointCount()];
    Arrays.fill(table, FAR);
    return table;
  }
}
