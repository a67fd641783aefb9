package multicut.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HighlightTest {
  /** It would vanish among the links of that part. */
  @Test
  void noSolidLineHasTheColourOfAPart() {
    assertThat(Highlight.Kind.values())
        .allMatch(kind -> kind.isDashed() || !PartColours.PALETTE.contains(kind.colour()));
  }
}
