package multicut.neo4j;

import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;

/** What one procedure call works with. Only the calling thread may touch it. */
record Call(
    Transaction transaction,
    TerminationGuard guard,
    Configuration configuration,
    Warnings warnings) {}
