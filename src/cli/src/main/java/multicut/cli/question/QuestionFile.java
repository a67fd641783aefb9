package multicut.cli.question;

import static java.nio.charset.StandardCharsets.UTF_8;
import static multicut.model.BadInput.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import multicut.files.Source;
import multicut.files.columns.Numerals;
import multicut.files.decoding.JsonFile;
import multicut.files.decoding.TextFile;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Warnings;
import org.jspecify.annotations.Nullable;

/** A question as a JSON object: the procedures' map, with the keys that are set. */
public final class QuestionFile {
  /** A million pairs take a fifth of this. */
  private static final long MOST_BYTES = 200L << 20;

  private static final Gson ONE_LINE =
      new GsonBuilder()
          .disableHtmlEscaping()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .create();

  private QuestionFile() {}

  /** Absent if the word of {@code --question} is the JSON itself. */
  static Optional<Path> fileIn(String word) {
    return word.stripLeading().startsWith("{") && !new File(word).exists()
        ? Optional.empty()
        : Optional.of(new Origin(word).file());
  }

  static Configuration read(String word, Warnings warnings) throws IOException {
    Optional<Path> path = fileIn(word);
    Source source =
        path.map(Source::of).orElseGet(() -> Source.of("--question", word.getBytes(UTF_8)));
    if (source.storedSize() > MOST_BYTES || path.filter(Files::isDirectory).isPresent()) {
      throw new BadInput(
          "--question is %s. Give a JSON file of at most %d MB."
              .formatted(source.name(), MOST_BYTES >> 20));
    }
    Map<?, ?> plain = plain(source, warnings);
    try {
      return Configuration.read(plain, warnings);
    } catch (BadInput faulty) {
      throw new BadInput(source.name() + ": " + faulty.getMessage());
    }
  }

  /** The object in a text, as plain data for {@link Configuration#read}. */
  public static Map<?, ?> plain(Source source, Warnings warnings) throws IOException {
    List<Map<?, ?>> questions = new ArrayList<>();
    // The flag --encoding is about the network's file.
    JsonFile.read(
        TextFile.of(source, new ReadingFlags().reading(warnings)),
        json -> {
          if (!questions.isEmpty()) {
            throw json.error("more follows the question. Give one object.");
          }
          json.expectObject();
          questions.add(members(json));
        });
    if (questions.isEmpty()) {
      throw new BadInput(
          source.name()
              + " is empty. Give a JSON object such as {\"terminals\": [\"Paris\", \"Berlin\"]}.");
    }
    return questions.get(0);
  }

  /** A line for each key. The question must be {@linkplain PortableQuestion portable}. */
  public static String text(Configuration question) {
    return json(question).entrySet().stream()
        .map(entry -> "  \"" + entry.getKey() + "\": " + ONE_LINE.toJson(entry.getValue()))
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  /** As {@link #text}, for another program. */
  public static JsonObject json(Configuration question) {
    JsonObject json = new JsonObject();
    Keys.all().stream()
        .filter(question::has)
        .forEach(
            key ->
                json.add(
                    key.name(), ONE_LINE.toJsonTree(asJson(question.plain(key).orElseThrow()))));
    return json;
  }

  private static Map<?, ?> members(JsonFile json) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (String key = json.nextKey(); key != null; key = json.nextKey()) {
      if (members.put(key, value(json)) != null) {
        throw json.error(quote(key) + " is given twice. Keep one.");
      }
    }
    return members;
  }

  private static @Nullable Object value(JsonFile json) throws IOException {
    JsonParser parser = json.parser();
    return switch (parser.currentToken()) {
      case START_OBJECT -> members(json);
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        json.forEachItem(item -> items.add(value(item)));
        yield items;
      }
      case VALUE_NUMBER_INT -> parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  private static Object asJson(Object plain) {
    if (plain instanceof List<?> list) {
      return list.stream().map(QuestionFile::asJson).toList();
    }
    if (plain instanceof Map<?, ?> map) {
      Map<Object, Object> members = new LinkedHashMap<>();
      map.forEach((key, value) -> members.put(key, asJson(value)));
      return members;
    }
    if (plain instanceof Double number) {
      return number.isInfinite() ? number.toString() : Numerals.simplest(number);
    }
    return plain;
  }
}
