package multicut.files.osm;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.function.Function;
import multicut.model.BadInput;
import org.apache.commons.lang3.math.NumberUtils;

/** A node, a way or a relation, as a reader of text fills it in. */
final class Element {
  String type = "";
  long id;
  String version = "";

  /** As an editor marks it. */
  boolean isDeleted;

  double x = Double.NaN;
  double y = Double.NaN;
  final Tags tags = new Tags();

  /** A way's nodes, or the ways among a relation's members. */
  final LongArrayList members = new LongArrayList(0);

  /** As {@link OsmFile.Way#locations}. */
  final DoubleArrayList locations = new DoubleArrayList(0);

  /** {@code error} words a cause with its place in the file. */
  static long whole(String key, String text, Function<String, BadInput> error) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException other) {
      throw error.apply(key + " is " + quote(text) + ", which is no whole number.");
    }
  }

  /** NaN for empty text. */
  static double degrees(String key, String text, Function<String, BadInput> error) {
    double value = text.isEmpty() ? Double.NaN : NumberUtils.toDouble(text, Double.NaN);
    if (!text.isEmpty() && !Double.isFinite(value)) {
      throw error.apply(key + " is " + quote(text) + ", which is no number of degrees.");
    }
    return value;
  }

  /** Overpass ends a download that timed out in good syntax, with a remark. */
  static void requireComplete(String remark, Function<String, BadInput> error) {
    if (remark.contains("runtime error")) {
      throw error.apply("the download is incomplete: " + quote(remark) + ". Fetch it again.");
    }
  }
}
