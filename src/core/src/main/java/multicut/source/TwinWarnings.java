package multicut.source;

import java.util.BitSet;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.model.Rules;
import multicut.pipeline.Streets;
import multicut.question.Keys;
import multicut.question.Mention;
import multicut.question.Warnings;

/** Notices a network whose parallel and opposite links probably do not fit the keys. */
public final class TwinWarnings {
  private TwinWarnings() {}

  public static void add(Resolved resolved, Elements links, Warnings warnings) {
    Question question = resolved.question();
    Rules rules = question.rules();
    boolean unconfirmed = rules.cutsEdges() && !resolved.keys().has(Keys.PARALLELS);
    if (rules.followsArrows()) {
      // A two-way street is either two opposite links or one with a flag: not neither, not both.
      if (!resolved.keys().has(Keys.ONE_WAY)) {
        ifNoTwins(question, warnings);
      } else if (unconfirmed) {
        ifPaidTwice(
            Streets.countTwinnedTwoWay(question),
            rules.twoWay().cardinality(),
            Mention.either("leave oneWayProperty out", "take every link as one-way"),
            warnings);
      }
    } else if (unconfirmed) {
      ifPaidTwice(
          Streets.countTwinned(question),
          question.network().edgeCount(),
          Keys.PARALLELS.setTo(Parallels.TWINS),
          warnings);
    } else if (rules.cutsEdges() && question.parallels() == Parallels.MAX) {
      ifSeveralStreets(question, links, warnings);
    }
  }

  private static void ifNoTwins(Question question, Warnings warnings) {
    if (Streets.countTwinned(question) == 0) {
      warnings.add(
          "No %s has an opposite twin, so every street is one-way. If some are two-way, flag them and give %s.",
          Mention.LINK, Keys.ONE_WAY);
    }
  }

  private static void ifPaidTwice(int twinned, int twoWay, Mention remedy, Warnings warnings) {
    if (twinned > twoWay / 2) {
      warnings.add(
          "%d of %d two-way %ss have an opposite twin, so a street is paid twice. To pay once, %s; to confirm, %s.",
          twinned, twoWay, Mention.LINK, remedy, Keys.PARALLELS.setTo(Parallels.SUM));
    }
  }

  private static void ifSeveralStreets(Question question, Elements links, Warnings warnings) {
    BitSet merged = Streets.withSeveralStreets(question);
    if (!merged.isEmpty()) {
      warnings.add(
          "Places where %s pays for only one of several streets between two nodes: %d, such as at %s."
              + " To pay for each street once, %s.",
          Keys.PARALLELS.is(Parallels.MAX),
          merged.cardinality(),
          links.describe(merged.nextSetBit(0)),
          Keys.PARALLELS.setTo(Parallels.TWINS));
    }
  }
}
