package multicut;

import com.carrotsearch.hppc.IntDoubleHashMap;
import java.util.BitSet;
import multicut.model.BadInput;
import multicut.model.Network;
import multicut.model.People;
import multicut.model.Question;
import multicut.model.Weights;

/** Collects the facilities and the population, for {@link Problem.Builder}. */
final class ProblemPeople {
  final BitSet facilities = new BitSet();
  private final IntDoubleHashMap peopleAt = new IntDoubleHashMap();

  void settle(int vertex, double people) {
    People.require(people, () -> "The population of vertex " + vertex);
    peopleAt.put(vertex, people);
  }

  Question addTo(Question question) {
    Network network = question.network();
    if (facilities.isEmpty()) {
      throw new BadInput("There is no facility. Give one vertex or more.");
    }
    if (network.terminals().count() > 0) {
      throw new BadInput(
          "Facilities take the place of terminals and pairs. Leave one of the two out.");
    }
    Weights.Builder population = new Weights.Builder();
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      population.add(peopleAt.isEmpty() ? 1 : peopleAt.get(vertex), () -> "A population");
    }
    return question.cuttingOff(new People(population.build()), facilities);
  }
}
