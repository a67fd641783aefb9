package multicut.whatif;

import java.util.List;
import java.util.OptionalDouble;
import multicut.model.Answer;

/**
 * A cut, and what it costs to spare each of its members.
 *
 * @param members in the order of their elements
 * @param warnings those of the answer too
 */
public record Sensitivity(Answer answer, List<Spared> members, List<String> warnings) {
  /**
   * What is known of the cuts that spare one member.
   *
   * @param weight of the best that was found; infinite if there is none, and absent if time ran out
   *     first
   * @param lowerBound proven: none of them weighs less
   * @param essential whether that proves the member to be in every optimal cut
   * @param replacements the elements that the best one adds to the answer
   * @param released the other members that it does without
   */
  public record Spared(
      int element,
      OptionalDouble weight,
      double lowerBound,
      boolean certified,
      boolean essential,
      int[] replacements,
      int[] released) {}

  public boolean certified() {
    return answer.certified() && members.stream().allMatch(Spared::certified);
  }
}
