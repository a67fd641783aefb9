package multicut.render;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** The project's settings for Gson. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
  private static final Pattern NOT_ASCII = Pattern.compile("[^ -~]+");

  private Json() {}

  /** Text, a flag, a number, or a list or record of those. JSON lacks infinity, so that is null. */
  public static JsonElement of(@Nullable Object value) {
    boolean isInfinite = value instanceof Number number && !Double.isFinite(number.doubleValue());
    return GSON.toJsonTree(isInfinite ? null : value);
  }

  /** One line of ASCII, which reads the same in the encoding of any console or file. */
  public static String text(JsonElement json) {
    return NOT_ASCII
        .matcher(GSON.toJson(json))
        .replaceAll(run -> Matcher.quoteReplacement(StringEscapeUtils.escapeJson(run.group())));
  }
}
