package multicut.files;

/**
 * A way in which the network differs from the file's bare content. {@code info} lists them all.
 *
 * @param text a sentence, with a count where there is one
 */
public record Finding(Topic topic, String text) {
  /** What a reader did. */
  public enum Topic {
    LEFT_OUT("Left out"),
    BLOCKED("Blocked"),
    SNAPPED("Snapped"),
    ASSUMED("Assumed");

    private final String title;

    Topic(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** Whether the file itself does not say so, and each run should therefore mention it. */
  public boolean isGuess() {
    return topic == Topic.SNAPPED || topic == Topic.ASSUMED;
  }
}
