package multicut.demo;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import multicut.model.BadInput;
import multicut.pipeline.Method;

/**
 * The demo's command line.
 *
 * @param folder absent for the European rail network
 * @param port present if a server is to stay running
 * @param terminals each an id or a name, or ZONE=ID,ID,...
 */
record Arguments(
    Optional<Path> folder,
    List<String> terminals,
    List<List<String>> pairs,
    String weightColumn,
    boolean joinsCrossings,
    String method,
    double epsilon,
    double seconds,
    Path map,
    OptionalInt port) {

  static final String USAGE =
      """
      Arguments: [FOLDER TERMINAL TERMINAL...] [OPTION...]
        FOLDER           holds edges.csv (source,target,weight) and, if you like, nodes.csv
                         (id,x,y,name), plain or .gz; 'europe' is the built-in network
        TERMINAL         a node's id or name, or a zone: NAME=ID,ID,...
        --pair A B       separate only these terminals; repeat it for more pairs
        --weight COLUMN  the column of weights, or 'none' (default: weight)
        --join           join crossings, so that the cut is a cordon on the map
        --method M       auto, relaxation, scheme or homotopy (default: auto)
        --epsilon E      the gap allowed (default: 0.01)
        --seconds S      the time limit (default: 60)
        --map FILE       where to write the map (default: target/cut.svg)
        --serve          keep a server with Neo4j Browser running, on 127.0.0.1
        --port P         its port (default: 7474); Bolt takes P + 213""";

  private static final int DEFAULT_PORT = 7474;
  private static final String BUILT_IN = "europe";

  static Arguments parse(String... words) {
    Deque<String> rest = new ArrayDeque<>(List.of(words));
    List<String> plain = new ArrayList<>();
    List<List<String>> pairs = new ArrayList<>();
    String weight = "weight";
    boolean joins = false;
    Optional<String> method = Optional.empty();
    double epsilon = 0.01;
    double seconds = 60;
    Path map = Path.of("target", "cut.svg");
    OptionalInt port = OptionalInt.empty();
    while (!rest.isEmpty()) {
      String word = rest.pop();
      switch (word) {
        case "--pair" -> pairs.add(List.of(value(word, rest), value(word, rest)));
        case "--weight" -> weight = value(word, rest);
        case "--join" -> joins = true;
        case "--method" -> method = Optional.of(Method.named(value(word, rest)).label());
        case "--epsilon" -> epsilon = number(word, rest);
        case "--seconds" -> seconds = number(word, rest);
        case "--map" -> map = Path.of(value(word, rest));
        case "--serve" -> port = OptionalInt.of(port.orElse(DEFAULT_PORT));
        case "--port" -> port = OptionalInt.of(port(number(word, rest)));
        default -> {
          if (word.startsWith("--")) {
            throw new BadInput("Unknown option " + word + ".\n" + USAGE);
          }
          plain.add(word);
        }
      }
    }
    if (plain.isEmpty()) {
      plain.addAll(List.of(BUILT_IN, "Paris", "Berlin", "Milano"));
      joins = true;
      method = method.or(() -> Optional.of(Method.SCHEME.label()));
    }
    if (plain.size() < 3) {
      throw new BadInput("Give a folder and at least two terminals.\n" + USAGE);
    }
    Optional<Path> folder =
        Optional.of(plain.get(0)).filter(name -> !name.equals(BUILT_IN)).map(Path::of);
    return new Arguments(
        folder,
        plain.subList(1, plain.size()),
        pairs,
        weight,
        joins,
        method.orElse(Method.AUTO.label()),
        epsilon,
        seconds,
        map,
        port);
  }

  private static int port(double given) {
    if (given != (int) given || given < 1 || given > 65_000) {
      throw new BadInput("--port is " + given + ". Give a whole number from 1 to 65000.");
    }
    return (int) given;
  }

  private static String value(String option, Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new BadInput(option + " lacks a value.\n" + USAGE);
    }
    return rest.pop();
  }

  private static double number(String option, Deque<String> rest) {
    String text = value(option, rest);
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException notANumber) {
      throw new BadInput(option + " is '" + text + "'. Give a number, such as 0.5.");
    }
  }
}
