package multicut.cli.output;

import com.google.gson.JsonObject;
import java.util.function.Supplier;

/**
 * What the map draws on its {@link BaseMap}: the types Answer and Details of data.js.
 *
 * @param details what takes longer than a small search, such as the regions, and may be drawn later
 */
public record MapAnswer(JsonObject cut, Supplier<JsonObject> details) {}
