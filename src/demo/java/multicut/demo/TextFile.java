package multicut.demo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import multicut.model.BadInput;

/** Turns a file's bytes into text, whether it is zipped, UTF-8, UTF-16 or Windows-1252. */
final class TextFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char UNDECODABLE = '\uFFFD';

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
    String text = new String(bytes, charset);
    int damage = text.indexOf(UNDECODABLE);
    // Text in a code page has almost never a valid UTF-8 letter beside its invalid ones.
    if (damage >= 0
        && charset.equals(StandardCharsets.UTF_8)
        && text.chars().allMatch(symbol -> symbol < 0x80 || symbol == UNDECODABLE)) {
      notes.accept(name + " is not UTF-8, so it is read as Windows-1252.");
      text = new String(bytes, Charset.forName("windows-1252"));
      damage = -1;
    }
    damage = damage < 0 ? text.indexOf('\0') : damage;
    if (damage >= 0) {
      throw new BadInput(
          "%s, line %d: a byte is no %s text. Mend it, or save the file again as UTF-8."
              .formatted(name, text.substring(0, damage + 1).lines().count(), charset));
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** With no mark, UTF-16 shows in the zero byte beside each of its first letters. */
  private static Charset unicodeCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 3 && bytes[1] == 0 && bytes[3] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || (bytes.length > 3 && bytes[0] == 0 && bytes[2] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }
}
