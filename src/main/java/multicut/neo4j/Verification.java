package multicut.neo4j;

import java.util.BitSet;
import multicut.pipeline.Audit;
import multicut.pipeline.Network;
import multicut.pipeline.Streets;

/** One call of {@code multicut.verify}. */
final class Verification {
  private Verification() {}

  static VerifyRow of(Call call) {
    Markers markers = new Markers(call);
    StoredNetwork stored = StoredNetwork.read(call, markers::read);
    BitSet cut = markers.marked();
    Network priced =
        call.configuration().parallels() == Configuration.Parallels.MAX
            ? Streets.payingOnce(stored.network(), cut::get)
            : stored.network();
    Audit audit = Audit.of(priced, cut, call.guard()::check);
    if (audit.leaks().size() < audit.joinedPairCount()) {
      call.warnings()
          .add(
              "joinedPairs lists %d of %d pairs. Name others in pairs to see their paths."
                  .formatted(audit.leaks().size(), audit.joinedPairCount()));
    }
    return new VerifyRow(call, stored, priced.weights().roundedSum(cut), cut.cardinality(), audit);
  }
}
