package multicut.neo4j;

import multicut.pipeline.Audit;

/** One call of {@code multicut.verify}. */
final class Verification {
  private Verification() {}

  static VerifyRow of(Call call) {
    MarkedNetwork marked = MarkedNetwork.read(call);
    Audit audit = Audit.of(marked.network(), marked.cut(), call.guard()::check);
    if (audit.leaks().size() < audit.joinedPairCount()) {
      call.warnings()
          .add(
              "joinedPairs lists %d of %d pairs. Name others in pairs to see their paths."
                  .formatted(audit.leaks().size(), audit.joinedPairCount()));
    }
    return new VerifyRow(
        call, marked.stored(), marked.cutWeight(), marked.cut().cardinality(), audit);
  }
}
