package multicut.files.decoding;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.util.Objects;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.model.BadInput;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyReader;
import org.mozilla.universalchardet.UniversalDetector;

/** A file of text, and its encoding. */
public record TextFile(Source source, Charset charset) {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 1 << 13;

  /** In the encoding that the user names, or else in the one that the whole file shows. */
  public static TextFile of(Source source, Reading reading) throws IOException {
    if (reading.encoding().isPresent()) {
      return new TextFile(source, reading.encoding().get());
    }
    try (InputStream bytes = source.open()) {
      String name =
          Objects.requireNonNullElse(UniversalDetector.detectCharset(bytes), "windows-1252");
      if (!name.matches("US-ASCII|UTF-.*")) {
        reading.assume(
            "%s is read as %s. If its names look wrong, give --encoding."
                .formatted(source.name(), name));
      }
      return new TextFile(source, Charset.forName(name));
    } catch (UnsupportedCharsetException rare) {
      throw noText(source, rare.getCharsetName());
    }
  }

  /** The start of a file, to tell its format by. Only its ASCII letters are sure to be right. */
  public static String head(Source source) throws IOException {
    try (BOMInputStream start =
        BOMInputStream.builder()
            .setByteArray(source.head(HEAD))
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()) {
      return new String(
          start.readAllBytes(), start.hasBOM() ? start.getBOMCharsetName() : "ISO-8859-1");
    }
  }

  /**
   * The text without a byte order mark. A byte that is no text throws {@link BadInput} during
   * reading.
   */
  public BufferedReader open() throws IOException {
    BufferedReader text =
        new BufferedReader(
            new ProxyReader(new InputStreamReader(source.open(), charset.newDecoder())) {
              @Override
              protected void handleIOException(IOException cause) throws IOException {
                if (cause instanceof CharacterCodingException) {
                  throw noText(source, charset.name());
                }
                throw cause;
              }
            },
            BUFFER);
    text.mark(1);
    if (text.read() != ByteOrderMark.UTF_BOM) {
      text.reset();
    }
    return text;
  }

  private static BadInput noText(Source source, String charset) {
    return new BadInput(
        "%s cannot be read as %s text. Name its encoding with --encoding, or save it again as UTF-8."
            .formatted(source.name(), charset));
  }
}
