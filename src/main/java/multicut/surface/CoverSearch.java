package multicut.surface;

import static multicut.surface.Field.FAR;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import multicut.graph.Budget;

/**
 * Shortest paths in the cover, on sparse fields. Each operation takes time in proportion to the
 * points that it touches: the two tables are {@link Field#FAR} everywhere between operations.
 */
public final class CoverSearch {
  private final HomologyCover cover;
  private final Budget budget;
  private final Dijkstra dijkstra;
  private final IntArrayList points = new IntArrayList();
  private final LongArrayList lengths = new LongArrayList();
  private final long[] distance;
  private final long[] lookup;
  private long visits;

  public CoverSearch(HomologyCover cover, Budget budget) {
    this.cover = cover;
    this.budget = budget;
    dijkstra = new Dijkstra(cover, budget);
    distance = farEverywhere();
    lookup = farEverywhere();
  }

  /** The points settled so far: the measure of work. */
  public long visits() {
    return visits;
  }

  /** For each field, the distance of every point from it, or the radius if that is less. */
  public List<long[]> distances(List<Field> sources, long radius) {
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
    Field field = collect();
    visits += field.size();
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
              list(b.points()[at], table[b.points()[at]] + b.lengths()[at]);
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
            point = cover.stepTarget[step] ^ cover.sheetOf(point);
          }
          return point;
        });
  }

  private int stepDown(long[] table, int point) {
    int face = point >> cover.dimension();
    for (int step = cover.firstStep[face]; step < cover.firstStep[face + 1]; step++) {
      if (table[cover.stepTarget[step] ^ cover.sheetOf(point)] + cover.stepLength[step]
          == table[point]) {
        return step;
      }
    }
    return -1;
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
