package multicut.source;

import java.util.BitSet;
import java.util.Optional;
import multicut.model.ChosenCut;
import multicut.model.CutOff;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.model.Weights;
import multicut.pipeline.DrawnCordon;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.resources.Memory;
import multicut.whatif.Impact;
import multicut.whatif.Interception;
import multicut.whatif.Isolation;

/**
 * A question with its names resolved on a network. Its edges are those of the source, and {@link
 * Question#nodeOf} gives each vertex's node. Each of the last three is present if its key is set.
 *
 * @param geography with the terminals' areas; present if positions were read
 * @param members the elements that stand in for the markers
 */
public record Resolved(
    Configuration keys,
    Question question,
    Optional<Geography> geography,
    Optional<BitSet> members,
    Optional<Weights> routeCosts,
    Optional<DrawnCordon> drawn) {
  public Resolved skippingInseparable() {
    return new Resolved(
        keys.with(Keys.SKIP_INSEPARABLE, true),
        question.skippingInseparable(true),
        geography,
        members,
        routeCosts,
        drawn);
  }

  /** A search starts from the drawn cordon, so that its answer is no dearer. */
  public Optional<ChosenCut> start() {
    return drawn.map(DrawnCordon::crossed);
  }

  /** What a cut does to the neighbourhoods, if there are main roads. */
  public Optional<Impact> impact(BitSet cut, Elements links, Memory memory, Warnings warnings) {
    Optional<Impact> found = Impact.of(question, cut, links::name, memory);
    found.flatMap(Impact::warning).ifPresent(warnings);
    return found;
  }

  /** Who reaches no facility, if there are facilities. */
  public Optional<CutOff> cutOff(BitSet cut, BitSet closed, NetworkSource source, Memory memory) {
    Elements nodes = source.nodes();
    return Isolation.of(
        question,
        cut,
        closed,
        new Isolation.Naming(nodes::name, source.links()::name, nodes::id),
        memory);
  }

  /** The pairs whose cheapest route passes a cut, if there are route costs. */
  public Optional<Interception> interception(
      BitSet cut, BitSet closed, Memory memory, Warnings warnings) {
    Optional<Interception> found =
        routeCosts.map(
            costs -> Interception.of(question, costs, question.elementsOf(cut, closed), memory));
    found.flatMap(Interception::warning).ifPresent(warnings);
    return found;
  }
}
