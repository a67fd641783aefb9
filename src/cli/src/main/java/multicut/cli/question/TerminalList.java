package multicut.cli.question;

import static java.util.Objects.requireNonNull;
import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.cli.question.TerminalWords.Inside;
import multicut.cli.question.TerminalWords.Junctions;
import multicut.cli.question.TerminalWords.Member;
import multicut.cli.question.TerminalWords.Town;
import multicut.files.FileNetwork;
import multicut.geometry.Areas;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.question.AreaChoice;
import multicut.question.Pair;
import multicut.question.Selector;
import multicut.question.Zone;
import multicut.resources.Memory;

/**
 * Collects the terminals of a file's network, and then their pairs. The size of a town, and who
 * holds the edge of the map, depend on all the terminals, and are settled last.
 */
final class TerminalList {
  /** A terminal, with the nodes of those of its members that are settled. */
  record Draft(String name, List<Member> members, boolean isBeyond, IntArrayList nodes) {
    /** Present if that is all that it consists of. */
    Optional<Member> onlyMember() {
      return members.stream().findFirst().filter(any -> members.size() == 1);
    }
  }

  private final FileNetwork file;
  private final Consumer<String> notes;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, Integer> terminalOfWord = new HashMap<>();
  private final IntIntHashMap terminalOfNode = new IntIntHashMap();
  private final List<Pair> pairs = new ArrayList<>();
  private final BitSet paired = new BitSet();

  TerminalList(FileNetwork file, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
  }

  /** Adds terminals by name. Those named in {@code beyond} are what lies outside their one area. */
  void addAll(Map<String, List<Member>> zones, List<String> beyond) {
    int first = drafts.size();
    zones.forEach(
        (name, members) -> {
          if (beyond.contains(name)
              && (members.size() > 1 || !(members.get(0) instanceof Inside))) {
            throw new BadInput(
                "--beyond needs a terminal that is one area with a size, such as NAME@2000, which "
                    + quote(name)
                    + " is not.");
          }
          terminalOfWord.put(name, drafts.size());
          drafts.add(
              new Draft(name, new ArrayList<>(members), beyond.contains(name), new IntArrayList()));
        });
    Map<Integer, List<Member>> added = new LinkedHashMap<>();
    IntStream.range(first, drafts.size())
        .forEach(terminal -> added.put(terminal, drafts.get(terminal).members));
    fill(added);
  }

  /**
   * The terminal of this name; or else the one that holds what the word names, which is added if
   * need be.
   */
  int endOfPair(String word, TerminalWords words) {
    if (!terminalOfWord.containsKey(word)) {
      Member member = words.member(word);
      if ((member instanceof Town town ? town.centre() : member) instanceof Junctions own
          && terminalOfNode.containsKey(own.nodes().get(0))) {
        terminalOfWord.put(word, terminalOfNode.get(own.nodes().get(0)));
      } else {
        addAll(Map.of(word, List.of(member)), List.of());
      }
    }
    return requireNonNull(terminalOfWord.get(word));
  }

  void pair(int first, int second, double weight) {
    paired.set(first);
    paired.set(second);
    pairs.add(
        new Pair(
            new Pair.Name(drafts.get(first).name), new Pair.Name(drafts.get(second).name), weight));
  }

  ChosenTerminals build(boolean hasTripTable) {
    sizeTowns();
    Map<Integer, int[]> exitsOfArea = claimExits();
    List<Zone> zones = new ArrayList<>();
    Map<String, Integer> standIns = new LinkedHashMap<>();
    for (Draft draft : drafts) {
      zones.add(zoneOf(draft, exitsOfArea.getOrDefault(zones.size(), new int[0])));
      if (draft.onlyMember().orElse(null) instanceof Junctions own) {
        own.standsFor().ifPresent(place -> standIns.put(place, own.nodes().get(0)));
      }
    }
    if (!pairs.isEmpty() && paired.cardinality() < drafts.size()) {
      notes.accept(
          "Terminals in no pair: %d, such as %s."
              .formatted(
                  drafts.size() - paired.cardinality(),
                  quote(drafts.get(paired.nextClearBit(0)).name)));
    }
    return new ChosenTerminals(
        zones,
        Optional.of(pairs).filter(any -> hasTripTable || !pairs.isEmpty()),
        standIns,
        hasTripTable);
  }

  /** An area is more than its nodes: it is solid for a cordon, and is drawn. So it stays one. */
  private Zone zoneOf(Draft draft, int[] exits) {
    List<Selector> members = new ArrayList<>();
    IntArrayList nodes = IntArrayList.from(exits);
    for (Member member : draft.members) {
      if (member instanceof Inside inside) {
        boolean geographic = file.nodes().positions().orElseThrow().geographic();
        members.add(
            new Selector.InArea(
                draft.name, new AreaChoice(new Area(inside.figure(), draft.isBeyond), geographic)));
      } else {
        ((Junctions) member).nodes().forEach(nodes::add);
      }
    }
    members.addAll(Zone.membersFor(nodes.stream().sorted().distinct().mapToObj(file.nodes()::ref)));
    return new Zone(Optional.of(draft.name), members);
  }

  /**
   * Adds the members' nodes to their terminals. A town gives only its centre, until it has a size.
   */
  private void fill(Map<Integer, List<Member>> membersOfTerminal) {
    Map<Integer, List<Area>> areas = new HashMap<>();
    List<Integer> owners = new ArrayList<>();
    membersOfTerminal.forEach(
        (terminal, members) -> {
          for (Member member : members) {
            if (member instanceof Inside inside) {
              areas.put(
                  owners.size(), List.of(new Area(inside.figure(), drafts.get(terminal).isBeyond)));
              owners.add(terminal);
            } else {
              (member instanceof Town town ? town.centre() : (Junctions) member)
                  .nodes()
                  .forEach(node -> hold(terminal, node));
            }
          }
        });
    if (areas.isEmpty()) {
      return;
    }
    file.requireAllPositions("An area");
    List<String> names = owners.stream().map(terminal -> drafts.get(terminal).name).toList();
    // An area may reach past the extract on every side, and what is beyond it still has the exits.
    IntPredicate mayBeEmpty =
        area -> drafts.get(owners.get(area)).isBeyond && !file.exits().isEmpty();
    new Areas(areas, names, file.nodes().positions().orElseThrow())
        .zones(Memory.unlimited(), mayBeEmpty)
        .forEach(
            (area, nodes) -> IntStream.of(nodes).forEach(node -> hold(owners.get(area), node)));
  }

  /** An overlap is refused when the question is resolved. */
  private void hold(int terminal, int node) {
    drafts.get(terminal).nodes.add(node);
    terminalOfNode.putIfAbsent(node, terminal);
  }

  private void sizeTowns() {
    Map<Integer, List<Member>> sized = new LinkedHashMap<>();
    for (int terminal = 0; terminal < drafts.size(); terminal++) {
      Draft own = drafts.get(terminal);
      for (Member member : own.members) {
        if (member instanceof Town town) {
          List<Draft> others =
              drafts.stream().filter(other -> !other.name.equals(own.name)).toList();
          sized
              .computeIfAbsent(terminal, absent -> new ArrayList<>())
              .add(TownSizes.sized(town, others, file.nodes().positions().orElseThrow(), notes));
        }
      }
    }
    sized.forEach(
        (terminal, members) -> {
          drafts.get(terminal).members.removeIf(Town.class::isInstance);
          drafts.get(terminal).members.addAll(members);
        });
    fill(sized);
  }

  /**
   * Gives the terminal that is beyond an area each exit that no terminal holds, and warns of the
   * others.
   */
  private Map<Integer, int[]> claimExits() {
    BitSet exits = file.exits();
    if (exits.isEmpty()) {
      return Map.of();
    }
    OptionalInt outer =
        IntStream.range(0, drafts.size())
            .filter(terminal -> drafts.get(terminal).isBeyond)
            .findFirst();
    if (outer.isEmpty()) {
      notes.accept(MapEdge.staysOpen(file, exits));
      return Map.of();
    }
    int terminal = outer.getAsInt();
    BitSet claimed = new BitSet();
    BitSet open = new BitSet();
    exits.stream().filter(node -> !terminalOfNode.containsKey(node)).forEach(claimed::set);
    exits.stream()
        .filter(node -> terminalOfNode.getOrDefault(node, terminal) != terminal)
        .forEach(open::set);
    claimed.stream().forEach(node -> hold(terminal, node));
    String name = quote(drafts.get(terminal).name);
    if (!claimed.isEmpty()) {
      notes.accept(
          "Short of %s, %s. Those places count as %s."
              .formatted(name, MapEdge.leaving(file, claimed), name));
    }
    if (!open.isEmpty()) {
      notes.accept(
          "From inside %s, %s. The cut cannot close those. Make that terminal smaller, or take a larger extract."
              .formatted(
                  quote(drafts.get(terminalOfNode.get(open.nextSetBit(0))).name),
                  MapEdge.leaving(file, open)));
    }
    return Map.of(terminal, claimed.stream().toArray());
  }
}
