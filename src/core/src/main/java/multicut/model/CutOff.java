package multicut.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Who reaches no facility.
 *
 * @param places the most people first. Those who were cut off before the cut come last, as one
 *     place
 */
public record CutOff(List<Place> places) {
  /**
   * Vertices that hang together and are cut off together.
   *
   * @param edges those between its vertices
   * @param already whether they reach no facility even without the cut's new members
   */
  public record Place(String name, double people, int[] vertices, int[] edges, boolean already) {}

  public IntStream vertices() {
    return places.stream().flatMapToInt(place -> IntStream.of(place.vertices));
  }
}
