package multicut.files.decoding;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import multicut.files.Source;
import multicut.model.BadInput;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * The files of a folder or a zip archive, or the sheets of a workbook, by name in any letter case.
 * In an archive they may lie in a folder at any depth. An archive inside an archive is not opened.
 */
public final class Folder {
  /** A feed has about twenty. */
  static final int MOST_MEMBERS = 100_000;

  private final Path path;
  private final Map<String, List<Source>> members = new TreeMap<>();

  private Folder(Path path) {
    this.path = path;
  }

  public static Folder of(Path directory) throws IOException {
    Folder folder = new Folder(directory);
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        folder.add(file.getFileName().toString(), Source.of(file));
      }
    }
    return folder;
  }

  /** The folder that holds a file. Its members are named as the file is. */
  public static Folder around(Path file) throws IOException {
    return of(Objects.requireNonNullElse(file.getParent(), Path.of("")));
  }

  public static Folder ofZip(Path file) throws IOException {
    try (ZipFile zip = openZip(file)) {
      if (zip.size() > MOST_MEMBERS) {
        throw new BadInput(
            "%s holds more than %d files, which is the limit. Unpack the network's."
                .formatted(file, MOST_MEMBERS));
      }
      Folder folder = new Folder(file);
      long archiveSize = Files.size(file);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().replace('\\', '/');
        folder.add(
            name.substring(name.lastIndexOf('/') + 1),
            Source.zipped(file + ", " + name, entry, archiveSize, () -> open(file, entry)));
      }
      return folder;
    }
  }

  /** Each sheet counts as a CSV file of its name. The source must have its workbook. */
  public static Folder ofWorkbook(Path file, Source source) {
    Folder folder = new Folder(file);
    source
        .workbook()
        .orElseThrow()
        .sheets()
        .forEach(sheet -> folder.add(sheet + ".csv", source.atSheet(sheet)));
    return folder;
  }

  public Path path() {
    return path;
  }

  /** The file of this name, plain or with {@code .gz}. A CSV file may be a workbook instead. */
  public Optional<Source> find(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    List<Source> found =
        Stream.of(lower, lower + ".gz", lower.replaceFirst("\\.csv$", ".xlsx"))
            .map(members::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(List.of());
    if (found.size() > 1) {
      throw new BadInput(
          "%s and %s are two networks' files. Give a folder with one."
              .formatted(found.get(0).name(), found.get(1).name()));
    }
    return found.stream().findFirst();
  }

  public boolean hasAny(String... names) {
    return Stream.of(names).anyMatch(name -> find(name).isPresent());
  }

  /** The files' names in lower case, without those of the hidden ones that macOS adds. */
  public List<String> names() {
    return members.keySet().stream().filter(name -> !name.startsWith("._")).toList();
  }

  public Source required(String name, String format) {
    return find(name)
        .orElseThrow(
            () -> new BadInput("%s has no %s, which %s needs.".formatted(path, name, format)));
  }

  private void add(String name, Source source) {
    members.computeIfAbsent(name.toLowerCase(Locale.ROOT), absent -> new ArrayList<>()).add(source);
  }

  private static ZipFile openZip(Path file) throws IOException {
    try {
      // Names that are not flagged as UTF-8 may be in any code page, and this one takes all bytes.
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException damaged) {
      throw new BadInput(
          "%s is a zip archive that is damaged or cut short: its %d bytes end in no list of files. Fetch it again."
              .formatted(file, Files.size(file)));
    }
  }

  /** The stream closes its archive. */
  private static InputStream open(Path file, ZipEntry entry) throws IOException {
    ZipFile zip = openZip(file);
    return new ProxyInputStream(zip.getInputStream(entry)) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }
}
