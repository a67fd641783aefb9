package multicut.files.osm;

import java.util.OptionalLong;
import java.util.stream.Stream;
import multicut.files.columns.Cells;
import multicut.files.osm.Tagging.Travel;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A road's lanes, in the direction in which its link is stored. A one-way link is stored along its
 * travel.
 */
record Lanes(Tags way, Travel travel) {

  boolean areStated() {
    return Stream.of(TagKey.LANES, TagKey.LANES_FORWARD, TagKey.LANES_BACKWARD)
        .anyMatch(key -> stated(key).isPresent());
  }

  /**
   * In both directions together. An open direction has at least one lane unless the tags say
   * otherwise.
   */
  long total() {
    return stated(TagKey.LANES)
        .orElseGet(
            () ->
                stated(along()).orElse(1)
                    + stated(against()).orElse(travel == Travel.BOTH ? 1 : 0));
  }

  long forward() {
    return stated(along())
        .orElseGet(() -> travel == Travel.BOTH ? half() : stated(TagKey.LANES).orElse(1));
  }

  /** Null on a one-way road. */
  @Nullable Long backward() {
    return travel == Travel.BOTH ? stated(against()).orElseGet(this::half) : null;
  }

  private long half() {
    return (stated(TagKey.LANES).orElse(2) + 1) / 2;
  }

  private TagKey along() {
    return travel == Travel.BACKWARD ? TagKey.LANES_BACKWARD : TagKey.LANES_FORWARD;
  }

  private TagKey against() {
    return travel == Travel.BACKWARD ? TagKey.LANES_FORWARD : TagKey.LANES_BACKWARD;
  }

  /** The least of the tag's numbers of one digit or two. */
  private OptionalLong stated(TagKey key) {
    return !way.has(key)
        ? OptionalLong.empty()
        : Cells.members(way.get(key)).stream()
            .filter(value -> value.length() <= 2 && StringUtils.isNumeric(value))
            .mapToLong(Long::parseLong)
            .min();
  }
}
