package multicut.demo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import multicut.pipeline.BadInput;

/** Turns a file's bytes into text, whether it is zipped, UTF-8, UTF-16 or Windows-1252. */
final class TextFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int SNIFFED_BYTES = 200;

  private TextFile() {}

  static String decode(String name, byte[] stored, Consumer<String> notes) throws IOException {
    byte[] bytes = stored;
    if (startsWith(bytes, 0x1f, 0x8b)) {
      try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(stored))) {
        bytes = unzipped.readAllBytes();
      } catch (IOException damaged) {
        throw new BadInput(name + " is a damaged gzip file (" + damaged.getMessage() + ").");
      }
    }
    Charset charset = unicodeCharset(bytes);
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    } catch (CharacterCodingException notUnicode) {
      if (!charset.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xef, 0xbb)) {
        throw new BadInput(name + " is damaged " + charset + ". Save it again as UTF-8.");
      }
      notes.accept(name + " is not UTF-8, so it is read as Windows-1252.");
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** With no mark, UTF-16 shows in the zero bytes of its commas and line ends. */
  private static Charset unicodeCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    for (int at = 0; at < Math.min(SNIFFED_BYTES, bytes.length); at++) {
      if (bytes[at] == 0) {
        return at % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }
}
