package multicut.files.osm;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.decoding.TextFile;
import org.apache.commons.io.function.IOFunction;

/** An OpenStreetMap file in one of its three forms, which can be opened more than once. */
public final class Extract {
  private final Path path;

  /** Absent for PBF. */
  private final Optional<TextExtract> text;

  private Extract(Path path, Optional<TextExtract> text) {
    this.path = path;
    this.text = text;
  }

  public static Extract ofPbf(Path path) {
    return new Extract(path, Optional.empty());
  }

  public static Extract ofXml(Path path, Reading reading) {
    Source source = Source.of(path);
    return new Extract(
        path,
        Optional.of(
            new TextExtract(source.name(), "OpenStreetMap XML", new XmlElements(source, reading))));
  }

  public static Extract ofJson(Path path, Reading reading) throws IOException {
    Source source = Source.of(path);
    return new Extract(
        path,
        Optional.of(
            new TextExtract(
                source.name(), "Overpass JSON", new JsonElements(TextFile.of(source, reading)))));
  }

  String name() {
    return text.map(TextExtract::name).orElseGet(path::toString);
  }

  <T> T open(IOFunction<OsmFile, T> reader) throws IOException {
    if (text.isPresent()) {
      return reader.apply(text.get());
    }
    try (FileChannel file = FileChannel.open(path)) {
      return reader.apply(new PbfFile(path, file));
    }
  }
}
