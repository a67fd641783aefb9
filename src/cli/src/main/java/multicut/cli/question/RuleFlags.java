package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import multicut.files.FileNetwork;
import multicut.files.LinkKind;
import multicut.files.Links;
import multicut.files.columns.Attributes;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.model.Rules;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.model.Terminals;
import multicut.model.Weights;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which routes count, what may be cut, and what that costs. */
public final class RuleFlags {
  private static final String WEIGHT = "--weight";
  private static final String NODE_WEIGHT = "--node-weight";

  @Option(
      names = WEIGHT,
      paramLabel = "COLUMN",
      description =
          "The cost of cutting a link, or 'none' (default: the column 'weight' if there is one, else 1).")
  Optional<String> weight = Optional.empty();

  @Option(
      names = "--default-weight",
      paramLabel = "W",
      description = "The weight of a link whose cell is empty.")
  Optional<Double> defaultWeight = Optional.empty();

  @Option(
      names = "--parallel",
      paramLabel = "sum|max|twins",
      description =
          "What links between the same two nodes cost together (default: twins for TNTP, GMNS and GraphML, else sum).")
  Optional<Parallels> parallels = Optional.empty();

  @Mixin DirectionFlags directions = new DirectionFlags();

  @Mixin ModelFlags model = new ModelFlags();

  @Option(
      names = "--cut",
      paramLabel = "links|nodes|both",
      converter = CutsConverter.class,
      description = "What a cut may hold (default: links).")
  Cuts cuts = Cuts.RELATIONSHIPS;

  @Option(
      names = NODE_WEIGHT,
      paramLabel = "COLUMN",
      description = "The cost of closing a node (default: 1).")
  Optional<String> nodeWeight = Optional.empty();

  @Option(
      names = "--default-node-weight",
      paramLabel = "W",
      description = "The weight of a node whose cell is empty.")
  Optional<Double> defaultNodeWeight = Optional.empty();

  @Option(names = "--join", description = "Join crossings, so that the cut is a cordon on the map.")
  boolean joins;

  @Option(
      names = "--skip-inseparable",
      description = "Leave out the pairs that no cut can separate, with a warning.")
  boolean skipsInseparable;

  @Option(
      names = "--refuse-inseparable",
      description =
          "Refuse those pairs also where they are skipped by default: under a budget, or if connectors join them.")
  boolean refusesInseparable;

  static final class CutsConverter implements CommandLine.ITypeConverter<Cuts> {
    @Override
    public Cuts convert(String name) {
      return switch (name) {
        case "links", "relationships" -> Cuts.RELATIONSHIPS;
        case "nodes" -> Cuts.NODES;
        case "both" -> Cuts.BOTH;
        default ->
            throw new CommandLine.TypeConversionException(
                quote(name) + " is not links, nodes or both");
      };
    }
  }

  boolean followsArrows() {
    return directions.orientation() != Orientation.UNDIRECTED;
  }

  /** The network with the directions and the centroids that the flags give it. */
  FileNetwork directed(FileNetwork file, Consumer<String> notes) {
    Attributes table = file.links().table();
    return file.with(
        model.apply(file.nodes()),
        directions.apply(
            file,
            WeightColumn.choose(table, weightName(table), Optional.empty(), WEIGHT).name(),
            notes));
  }

  FileQuestion question(
      FileNetwork file, ChosenTerminals chosen, boolean hasBudget, Consumer<String> notes) {
    if (skipsInseparable && refusesInseparable) {
      throw new BadInput("--skip-inseparable and --refuse-inseparable are both given. Keep one.");
    }
    Links links = file.links();
    Optional<LinkKind> neverCut = model.neverCut(links);
    WeightColumn linkWeights = linkWeights(links.table(), notes);
    WeightColumn nodeWeights =
        WeightColumn.choose(file.nodes().table(), nodeWeight, defaultNodeWeight, NODE_WEIGHT);
    Network network =
        new Network(
            file.nodes().count(),
            links.from(),
            links.to(),
            linkWeights.read(
                links.table(), neverCut.map(links::ofKind).orElseGet(BitSet::new), WEIGHT, notes),
            chosen.terminals());
    Optional<Geography> geography =
        file.nodes().positions().map(at -> new Geography(at, links.bends(), chosen.areas()));
    if (joins) {
      file.requireAllPositions("--join");
    }
    Parallels rule = parallels.orElse(followsArrows() ? Parallels.SUM : links.parallels());
    Question question =
        new Question(
            network,
            rules(file, chosen.terminals(), nodeWeights, notes),
            rule,
            geography.filter(any -> joins),
            skipsInseparable || (hasBudget && !refusesInseparable),
            links.streets().filter(any -> rule == Parallels.TWINS));
    Doubts.aboutRules(file, question, parallels.isPresent()).forEach(notes);
    if (neverCut.isPresent()) {
      question =
          ModelFlags.settleJoinedBy(neverCut.get(), links, question, refusesInseparable, notes);
    }
    return new FileQuestion(file, question, chosen, linkWeights, nodeWeights, neverCut, geography);
  }

  private Optional<String> weightName(Attributes links) {
    return weight.or(() -> links.find("weight"));
  }

  private WeightColumn linkWeights(Attributes links, Consumer<String> notes) {
    if (cuts == Cuts.NODES) {
      if (weight.isPresent() && nodeWeight.isEmpty()) {
        notes.accept(
            "--cut nodes cuts no link, so --weight is not read. Give the nodes' costs with --node-weight.");
      }
      return WeightColumn.NONE;
    }
    Optional<String> name = weightName(links);
    if (name.isEmpty()) {
      notes.accept(
          "Every link weighs 1. Name a column with --weight; 'info' lists those that can be weights.");
    }
    return WeightColumn.choose(links, name, defaultWeight, WEIGHT);
  }

  private Rules rules(
      FileNetwork file, Terminals terminals, WeightColumn nodeWeights, Consumer<String> notes) {
    if (cuts == Cuts.RELATIONSHIPS && nodeWeight.isPresent()) {
      throw new BadInput("--node-weight needs --cut nodes or --cut both.");
    }
    Optional<BitSet> centroids = model.centroids(file.nodes());
    return new Rules(
        directions.orientation(),
        followsArrows() ? file.links().directions().twoWay() : new BitSet(),
        cuts,
        cuts == Cuts.RELATIONSHIPS
            ? Weights.zeros(0)
            : nodeWeights.read(
                file.nodes().table(), Rules.neverClosed(terminals, centroids), NODE_WEIGHT, notes),
        centroids);
  }
}
