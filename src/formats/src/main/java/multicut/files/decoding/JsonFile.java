package multicut.files.decoding;

import static multicut.model.BadInput.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import multicut.files.columns.Cells;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;

/** Walks a JSON file's tokens, and words what is wrong with it. */
public record JsonFile(String name, JsonParser parser) {
  /** Real files nest eight deep. */
  private static final int MOST_DEPTH = 100;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MOST_DEPTH).build())
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .build();

  /** Reads the value that starts at the current token. */
  @FunctionalInterface
  public interface Walk {
    void over(JsonFile json) throws IOException;
  }

  /** Walks each of the file's values; most files have one. */
  public static void read(TextFile text, Walk walk) throws IOException {
    try (JsonParser parser = JSON.createParser(text.open())) {
      JsonFile json = new JsonFile(text.source().name(), parser);
      try {
        while (parser.nextToken() != null) {
          walk.over(json);
        }
      } catch (JsonEOFException early) {
        throw json.error("the file is cut short. Fetch or export it again.");
      } catch (StreamConstraintsException large) {
        throw json.error(
            "a value nests deeper than "
                + MOST_DEPTH
                + " levels or is too long, which is the limit.");
      } catch (JsonProcessingException malformed) {
        throw json.error(
            "this is no JSON ("
                + malformed.getOriginalMessage().replaceFirst("(?s)( \\(|:).*", "")
                + ").");
      }
    }
  }

  /** Walks each item of the current list. */
  public void forEachItem(Walk walk) throws IOException {
    expect(JsonToken.START_ARRAY, "a list");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      walk.over(this);
    }
  }

  /** Moves to the value of the current object's next member that is not null. Null at its end. */
  public @Nullable String nextKey() throws IOException {
    String key;
    do {
      key = parser.nextFieldName();
    } while (key != null && parser.nextToken() == JsonToken.VALUE_NULL);
    return key;
  }

  public void expectObject() throws IOException {
    expect(JsonToken.START_OBJECT, "an object");
  }

  /** The current value as text; a list or an object as JSON. */
  public String text() throws IOException {
    if (parser.currentToken().isScalarValue()) {
      return Cells.clean(parser.getText());
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = JSON.createGenerator(text)) {
      copy.copyCurrentStructure(parser);
    }
    return text.toString();
  }

  public BadInput error(String cause) {
    return new BadInput(
        "%s, line %d, column %d: %s"
            .formatted(
                name,
                parser.currentLocation().getLineNr(),
                parser.currentLocation().getColumnNr(),
                cause));
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (parser.currentToken() != token) {
      throw error("the format has " + what + " here, and not " + quote(parser.getText()) + ".");
    }
  }
}
