package multicut.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.cli.output.Inquiry;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Keys;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that ask more of {@code solve} than one cut. */
final class WhatIfFlags {
  @Mixin CurveFlag curve = new CurveFlag();

  @Option(
      names = "--sensitivity",
      description =
          "For each member of the cut, what it costs to spare it, and what takes its place.")
  boolean sensitivity;

  @Option(
      names = "--alternatives",
      paramLabel = "N",
      description =
          "Up to N cuts that differ in a quarter of their members, the best first. It takes --budget too.")
  Optional<String> alternatives = Optional.empty();

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description =
          "Write a proof of the bound as JSON, for multicut-check.jar. A map shows its routes.")
  Optional<Path> certificate = Optional.empty();

  /** Refuses what cannot work together. */
  Configuration addTo(Configuration typed) {
    List<String> given =
        Stream.of(
                Stream.of("--sensitivity").filter(any -> sensitivity),
                withManyCuts(),
                certificate.map(any -> "--certificate").stream())
            .flatMap(flags -> flags)
            .toList();
    if (given.size() > 1) {
      throw new BadInput(
          "%s and %s are both given. Keep one.".formatted(given.get(0), given.get(1)));
    }
    if (sensitivity && typed.has(Keys.BUDGET)) {
      throw new BadInput(
          "--sensitivity is for a cut that separates every pair. Under --budget, --alternatives gives the next best.");
    }
    if (curve.isSet && typed.has(Keys.ROUTE_COST)) {
      throw new BadInput(
          "--route-cost counts the trips of one cut, and --curve gives many. Give --budget alone.");
    }
    Configuration keys = curve.addTo(typed);
    return alternatives
        .map(count -> keys.reading(Keys.COUNT, "--alternatives", count))
        .orElse(keys);
  }

  /** Those of the given flags that make the result several cuts. */
  Stream<String> withManyCuts() {
    return Stream.concat(
        Stream.of("--curve").filter(any -> curve.isSet),
        alternatives.map(any -> "--alternatives").stream());
  }

  Inquiry inquiry() {
    if (curve.isSet) {
      return Inquiry.CURVE;
    }
    if (certificate.isPresent()) {
      return Inquiry.PROOF;
    }
    return sensitivity
        ? Inquiry.SENSITIVITY
        : alternatives.isPresent() ? Inquiry.ALTERNATIVES : Inquiry.CUT;
  }
}
