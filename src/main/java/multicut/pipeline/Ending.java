package multicut.pipeline;

/** Why a search ended, and what the user should hear of it. */
enum Ending {
  FINISHED(
      "The weights have too many digits to certify this epsilon",
      "round the weights or raise epsilon"),
  OUT_OF_TIME("The time limit passed", "raise the time limit or epsilon to certify it"),
  OUT_OF_MEMORY("Memory ran short", "raise the memory limit or epsilon to certify it");

  private final String cause;
  private final String remedy;

  Ending(String cause, String remedy) {
    this.cause = cause;
    this.remedy = remedy;
  }

  String uncertified() {
    return "%s%s. The cut is valid and the lower bound holds; %s."
        .formatted(cause, this == FINISHED ? "" : " before the gap closed", remedy);
  }

  /** For a named method that was stopped when the whole was certified already. */
  String unfinished(String method) {
    return "%s before method '%s' had solved every piece of the network. The cut is certified as a whole, but some of it may be a first guess."
        .formatted(cause, method);
  }
}
