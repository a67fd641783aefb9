package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import multicut.cli.question.TerminalWords.Inside;
import multicut.cli.question.TerminalWords.Member;
import multicut.cli.question.TerminalWords.Town;
import multicut.files.columns.Numerals;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.Lengths;

/** Shrinks each town until it is clear of the other terminals. */
final class TownSizes {
  /** Towns take this share of the way to another terminal. The rest is room for the cut. */
  private static final double SHARE = 0.8;

  /** Areas measure on a slightly larger globe than {@link Lengths} does. */
  private static final double SURELY_INSIDE = 0.99;

  private static final int DIGITS = 2;

  private TownSizes() {}

  /**
   * What a town of one terminal stands for: an area, or its one junction if that would hold none.
   *
   * @param others the other terminals, with all of their nodes that are known so far
   */
  static Member sized(
      Town town, List<TerminalList.Draft> others, Positions at, Consumer<String> notes) {
    Area.Disc own = town.largest();
    double radius = own.radius();
    for (TerminalList.Draft other : others) {
      for (Member member : other.members()) {
        radius = Math.min(radius, SHARE * roomBefore(member, other.isBeyond(), own));
      }
      for (int index = 0; index < other.nodes().size(); index++) {
        radius = Math.min(radius, SHARE * distance(own, at, other.nodes().get(index)));
      }
    }
    radius =
        BigDecimal.valueOf(radius).round(new MathContext(DIGITS, RoundingMode.DOWN)).doubleValue();
    if (distance(own, at, town.centre().nodes().get(0)) >= SURELY_INSIDE * radius) {
      return town.centre();
    }
    notes.accept(
        "%s stands for the area within %s m of it, as %s would."
            .formatted(
                quote(town.name()),
                Numerals.plain(radius),
                quote(town.name() + "@" + Numerals.plain(radius))));
    return new Inside(new Area.Disc(own.x(), own.y(), radius));
  }

  /** How far a town may reach toward a disc. Two towns divide the way by their sizes. */
  private static double roomBefore(Member member, boolean isBeyond, Area.Disc own) {
    if (member instanceof Town town) {
      return distance(own, town.largest())
          * own.radius()
          / (own.radius() + town.largest().radius());
    }
    if (member instanceof Inside inside && inside.figure() instanceof Area.Disc disc) {
      return (isBeyond ? -1 : 1) * (distance(own, disc) - disc.radius());
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double distance(Area.Disc first, Area.Disc second) {
    return Lengths.metres(first.x(), first.y(), second.x(), second.y());
  }

  private static double distance(Area.Disc disc, Positions at, int node) {
    return Lengths.metres(disc.x(), disc.y(), at.x()[node], at.y()[node]);
  }
}
