package multicut.pipeline;

import java.util.List;
import java.util.OptionalInt;

/**
 * A checked cut, and how it was found.
 *
 * @param eulerGenus of the embedding, if one was used
 */
public record Answer(
    Certificate certificate, String method, OptionalInt eulerGenus, boolean timedOut) {
  public List<String> warnings() {
    if (certificate.certified()) {
      return List.of();
    }
    return List.of(
        timedOut
            ? "The time limit passed before the gap closed. The cut is valid and the lower bound"
                + " holds; raise the time limit or epsilon to certify it."
            : "The weights have too many digits to certify this epsilon. The cut is valid and the"
                + " lower bound holds; round the weights or raise epsilon.");
  }
}
