package multicut.files;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.DoubleArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.graph.BitSets;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Lengths;
import multicut.model.Question;

/**
 * The roads or tracks of a file, between its nodes.
 *
 * @param ids as in the file, where they may repeat: all stretches of a way have its id
 * @param bends for each link, the points between its ends from its start on, as x0, y0, x1, y1 and
 *     so on. Links past the end of the array are straight
 * @param parallels what links between the same nodes cost together when direction is ignored
 * @param streets a number for each link, if some opposite links are not one street
 */
public record Links(
    int[] from,
    int[] to,
    Column ids,
    Column names,
    Attributes table,
    double[][] bends,
    Directions directions,
    Question.Parallels parallels,
    IntFunction<LinkKind> kinds,
    Optional<int[]> streets) {

  /** Physical links, which add up. */
  public Links(
      int[] from,
      int[] to,
      Column ids,
      Column names,
      Attributes table,
      double[][] bends,
      Directions directions) {
    this(
        from,
        to,
        ids,
        names,
        table,
        bends,
        directions,
        Question.Parallels.SUM,
        link -> LinkKind.PHYSICAL,
        Optional.empty());
  }

  public int count() {
    return from.length;
  }

  /**
   * A key for two nodes in either order. It is mixed, as neighbours would share a plain one's hash.
   */
  public static long keyOfEnds(int first, int second) {
    return BitMixer.mix64((long) Math.min(first, second) << Integer.SIZE | Math.max(first, second));
  }

  /** The name, or else the id after the word "link". */
  public String label(int link) {
    return names.text(link).isEmpty() ? "link " + ids.text(link) : names.text(link);
  }

  /** The nodes that have a link. */
  public BitSet ends() {
    BitSet ends = new BitSet();
    for (int link = 0; link < from.length; link++) {
      ends.set(from[link]);
      ends.set(to[link]);
    }
    return ends;
  }

  public Links withTable(Attributes other) {
    return new Links(from, to, ids, names, other, bends, directions, parallels, kinds, streets);
  }

  /** These links, with other numbers for their nodes. */
  Links between(int[] numberOfNode) {
    UnaryOperator<int[]> renumbered =
        ends -> IntStream.of(ends).map(node -> numberOfNode[node]).toArray();
    return new Links(
        renumbered.apply(from),
        renumbered.apply(to),
        ids,
        names,
        table,
        bends,
        directions,
        parallels,
        kinds,
        streets);
  }

  public Links straightened() {
    return new Links(
        from, to, ids, names, table, new double[0][], directions, parallels, kinds, streets);
  }

  public boolean hasBends() {
    return Stream.of(bends).anyMatch(own -> own.length > 0);
  }

  public Links withKinds(IntFunction<LinkKind> others) {
    return new Links(from, to, ids, names, table, bends, directions, parallels, others, streets);
  }

  /** These links, of which those at a centroid are connectors. */
  public Links withConnectorsAt(BitSet centroids) {
    return withKinds(
        link ->
            centroids.get(from[link]) || centroids.get(to[link])
                ? LinkKind.CONNECTOR
                : LinkKind.PHYSICAL);
  }

  /** These links, where two opposite ones of one street are paid for once. */
  public Links asTwins(Optional<int[]> streetOfLink) {
    return new Links(
        from,
        to,
        ids,
        names,
        table,
        bends,
        directions,
        Question.Parallels.TWINS,
        kinds,
        streetOfLink);
  }

  /**
   * These links with some turned round, and then all one-way but for those that are {@code twoWay}.
   */
  public Links directed(BitSet turned, BitSet twoWay) {
    int[] tails = from.clone();
    int[] heads = to.clone();
    double[][] courses =
        IntStream.range(0, count()).mapToObj(this::bendsOf).toArray(double[][]::new);
    turned.stream()
        .forEach(
            link -> {
              tails[link] = to[link];
              heads[link] = from[link];
              courses[link] = Geography.reversed(courses[link]);
            });
    return new Links(
        tails,
        heads,
        ids,
        names,
        table,
        courses,
        new Directions.Known(twoWay),
        parallels,
        kinds,
        streets);
  }

  public BitSet ofKind(LinkKind kind) {
    return BitSets.matching(count(), link -> kinds.apply(link) == kind);
  }

  /** Only these links, in this order. */
  public Links at(int[] kept) {
    BitSet twoWay = new BitSet();
    for (int link = 0; link < kept.length && directions instanceof Directions.Known known; link++) {
      twoWay.set(link, known.twoWay().get(kept[link]));
    }
    return new Links(
        IntStream.of(kept).map(link -> from[link]).toArray(),
        IntStream.of(kept).map(link -> to[link]).toArray(),
        ids.at(kept),
        names.at(kept),
        table.at(kept),
        IntStream.of(kept).mapToObj(this::bendsOf).toArray(double[][]::new),
        directions instanceof Directions.Known ? new Directions.Known(twoWay) : directions,
        parallels,
        link -> kinds.apply(kept[link]),
        streets.map(all -> IntStream.of(kept).map(link -> all[link]).toArray()));
  }

  /** A link's whole line from its start on. Its ends must have positions. */
  public double[] course(int link, Positions at) {
    DoubleArrayList line = DoubleArrayList.from(at.x()[from[link]], at.y()[from[link]]);
    line.add(bendsOf(link));
    line.add(at.x()[to[link]], at.y()[to[link]]);
    return line.toArray();
  }

  /** A link's length along its bends: in metres, or on a plane in its unit. */
  public double length(int link, Positions at) {
    return Lengths.along(course(link, at), at);
  }

  public double[] bendsOf(int link) {
    return link < bends.length ? bends[link] : Geography.STRAIGHT;
  }

  /**
   * These links with a column {@code length} in metres to the centimetre, if they have none and all
   * lie on the globe.
   */
  public Links measuredOn(Optional<Positions> positions) {
    Optional<Positions> globe =
        positions.filter(at -> at.geographic() && ends().stream().allMatch(at::has));
    if (globe.isEmpty() || table.find("length").isPresent()) {
      return this;
    }
    return withTable(
        table.with(
            "length", Column.ofNumbers(link -> Math.rint(100 * length(link, globe.get())) / 100)));
  }
}
