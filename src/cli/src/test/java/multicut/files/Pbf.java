package multicut.files;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedOutputStream;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Encodes a small OpenStreetMap XML file as PBF, with its ways before its nodes. */
final class Pbf {
  private static final long GRANULARITY = 1000;
  private static final long OFFSET = 5_000_000_000L;

  private final List<String> strings = new ArrayList<>(List.of(""));

  private interface Fields {
    void write(CodedOutputStream out) throws IOException;
  }

  static byte[] of(Path xml, boolean dense, String feature) throws Exception {
    Element osm =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    Pbf pbf = new Pbf();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(blob("OSMHeader", message(out -> out.writeString(4, feature)), false));
    file.write(blob("OSMData", pbf.block(pbf.ways(children(osm, "way"))), dense));
    List<Element> nodes = children(osm, "node");
    file.write(
        blob(
            "OSMData",
            pbf.block(
                dense
                    ? pbf.denseNodes(nodes)
                    : pbf.plainNodes(
                        nodes.stream().sorted(Comparator.comparing(node -> -id(node))).toList())),
            dense));
    return file.toByteArray();
  }

  private byte[] ways(List<Element> ways) throws IOException {
    return message(
        group -> {
          for (Element way : ways) {
            group.writeByteArray(
                3,
                message(
                    out -> {
                      out.writeInt64(1, id(way));
                      tags(out, way);
                      out.writeByteArray(
                          8,
                          steps(
                              children(way, "nd").stream()
                                  .mapToLong(nd -> Long.parseLong(nd.getAttribute("ref")))));
                    }));
          }
        });
  }

  private byte[] plainNodes(List<Element> nodes) throws IOException {
    return message(
        group -> {
          for (Element node : nodes) {
            group.writeByteArray(
                1,
                message(
                    out -> {
                      out.writeSInt64(1, id(node));
                      tags(out, node);
                      out.writeSInt64(8, units(node, "lat"));
                      out.writeSInt64(9, units(node, "lon"));
                    }));
          }
        });
  }

  private byte[] denseNodes(List<Element> nodes) throws IOException {
    Stream<String> tags =
        nodes.stream()
            .flatMap(
                node ->
                    Stream.concat(
                        children(node, "tag").stream()
                            .flatMap(
                                tag -> Stream.of(tag.getAttribute("k"), tag.getAttribute("v"))),
                        Stream.of("")));
    return message(
        group ->
            group.writeByteArray(
                2,
                message(
                    out -> {
                      out.writeByteArray(1, steps(nodes.stream().mapToLong(Pbf::id)));
                      out.writeByteArray(
                          8, steps(nodes.stream().mapToLong(node -> units(node, "lat"))));
                      out.writeByteArray(
                          9, steps(nodes.stream().mapToLong(node -> units(node, "lon"))));
                      out.writeByteArray(10, indexes(tags));
                    })));
  }

  private void tags(CodedOutputStream out, Element owner) throws IOException {
    out.writeByteArray(
        2, indexes(children(owner, "tag").stream().map(tag -> tag.getAttribute("k"))));
    out.writeByteArray(
        3, indexes(children(owner, "tag").stream().map(tag -> tag.getAttribute("v"))));
  }

  private byte[] indexes(Stream<String> texts) throws IOException {
    return message(
        out -> {
          for (String text : texts.toList()) {
            if (!strings.contains(text)) {
              strings.add(text);
            }
            out.writeUInt32NoTag(strings.indexOf(text));
          }
        });
  }

  private byte[] block(byte[] group) throws IOException {
    return message(
        out -> {
          out.writeByteArray(
              1,
              message(
                  table -> {
                    for (String text : strings) {
                      table.writeString(1, text);
                    }
                  }));
          out.writeByteArray(2, group);
          out.writeInt32(17, (int) GRANULARITY);
          out.writeInt64(19, OFFSET);
          out.writeInt64(20, OFFSET);
        });
  }

  static ByteString deflated(byte[] content) throws IOException {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(deflated)) {
      out.write(content);
    }
    return ByteString.copyFrom(deflated.toByteArray());
  }

  private static byte[] blob(String type, byte[] content, boolean compressed) throws IOException {
    Blob.Builder blob = Blob.newBuilder().setRawSize(content.length);
    return framed(
        type,
        compressed
            ? blob.setZlibData(deflated(content))
            : blob.setRaw(ByteString.copyFrom(content)));
  }

  static byte[] framed(String type, Blob.Builder content) {
    byte[] blob = content.build().toByteArray();
    byte[] header =
        BlobHeader.newBuilder().setType(type).setDatasize(blob.length).build().toByteArray();
    return ByteBuffer.allocate(4 + header.length + blob.length)
        .putInt(header.length)
        .put(header)
        .put(blob)
        .array();
  }

  private static byte[] steps(LongStream values) throws IOException {
    return message(
        out -> {
          long previous = 0;
          for (long value : values.toArray()) {
            out.writeSInt64NoTag(value - previous);
            previous = value;
          }
        });
  }

  private static byte[] message(Fields fields) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes);
    fields.write(out);
    out.flush();
    return bytes.toByteArray();
  }

  private static long id(Element element) {
    return Long.parseLong(element.getAttribute("id"));
  }

  private static long units(Element node, String key) {
    return Math.round((Double.parseDouble(node.getAttribute(key)) * 1e9 - OFFSET) / GRANULARITY);
  }

  private static List<Element> children(Element parent, String name) {
    NodeList all = parent.getElementsByTagName(name);
    return IntStream.range(0, all.getLength())
        .mapToObj(at -> (Element) all.item(at))
        .filter(child -> !child.hasAttribute("action"))
        .toList();
  }
}
