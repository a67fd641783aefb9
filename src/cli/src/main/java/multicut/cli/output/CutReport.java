package multicut.cli.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.FileNetwork;
import multicut.files.columns.Numerals;
import multicut.graph.BitSets;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.People;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.question.Keys;
import multicut.render.Highlight;
import multicut.render.Verdict;

/** A result for people to read. */
final class CutReport {
  private static final int LISTED = 40;

  private CutReport() {}

  /** The size of the question, the body and the verdict, with empty lines between them. */
  static List<String> lines(NetworkQuestion asked, List<String> body, List<String> verdict) {
    FileNetwork file = asked.file();
    Terminals terminals = asked.question().network().terminals();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s, %s, %s."
            .formatted(
                Verdict.count(file.nodes().count(), "node"),
                Verdict.count(file.links().count(), "link"),
                asked.question().people().isPresent()
                    ? "facilities at "
                        + Verdict.count(
                            People.facilitiesOf(asked.question().network()).length, "node")
                    : Verdict.count(terminals.count(), "terminal")
                        + ", "
                        + Verdict.count(terminals.demands().pairCount(), "pair")));
    restrictions(asked).ifPresent(lines::add);
    lines.add("");
    lines.addAll(body);
    lines.add("");
    lines.addAll(verdict);
    return lines;
  }

  private static Optional<String> restrictions(NetworkQuestion asked) {
    if (!asked.keys().has(Keys.NEVER) && !asked.keys().has(Keys.ONLY)) {
      return Optional.empty();
    }
    return Highlight.ofRestrictions(asked.question()).stream()
        .filter(
            own -> own.kind() == Highlight.Kind.FORBIDDEN || own.kind() == Highlight.Kind.ALLOWED)
        .filter(own -> !own.elements().isEmpty())
        .findFirst()
        .map(
            own ->
                "%s: %d, such as %s."
                    .formatted(
                        own.kind().caption(),
                        own.elements().cardinality(),
                        asked.labelOf(own.elements().nextSetBit(0))));
  }

  /** A line for each of the first elements to which the same is done, the new members first. */
  static List<String> items(CutResult result) {
    NetworkQuestion asked = result.asked();
    Question question = asked.question();
    BitSet existing = question.existingElements();
    BitSet needless = result.remarks().highlighted(Highlight.Kind.NEEDLESS);
    BitSet members = BitSets.without(result.elements(), BitSets.union(existing, needless));
    BitSet links = question.edgesIn(members);
    List<String> lines = new ArrayList<>();
    list("cut", links, result, lines);
    list("close", BitSets.without(members, links), result, lines);
    list("keep", existing, result, lines);
    list("drop", needless, result, lines);
    list("add", result.remarks().additions(), result, lines);
    if (lines.size() < result.listed().count()) {
      lines.add("  ... and more. --out cut.csv lists all.");
    }
    return lines;
  }

  private static void list(String verb, BitSet elements, CutResult result, List<String> lines) {
    NetworkQuestion asked = result.asked();
    for (int element : elements.stream().limit(LISTED).toArray()) {
      String name =
          element < asked.file().links().count()
              ? describe(asked, element)
              : asked.labelOf(element);
      String weight = asked.question().exists(element) ? "" : "  (" + asked.weightOf(element) + ")";
      lines.add(
          "  %-6s %s%s  %s"
              .formatted(verb, name, weight, result.remarks().on(element).note())
              .stripTrailing());
    }
  }

  /** A line on the cut, and one on the bound. */
  static List<String> verdict(NetworkQuestion asked, Answer answer) {
    return List.of(
        onCut(asked, ChosenCut.of(answer)),
        judged(Verdict.onBound(answer.cutWeight(), answer.lowerBound()), answer.certified()));
  }

  /** A line on the cut, one on what it separates, and one on the bound. */
  static List<String> verdict(NetworkQuestion asked, Coverage coverage) {
    return List.of(
        onCut(asked, ChosenCut.of(coverage, Optional.empty())),
        Verdict.onSeparation(asked.question(), coverage.separated()),
        judged(
            Verdict.onUpperBound(coverage.separated().weight(), coverage.upperBound()),
            coverage.certified()));
  }

  private static String judged(String onBound, boolean certified) {
    return onBound.strip() + (certified ? " Certified." : " Not certified.");
  }

  static String onCut(NetworkQuestion asked, ChosenCut chosen) {

    String columns =
        Stream.of(asked.linkWeights(), asked.nodeWeights())
            .flatMap(Optional::stream)
            .distinct()
            .collect(Collectors.joining(", "));
    return "%s: %s of weight %s%s."
        .formatted(
            asked.question().neighbourhoods().isPresent() ? "Filters" : "Cut",
            Verdict.contents(asked.question(), chosen.cut(), "link", chosen.closed()),
            Numerals.plain(chosen.weight()),
            columns.isEmpty() || columns.equalsIgnoreCase("weight") ? "" : " (" + columns + ")");
  }

  /** A link's name, or else its id, and its ends. */
  private static String describe(NetworkQuestion asked, int link) {
    FileNetwork file = asked.file();

    Question question = asked.question();
    return file.links().label(link)
        + ": "
        + file.nodes().label(question.nodeOf(question.tail(link)))
        + (question.rules().isOneWay(link) ? " -> " : " -- ")
        + file.nodes().label(question.nodeOf(question.head(link)));
  }
}
