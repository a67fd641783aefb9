package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import multicut.files.FileNetwork;
import multicut.files.columns.Attributes;
import multicut.files.columns.NumberColumn;
import multicut.model.BadInput;
import multicut.surface.Embedding;

/**
 * Reads an embedding from the links' columns: their order around the start and the end, and a
 * twist.
 */
public final class RotationColumns {
  private RotationColumns() {}

  public static Embedding read(FileNetwork file, List<String> names) {
    if (names.size() < 2 || names.size() > 3) {
      throw new BadInput("--rotation names " + names + ". Give START,END or START,END,TWIST.");
    }
    Attributes table = file.links().table();
    double[] keys = new double[2 * table.rowCount()];
    for (int end = 0; end < 2; end++) {
      NumberColumn column = new NumberColumn(table, names.get(end));
      for (int link = 0; link < table.rowCount(); link++) {
        Number key = column.at(link);
        if (key == null) {
          throw table.error(link, "the column " + quote(names.get(end)) + " is empty. Fill it in.");
        }
        keys[2 * link + end] = key.doubleValue();
      }
    }

    BitSet twisted = new BitSet();
    for (int link = 0; names.size() == 3 && link < table.rowCount(); link++) {
      twisted.set(link, table.flag(link, names.get(2), false));
    }
    return Embedding.byKeys(
        file.nodes().count(),
        Embedding.darts(file.links().from(), file.links().to()),
        keys,
        twisted);
  }
}
