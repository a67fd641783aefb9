package multicut.source;

import java.util.Optional;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.question.Configuration;
import multicut.question.Keys;

/**
 * A question with its names resolved on a network. Its vertices and edges are those of the source.
 *
 * @param geography with the terminals' areas; present if positions were read
 */
public record Resolved(Configuration keys, Question question, Optional<Geography> geography) {
  public Resolved skippingInseparable() {
    return new Resolved(
        keys.with(Keys.SKIP_INSEPARABLE, true), question.skippingInseparable(true), geography);
  }
}
