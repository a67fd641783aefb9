package multicut.surface.scheme;

import java.util.Arrays;
import java.util.List;
import multicut.surface.Cover;
import multicut.surface.Curve;
import multicut.surface.Field;

/**
 * A stretch of a skeleton curve in which the loose ends of a crossing may lie. The paper's portals
 * (Section 8) are evenly spaced points. Ours start as whole curves, and are split only where the
 * lower bound and the best drawing still differ.
 *
 * @param first the index of its first point on the curve
 * @param last the index of its last point, inclusive
 */
public record Portal(Curve arc, int first, int last) {
  static Portal whole(Curve arc) {
    return new Portal(arc, 0, arc.edges().length);
  }

  long length() {
    return arc.position()[last] - arc.position()[first];
  }

  /** The field that is zero at the points of this stretch, on one lift of its curve. */
  Field on(Curve lift) {
    return Field.zeroAt(Arrays.copyOfRange(lift.points(), first, last + 1));
  }

  /** The instance's edges that it crosses. */
  public int[] edges() {
    return Arrays.stream(arc.edges(), first, last).filter(edge -> edge != Cover.NO_EDGE).toArray();
  }

  /** This stretch, longer by {@code reach} at both ends, or up to the end of the curve. */
  public Portal widened(long reach) {
    int start = first;
    int end = last;
    while (start > 0 && arc.position()[first] - arc.position()[start] < reach) {
      start--;
    }
    while (end < arc.edges().length && arc.position()[end] - arc.position()[last] < reach) {
      end++;
    }
    return new Portal(arc, start, end);
  }

  /** Splits this portal in two at the middle of an inner stretch, whose length must be positive. */
  List<Portal> splitAt(Portal inner) {
    long middle = arc.position()[inner.first] + inner.length() / 2;
    int found = Arrays.binarySearch(arc.position(), inner.first, inner.last, middle);
    int end = found >= 0 ? found : -found - 2;
    assert first <= end && end < last : "the halves must share out the portal's points";
    return List.of(new Portal(arc, first, end), new Portal(arc, end + 1, last));
  }

  /** The first index in this stretch at which a lift of its curve passes the point. */
  int indexOf(Curve lift, int point) {
    int index = first;
    while (lift.points()[index] != point) {
      index++;
    }
    return index;
  }
}
