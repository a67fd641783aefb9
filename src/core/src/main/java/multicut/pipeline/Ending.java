package multicut.pipeline;

import multicut.resources.Resources;

/** Why a search ended, and what the user should hear of it. */
enum Ending {
  FINISHED(
      "The weights have too many digits to certify this epsilon",
      "round the weights or raise epsilon"),
  OUT_OF_TIME("The time limit passed", "raise the time limit or epsilon to certify it"),
  STOPPED("The search was stopped", "let it run on to certify it"),
  OUT_OF_MEMORY("Memory ran short", "raise the memory limit or epsilon to certify it");

  private final String cause;
  private final String remedy;

  Ending(String cause, String remedy) {
    this.cause = cause;
    this.remedy = remedy;
  }

  static Ending of(boolean finished, Resources resources) {
    if (finished) {
      return FINISHED;
    }
    if (resources.memory().ranOut()) {
      return OUT_OF_MEMORY;
    }
    return resources.progress().host().hasSeenEnough() ? STOPPED : OUT_OF_TIME;
  }

  String uncertified() {
    return despite("The cut is valid and the lower bound holds");
  }

  /** As {@link #uncertified}, for a budget. */
  String uncovered() {
    return despite("The cut is within the budget and the upper bound holds");
  }

  private String despite(String promise) {
    return "%s%s. %s; %s."
        .formatted(cause, this == FINISHED ? "" : " before the gap closed", promise, remedy);
  }

  /**
   * The warning for a named method that was stopped early, although the cut as a whole was
   * certified.
   */
  String unfinished(String method) {
    return "%s before method '%s' had solved every piece of the network. The cut is certified as a whole, but some of it may be a first guess."
        .formatted(cause, method);
  }
}
