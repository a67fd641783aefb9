package multicut.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** A square grid of named streets as CSV files. Its corner is at 7° E, 50° N. */
public final class GridFiles {
  private GridFiles() {}

  public static int linkCount(int side) {
    return 2 * side * (side - 1);
  }

  /** The nodes are n0, n1 and so on, column by column. Returns the folder. */
  public static Path write(Path folder, int side) throws IOException {
    try (Writer nodes = Files.newBufferedWriter(folder.resolve("nodes.csv"));
        Writer edges = Files.newBufferedWriter(folder.resolve("edges.csv"))) {
      nodes.write("id,lon,lat\n");
      edges.write("id,source,target,name,weight,length\n");
      for (int node = 0; node < side * side; node++) {
        int column = node / side;
        int row = node % side;
        nodes.write("n%s,%s,%s\n".formatted(node, (7000 + column) / 1e3, (50_000 + row) / 1e3));
        if (column > 0) {
          edges.write(
              "s%s,n%s,n%s,Street %s,%s,71.5\n"
                  .formatted(node, node - side, node, row, 1 + node % 4));
        }
        if (row > 0) {
          edges.write(
              "a%s,n%s,n%s,Avenue %s,%s,111.2\n"
                  .formatted(node, node - 1, node, column, 1 + node % 3));
        }
      }
    }
    return folder;
  }
}
