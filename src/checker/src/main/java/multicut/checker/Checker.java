package multicut.checker;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a certificate in three steps: it reads the {@link Network} and its {@link Pairs}, prices
 * the cut and follows its routes, and has {@link Replay} follow the proof.
 */
public final class Checker {

  public static final long MOST_BYTES = 500L << 20;

  /** Version 2 only adds steps, so the same rules serve both. */
  private static final Set<BigDecimal> VERSIONS = Set.of(BigDecimal.ONE, BigDecimal.valueOf(2));

  /**
   * What a certificate has been found to show.
   *
   * @param provenBound no cut weighs less; or under a budget, none separates more
   * @param separatedWeight present under a budget
   * @param given what was not checked
   */
  public record Finding(
      BigDecimal cutWeight,
      BigDecimal provenBound,
      Optional<BigDecimal> separatedWeight,
      List<String> given) {}

  private Checker() {}

  public static void main(String[] words) {
    System.exit(run(System.out, System.err, words));
  }

  /**
   * Returns the exit code: 0 if the certificate holds, 1 if it does not, and 2 if no file could be
   * read.
   */
  static int run(PrintStream out, PrintStream err, String... words) {
    if (words.length != 1 || words[0].startsWith("--")) {
      err.println("Give one certificate: java -jar multicut-check.jar FILE");
      return 2;
    }
    try (InputStream file = new FileInputStream(words[0])) {
      if (new File(words[0]).length() > MOST_BYTES) {
        throw new Refusal("the file has more than " + (MOST_BYTES >> 20) + " MB");
      }
      out.println(json(check(file)));
      return 0;
    } catch (Refusal refused) {
      err.println("Refused: " + String.valueOf(refused.getMessage()).replaceAll("\\p{Cc}", " "));
      return 1;
    } catch (IOException unreadable) {
      err.println("The file cannot be read: " + unreadable.getMessage());
      return 2;
    } catch (OutOfMemoryError full) {
      err.println(
          "The file needs more memory. Give Java more, as in: java -Xmx8g -jar multicut-check.jar FILE");
      return 2;
    }
  }

  /** Throws a {@link Refusal} unless the certificate shows all that it claims. */
  public static Finding check(InputStream certificate) throws IOException {
    return check(certificate, new Effort(Effort.MOST));
  }

  static Finding check(InputStream certificate, Effort effort) throws IOException {
    Json file = Json.parse(certificate);
    file.require(
        "multicut certificate".equals(file.get("format").value())
            && VERSIONS.contains(file.get("version").decimal().stripTrailingZeros()),
        "it is no multicut certificate of version 1 or 2");
    file.only(
        "format",
        "version",
        "given",
        "nodes",
        "links",
        "parallels",
        "terminals",
        "ordered",
        "pairs",
        "skipsInseparable",
        "budget",
        "cut",
        "cutWeight",
        "separatedWeight",
        "bound",
        "unit",
        "pairUnit",
        "proof");
    try {
      return check(file, effort);
    } catch (ArithmeticException inexact) {
      throw file.refusal("a number is too large, or is not whole, or a unit is 0");
    }
  }

  private static Finding check(Json file, Effort effort) {
    Network network = new Network(file);
    Pairs pairs = new Pairs(file, network, effort);
    boolean hasBudget = !file.get("budget").isAbsent();
    List<String> given = new ArrayList<>(List.of(describe(network)));
    file.get("given").items().forEach(sentence -> given.add(sentence.text()));
    int skipped = !hasBudget && file.get("skipsInseparable").flag() ? pairs.skipInseparable() : 0;
    if (skipped > 0) {
      given.add("Pairs that no cut can separate are left out: " + skipped + ".");
    }

    Json listed = file.get("cut").only("links", "nodes");
    BitSet cut = new BitSet();
    IntStream.of(listed.get("links").indices(network.linkCount)).forEach(cut::set);
    IntStream.of(listed.get("nodes").indices(network.nodeCount))
        .forEach(node -> cut.set(network.linkCount + node));
    BigDecimal weight = weightOf(cut, network, listed);
    file.get("cutWeight")
        .require(
            weight.compareTo(file.get("cutWeight").decimal()) == 0,
            "the cut weighs " + weight.toPlainString());
    Map<Long, BigDecimal> joined = pairs.joinedWithout(cut::get);

    BigDecimal unit = file.get("unit").decimal();
    BigDecimal claimed = file.get("bound").decimal();
    if (!hasBudget) {
      listed.require(joined.isEmpty(), "it leaves pairs joined: " + joined.size());
      Problem problem =
          new Problem(
              new Problem.Setting(network, pairs, Optional.empty(), effort),
              unit,
              Problem.INFINITE);
      BigDecimal bound =
          unit.multiply(BigDecimal.valueOf(Replay.bound(file.get("proof"), problem)));
      file.get("bound")
          .require(bound.compareTo(claimed) >= 0, "the proof shows only " + bound.toPlainString());
      return new Finding(weight, bound, Optional.empty(), given);
    }

    BigDecimal budget = file.get("budget").decimal();
    listed.require(weight.compareTo(budget) <= 0, "it is over the budget");
    BigDecimal separated =
        joined.values().stream().reduce(pairs.totalWeight(), BigDecimal::subtract);
    file.get("separatedWeight")
        .require(
            separated.compareTo(file.get("separatedWeight").decimal()) == 0,
            "the cut separates " + separated.toPlainString());
    BigDecimal pairUnit = file.get("pairUnit").decimal();
    // A budget must not be rounded to less than it buys, so one past the largest weight is refused.
    long units = budget.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
    Problem problem =
        new Problem(
            new Problem.Setting(network, pairs, Optional.of(pairUnit), effort), unit, units);
    BigDecimal bound =
        pairs
            .totalWeight()
            .subtract(
                pairUnit.multiply(BigDecimal.valueOf(Replay.bound(file.get("proof"), problem))));
    file.get("bound")
        .require(bound.compareTo(claimed) <= 0, "the proof shows only " + bound.toPlainString());
    return new Finding(weight, bound, Optional.of(separated), given);
  }

  private static BigDecimal weightOf(BitSet cut, Network network, Json place) {
    List<BigDecimal> prices = new ArrayList<>();
    network.forEachBundle(
        cut.stream(),
        bundle ->
            prices.add(
                Optional.ofNullable(network.priceOf(bundle))
                    .orElseThrow(() -> place.refusal("it holds what cannot be cut"))));
    return prices.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String describe(Network network) {
    List<@Nullable BigDecimal> links = Arrays.asList(network.weights).subList(0, network.linkCount);
    return "The network, its weights and its pairs are as the file lists them: %d nodes, %d terminals and %d links, of which %d cannot be cut and %d cost nothing."
        .formatted(
            network.nodeCount,
            network.terminalCount,
            network.linkCount,
            links.stream().filter(Objects::isNull).count(),
            links.stream().filter(own -> own != null && own.signum() == 0).count());
  }

  private static String json(Finding found) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build()
            .createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("cutWeight", found.cutWeight.stripTrailingZeros());
      json.writeNumberField("provenBound", found.provenBound.stripTrailingZeros());
      if (found.separatedWeight.isPresent()) {
        json.writeNumberField("separatedWeight", found.separatedWeight.get().stripTrailingZeros());
      }
      json.writeFieldName("given");
      json.writeArray(found.given.toArray(String[]::new), 0, found.given.size());
      json.writeEndObject();
    }
    return text.toString();
  }
}
