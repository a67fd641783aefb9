package multicut.render;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** Places names beside points so that they cover neither each other nor the picture's rim. */
final class Captions {
  static final int FONT_SIZE = 30;

  /** The width allowed for a letter: a little above the mean of a sans-serif font. */
  static final int LETTER_WIDTH = 18;

  private static final int LONGEST = 28;
  private static final int GAP = 16;

  private record Box(int left, int top, int right, int bottom) {
    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  private final List<Box> taken = new ArrayList<>();
  private final int left;
  private final int right;

  Captions(int left, int right) {
    this.left = left;
    this.right = right;
  }

  static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  /** An SVG text element for a name beside a point, or an empty string if there is no room. */
  String place(String name, int x, int y) {
    String text = StringUtils.abbreviate(name, "…", LONGEST);
    int width = text.length() * LETTER_WIDTH;
    int[][] corners = {
      {x - width / 2, y - GAP - FONT_SIZE}, {x + GAP, y - FONT_SIZE / 2},
      {x - GAP - width, y - FONT_SIZE / 2}, {x - width / 2, y + GAP}
    };
    for (int[] corner : corners) {
      Box box = new Box(corner[0], corner[1], corner[0] + width, corner[1] + FONT_SIZE);
      if (box.left >= left && box.right <= right && taken.stream().noneMatch(box::overlaps)) {
        taken.add(box);
        return "<text x=\""
            + (box.left + width / 2)
            + "\" y=\""
            + (box.bottom - FONT_SIZE / 6)
            + "\">"
            + escape(text)
            + "</text>\n";
      }
    }
    return "";
  }
}
