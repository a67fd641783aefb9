package multicut.files.gis;

import static multicut.model.BadInput.quote;

import com.esri.core.geometry.OperatorExportToWkb;
import com.esri.core.geometry.OperatorImportFromESRIShape;
import com.esri.core.geometry.OperatorSimplifyOGC;
import com.linuxense.javadbf.DBFReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Cells;
import multicut.files.columns.Rows;
import multicut.files.decoding.Folder;
import multicut.files.decoding.TextFile;
import multicut.model.BadInput;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads a Shapefile: the shapes of its .shp, the rows of its .dbf and the system of its .prj. */
public final class ShapefileReader {
  private static final int HEADER_BYTES = 100;

  /** In the header, where the file's length stands. All lengths count in words of two bytes. */
  private static final int LENGTH_AT = 24;

  private static final int TYPE_AT = 32;

  /**
   * A shape with heights may end before its measures, but the library then fails. So it is given
   * Esri's type for heights alone, and a shape with only measures the plain type.
   */
  private static final Map<Integer, Integer> WITHOUT_MEASURES =
      Map.of(11, 9, 13, 10, 15, 19, 18, 20, 21, 1, 23, 3, 25, 5, 28, 8);

  private ShapefileReader() {}

  /**
   * The name of the folder's .shp file that the user names, or else of its only one of this kind.
   */
  public static String choose(Folder folder, Layer.Kind kind, Optional<String> layer, String flag)
      throws IOException {
    List<String> all = folder.names().stream().filter(name -> name.endsWith(".shp")).toList();
    List<String> fitting = new ArrayList<>();
    for (String name : all) {
      byte[] header = folder.required(name, "a Shapefile").head(HEADER_BYTES);
      // The types with heights or measures have the same last digit.
      boolean isOfKind =
          kind == Layer.Kind.FEATURES
              || (header.length > TYPE_AT
                  && header[TYPE_AT] % 10 == (kind == Layer.Kind.LINES ? 3 : 5));
      if (layer
          .map(own -> name.equalsIgnoreCase(own) || name.equalsIgnoreCase(own + ".shp"))
          .orElse(isOfKind || all.size() == 1)) {
        fitting.add(name);
      }
    }
    if (fitting.size() != 1) {
      throw kind.unclear(folder.path(), layer, flag, fitting, all);
    }
    return fitting.get(0);
  }

  /** {@code name} is that of the .shp file in the folder. */
  public static Layer read(Folder folder, String name, Reading reading) throws IOException {
    Source shp = folder.required(name, "a Shapefile");
    Function<String, Optional<Source>> beside =
        suffix -> folder.find(FilenameUtils.removeExtension(name) + "." + suffix);
    List<Geometry> shapes = shapes(shp);
    Rows rows = new Rows();
    Optional<Source> dbf = beside.apply("dbf");
    if (dbf.isPresent()) {
      readRows(dbf.get(), charset(beside.apply("cpg"), reading), rows, shapes);
    } else {
      reading.warn(shp.name() + " has no .dbf file beside it, and so no columns.");
      shapes.forEach(shape -> rows.add(rows.count() + 1));
    }
    Optional<Source> prj = beside.apply("prj");
    return new Layer(
        shp.name(),
        "Shapefile",
        shapes,
        feature -> String.valueOf(feature + 1),
        rows.table(feature -> shp.name() + ", feature " + feature),
        prj.isPresent()
            ? Optional.of(TextFile.head(prj.get()).strip()).filter(text -> !text.isEmpty())
            : Optional.empty());
  }

  private static List<Geometry> shapes(Source shp) throws IOException {
    List<Geometry> shapes = new ArrayList<>();
    try (InputStream bytes = shp.open()) {
      long left = 2L * next(bytes, HEADER_BYTES).getInt(LENGTH_AT) - HEADER_BYTES;
      while (left > 0) {
        int length = 2 * next(bytes, 2 * Integer.BYTES).getInt(Integer.BYTES);
        shapes.add(shape(next(bytes, length)));
        left -= 2L * Integer.BYTES + length;
      }
    } catch (BadInput refused) {
      throw refused;
    } catch (EOFException | ParseException | RuntimeException unreadable) {
      throw new BadInput(
          "%s, feature %d: the shape is damaged or cut short. Export the layer again."
              .formatted(shp.name(), shapes.size() + 1));
    }
    return shapes;
  }

  private static ByteBuffer next(InputStream bytes, int count) throws IOException {
    byte[] found = bytes.readNBytes(count);
    if (found.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(found);
  }

  private static Geometry shape(ByteBuffer record) throws ParseException {
    int type = record.order(ByteOrder.LITTLE_ENDIAN).getInt(0);
    if (type == 0) {
      return Layer.GEOMETRIES.createGeometryCollection();
    }
    // The library allocates what a record claims to hold: parts and points, or for type 8 just
    // points.
    for (int at = 36; type % 10 != 1 && at <= (type % 10 == 8 ? 36 : 40); at += Integer.BYTES) {
      Objects.checkIndex(record.getInt(at), record.limit());
    }
    record.putInt(0, WITHOUT_MEASURES.getOrDefault(type, type));
    var shape =
        OperatorImportFromESRIShape.local()
            .execute(0, com.esri.core.geometry.Geometry.Type.Unknown, record);
    if (shape instanceof com.esri.core.geometry.Polygon polygon && polygon.getPathCount() > 1) {
      // A Shapefile lists rings in any order, and WKB has each hole after its shell.
      shape = OperatorSimplifyOGC.local().execute(polygon, null, true, null);
    }
    return new WKBReader(Layer.GEOMETRIES)
        .read(OperatorExportToWkb.local().execute(0, shape, null).array());
  }

  /** A row that is marked as deleted loses its shape. */
  private static void readRows(
      Source dbf, @Nullable Charset charset, Rows rows, List<Geometry> shapes) throws IOException {
    try (DBFReader table = new DBFReader(dbf.open(), charset, true)) {
      for (Object[] row; rows.count() < shapes.size() && (row = table.nextRecord()) != null; ) {
        if (Objects.equals(row[0], true)) {
          shapes.set(rows.count(), Layer.GEOMETRIES.createGeometryCollection());
        }
        rows.add(rows.count() + 1);
        for (int column = 1; column < row.length; column++) {
          rows.set(table.getField(column).getName(), text(row[column]));
        }
      }
      if (rows.count() != shapes.size() || table.getRecordCount() != shapes.size()) {
        throw new BadInput(
            "%s does not have one row for each of the %d shapes. Export the layer again."
                .formatted(dbf.name(), shapes.size()));
      }
    } catch (BadInput refused) {
      throw refused;
    } catch (RuntimeException unreadable) {
      throw new BadInput(
          "%s, row %d: the table is damaged or cut short. Export the layer again."
              .formatted(dbf.name(), rows.count() + 1));
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    if (value instanceof Date day) {
      return LocalDate.ofInstant(day.toInstant(), ZoneId.systemDefault()).toString();
    }
    return value == null || value instanceof byte[] ? "" : Cells.clean(value.toString());
  }

  /** The user's, or else that of the .cpg file. Null leaves it to the table's own header. */
  private static @Nullable Charset charset(Optional<Source> cpg, Reading reading)
      throws IOException {
    String page = cpg.isPresent() ? TextFile.head(cpg.get()).strip() : "";
    if (reading.encoding().isPresent() || page.isEmpty()) {
      return reading.encoding().orElse(null);
    }
    try {
      return Charset.forName(
          page.replaceFirst("^65001$", "UTF-8")
              .replaceFirst("^8859-?", "ISO-8859-")
              .replaceFirst("^(ANSI |OEM )?(?=\\d)", "cp"));
    } catch (IllegalArgumentException unknown) {
      throw new BadInput(
          "%s names the unknown encoding %s. Name the right one with --encoding."
              .formatted(cpg.orElseThrow().name(), quote(page)));
    }
  }
}
