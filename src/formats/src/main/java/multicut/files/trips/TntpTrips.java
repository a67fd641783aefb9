package multicut.files.trips;

import static multicut.model.BadInput.quote;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import multicut.files.Reading;
import multicut.files.tntp.TntpFile;
import multicut.files.tntp.TntpFile.Line;

/** Reads a TNTP {@code _trips} file. */
final class TntpTrips {
  private static final Pattern ORIGIN = Pattern.compile("(?i)origin\\h+(\\d+)");
  private static final Pattern ENTRY = Pattern.compile("\\h*(\\d+)\\h*:\\h*([^\\h;]+)\\h*;?");

  /** A stated total may be off by this share, since it and the entries are rounded. */
  private static final double TOTAL_SLACK = 1e-3;

  private TntpTrips() {}

  static void read(TntpFile file, Reading reading, TripTable into) {
    String name = file.name();
    String origin = "";
    double sum = 0;
    for (Line line : file.lines()) {
      int number = line.number();
      Matcher start = ORIGIN.matcher(line.text());
      int read = 0;
      if (start.lookingAt()) {
        origin = start.group(1);
        read = start.end();
      }
      Matcher entry = ENTRY.matcher(line.text());
      for (;
          !origin.isEmpty() && entry.region(read, line.text().length()).lookingAt();
          read = entry.end()) {
        double count = file.number(line, entry.group(2));
        into.add(origin, entry.group(1), count, () -> name + ", line " + number);
        sum += count;
      }
      if (!line.text().substring(read).isBlank()) {
        throw file.error(
            line,
            quote(line.text().substring(read).strip())
                + " is neither 'Origin 1' nor an entry such as '2 : 100;'.");
      }
    }
    double stated = file.stated("TOTAL OD FLOW").orElse(sum);
    if (Math.abs(sum - stated) > TOTAL_SLACK * stated) {
      reading.warn(
          "%s states %d trips and lists %d. Is it cut short?"
              .formatted(name, Math.round(stated), Math.round(sum)));
    }
  }
}
