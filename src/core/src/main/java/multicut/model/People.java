package multicut.model;

import java.util.function.Supplier;

/**
 * Who can be cut off. The question's one terminal holds the facilities, and it has no pair.
 *
 * @param population by vertex, and finite
 */
public record People(Weights population) {
  /**
   * Refuses a number that is not one of people. {@code place} names it at the start of the message.
   */
  public static void require(Number people, Supplier<String> place) {
    if (!Double.isFinite(people.doubleValue()) || people.doubleValue() < 0) {
      throw new BadInput(
          place.get() + " is " + people + ". Give a finite number of people, 0 or more.");
    }
  }

  public static int[] facilitiesOf(Network network) {
    return network.terminals().zones().get(0);
  }
}
