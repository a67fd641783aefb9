package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import multicut.files.Attributes;
import multicut.files.Condition;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Directions;
import multicut.files.FileNetwork.Links;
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

  @Option(
      names = "--one-way",
      description =
          "Follow the links' directions, and pass through no centroid. A pair is then from, to.")
  boolean oneWay;

  @Option(
      names = "--one-way-column",
      paramLabel = "COLUMN",
      description = "As --one-way, with the directions from this column.")
  Optional<String> oneWayColumn = Optional.empty();

  @Option(names = "--reverse", description = "As --one-way, but against the directions.")
  boolean reverse;

  @Option(
      names = "--no-through",
      paramLabel = "COLUMN=A,B",
      description =
          "The nodes with one of these values are the centroids: routes only start or end there.")
  Optional<String> noThrough = Optional.empty();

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
    return oneWay || reverse || oneWayColumn.isPresent();
  }

  /** The network with the directions and the centroids that the flags give it. */
  FileNetwork directed(FileNetwork file, Consumer<String> notes) {
    return file.with(
        noThrough
            .map(
                text ->
                    file.nodes()
                        .withCentroids(
                            Condition.parse("--no-through", text).rowsOf(file.nodes().table())))
            .orElse(file.nodes()),
        oneWayColumn
            .map(name -> OneWayColumn.apply(file.links(), name, notes))
            .orElse(file.links()));
  }

  FileQuestion question(FileNetwork file, ChosenTerminals chosen, Consumer<String> notes) {
    Links links = file.links();
    WeightColumn linkWeights = linkWeights(links.table(), notes);
    WeightColumn nodeWeights =
        WeightColumn.choose(file.nodes().table(), nodeWeight, defaultNodeWeight, NODE_WEIGHT);
    Network network =
        new Network(
            file.nodes().count(),
            links.from(),
            links.to(),
            linkWeights.read(links.table(), new BitSet(), WEIGHT, notes),
            chosen.terminals());
    Optional<Geography> geography =
        file.nodes().positions().map(at -> new Geography(at, links.bends(), chosen.areas()));
    if (joins) {
      file.requireAllPositions("--join");
    }
    Question question =
        new Question(
            network,
            rules(file, chosen.terminals(), nodeWeights, notes),
            parallels.orElse(followsArrows() ? Parallels.SUM : links.parallels()),
            geography.filter(any -> joins),
            skipsInseparable);
    Doubts.aboutRules(file, question, parallels.isPresent()).forEach(notes);
    return new FileQuestion(file, question, chosen, linkWeights, nodeWeights, geography);
  }

  private WeightColumn linkWeights(Attributes links, Consumer<String> notes) {
    if (cuts == Cuts.NODES) {
      if (weight.isPresent() && nodeWeight.isEmpty()) {
        notes.accept(
            "--cut nodes cuts no link, so --weight is not read. Give the nodes' costs with --node-weight.");
      }
      return WeightColumn.NONE;
    }
    Optional<String> name = weight.or(() -> links.find("weight"));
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
    Optional<BitSet> centroids =
        Optional.of(file.nodes().centroids())
            .filter(nodes -> !nodes.isEmpty() && (followsArrows() || noThrough.isPresent()));
    return new Rules(
        !followsArrows()
            ? Orientation.UNDIRECTED
            : reverse ? Orientation.REVERSE : Orientation.NATURAL,
        followsArrows() ? twoWay(file.links().directions()) : new BitSet(),
        cuts,
        cuts == Cuts.RELATIONSHIPS
            ? Weights.zeros(0)
            : nodeWeights.read(
                file.nodes().table(), Rules.neverClosed(terminals, centroids), NODE_WEIGHT, notes),
        centroids);
  }

  private static BitSet twoWay(Directions directions) {
    if (directions instanceof Directions.Unknown unknown) {
      throw new BadInput("This format gives its links no direction. " + unknown.remedy());
    }
    return ((Directions.Known) directions).twoWay();
  }
}
