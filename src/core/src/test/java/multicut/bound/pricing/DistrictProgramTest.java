package multicut.bound.pricing;

import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Instance;
import org.junit.jupiter.api.Test;

class DistrictProgramTest {
  /** Two zones that may stay together, at the ends of a road too long for a guess near either. */
  @Test
  void stepsFindAnOverpricedPartFarLargerThanAnyInUse() {
    int road = 500;
    EdgeList edges = new EdgeList(road);
    IntStream.range(0, road).forEach(from -> edges.add(from, from + 1, 100));
    Instance instance =
        new Instance(
            edges.toGraph(road + 1),
            new int[] {0, road - 1, road},
            Demands.of(3, new int[] {0, 2, 1, 2}));
    DistrictProgram program = new DistrictProgram(instance, Districts.unitsFor(instance));
    IntStream.range(0, 2 * road).forEach(arc -> program.raiseCapacity(arc, 10));

    IntStream.range(0, 5)
        .forEach(
            step -> program.step(edge -> 0, edge -> 0.01, terminal -> 20, unlimited().deadline()));

    assertThat(program.used()).anyMatch(part -> part.column().vertices().length == road);
  }
}
