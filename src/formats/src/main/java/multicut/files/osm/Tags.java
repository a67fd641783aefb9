package multicut.files.osm;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/** The tags of an element. Millions are held at once, so only the values that exist take room. */
final class Tags {
  /** A bit for each key that has a value. */
  private long keys;

  /** In the order of the keys. */
  private String[] values = ArrayUtils.EMPTY_STRING_ARRAY;

  boolean has(TagKey key) {
    return (keys & bitOf(key)) != 0;
  }

  /** Empty if there is no such tag. */
  String get(TagKey key) {
    return has(key) ? values[indexOf(key)] : "";
  }

  boolean is(TagKey key, String value) {
    return get(key).equals(value);
  }

  void set(TagKey key, String value) {
    if (!value.isEmpty() && !has(key)) {
      int at = indexOf(key);
      values = Arrays.copyOf(values, values.length + 1);
      System.arraycopy(values, at, values, at + 1, values.length - at - 1);
      values[at] = value;
      keys |= bitOf(key);
    }
  }

  /** Ignores a key that the reader has no use for. */
  void set(String key, String value) {
    TagKey known = TagKey.named(key);
    if (known != null) {
      set(known, value.intern());
    }
  }

  private int indexOf(TagKey key) {
    return Long.bitCount(keys & (bitOf(key) - 1));
  }

  @SuppressWarnings("EnumOrdinal")
  private static long bitOf(TagKey key) {
    return 1L << key.ordinal();
  }
}
