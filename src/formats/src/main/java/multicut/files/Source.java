package multicut.files;

import static multicut.model.BadInput.quote;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.BZIP2;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.GZIP;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import multicut.model.BadInput;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ChecksumInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * The bytes of a file, or of a member of an archive.
 *
 * @param name for messages
 * @param storedSize the bytes that it takes on disk, compressed or not
 * @param stored opens a new stream on each call
 * @param workbook present once the bytes have been opened as one
 * @param sheet the one that is meant, if the bytes are a workbook
 */
public record Source(
    String name,
    long storedSize,
    IOSupplier<InputStream> stored,
    Optional<Workbook> workbook,
    Optional<String> sheet) {
  /** Real files expand about 20 times. */
  private static final int MOST_EXPANSION = 200;

  /** So many bytes are allowed on top, since small files may compress far better. */
  private static final long FREE_EXPANSION = 64L << 20;

  private static final int BUFFER = 1 << 16;

  public Source(String name, long storedSize, IOSupplier<InputStream> stored) {
    this(name, storedSize, stored, Optional.empty(), Optional.empty());
  }

  /** A member of a zip archive, whose checksum is compared when its end is read. */
  public static Source zipped(
      String name, ZipEntry entry, long archiveSize, IOSupplier<InputStream> member) {
    return new Source(
        name,
        Math.min(archiveSize, entry.getCompressedSize()),
        () ->
            ChecksumInputStream.builder()
                .setInputStream(member.get())
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(-1)
                .get());
  }

  public boolean isWorkbook() throws IOException {
    return workbook.isPresent() || startsWith(head(4), 'P', 'K', 3, 4);
  }

  /** This source with its workbook, which is then opened for none of its sheets again. */
  public Source asWorkbook() throws IOException {
    return workbook.isPresent()
        ? this
        : new Source(name, storedSize, stored, Optional.of(Workbook.of(this)), sheet);
  }

  public Source atSheet(String chosen) {
    return new Source(name, storedSize, stored, workbook, Optional.of(chosen));
  }

  /** The name, with the sheet's if one is meant. */
  public String place() {
    return name + sheet.map(own -> ", sheet " + quote(own)).orElse("");
  }

  public static Source of(String name, byte[] bytes) {
    return new Source(name, bytes.length, () -> new ByteArrayInputStream(bytes));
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
    InputStream raw = new BufferedInputStream(stored.get(), BUFFER);
    InputStream plain = raw;
    try {
      plain =
          new CompressorStreamFactory(true).createCompressorInputStream(raw, Set.of(GZIP, BZIP2));
    } catch (CompressorException unread) {
      // With no cause, the library only says that the bytes are not compressed.
      if (unread.getCause() != null) {
        raw.close();
        throw damaged(0, unread.getCause());
      }
    }
    return new BufferedInputStream(new Guarded(plain), BUFFER);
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

  private BadInput damaged(long bytesRead, Throwable cause) {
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
