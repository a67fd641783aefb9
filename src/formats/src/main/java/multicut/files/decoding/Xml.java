package multicut.files.decoding;

import static multicut.model.BadInput.quote;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Cells;
import multicut.model.BadInput;
import org.apache.commons.io.input.XmlStreamReader;

/**
 * Walks an XML file's elements. It reads no DTD, so it expands no entity and opens no other file.
 */
public final class Xml {
  /** Real files nest five deep. */
  static final int MOST_DEPTH = 100;

  /** Takes what it wants from a file, starting inside its root element. */
  @FunctionalInterface
  public interface Walk {
    void over(Xml xml) throws XMLStreamException;
  }

  private final String name;
  private final XMLStreamReader parser;
  private int depth;

  private Xml(String name, XMLStreamReader parser) {
    this.name = name;
    this.parser = parser;
  }

  /** The file is read to its end, so that damage anywhere is refused. */
  public static void read(Source source, Reading reading, Walk walk) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count each &amp; against limits that a real extract passes.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxElementDepth", MOST_DEPTH);
    Charset charset =
        reading.encoding().isPresent() ? reading.encoding().get() : declaredEncoding(source);
    try (BufferedReader text = new TextFile(source, charset).open()) {
      Xml xml = new Xml(source.name(), factory.createXMLStreamReader(withoutBlankStart(text)));
      xml.nextWithin(0);
      walk.over(xml);
      while (xml.parser.hasNext()) {
        xml.parser.next();
      }
    } catch (XMLStreamException malformed) {
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInput(
          "%s, line %d: the XML is damaged or cut short (%s). Fetch or export it again."
              .formatted(
                  source.name(),
                  malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNumber(),
                  cause.replaceFirst("\\.$", "")));
    }
  }

  /** The number of open elements, the current one included. */
  public int depth() {
    return depth;
  }

  /**
   * Moves to the next start tag inside the element at that depth. False if that element ends first.
   */
  public boolean nextWithin(int outerDepth) throws XMLStreamException {
    while (depth >= outerDepth && parser.hasNext()) {
      int event = parser.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        return true;
      }
      depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    }
    return false;
  }

  public String element() {
    return parser.getLocalName();
  }

  /** Empty if the current element lacks the attribute. */
  public String attribute(String key) {
    return Objects.requireNonNullElse(parser.getAttributeValue(null, key), "");
  }

  public String required(String key) {
    String value = attribute(key);
    if (value.isEmpty()) {
      throw error("<" + element() + "> has no " + quote(key) + ".");
    }
    return value;
  }

  /** The text in the current element and in those inside it. It ends the element. */
  public String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      switch (parser.next()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(parser.getText());
        default -> {}
      }
    }
    return Cells.clean(text.toString());
  }

  public int line() {
    return parser.getLocation().getLineNumber();
  }

  public BadInput error(String cause) {
    return new BadInput(name + ", line " + line() + ": " + cause);
  }

  private static Charset declaredEncoding(Source source) throws IOException {
    try (InputStream bytes = source.open();
        XmlStreamReader text = XmlStreamReader.builder().setInputStream(bytes).get()) {
      return Charset.forName(text.getEncoding());
    } catch (UnsupportedEncodingException unknown) {
      throw new BadInput(
          "%s declares the unknown encoding %s. Name the right one with --encoding."
              .formatted(source.name(), quote(String.valueOf(unknown.getMessage()))));
    }
  }

  /** XML allows nothing before its declaration, but pasted files start with a blank line. */
  private static Reader withoutBlankStart(BufferedReader text) throws IOException {
    do {
      text.mark(1);
    } while (Character.isWhitespace(text.read()));
    text.reset();
    return text;
  }
}
