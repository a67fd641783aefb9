package multicut.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import multicut.files.Directions;
import multicut.files.FileNetwork;
import multicut.files.Links;
import multicut.files.NumberColumn;
import multicut.files.Numerals;
import multicut.graph.Positions;

/** Writes small files into a folder, and describes what was read from them. */
public record Samples(Path folder) {
  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  /** A file of src/test/samples. */
  public static Path named(String name) {
    return Path.of("src/test/samples", name);
  }

  public static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** Copies a sample's folder, so that a test can change it. */
  public Path copy(String name) throws IOException {
    try (Stream<Path> files = Files.list(named(name))) {
      files.forEach(file -> write(name + "/" + file.getFileName(), text(file)));
    }
    return folder.resolve(name);
  }

  public void edit(Path file, String before, String after) {
    assertThat(text(file)).contains(before);
    write(folder.relativize(file).toString(), text(file).replace(before, after));
  }

  /** A grid of streets as CSV, a thousandth of a degree apart, whose nodes are named "x_y". */
  public Path grid(String name, int side) {
    StringBuilder nodes = new StringBuilder("id,lon,lat\n");
    StringBuilder edges = new StringBuilder("source,target,weight,name\n");
    Random random = new Random(side);
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        nodes.append(x + "_" + y + "," + (7 + x / 1000.0) + "," + (50 + y / 1000.0) + "\n");
        if (x > 0) {
          edges.append(
              (x - 1)
                  + "_"
                  + y
                  + ","
                  + x
                  + "_"
                  + y
                  + ","
                  + (1 + random.nextInt(1000))
                  + ",Street "
                  + y
                  + "\n");
        }
        if (y > 0) {
          edges.append(
              x
                  + "_"
                  + (y - 1)
                  + ","
                  + x
                  + "_"
                  + y
                  + ","
                  + (1 + random.nextInt(1000))
                  + ",Avenue "
                  + x
                  + "\n");
        }
      }
    }
    write(name + "/nodes.csv", nodes.toString());
    return write(name + "/edges.csv", edges.toString()).getParent();
  }

  /**
   * A hub with roads to x, y and z, and a trip table. The road to x separates 11 trips for 3, that
   * to y 110 for 4, and that to z 101 for 5.
   */
  public Path star() {
    write("star/nodes.csv", "id,x,y\nhub,0,0\nx,500,0\ny,0,500\nz,-400,-300\n");
    write("star/edges.csv", "u,v,name,weight\nhub,x,to x,3\nhub,y,to y,4\nhub,z,to z,5\n");
    write("star/trips.csv", "origin,destination,trips\nx,y,10\nx,z,1\ny,z,59.5\nz,y,40.5\n");
    return folder.resolve("star");
  }

  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  /** A zip archive with a folder's files under each of the prefixes. */
  public static byte[] zip(Path files, String... prefixes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(packed);
        Stream<Path> listed = Files.list(files)) {
      for (Path file : listed.sorted().toList()) {
        for (String prefix : prefixes) {
          out.putNextEntry(new ZipEntry(prefix + file.getFileName()));
          out.write(Files.readAllBytes(file));
        }
      }
    }
    return packed.toByteArray();
  }

  /**
   * Each link as "from>to", or "from-to" unless it is one-way, and its numbers in these columns.
   */
  public static List<String> links(FileNetwork file, String... columns) {
    Links links = file.links();
    List<NumberColumn> numbers =
        Stream.of(columns).map(name -> new NumberColumn(links.table(), name)).toList();
    return IntStream.range(0, links.count())
        .mapToObj(
            link ->
                file.nodes().ids().text(links.from()[link])
                    + (links.directions() instanceof Directions.Known known
                            && !known.twoWay().get(link)
                        ? ">"
                        : "-")
                    + file.nodes().ids().text(links.to()[link])
                    + numbers.stream()
                        .map(
                            column ->
                                " "
                                    + (column.at(link) == null
                                        ? "none"
                                        : Numerals.plain(column.at(link))))
                        .collect(Collectors.joining()))
        .toList();
  }

  /** Each node's id, name and position. */
  public static List<String> nodes(FileNetwork file) {
    FileNetwork.Nodes nodes = file.nodes();
    return IntStream.range(0, nodes.count())
        .mapToObj(
            node ->
                (nodes.ids().text(node) + " " + nodes.names().text(node)).strip()
                    + nodes
                        .positions()
                        .filter(at -> at.has(node))
                        .map(at -> " " + Positions.describe(at.x()[node], at.y()[node]))
                        .orElse(""))
        .toList();
  }
}
