package multicut.search;

import static multicut.search.PartRelaxationTest.TABLE;
import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.presolve.Contraction;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.search.Subproblem.Waiting;
import org.junit.jupiter.api.Test;

/** What a node tells its relaxation before a slice. */
class SubproblemTest {
  private final List<String> told = new ArrayList<>();

  @Test
  void theRootRunsAloneAndAimsForTheTargetLessWhatIsCutAlready() {
    Reduction cut = Contraction.cutting(TABLE, BitSet.valueOf(new long[] {1}));

    node(0, cut).iterate(1000 + cut.offset());

    assertThat(cut.offset()).isPositive();
    assertThat(told).containsExactly("alone", "aim for 1000", "iterate");
  }

  @Test
  void aBranchSharesTheThreads() {
    node(1, Reduction.none(TABLE)).iterate(1000);

    assertThat(told).contains("iterate").doesNotContain("alone");
  }

  private Subproblem node(int depth, Reduction above) {
    Optional<ProblemKind.Labelling> listener =
        Optional.of(new ProblemKind.Labelling(1, Listener::new));
    ProblemKind kind =
        (ProblemKind)
            Proxy.newProxyInstance(
                ProblemKind.class.getClassLoader(),
                new Class<?>[] {ProblemKind.class},
                (proxy, method, arguments) ->
                    method.getName().equals("labelling")
                        ? listener
                        : method.invoke(Undirected.KIND, arguments));
    RelaxationChoice choice = new RelaxationChoice(kind, 1, 1);
    Reduction none = Reduction.none(above.kernel());
    return new Subproblem(new Waiting(0, 0, depth, choice, above, none, null), unlimited());
  }

  private final class Listener extends StubRelaxation {
    Listener() {
      super(TABLE);
    }

    @Override
    void runsAlone() {
      told.add("alone");
    }

    @Override
    void aimFor(long target) {
      told.add("aim for " + target);
    }

    @Override
    protected void iterate(Resources resources) {
      told.add("iterate");
    }
  }
}
