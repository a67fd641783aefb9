package multicut.checker;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A value of the file, which knows where it stands, so that a refusal can name the place.
 *
 * @param value a map, a list, a {@code long[]} for a list of whole numbers, a decimal, text, a
 *     flag, or null
 */
record Json(@Nullable Object value, @Nullable Json parent, Object key) {

  /** No double has more digits on either side of the point. */
  private static final int MOST_DIGITS = 1100;

  /** The parser itself refuses a member that is given twice, and limits nesting. */
  static Json parse(InputStream file) throws IOException {
    JsonFactory strict =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser parser = strict.createParser(file)) {
      Json whole = new Json(read(parser, parser.nextToken()), null, "");
      whole.require(parser.nextToken() == null, "more follows the certificate");
      return whole;
    } catch (JsonProcessingException | NumberFormatException broken) {
      throw new Refusal(
          "the file is not whole JSON: " + String.valueOf(broken.getMessage()).replace('\n', ' '));
    }
  }

  private static @Nullable Object read(JsonParser parser, @Nullable JsonToken token)
      throws IOException {
    return switch (token == null ? JsonToken.VALUE_NULL : token) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new HashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          members.put(name, read(parser, parser.nextToken()));
        }
        yield members;
      }
      case START_ARRAY -> readList(parser);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING -> parser.getText();
      default -> null;
    };
  }

  private static Object readList(JsonParser parser) throws IOException {
    LongStream.Builder whole = LongStream.builder();
    JsonToken token = parser.nextToken();
    for (;
        token == JsonToken.VALUE_NUMBER_INT
            && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
        token = parser.nextToken()) {
      whole.add(parser.getLongValue());
    }
    if (token == JsonToken.END_ARRAY) {
      return whole.build().toArray();
    }
    List<@Nullable Object> items =
        new ArrayList<>(whole.build().mapToObj(BigDecimal::valueOf).toList());
    for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
      items.add(read(parser, token));
    }
    return items;
  }

  void require(boolean condition, String fault) {
    if (!condition) {
      throw refusal(fault);
    }
  }

  Refusal refusal(String fault) {
    return new Refusal((parent == null ? "the file" : path()) + ": " + fault);
  }

  private String path() {
    String above = parent == null ? "" : parent.path();
    return key instanceof Integer
        ? above + "[" + key + "]"
        : above.isEmpty() ? key.toString() : above + "." + key;
  }

  /** Refuses any other member, which would say something that is not checked. */
  Json only(String... names) {
    require(
        Set.of(names).containsAll(members().keySet()),
        "it may have only " + String.join(", ", names));
    return this;
  }

  boolean isAbsent() {
    return value == null;
  }

  /** A member that is missing counts as null, and null as an empty list. */
  Json get(String name) {
    return new Json(members().get(name), this, name);
  }

  private Map<?, ?> members() {
    return as(Map.class, "an object");
  }

  int size() {
    return value == null
        ? 0
        : value instanceof long[] whole ? whole.length : as(List.class, "a list").size();
  }

  Json at(int index) {
    require(index < size(), "it is too short");
    return new Json(
        value instanceof long[] whole
            ? BigDecimal.valueOf(whole[index])
            : as(List.class, "a list").get(index),
        this,
        index);
  }

  List<Json> items() {
    return IntStream.range(0, size()).mapToObj(this::at).toList();
  }

  long[] longs() {
    return value == null ? new long[0] : as(long[].class, "a list of whole numbers");
  }

  /** Whole numbers that belong together in twos. */
  long[] twos(String each) {
    require(longs().length % 2 == 0, "it needs two entries for each " + each);
    return longs();
  }

  /** Numbers from 0 to below the limit. */
  int[] indices(int limit) {
    return LongStream.of(longs()).mapToInt(number -> index(number, limit)).toArray();
  }

  int index(long number, int limit) {
    require(number >= 0 && number < limit, "a number is out of range");
    return (int) number;
  }

  BigDecimal decimal() {
    BigDecimal number = as(BigDecimal.class, "a number");
    require(number.signum() >= 0, "it is negative");
    require(Math.abs((long) number.scale()) <= MOST_DIGITS, "it has too many digits");
    return number;
  }

  /** A whole number, 0 or more. */
  long count() {
    return decimal().longValueExact();
  }

  long positive() {
    require(count() > 0, "it must be above 0");
    return count();
  }

  String text() {
    return as(String.class, "text");
  }

  boolean flag() {
    return value != null && as(Boolean.class, "true or false");
  }

  private <T> T as(Class<T> type, String wanted) {
    if (!type.isInstance(value)) {
      throw refusal("it must be " + wanted);
    }
    return type.cast(value);
  }
}
