package multicut.files.open;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import multicut.files.Source;
import multicut.files.decoding.Folder;
import multicut.files.decoding.TextFile;
import multicut.model.BadInput;

/** What a file is, told from its content and not from its name. */
enum Format {
  FOLDER,
  ZIP,
  WORKBOOK,
  PBF,
  SQLITE,
  SHAPEFILE,
  OSM_XML,
  OSM_JSON,
  GRAPHML,
  GEOJSON,
  TNTP,
  CSV;

  private static final int BINARY_HEAD = 64;
  private static final String KNOWN = " The formats are " + NetworkFiles.FORMATS + ".";

  /** Refuses a file that is missing, empty or of another format. */
  static Format of(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      OtherFormats.requireNone(path, "");
      return FOLDER;
    }
    if (!Files.isRegularFile(path)) {
      throw new BadInput(path + " is no folder and no file.");
    }
    Source source = Source.of(path);
    Optional<Format> binary;
    try (InputStream bytes = source.stored().get()) {
      binary = binary(bytes.readNBytes(BINARY_HEAD));
    }
    if (binary.equals(Optional.of(ZIP)) && Folder.ofZip(path).names().contains("workbook.xml")) {
      return WORKBOOK;
    }
    if (binary.filter(format -> format == PBF || format == SQLITE).isPresent()) {
      return binary.get();
    }
    String head = TextFile.head(source);
    Optional<Format> text = binary.isPresent() ? Optional.empty() : marked(head.strip());
    if (text.isPresent()) {
      return text.get();
    }
    OtherFormats.requireNone(path, head);
    byte[] content = source.head(BINARY_HEAD);
    if (binary.isEmpty()
        && (binary(content).isPresent() || Source.startsWith(content, 0x1f, 0x8b))) {
      throw new BadInput(
          path + " holds an archive or a database inside its compression. Unpack it first.");
    }
    return binary.orElseGet(() -> unmarked(path, head.strip()));
  }

  private static Optional<Format> binary(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    if (text.startsWith("OSMHeader", 6)) {
      return Optional.of(PBF);
    }
    if (text.startsWith("SQLite format 3")) {
      return Optional.of(SQLITE);
    }
    if (Source.startsWith(start, 0, 0, 0x27, 0x0a)) {
      return Optional.of(SHAPEFILE);
    }
    return text.startsWith("PK\3\4") || text.startsWith("PK\5\6")
        ? Optional.of(ZIP)
        : Optional.empty();
  }

  /** The formats whose text says what it is. */
  private static Optional<Format> marked(String start) {
    if (Pattern.compile("(?im)^\\h*<(NUMBER OF |END OF METADATA)").matcher(start).find()) {
      return Optional.of(TNTP);
    }
    if (start.matches("(?s)[{/].*")
        && Pattern.compile("\"elements\"\\s*:\\s*\\[").matcher(start).find()
        && !start.contains("\"Feature")) {
      return Optional.of(OSM_JSON);
    }
    return Optional.ofNullable(Map.of("osm", OSM_XML, "graphml", GRAPHML).get(root(start)));
  }

  private static Format unmarked(Path path, String start) {
    if (start.isEmpty()) {
      throw new BadInput(path + " is empty.");
    }
    if (start.indexOf('\0') >= 0) {
      throw new BadInput(
          path + " starts with bytes of no known format. If it is text, save it as UTF-8." + KNOWN);
    }
    if (start.startsWith("<")) {
      throw new BadInput(
          path
              + (root(start).equalsIgnoreCase("html")
                  ? " is a web page. Did the download fail?"
                  : " is XML with the root <" + root(start) + ">.")
              + KNOWN);
    }
    return start.startsWith("{") || start.startsWith("[") || start.startsWith("//") ? GEOJSON : CSV;
  }

  /** The name of an XML file's root; empty for other text. */
  private static String root(String start) {
    Matcher root =
        Pattern.compile("<(?:\\w+:)?(\\w+)").matcher(start.replaceAll("(?s)<!--.*?-->", ""));
    return start.startsWith("<") && root.find() ? root.group(1) : "";
  }
}
