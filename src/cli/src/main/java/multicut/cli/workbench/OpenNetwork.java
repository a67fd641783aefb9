package multicut.cli.workbench;

import java.io.IOException;
import java.util.Optional;
import multicut.cli.database.Server;
import multicut.cli.question.Asking;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.remote.OpenServer;
import multicut.cli.remote.ServerQuestion;
import multicut.files.FileNetwork;
import multicut.files.Scenery;
import multicut.model.ChosenCut;

/** A file that has been read, or a server that is logged in to. One thread asks it at a time. */
public interface OpenNetwork extends AutoCloseable {

  /** Stores a cut of one question as markers. */
  interface Marker {
    void write(ChosenCut cut) throws IOException;
  }

  /**
   * A question that is ready to be solved.
   *
   * @param asRead the network before any rule has split its links
   * @param marker present on a server
   */
  record Asked(NetworkQuestion question, FileNetwork asRead, Optional<Marker> marker) {}

  Asked ask(Asking asking) throws IOException;

  @Override
  default void close() {}

  static OpenNetwork of(FileNetwork file) throws IOException {
    Scenery scenery = file.scenery().get();
    FileNetwork whole = file.amid(() -> scenery);
    return asking -> new Asked(asking.toSolve(whole), whole, Optional.empty());
  }

  static OpenNetwork of(Server.Connection connection) {
    OpenServer server = new OpenServer();
    return new OpenNetwork() {
      @Override
      public Asked ask(Asking asking) throws IOException {
        ServerQuestion read = connection.run(transactions -> server.ask(transactions, asking));
        Marker marker =
            cut ->
                connection.run(
                    transactions -> {
                      read.writer().write(cut);
                      return cut;
                    });
        return new Asked(read.asked(), read.asked().file(), Optional.of(marker));
      }

      @Override
      public void close() {
        connection.close();
      }
    };
  }
}
