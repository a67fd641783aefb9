package multicut.surface;

import static multicut.surface.Field.FAR;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.procedures.IntLongProcedure;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import multicut.graph.Dijkstra;
import multicut.resources.Memory;
import multicut.resources.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths in a {@link Cover}. Its operations take and return {@link Field}s, which hold
 * lengths at only some points, and take time in proportion to the points that they touch.
 *
 * <p>Invariant: between operations, the two tables over all points are {@link Field#FAR}
 * everywhere. For one thread at a time.
 */
public final class CoverSearch {
  /**
   * The bytes for each point in the two tables, in the lists that gather a field, and in the heap.
   */
  public static final int TABLE_BYTES_PER_POINT = 40;

  private final Cover cover;
  private final Resources resources;
  private final Dijkstra dijkstra;
  private final IntArrayList points = new IntArrayList();
  private final LongArrayList lengths = new LongArrayList();

  /** The lengths of the search in progress. */
  private final long[] distance;

  /** A field, written out by point while {@link #reading} runs. */
  private final long[] lookup;

  private final Memory.Lease tables;
  private final Memory.Lease fields;
  private long visits;

  public CoverSearch(Cover cover, Resources resources) {
    this.cover = cover;
    this.resources = resources;
    tables = resources.memory().lease(bytesFor(cover));
    fields = resources.memory().lease(0);
    distance = tableOf(FAR);
    lookup = tableOf(FAR);
    dijkstra = new Dijkstra(distance);
  }

  /** The memory that a search of this cover leases when it is made. */
  public static long bytesFor(Cover cover) {
    return (long) TABLE_BYTES_PER_POINT * cover.pointCount();
  }

  /** The points settled so far: the measure of work. */
  public long visits() {
    return visits;
  }

  /** Returns the memory of all fields made so far. Whoever keeps one must lease it anew. */
  public void releaseFields() {
    fields.close();
  }

  /** Returns all its memory. The search must not be used again. */
  public void release() {
    fields.close();
    tables.close();
  }

  /** For each field, the distance of every point from it, or the radius if that is less. */
  public List<long[]> distances(List<Field> sources, long radius) {
    tables.add((long) Long.BYTES * sources.size() * distance.length);
    visits += (long) sources.size() * distance.length;
    return resources
        .workers()
        .map(
            sources.size(),
            at -> {
              long[] table = tableOf(radius);
              run(new Dijkstra(table), sources.get(at), null, radius, (point, length) -> {});
              return table;
            });
  }

  /**
   * The distance of each point from the sources, where each source starts at its length in the
   * field.
   *
   * @param remaining for each point, a lower bound on the length still to come; a point is left out
   *     if its distance plus this reaches the cutoff
   */
  public Field spread(Field sources, IntToLongFunction remaining, long cutoff) {
    run(dijkstra, sources, remaining, cutoff, this::list);
    return collectSettled();
  }

  /** As the other {@code spread}. Points that {@code remaining} lacks are left out. */
  public Field spread(Field sources, Field remaining, long cutoff) {
    return reading(remaining, table -> spread(sources, point -> table[point], cutoff));
  }

  /**
   * As {@link #spread}, from a curve in the homology cover whose distances are known already, so
   * that it needs no heap.
   *
   * @param known the distance of every point from the curve
   * @param sheet the sheet to which the curve and its distances are moved
   */
  public Field flood(
      Curve curve, long[] known, int sheet, IntToLongFunction remaining, long cutoff) {
    for (int point : curve.points()) {
      admit(point ^ sheet, 0, remaining, cutoff);
    }
    Cover.Steps steps = cover.steps();
    for (int at = 0; at < points.size(); at++) {
      resources.deadline().checkSometimes(at + 1);
      int point = points.buffer[at];
      int face = point >> cover.sheetBits();
      for (int step = steps.first()[face]; step < steps.first()[face + 1]; step++) {
        int next = cover.follow(point, steps.target()[step]);
        // Follow shortest paths only, so as to reach the same points as spread.
        if (known[next ^ sheet] == lengths.buffer[at] + steps.length()[step]) {
          admit(next, known[next ^ sheet], remaining, cutoff);
        }
      }
    }
    return collectSettled();
  }

  /** The sum of two fields, at the points that both hold. */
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

  /** A shortest path from a point back to a source, in a field that {@link #spread} returned. */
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

  /**
   * Runs a search from the sources, and reports each point once, when its length is final.
   *
   * @param remaining a point is skipped if its length plus this reaches the cutoff; null for none
   */
  private void run(
      Dijkstra search,
      Field sources,
      @Nullable IntToLongFunction remaining,
      long cutoff,
      IntLongProcedure settled) {
    search.restart();
    for (int at = 0; at < sources.size(); at++) {
      reach(search, sources.points()[at], sources.lengths()[at], remaining, cutoff);
    }
    int[] first = cover.steps().first();
    int[] target = cover.steps().target();
    long[] stepLength = cover.steps().length();
    for (int count = 0; search.settleNext(); count++) {
      resources.deadline().checkSometimes(count);
      int point = search.vertex();
      long length = search.distance();
      settled.apply(point, length);
      int face = point >> cover.sheetBits();
      for (int step = first[face]; step < first[face + 1]; step++) {
        int next = cover.follow(point, target[step]);
        reach(search, next, length + stepLength[step], remaining, cutoff);
      }
    }
  }

  private static void reach(
      Dijkstra search, int point, long length, @Nullable IntToLongFunction remaining, long cutoff) {
    if (point != Cover.OUTSIDE
        && search.improves(point, length)
        && (remaining == null || length + remaining.applyAsLong(point) < cutoff)) {
      search.reach(point, length);
    }
  }

  /** A step toward the sources along a shortest path, or -1 if there is none. */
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

  /** Gives the reader the field as a table by point. */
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

  private long[] tableOf(long length) {
    long[] table = new long[cover.pointCount()];
    Arrays.fill(table, length);
    return table;
  }
}
