package multicut.question;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import multicut.model.Method;
import multicut.model.Question.Parallels;
import multicut.model.Rules;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;

/**
 * Refuses keys that have no meaning together. It needs no network, so it runs before one is read.
 */
public final class Conflicts {
  private Conflicts() {}

  public static void refuse(Configuration keys) {
    Rules rules = keys.kindOfRules();
    refuseAboutShortcuts(keys, rules);
    refuseAboutPeople(keys);
    if (keys.has(Keys.FACILITIES) && !keys.has(Keys.BUDGET)) {
      throw facilitiesWithoutBudget();
    }
    if (keys.has(Keys.TERMINALS) && keys.has(Keys.TERMINAL_LABEL)) {
      throw new BadKeys(
          "Both %s and %s are set. Give one of them.", Keys.TERMINALS, Keys.TERMINAL_LABEL);
    }
    if (keys.has(Keys.PAIR_WEIGHT) && !keys.has(Keys.PAIR_TYPE)) {
      throw new BadKeys(
          "%s is set without %s. Give both, or put each weight into %s.",
          Keys.PAIR_WEIGHT, Keys.PAIR_TYPE, Keys.PAIRS);
    }
    if (keys.has(Keys.X) != keys.has(Keys.Y) || (keys.has(Keys.X) && keys.has(Keys.LOCATION))) {
      throw new BadKeys(
          "Give both %s and %s, or %s, but no other mix of them.", Keys.X, Keys.Y, Keys.LOCATION);
    }
    List<String> rotations = keys.rotationProperties();
    if (Set.copyOf(rotations).size() < rotations.size()) {
      throw new BadKeys(
          "%s, %s and %s are %s. Give three different names.",
          Keys.START_ROTATION, Keys.END_ROTATION, Keys.TWIST, rotations);
    }
    if (keys.has(Keys.CORDON)) {
      requireCordon(Keys.CORDON, rules);
    }
    if (keys.has(Keys.ONE_WAY) && !keys.has(Keys.MAIN_ROADS)) {
      requireOrientation(Keys.ONE_WAY, rules);
    }
    Stream.of(Keys.NODE_WEIGHT, Keys.DEFAULT_NODE_WEIGHT)
        .filter(keys::has)
        .forEach(key -> requireClosing(key, rules));
    if (keys.has(Keys.STREET) && keys.get(Keys.PARALLELS) == Parallels.SUM) {
      throw unused(
          Keys.STREET, Keys.PARALLELS, "which pays for every relationship", Parallels.TWINS);
    }
    refuse(rules, keys.get(Keys.PARALLELS), keys.get(Keys.JOIN_CROSSINGS));
    requireAble(keys.get(Keys.METHOD), rules);
    Stream.concat(
            Stream.of(Keys.PART).filter(keys::has),
            Stream.of(Keys.INCLUDE_REGIONS).filter(keys::get))
        .forEach(key -> requireParts(key, rules));
  }

  public static void refuseAboutShortcuts(Configuration keys, Rules rules) {
    if (!keys.has(Keys.MAIN_ROADS)) {
      Stream.of(
              Keys.LENGTH,
              Keys.SHORTCUT_RATIO,
              Keys.WEIGHS_SAVING,
              Keys.NEIGHBOURHOODS,
              Keys.NO_SHORTCUTS)
          .filter(keys::has)
          .findFirst()
          .ifPresent(
              key -> {
                throw new BadKeys(
                    "%s is about shortcuts. Give %s too, or leave it out.",
                    key, Mention.either(Keys.MAIN_ROADS.name(), "--shortcuts"));
              });
      return;
    }
    Stream.of(Keys.CORDON, Keys.TERMINALS, Keys.PAIRS, Keys.PAIR_TYPE)
        .filter(keys::has)
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadKeys(
                  "%s takes the place of terminals and pairs, so it cannot be combined with %s. Leave one of the two out.",
                  Keys.MAIN_ROADS, key);
            });
    Stream.of(Keys.JOIN_CROSSINGS, Keys.INCLUDE_REGIONS)
        .filter(keys::get)
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadKeys(
                  "%s cannot be combined with %s. Filters stand on streets, and enclose no region. Leave one of the two out.",
                  Keys.MAIN_ROADS, key);
            });
    requirePlain(
        Keys.MAIN_ROADS,
        rules,
        "A filter stands on a street, and stops every route. Leave one of the two out.");
  }

  public static void refuseAboutPeople(Configuration keys) {
    if (!keys.has(Keys.FACILITIES)) {
      if (keys.has(Keys.POPULATION)) {
        throw new BadKeys(
            "%s counts who is cut off from facilities. Give %s too, or leave it out.",
            Keys.POPULATION, Keys.FACILITIES);
      }
      return;
    }
    Stream.concat(
            Stream.of(
                    Keys.CORDON,
                    Keys.TERMINALS,
                    Keys.PAIRS,
                    Keys.PAIR_TYPE,
                    Keys.MAIN_ROADS,
                    Keys.ROUTE_COST)
                .filter(keys::has),
            Stream.of(Keys.JOIN_CROSSINGS, Keys.INCLUDE_REGIONS).filter(keys::get))
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadKeys(
                  "%s takes the place of terminals and pairs, so it cannot be combined with %s. Leave one of the two out.",
                  Keys.FACILITIES, key);
            });
  }

  public static BadKeys facilitiesWithoutBudget() {
    return new BadKeys(
        "%s needs a budget: how much may fail. Give %s, or ask for the curve.",
        Keys.FACILITIES, Keys.BUDGET.setTo(3L));
  }

  /** The conflicts among rules, which may still lack their data. */
  public static void refuse(Rules rules, Parallels parallels, boolean joinsCrossings) {
    if (parallels != Parallels.SUM && rules.followsArrows()) {
      throw conflict(
          Keys.PARALLELS.is(parallels),
          rules,
          "With arrows each direction is cut on its own. To pay once for a two-way street, store it once and set %s.",
          Keys.ONE_WAY);
    }
    if (joinsCrossings) {
      requireCordon(Keys.JOIN_CROSSINGS.is(true), rules);
    }
  }

  static void requireCordon(Object setting, Rules rules) {
    requirePlain(
        setting,
        rules,
        "A cordon crosses relationships and stops all routes. Leave one of the two out.");
  }

  /** Refuses rules that the method cannot follow. */
  public static void requireAble(Method method, Rules rules) {
    if (method.needsSurface()) {
      requirePlain(
          Keys.METHOD.is(method),
          rules,
          "It cuts relationships and ignores direction. Use method 'auto'.");
    }
  }

  /** Refuses what a budget cannot do. */
  public static void refuseWithBudget(Method method, boolean joinsCrossings) {
    if (joinsCrossings) {
      throw new BadKeys(
          "%s cannot be combined with a budget. Markers do not say where a cordon crosses, so what"
              + " they separate could not be checked. Leave %s out.",
          Keys.JOIN_CROSSINGS.is(true), Keys.JOIN_CROSSINGS);
    }
    if (method.needsSurface()) {
      throw new BadKeys(
          "%s cannot be combined with a budget. It separates every pair. Use method 'auto'.",
          Keys.METHOD.is(method));
    }
  }

  // Below, a setting is a Mention, or the name of a procedure or of a Java method.

  public static void requireOrientation(Object setting, Rules rules) {
    if (!rules.followsArrows()) {
      throw unused(
          setting, Keys.ORIENTATION, "where every relationship is two-way", Orientation.NATURAL);
    }
  }

  public static void requireClosing(Object setting, Rules rules) {
    if (!rules.closesVertices()) {
      throw unused(setting, Keys.CUT, "which closes no node", Cuts.NODES);
    }
  }

  public static void requirePlain(Object setting, Rules rules, String remedy) {
    if (!rules.isPlain()) {
      throw conflict(setting, rules, "%s", remedy);
    }
  }

  public static void requireParts(Object setting, Rules rules) {
    if (!rules.hasParts()) {
      throw conflict(
          setting, rules, "%s", "Under that rule a cut leaves no parts. Leave one of the two out.");
    }
  }

  /** A setting that has no effect while another key is at its default. */
  private static <T> BadKeys unused(Object setting, Key<T> key, String effect, T better) {
    return new BadKeys(
        "%s cannot be combined with %s, the default, %s. Leave %1$s out, or %4$s.",
        setting, key.is(Configuration.DEFAULT.get(key)), effect, key.setTo(better));
  }

  private static BadKeys conflict(Object setting, Rules rules, String remedy, Object part) {
    Mention rule = Keys.CUT.is(rules.cuts());
    if (!rules.hasParts()) {
      rule =
          rules.followsArrows() ? Keys.ORIENTATION.is(rules.orientation()) : Keys.NO_THROUGH_LABEL;
    }
    return new BadKeys("%s cannot be combined with %s. " + remedy, setting, rule, part);
  }
}
