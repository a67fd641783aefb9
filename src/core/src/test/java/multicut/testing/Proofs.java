package multicut.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.Stream;
import multicut.Multicut;
import multicut.Options;
import multicut.Solution;
import multicut.checker.Checker;
import multicut.model.Answer;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.Question;
import multicut.pipeline.Crossings;
import multicut.proof.Certificate;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Technique;

/** Makes the certificate of an answer, and has the checker confirm what it says of itself. */
public final class Proofs {

  private Proofs() {}

  public static Certificate checked(
      Question question, Answer answer, double epsilon, Technique... off) {
    return checked(Certificate.Found.of(question, answer, epsilon), off);
  }

  public static Certificate checked(
      Question question, Budget budget, Coverage answer, double epsilon) {
    Certificate certificate = checked(Certificate.Found.of(question, budget, answer, epsilon));
    assertThat(check(certificate.text()).separatedWeight().orElseThrow().doubleValue())
        .isEqualTo(answer.separated().weight());
    return certificate;
  }

  private static Certificate checked(Certificate.Found found, Technique... off) {
    try (Resources resources = new Resources(Duration.ofMinutes(1), 1, Host.NONE)) {
      Stream.of(off).forEach(resources.techniques()::switchOff);
      Certificate certificate =
          Certificate.of(
              found,
              Crossings.of(found.question(), resources.memory()),
              Certificate.Ids.NUMBERS,
              resources);
      Checker.Finding finding = check(certificate.text());
      assertThat(finding.cutWeight().doubleValue()).isEqualTo(found.cut().weight());
      return certificate;
    }
  }

  public static Certificate drawn(Certificate.Found found) {
    try (Resources resources = new Resources(Duration.ofMinutes(1), 1, Host.NONE)) {
      return Certificate.drawn(
          found,
          Crossings.of(found.question(), resources.memory()),
          Certificate.Ids.NUMBERS,
          resources);
    }
  }

  public static BigDecimal boundOf(Certificate certificate) {
    return check(certificate.text()).provenBound();
  }

  public static BigDecimal boundOf(Solution solution) {
    return check(
            Multicut.certificate(solution, Options.defaults().withEpsilon(0).withConcurrency(1))
                .toJson())
        .provenBound();
  }

  public static Checker.Finding check(String text) {
    try {
      return Checker.check(new ByteArrayInputStream(text.getBytes(UTF_8)));

    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
