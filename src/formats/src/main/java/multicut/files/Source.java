package multicut.files;

import static multicut.model.BadInput.quote;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import multicut.model.BadInput;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * The bytes of a file, or of a member of an archive.
 *
 * @param name for messages
 * @param storedSize the bytes that it takes on disk, compressed or not
 * @param sheet the one that is meant, if the bytes are a workbook
 */
public record Source(String name, long storedSize, Opener stored, Optional<String> sheet) {
  /** Real files expand about 20 times. */
  static final int MOST_EXPANSION = 200;

  /** So many bytes are allowed on top, since small files may compress far better. */
  static final long FREE_EXPANSION = 64L << 20;

  private static final int BUFFER = 1 << 16;

  /** Opens a new stream on each call. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  public Source(String name, long storedSize, Opener stored) {
    this(name, storedSize, stored, Optional.empty());
  }

  public Source atSheet(String chosen) {
    return new Source(name, storedSize, stored, Optional.of(chosen));
  }

  /** The name, with the sheet's if one is meant. */
  public String place() {
    return name + sheet.map(own -> ", sheet " + quote(own)).orElse("");
  }

  /** A file that is missing is noticed when it is opened. */
  public static Source of(Path file) {
    return new Source(file.toString(), file.toFile().length(), () -> Files.newInputStream(file));
  }

  /**
   * A buffered stream with one layer of gzip or bzip2 removed. Damage in that layer, or expansion
   * past the limit, throws {@link BadInput} during reading.
   */
  public InputStream open() throws IOException {
    InputStream raw = new BufferedInputStream(stored.open(), BUFFER);
    try {
      byte[] start = peek(raw, 10);
      InputStream plain = raw;
      if (startsWith(start, 0x1f, 0x8b)) {
        plain = new GZIPInputStream(raw, BUFFER);
      } else if (startsWith(start, 'B', 'Z', 'h')
          && start.length == 10
          && start[4] == 0x31
          && start[5] == 0x41) {
        plain = new BZip2CompressorInputStream(raw, true);
      }
      return new BufferedInputStream(new Guarded(plain), BUFFER);
    } catch (IOException damaged) {
      raw.close();
      throw damaged(0, damaged);
    }
  }

  /** The first bytes after decompression; fewer if the file is shorter. */
  public byte[] head(int count) throws IOException {
    try (InputStream bytes = open()) {
      return bytes.readNBytes(count);
    }
  }

  public static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(at -> bytes[at] == (byte) prefix[at]);
  }

  /** The next bytes of a stream that supports marks, which stay in it. */
  public static byte[] peek(InputStream bytes, int count) throws IOException {
    bytes.mark(count);
    byte[] next = bytes.readNBytes(count);
    bytes.reset();
    return next;
  }

  private BadInput damaged(long bytesRead, IOException cause) {
    return new BadInput(
        "%s is damaged or cut short after %d bytes of content (%s). Fetch or export it again."
            .formatted(
                name, bytesRead, Objects.requireNonNullElse(cause.getMessage(), "it ends early")));
  }

  private final class Guarded extends ProxyInputStream {
    private long count;

    Guarded(InputStream plain) {
      super(plain);
    }

    @Override
    protected void afterRead(int bytes) {
      count += Math.max(0, bytes);
      if (count > MOST_EXPANSION * storedSize + FREE_EXPANSION) {
        throw new BadInput(
            "%s expands to more than %d times its size, which is the limit. If that is right, unpack it first."
                .formatted(name, MOST_EXPANSION));
      }
    }

    @Override
    protected void handleIOException(IOException cause) {
      throw damaged(count, cause);
    }
  }
}
