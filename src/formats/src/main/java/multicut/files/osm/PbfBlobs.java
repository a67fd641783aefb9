package multicut.files.osm;

import static multicut.model.BadInput.quote;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import multicut.model.BadInput;

/**
 * The outer layer of a PBF file: a sequence of compressed blobs, each after a header with its type
 * and size. The field numbers are those of the format's fileformat.proto.
 */
final class PbfBlobs implements Closeable {
  /** The format's own limits. */
  private static final int LARGEST_HEADER = 64 << 10;

  private static final int LARGEST_BLOB = 32 << 20;

  private static final Set<String> KNOWN_FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  /** Where a blob lies in the file. */
  record Blob(long offset, int size) {}

  /** Reads a blob's content. */
  @FunctionalInterface
  interface Decoder<T> {
    T decode(Blob blob, byte[] content) throws IOException;
  }

  private final Path path;
  private final FileChannel file;

  PbfBlobs(Path path) throws IOException {
    this.path = path;
    file = FileChannel.open(path);
  }

  /** The blobs of data. Refuses a file that is cut short, or needs a feature that is not read. */
  List<Blob> list() throws IOException {
    List<Blob> blobs = new ArrayList<>();
    for (long offset = 0; offset < file.size(); ) {
      int headerSize = ByteBuffer.wrap(bytes(offset, Integer.BYTES)).getInt();
      String type = "";
      int size = -1;
      try {
        CodedInputStream header =
            CodedInputStream.newInstance(
                bytes(offset + Integer.BYTES, within(headerSize, LARGEST_HEADER)));
        for (int tag; (tag = header.readTag()) != 0; ) {
          switch (tag >>> 3) {
            case 1 -> type = header.readString();
            case 3 -> size = header.readInt32();
            default -> header.skipField(tag);
          }
        }
        within(size, LARGEST_BLOB);
      } catch (InvalidProtocolBufferException malformed) {
        throw damaged(offset);
      }
      Blob blob = new Blob(offset + Integer.BYTES + headerSize, size);
      offset = blob.offset + size;
      if (type.equals("OSMData")) {
        blobs.add(blob);
      } else if (type.equals("OSMHeader")) {
        decode(blob, this::requireKnownFeatures);
      }
    }
    return blobs;
  }

  /** Decodes the blobs on all cores, and returns the results in their order. */
  <T> List<T> decodeAll(List<Blob> blobs, Decoder<T> decoder) {
    return blobs.parallelStream().map(blob -> decode(blob, decoder)).toList();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private <T> T decode(Blob blob, Decoder<T> decoder) {
    try {
      return decoder.decode(blob, content(blob));
    } catch (InvalidProtocolBufferException
        | DataFormatException
        | IndexOutOfBoundsException malformed) {
      throw damaged(blob.offset);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private byte[] content(Blob blob) throws IOException, DataFormatException {
    CodedInputStream fields = CodedInputStream.newInstance(bytes(blob.offset, blob.size));
    int rawSize = -1;
    byte[] deflated = {};
    for (int tag; (tag = fields.readTag()) != 0; ) {
      switch (tag >>> 3) {
        case 1 -> {
          return fields.readByteArray();
        }
        case 2 -> rawSize = fields.readInt32();
        case 3 -> deflated = fields.readByteArray();
        default ->
            throw new BadInput(
                "%s, byte %d: this block's compression is not zlib. Convert the file with 'osmium cat'."
                    .formatted(path, blob.offset));
      }
    }
    byte[] content = new byte[within(rawSize, LARGEST_BLOB)];
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(deflated);
      // The second call reads the checksum, if the first stopped at the full buffer.
      if (inflater.inflate(content) + inflater.inflate(new byte[1]) != rawSize
          || !inflater.finished()) {
        throw new DataFormatException();
      }
    } finally {
      inflater.end();
    }
    return content;
  }

  private boolean requireKnownFeatures(Blob blob, byte[] content) throws IOException {
    CodedInputStream header = CodedInputStream.newInstance(content);
    for (int tag; (tag = header.readTag()) != 0; ) {
      if (tag >>> 3 != 4) {
        header.skipField(tag);
        continue;
      }
      String feature = header.readString();
      if (!KNOWN_FEATURES.contains(feature)) {
        throw new BadInput(
            "%s, byte %d: the file needs %s, which is not read. Give a plain extract, with no history."
                .formatted(path, blob.offset, quote(feature)));
      }
    }
    return true;
  }

  private byte[] bytes(long offset, int count) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(count);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, offset + buffer.position()) < 0) {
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
