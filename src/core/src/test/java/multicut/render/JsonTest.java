package multicut.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void textIsAsciiOnOneLine() {
    assertThat(Json.text(Json.of(List.of("Köln \"$1\"\n", "🚂\\"))))
        .isEqualTo("[\"K\\u00F6ln \\\"$1\\\"\\n\",\"\\uD83D\\uDE82\\\\\"]");
  }

  @Test
  void aNumberKeepsItsTypeAndInfinityIsNull() {
    assertThat(List.<Number>of(5L, 5.0, 1.1f, Double.POSITIVE_INFINITY, Float.NaN))
        .map(number -> Json.text(Json.of(number)))
        .containsExactly("5", "5.0", "1.1", "null", "null");
  }
}
