package multicut.proof;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.CutCertificate;
import multicut.Multicut;
import multicut.Options;
import multicut.Problem;
import multicut.checker.Checker;
import multicut.model.Answer;
import multicut.model.Budget;
import multicut.model.Method;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.pipeline.TripGrids;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.testing.Proofs;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Questions that are too large for exhaustive search, and so need every kind of step. */
class CertificateTest {
  private static final Settings EXACT = new Settings(0, Method.AUTO, Duration.ofMinutes(1), 1);

  private final List<String> texts = new ArrayList<>();

  private static Resources resources(Duration limit) {
    return new Resources(limit, 1, Host.NONE);
  }

  private static Question grid(Random random, TripGrids kind) {
    return kind.question(random, 6, 6, own -> 5 + own.nextLong(5), own -> 1 + own.nextLong(20))
        .skippingInseparable(true);
  }

  private static Answer solve(Question question) {
    try (Resources resources = resources(EXACT.timeLimit())) {
      return Pipeline.solve(question, Hints.NONE, EXACT, resources);
    }
  }

  private void assertCertifies(Certificate certificate) {
    assertThat(certificate.warning()).isEmpty();
    assertThat(certificate.certifies()).isTrue();
    assertThat(Proofs.boundOf(certificate).doubleValue()).isEqualTo(certificate.bound());
    texts.add(certificate.text());
  }

  private void assertUses(String... steps) {
    assertThat(steps)
        .allMatch(step -> texts.stream().anyMatch(text -> text.contains('"' + step + '"')));
  }

  static Question withPairs(int count, Question question, Random random) {
    List<int[]> zones = question.network().terminals().zones();
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    zones.forEach(zone -> terminals.add("at " + zone[0], zone));
    Stream.generate(() -> RandomInstances.distinct(random, zones.size(), 2))
        .limit(count)
        .forEach(pair -> terminals.pair(pair[0], pair[1]));
    return question.on(question.network().withTerminals(terminals.build(false)));
  }

  @Test
  void anOptimalMulticutIsProvenOptimal() {
    forSeeds(
        30,
        random ->
            Stream.of(TripGrids.values())
                .map(kind -> grid(random, kind))
                .forEach(
                    question -> assertCertifies(Proofs.checked(question, solve(question), 0))));

    forSeeds(
        30,
        random -> {
          Question question =
              withPairs(30, TripGrids.PLAIN.question(random, 7, 24, any -> 1, any -> 1), random);
          assertCertifies(Proofs.checked(question, solve(question), 0));
        });

    assertUses("shortcuts", "pieces", "trees", "grouped", "labels", "foes", "branch");
  }

  private static Question tripTable(Random random) {
    return withPairs(
        150, TripGrids.PLAIN.question(random, 6, 24, own -> 1 + own.nextLong(3), any -> 1), random);
  }

  @Test
  void aTripTableIsProvenByPrices() {
    forSeeds(
        10,
        random -> {
          Question question = tripTable(random);
          assertCertifies(
              Proofs.checked(
                  question,
                  solve(question),
                  0,
                  Technique.LABELS,
                  Technique.CLIQUES,
                  Technique.GROUP_CLIQUES));
        });
    assertUses("priced");
  }

  @Test
  void soIsTheBestThatABudgetBuys() {
    forSeeds(
        10,
        random -> {
          for (TripGrids kind : TripGrids.values()) {
            Question question = grid(random, kind);
            Budget budget = new Budget(10 + random.nextInt(40));
            try (Resources resources = resources(EXACT.timeLimit())) {
              assertCertifies(
                  Proofs.checked(
                      question,
                      budget,
                      CoverPipeline.solve(question, budget, EXACT, resources),
                      0));
            }
          }
        });

    assertUses("keep", "moves", "element", "tied");
    assertThat(texts)
        .as("a terminal leaves its source")
        .anyMatch(Pattern.compile("\"moves\":\\[[\\d,]*-").asPredicate());
    assertThat(texts)
        .as("opposite edges become one")
        .anyMatch(
            text ->
                Pattern.compile("\\[-1,(\\d+),-\\d+,(-\\d+)]")
                    .matcher(text)
                    .results()
                    .anyMatch(
                        walk ->
                            Integer.parseInt(walk.group(1)) == ~Integer.parseInt(walk.group(2))));
  }

  /** Four small blocks on a grid. On a wide one the search works in a subgraph. */
  private static Question blocks(TripGrids kind, int width) {
    Question question =
        kind.question(new Random(1), width, 2, own -> 10 + own.nextLong(5), any -> 1);
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    for (int block = 0; block < 4; block++) {
      int corner = width / 5 * ((1 + block / 2 * 3) * width + 1 + block % 2 * 3);
      terminals.add(
          "at " + corner, new int[] {corner, corner + 1, corner + width, corner + width + 1});
    }
    return question.on(question.network().withTerminals(terminals.build(false)));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "JUNCTIONS"})
  void theEdgesThatTheSearchLeftIdleAreNotNeeded(TripGrids kind) {
    Question question = blocks(kind, 100);
    Answer answer = solve(question);
    Certificate certificate = Proofs.drawn(Certificate.Found.of(question, answer, 0));

    assertCertifies(certificate);
    assertThat(answer.idle().cardinality()).isPositive();
    assertThat(certificate.routes().intersects(answer.idle())).isFalse();
  }

  @Test
  void aDrawnProofRestsOnFewerLinksAlsoWhereTheSearchTookAll() {
    Question question = blocks(TripGrids.PLAIN, 30);
    Answer answer = solve(question);
    Certificate certificate = Proofs.drawn(Certificate.Found.of(question, answer, 0));

    assertCertifies(certificate);
    assertThat(answer.idle().isEmpty()).isTrue();
    assertThat(certificate.routes().cardinality())
        .isBetween(1, question.network().edgeCount() * 3 / 4);
  }

  @Test
  void withNoTimeItProvesLessAndSaysSo() {
    Question question = grid(new Random(1), TripGrids.PLAIN);
    Answer answer = solve(question);

    try (Resources resources = resources(Duration.ZERO)) {
      Certificate certificate =
          Certificate.of(
              Certificate.Found.of(question, answer, 0),
              Crossings.of(question, resources.memory()),
              Certificate.Ids.NUMBERS,
              resources);

      assertThat(Proofs.boundOf(certificate).doubleValue()).isLessThan(answer.lowerBound());
      assertThat(certificate.warning().orElseThrow())
          .contains("weaker", "does not certify", "time limit");
    }
  }

  @Test
  void aLibraryGetsOneForEachKindOfSolution() {
    Problem.Builder star = Problem.builder(4).terminal("a", 1).terminal("b", 2).terminal("c", 3);
    IntStream.of(1, 2, 3).forEach(leaf -> star.edge(0, leaf, leaf + 0.5));
    Problem problem = star.build();
    Options options = Options.defaults();

    CutCertificate whole = Multicut.certificate(Multicut.solve(problem), options);
    CutCertificate partial = Multicut.certificate(Multicut.cover(problem, 3), options);

    assertThat(Proofs.check(whole.toJson()).provenBound()).isEqualByComparingTo("4");
    assertThat(List.of(whole.provenBound(), partial.provenBound())).containsExactly(4.0, 2.0);
    assertThat(partial.toJson()).contains("\"budget\":3");
    assertThat(Multicut.curve(problem))
        .map(point -> Multicut.certificate(point, options))
        .allMatch(own -> own.certified() && own.warnings().isEmpty());
  }

  @Test
  void aTextPastTheLimitIsRefused() {
    assertThat((long) Certificate.MOST_BYTES).isEqualTo(Checker.MOST_BYTES);
    assertThatThrownBy(() -> Certificate.requireWithinLimit(Certificate.MOST_BYTES + 1L))
        .hasMessageContaining("500 MB");
  }
}
