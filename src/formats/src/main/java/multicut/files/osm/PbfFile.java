package multicut.files.osm;

import static multicut.model.BadInput.quote;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.HeaderBlock;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import multicut.model.BadInput;
import multicut.shortcuts.Ways;
import org.apache.commons.io.function.IOFunction;

/**
 * An extract as PBF: a sequence of compressed blobs, each after a header with its type and size.
 * The library's own reader is not used, since it takes one blob at a time and cannot skip any.
 */
final class PbfFile implements OsmFile {
  /** The format's own limits. */
  private static final int LARGEST_HEADER = 64 << 10;

  private static final int LARGEST_BLOB = 32 << 20;

  private static final Set<String> KNOWN_FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  /** Where a blob lies in the file. */
  private record Span(long offset, int size) {}

  private final Path path;
  private final FileChannel file;

  /** The second pass skips the blobs in which the first saw no nodes. */
  private final List<Span> withNodes = new ArrayList<>();

  PbfFile(Path path, FileChannel file) {
    this.path = path;
    this.file = file;
  }

  @Override
  public String format() {
    return "OpenStreetMap PBF";
  }

  @Override
  public Ways ways(WayFilter wanted, Predicate<Tags> relations) throws IOException {
    record Found(Ways ways, boolean hasNodes) {}
    List<Span> blobs = dataBlobs();
    List<Found> found =
        decodeAll(blobs, block -> new Found(block.ways(wanted, relations), block.hasNodes()));
    Ways ways = new Ways();
    withNodes.clear();
    for (int at = 0; at < blobs.size(); at++) {
      ways.list().addAll(found.get(at).ways.list());
      ways.inRelations().addAll(found.get(at).ways.inRelations());
      if (found.get(at).hasNodes) {
        withNodes.add(blobs.get(at));
      }
    }
    return ways;
  }

  @Override
  public List<TaggedNode> nodes(WayPoints points, Predicate<Tags> wanted) {
    return decodeAll(withNodes, block -> block.nodes(points.cursor(), wanted)).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Refuses a file that is cut short, or needs a feature that is not read. */
  private List<Span> dataBlobs() throws IOException {
    List<Span> blobs = new ArrayList<>();
    for (long offset = 0; offset < file.size(); ) {
      int headerSize = ByteBuffer.wrap(bytes(new Span(offset, Integer.BYTES))).getInt();
      BlobHeader header;
      try {
        header =
            BlobHeader.parseFrom(
                bytes(new Span(offset + Integer.BYTES, within(headerSize, LARGEST_HEADER))));
        within(header.getDatasize(), LARGEST_BLOB);
      } catch (InvalidProtocolBufferException malformed) {
        throw damaged(offset);
      }
      Span blob = new Span(offset + Integer.BYTES + headerSize, header.getDatasize());
      if (header.getType().equals("OSMData")) {
        blobs.add(blob);
      } else if (header.getType().equals("OSMHeader")) {
        requireKnownFeatures(blob);
      }
      offset = blob.offset + blob.size;
    }
    return blobs;
  }

  private void requireKnownFeatures(Span blob) {
    for (String feature : decode(blob, HeaderBlock::parseFrom).getRequiredFeaturesList()) {
      if (!KNOWN_FEATURES.contains(feature)) {
        throw new BadInput(
            "%s, byte %d: the file needs %s, which is not read. Give a plain extract, with no history."
                .formatted(path, blob.offset, quote(feature)));
      }
    }
  }

  /** Decodes the blobs on all cores, and returns the results in their order. */
  private <T> List<T> decodeAll(List<Span> blobs, IOFunction<PbfBlock, T> take) {
    return blobs.parallelStream()
        .map(blob -> decode(blob, content -> take.apply(new PbfBlock(content))))
        .toList();
  }

  private <T> T decode(Span blob, IOFunction<byte[], T> decoder) {
    try {
      return decoder.apply(content(blob));
    } catch (InvalidProtocolBufferException
        | ZipException
        | EOFException
        | IndexOutOfBoundsException malformed) {
      throw damaged(blob.offset);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private byte[] content(Span span) throws IOException {
    Blob blob = Blob.parseFrom(bytes(span));
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new BadInput(
          "%s, byte %d: this block's compression is not zlib. Convert the file with 'osmium cat'."
              .formatted(path, span.offset));
    }
    byte[] content = new byte[within(blob.getRawSize(), LARGEST_BLOB)];
    try (InputStream plain = new InflaterInputStream(blob.getZlibData().newInput())) {
      // Reading past the end compares the checksum.
      if (plain.readNBytes(content, 0, content.length) < content.length || plain.read() >= 0) {
        throw damaged(span.offset);
      }
    }
    return content;
  }

  private byte[] bytes(Span span) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(span.size);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, span.offset + buffer.position()) < 0) {
        throw new BadInput(
            "%s is cut short: it ends at byte %d, inside a block. Fetch it again."
                .formatted(path, file.size()));
      }
    }
    return buffer.array();
  }

  private static int within(int size, int limit) throws InvalidProtocolBufferException {
    if (size < 0 || size > limit) {
      throw new InvalidProtocolBufferException("size " + size);
    }
    return size;
  }

  private BadInput damaged(long offset) {
    return new BadInput(
        "%s, byte %d: this block is damaged. Fetch the file again.".formatted(path, offset));
  }
}
