package multicut.neo4j;

import multicut.pipeline.Audit;

/** One call of {@code multicut.verify}. */
final class Verification {
  /** A relationship and a node of a path. */
  private static final int BYTES_PER_STEP = 400;

  private Verification() {}

  static VerifyRow of(Call call) {
    MarkedNetwork marked = MarkedNetwork.read(call);
    Audit audit = marked.marking().audit(call.host()::checkCancelled);
    if (audit.leaks().size() < audit.joinedPairCount()) {
      call.warnings()
          .add(
              "joinedPairs lists %d of %d pairs. Name others in pairs to see their paths."
                  .formatted(audit.leaks().size(), audit.joinedPairCount()));
    }
    call.memory()
        .lease(
            BYTES_PER_STEP * audit.leaks().stream().mapToLong(leak -> leak.edges().length).sum());
    return new VerifyRow(call, marked, audit);
  }
}
