package multicut.cli.question;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.files.FileNetwork;
import multicut.files.Links;
import multicut.geometry.Overlays;
import multicut.graph.BitSets;
import multicut.graph.Positions;
import multicut.question.Selector;
import multicut.source.Resolved;
import org.locationtech.jts.geom.Envelope;

/** Words where roads leave an extract. A route may go on there, and come back in elsewhere. */
public final class MapEdge {
  private static final int NAMED = 3;
  private static final List<String> SIDES = List.of("north", "east", "south", "west");

  private MapEdge() {}

  /**
   * How many roads leave at these nodes, on which sides of the network, and the first few by name.
   */
  public static String leaving(FileNetwork file, BitSet exits) {
    Positions at = file.nodes().positions().orElseThrow().unwrapped();
    Envelope extent = Overlays.extentOf(at);
    int[] bySide = new int[SIDES.size()];
    exits.stream().forEach(node -> bySide[sideOf(at.x()[node], at.y()[node], extent)]++);
    return "%s the map (%s), such as %s"
        .formatted(
            exits.cardinality() == 1 ? "1 link leaves" : exits.cardinality() + " links leave",
            IntStream.range(0, bySide.length)
                .filter(side -> bySide[side] > 0)
                .mapToObj(side -> bySide[side] + " in the " + SIDES.get(side))
                .collect(Collectors.joining(", ")),
            examples(file, exits));
  }

  /** The warning for a question in which no terminal holds the exits. */
  static String staysOpen(FileNetwork file, BitSet exits) {
    return leaving(file, exits)
        + ". The cut does not close a route that goes round outside the map.";
  }

  /**
   * The same for a question that is whole. With a terminal beyond an area, only the exits that none
   * holds count.
   */
  static Optional<String> staysOpen(FileNetwork file, Resolved asked) {
    BitSet open = file.exits();
    if (asked.keys().selectors(Selector.InArea.class).anyMatch(own -> own.area().area().beyond())) {
      asked.question().network().terminals().zones().forEach(zone -> open.andNot(BitSets.of(zone)));
    }
    return open.isEmpty() ? Optional.empty() : Optional.of(staysOpen(file, open));
  }

  private static int sideOf(double x, double y, Envelope extent) {
    double east = (x - extent.centre().x) * extent.getHeight();
    double north = (y - extent.centre().y) * extent.getWidth();
    if (Math.abs(north) > Math.abs(east)) {
      return north > 0 ? 0 : 2;
    }
    return east > 0 ? 1 : 3;
  }

  /** Roads with names come first. */
  private static String examples(FileNetwork file, BitSet exits) {
    Links links = file.links();
    Positions at = file.nodes().positions().orElseThrow();
    return IntStream.range(0, links.count())
        .filter(link -> exits.get(links.from()[link]) || exits.get(links.to()[link]))
        .boxed()
        .sorted(Comparator.comparing(link -> links.names().text(link).isEmpty()))
        .collect(
            Collectors.toMap(
                link -> exits.get(links.from()[link]) ? links.from()[link] : links.to()[link],
                links::label,
                (first, other) -> first,
                LinkedHashMap::new))
        .entrySet()
        .stream()
        .limit(NAMED)
        .map(
            exit ->
                exit.getValue()
                    + " at "
                    + Gazetteer.asTyped(at.x()[exit.getKey()], at.y()[exit.getKey()]))
        .collect(Collectors.joining("; "));
  }

  static Optional<String> hidesFacilities(FileNetwork file) {
    return Optional.of(
            "Roads leave the map at %d places. Whoever could only drive out to a facility beyond counts as cut off."
                .formatted(file.exits().cardinality()))
        .filter(any -> !file.exits().isEmpty());
  }
}
