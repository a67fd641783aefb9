package multicut.surface;

import static multicut.surface.Field.FAR;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import multicut.graph.Budget;
import multicut.graph.Memory;

/**
 * Shortest paths in the cover, on sparse fields. Each operation takes time in proportion to the
 * points that it touches: the two tables are {@link Field#FAR} everywhere between operations.
 */
public final class CoverSearch {
  /** The two tables, the lists that a field is gathered in, and the heap. */
  public static final int TABLE_BYTES_PER_POINT = 40;

  private final Cover cover;
  private final Budget budget;
  private final Dijkstra dijkstra;
  private final IntArrayList points = new IntArrayList();
  private final LongArrayList lengths = new LongArrayList();
  private final long[] distance;
  private final long[] lookup;
  private final Memory.Lease tables;
  private final Memory.Lease fields;
  private long visits;

  public CoverSearch(Cover cover, Budget budget) {
    this.cover = cover;
    this.budget = budget;
    tables = budget.memory().lease(bytesFor(cover));
    fields = budget.memory().lease(0);
    dijkstra = new Dijkstra(cover, budget);
    distance = farEverywhere();
    lookup = farEverywhere();
  }

  /** What a search leases from the start. */
  public static long bytesFor(Cover cover) {
    return (long) TABLE_BYTES_PER_POINT * cover.pointCount();
  }

  /** The points settled so far: the measure of work. */
  public long visits() {
    return visits;
  }

  /** The fields made so far are garbage, or whoever keeps them leases their memory. */
  public void releaseFields() {
    fields.close();
  }

  /** This search is no longer used. */
  public void release() {
    fields.close();
    tables.close();
  }

  /** For each field, the distance of every point from it, or the radius if that is less. */
  public List<long[]> distances(List<Field> sources, long radius) {
    tables.add((long) Long.BYTES * sources.size() * distance.length);
    visits += (long) sources.size() * distance.length;
    return budget.map(
        sources.size(),
        at -> {
          long[] table = new long[distance.length];
          Arrays.fill(table, radius);
          new Dijkstra(cover, budget)
              .run(sources.get(at), table, null, radius, (point, length) -> {});
          return table;
        });
  }

  /**
   * Extends the sources' lengths along shortest paths, through the points where the length plus
   * what is known to remain stays below the cutoff.
   */
  public Field spread(Field sources, IntToLongFunction remaining, long cutoff) {
    dijkstra.run(sources, distance, remaining, cutoff, this::list);
    return collectSettled();
  }

  public Field spread(Field sources, Field remaining, long cutoff) {
    return reading(remaining, table -> spread(sources, point -> table[point], cutoff));
  }

  /**
   * As {@link #spread}, from a curve in the homology cover whose distances are known, so that it
   * needs no heap.
   *
   * @param sheet that the curve and its distances are moved to
   */
  public Field flood(
      Curve curve, long[] known, int sheet, IntToLongFunction remaining, long cutoff) {
    for (int point : curve.points()) {
      admit(point ^ sheet, 0, remaining, cutoff);
    }
    Cover.Steps steps = cover.steps();
    for (int at = 0; at < points.size(); at++) {
      budget.checkSometimes(at + 1);
      int point = points.buffer[at];
      int face = point >> cover.sheetBits();
      for (int step = steps.first()[face]; step < steps.first()[face + 1]; step++) {
        int next = cover.follow(point, steps.target()[step]);
        // Only along shortest paths, as a spread goes.
        if (known[next ^ sheet] == lengths.buffer[at] + steps.length()[step]) {
          admit(next, known[next ^ sheet], remaining, cutoff);
        }
      }
    }
    return collectSettled();
  }

  /** The sum, on the points of both. */
  public Field sum(Field a, Field b) {
    return reading(
        a,
        table -> {
          for (int at = 0; at < b.size(); at++) {
            if (table[b.points()[at]] < FAR) {
              list(b.points()[at], table[b.points()[at]] + b.lengths()[at]);
            }
          }
          return collect();
        });
  }

  /** The path from a point of a spread field back to one of its sources. */
  public Curve trace(Field field, int start) {
    return reading(
        field,
        table -> {
          IntArrayList path = IntArrayList.from(start);
          IntArrayList edges = new IntArrayList();
          int point = start;
          for (int step = stepDown(table, point); step >= 0; step = stepDown(table, point)) {
            point = cover.follow(point, cover.steps().target()[step]);
            path.add(point);
            edges.add(cover.steps().edge()[step]);
          }
          return new Curve(
              path.toArray(),
              edges.toArray(),
              path.stream().mapToLong(at -> table[start] - table[at]).toArray());
        });
  }

  private int stepDown(long[] table, int point) {
    Cover.Steps steps = cover.steps();
    int face = point >> cover.sheetBits();
    for (int step = steps.first()[face]; step < steps.first()[face + 1]; step++) {
      int next = cover.follow(point, steps.target()[step]);
      if (next != Cover.OUTSIDE && table[next] + steps.length()[step] == table[point]) {
        return step;
      }
    }
    return -1;
  }

  private void admit(int point, long length, IntToLongFunction remaining, long cutoff) {
    if (distance[point] == FAR && length + remaining.applyAsLong(point) < cutoff) {
      distance[point] = length;
      list(point, length);
    }
  }

  private Field collectSettled() {
    Field field = collect();
    visits += field.size();
    for (int point : field.points()) {
      distance[point] = FAR;
    }
    return field;
  }

  private void list(int point, long length) {
    points.add(point);
    lengths.add(length);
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
    fields.add((long) Field.BYTES_PER_POINT * points.size());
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
