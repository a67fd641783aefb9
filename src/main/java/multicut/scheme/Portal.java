package multicut.scheme;

import java.util.Arrays;
import java.util.List;
import multicut.surface.Field;
import multicut.surface.HomologyCover.LiftedArc;

/**
 * The stretch of an arc in which a cut edge meets the skeleton, from one point to another. Portals
 * start as whole arcs and are split only where the bounds still differ.
 */
record Portal(LiftedArc arc, int first, int last) {
  static Portal whole(LiftedArc arc) {
    return new Portal(arc, 0, arc.edges().length);
  }

  long length() {
    return arc.position()[last] - arc.position()[first];
  }

  Field on(int sheet) {
    return Field.along(arc, first, last, sheet);
  }

  /** The stretch between two of its points on sheet 0. */
  Portal between(int pointA, int pointB) {
    int a = indexOf(pointA);
    int b = indexOf(pointB);
    return new Portal(arc, Math.min(a, b), Math.max(a, b));
  }

  /** The edges that it crosses. */
  int[] edges() {
    return Arrays.copyOfRange(arc.edges(), first, last);
  }

  /** The stretch that reaches this much further both ways, where the arc does. */
  Portal widened(long reach) {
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

  private int indexOf(int point) {
    int index = first;
    while (arc.points()[index] != point) {
      index++;
    }
    return index;
  }
}
