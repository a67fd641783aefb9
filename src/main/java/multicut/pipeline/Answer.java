package multicut.pipeline;

import java.util.List;
import java.util.OptionalInt;

/**
 * A checked cut, and how it was found.
 *
 * @param eulerGenus of the embedding, if one was used
 */
public record Answer(
    Certificate certificate, String method, OptionalInt eulerGenus, Ending ending) {
  /** Why the search ended. */
  public enum Ending {
    FINISHED,
    OUT_OF_TIME,
    OUT_OF_MEMORY
  }

  public List<String> warnings() {
    if (certificate.certified()) {
      return List.of();
    }
    String valid = " The cut is valid and the lower bound holds; ";
    return List.of(
        switch (ending) {
          case OUT_OF_TIME ->
              "The time limit passed before the gap closed."
                  + valid
                  + "raise the time limit or epsilon to certify it.";
          case OUT_OF_MEMORY ->
              "Memory ran short before the gap closed."
                  + valid
                  + "raise the memory limit or epsilon to certify it.";
          case FINISHED ->
              "The weights have too many digits to certify this epsilon."
                  + valid
                  + "round the weights or raise epsilon.";
        });
  }
}
