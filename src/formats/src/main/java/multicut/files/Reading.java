package multicut.files;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import multicut.files.Finding.Topic;
import multicut.files.columns.Condition;

/**
 * What the user said about how to read a file, and where to tell them what came of it.
 *
 * @param encoding of text files; detected if absent
 * @param network which of a file's links count
 * @param where conditions that a link must meet besides
 * @param layer the table of a GeoPackage, the Shapefile of a folder or the sheet of a workbook
 * @param crs the coordinates' system, such as "EPSG:25832"; it overrides the file's
 * @param snap how far the end of a line may lie from another line that it meets
 * @param date the day whose trips count
 * @param transfers whether a feed's transfers are links
 * @param columns the names of a table's columns, where they are not the usual ones
 * @param nodeFile the table of the nodes, if it is not beside the links under the usual name
 * @param notes receives warnings, as sentences
 */
public record Reading(
    Optional<Charset> encoding,
    Mode network,
    List<Condition> where,
    Optional<String> layer,
    Optional<String> crs,
    Optional<Double> snap,
    Optional<LocalDate> date,
    boolean transfers,
    Map<Role, String> columns,
    Optional<Path> nodeFile,
    Consumer<String> notes,
    Consumer<Finding> findings) {

  /** A mode of transport. */
  public enum Mode {
    DRIVE,
    RAIL,
    ALL
  }

  /** What a column of a table can mean. */
  public enum Role {
    SOURCE,
    TARGET,
    GEOMETRY,
    ID,
    NAME,
    X,
    Y,
    ORIGIN,
    DESTINATION,
    TRIPS
  }

  public void warn(String sentence) {
    notes.accept(sentence);
  }

  public void assume(String sentence) {
    findings.accept(new Finding(Topic.ASSUMED, sentence));
  }

  /** Reports a count, unless it is 0. {@code things} ends the sentence that the count starts. */
  public void count(Topic topic, long count, String things) {
    if (count > 0) {
      findings.accept(new Finding(topic, count + " " + things + "."));
    }
  }
}
