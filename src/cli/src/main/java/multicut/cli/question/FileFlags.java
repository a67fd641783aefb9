package multicut.cli.question;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Keys;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The flags that make another network of the same file. A question cannot say that in keys, so it
 * records them, and is refused under others.
 */
public record FileFlags(CommandSpec command) {
  private static final List<String> NAMES =
      List.of(
          "--network",
          "--layer",
          "--where",
          "--crs",
          "--snap",
          "--date",
          "--transfers",
          "--column",
          "--one-way-column",
          "--reverse-weight",
          "--no-through",
          "--population-column");

  /** As they were typed, in a fixed order. Absent if there is none. */
  Optional<String> typed() {
    String typed = words(NAMES.stream()).collect(Collectors.joining(" "));
    return Optional.of(typed).filter(any -> !typed.isEmpty());
  }

  /** All that another command needs to read the same network. */
  Stream<String> words(Origin origin) {
    return origin.isServer()
        ? Stream.of("--user", "--database").flatMap(name -> typed(name, any -> true))
        : words(Stream.concat(NAMES.stream(), Stream.of("--nodes", "--encoding")));
  }

  private Stream<String> words(Stream<String> names) {
    return Stream.concat(
        names.flatMap(name -> typed(name, any -> true)),
        typed(PeopleFlags.POPULATION, word -> SelectorWords.fileIn(word).isPresent()));
  }

  private Stream<String> typed(String name, Predicate<String> counts) {
    return command.findOption(name).originalStringValues().stream()
        .filter(counts)
        .sorted()
        .flatMap(value -> Stream.of(name, value));
  }

  /**
   * For a command that was given a server. {@code --column} and {@code --encoding} also serve a
   * trip table.
   */
  public void requireNone() {
    Stream.concat(NAMES.stream(), Stream.of("--nodes"))
        .filter(name -> !name.equals("--column") && !name.equals("--one-way-column"))
        .filter(
            name ->
                command.findOption(name) != null
                    && !command.findOption(name).originalStringValues().isEmpty())
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInput(
                  name
                      + " is for a file. On a server, choose the network with --types and --labels, or in a --question.");
            });
  }

  Configuration recordIn(Configuration keys) {
    if (keys.has(Keys.FILE_FLAGS) && !keys.find(Keys.FILE_FLAGS).equals(typed())) {
      throw new BadInput(
          "The question is about the file as it is read with %s. Give just those flags, or take %s out of the question."
              .formatted(keys.get(Keys.FILE_FLAGS), Keys.FILE_FLAGS));
    }
    return keys.with(Keys.FILE_FLAGS, typed());
  }
}
