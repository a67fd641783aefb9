package multicut.search;

import java.util.List;
import multicut.graph.FixedPoint;
import multicut.graph.Instance;
import multicut.presolve.Reduction;

/** For tests that script a relaxation's slices, and neither round it nor branch. */
abstract class StubRelaxation extends Relaxation {
  StubRelaxation(Instance instance) {
    super(instance, FixedPoint.of(instance.graph()));
  }

  @Override
  protected double[] edgeLengths() {
    throw new UnsupportedOperationException();
  }

  @Override
  protected List<Reduction> branches() {
    throw new UnsupportedOperationException();
  }

  @Override
  protected WarmStart warmStart() {
    throw new UnsupportedOperationException();
  }
}
