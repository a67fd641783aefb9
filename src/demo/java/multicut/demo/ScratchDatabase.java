package multicut.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import multicut.neo4j.MulticutProcedures;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.io.fs.FileUtils;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** An embedded Neo4j with the plugin, in a temporary folder. It opens no port. */
final class ScratchDatabase implements AutoCloseable {
  private final Path home;
  private final DatabaseManagementService service;

  ScratchDatabase() throws IOException {
    home = Files.createTempDirectory("multicut-demo");
    service =
        new DatabaseManagementServiceBuilder(home)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, 512L << 20)
            .build();
    try {
      GlobalProcedures procedures =
          ((GraphDatabaseAPI) database())
              .getDependencyResolver()
              .resolveDependency(GlobalProcedures.class);
      procedures.registerProcedure(MulticutProcedures.class);
      procedures.registerFunction(MulticutProcedures.class);
    } catch (KernelException rejected) {
      close();
      throw new IllegalStateException("Neo4j rejected the plugin", rejected);
    }
  }

  GraphDatabaseService database() {
    return service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
  }

  @Override
  public void close() throws IOException {
    service.shutdown();
    FileUtils.deleteDirectory(home);
  }
}
