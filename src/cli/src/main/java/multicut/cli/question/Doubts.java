package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.model.ChosenCut;
import multicut.model.Network;

/** Warnings that the cut of a file is probably not the one meant. */
public final class Doubts {
  private Doubts() {}

  public static List<String> aboutCut(NetworkQuestion asked, ChosenCut chosen) {
    return asked.question().neighbourhoods().isPresent() || asked.question().people().isPresent()
        ? List.of()
        : Stream.concat(
                ringedJunction(asked, chosen).stream(),
                connectorsInAllButName(asked, chosen).stream())
            .toList();
  }

  /** A model that has no centroids still loads each zone's trips onto one node. */
  private static Optional<String> connectorsInAllButName(NetworkQuestion asked, ChosenCut chosen) {
    Network network = asked.question().network();
    BitSet zones = new BitSet();
    network.terminals().zones().stream()
        .filter(zone -> zone.length == 1)
        .forEach(zone -> zones.set(zone[0]));
    zones.andNot(asked.file().nodes().centroids());
    long atZones =
        chosen.cut().stream()
            .filter(link -> zones.get(network.from()[link]) || zones.get(network.to()[link]))
            .count();
    return asked.file().family().isTransportModel() && 2 * atZones > chosen.cut().cardinality()
        ? Optional.of(
            "%d of the cut's %d links end at a zone that is a single node. They may be connectors in all but name, which do not exist on the ground."
                .formatted(atZones, chosen.cut().cardinality()))
        : Optional.empty();
  }

  /** One junction is cheap to cut off, while the place that it stands for stays joined. */
  private static Optional<String> ringedJunction(NetworkQuestion asked, ChosenCut chosen) {
    Network network = asked.question().network();
    BitSet touched = new BitSet();
    chosen.cut().stream()
        .flatMap(link -> IntStream.of(network.from()[link], network.to()[link]))
        .forEach(touched::set);
    return asked.standIns().entrySet().stream()
        .filter(standIn -> touched.get(standIn.getValue()))
        .map(
            standIn ->
                "The cut touches the one junction that stands for %s. To cut off the place around it, add a radius in metres: %s."
                    .formatted(quote(standIn.getKey()), quote(standIn.getKey() + "@500")))
        .findFirst();
  }
}
