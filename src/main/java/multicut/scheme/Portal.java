package multicut.scheme;

import java.util.Arrays;
import java.util.List;
import multicut.surface.Cover;
import multicut.surface.Curve;
import multicut.surface.Field;

/**
 * The stretch of a skeleton curve that a cut edge meets, from one point to another. Portals start
 * as whole curves and are split only where the bounds still differ.
 */
public record Portal(Curve arc, int first, int last) {
  static Portal whole(Curve arc) {
    return new Portal(arc, 0, arc.edges().length);
  }

  long length() {
    return arc.position()[last] - arc.position()[first];
  }

  /** Zero on this stretch of a lift of its curve. */
  Field on(Curve lift) {
    return Field.zeroAt(Arrays.copyOfRange(lift.points(), first, last + 1));
  }

  /** The instance's edges that it crosses. */
  public int[] edges() {
    return Arrays.stream(arc.edges(), first, last).filter(edge -> edge != Cover.NO_EDGE).toArray();
  }

  /** The stretch that reaches this much further both ways, where the arc does. */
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

  /** Two halves, parted at the middle of a stretch inside it that has some length. */
  List<Portal> splitAt(Portal inner) {
    long middle = arc.position()[inner.first] + inner.length() / 2;
    int found = Arrays.binarySearch(arc.position(), inner.first, inner.last, middle);
    int end = found >= 0 ? found : -found - 2;
    return List.of(new Portal(arc, first, end), new Portal(arc, end + 1, last));
  }

  /** Where in this stretch a lift of its curve passes a point. */
  int indexOf(Curve lift, int point) {
    int index = first;
    while (lift.points()[index] != point) {
      index++;
    }
    return index;
  }
}
