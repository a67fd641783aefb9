package multicut.files;

import java.util.BitSet;
import multicut.model.BadInput;

/** What a format says about the direction of travel. */
public sealed interface Directions {
  /** Every link is one-way, from its start to its end. */
  Directions ALL_ONE_WAY = new Known(new BitSet());

  /** The links that are not one-way. Refuses a format that does not say. */
  BitSet twoWay();

  /** Each link is one-way from its start to its end, unless it is {@code twoWay}. */
  record Known(BitSet twoWay) implements Directions {}

  /** The format has no rule. {@code remedy} is a sentence for whoever asks for one-way routes. */
  record Unknown(String remedy) implements Directions {
    @Override
    public BitSet twoWay() {
      throw new BadInput("This format gives its links no direction. " + remedy);
    }
  }
}
