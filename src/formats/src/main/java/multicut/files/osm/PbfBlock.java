package multicut.files.osm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongArrayList;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import multicut.files.osm.OsmFile.TaggedNode;
import multicut.files.osm.OsmFile.Way;
import multicut.files.osm.OsmFile.Ways;
import multicut.model.Geography;
import org.jspecify.annotations.Nullable;

/**
 * One block of a PBF file: a table of strings, and groups of nodes, ways or relations. The field
 * numbers are those of the format's osmformat.proto. Fields are located first and decoded only if
 * needed, so that the ways and nodes that are dropped cost little. The generated classes decode
 * everything: with them, solving an extract of 116 MB took 1.9 times the processor time.
 */
final class PbfBlock {
  private static final int PLAIN_NODE = 1;
  private static final int DENSE_NODES = 2;
  private static final int WAY = 3;
  private static final int RELATION = 4;

  /** Among the members of a relation, the type of a way. */
  private static final int WAY_MEMBER = 1;

  private static final double NANODEGREES = 1e9;

  /** The highest field number of an element that is read. */
  private static final int LAST_FIELD = 10;

  private final byte[] content;
  private final List<Span> groups = new ArrayList<>();
  private final LongArrayList scratch = new LongArrayList();
  private Span stringTable = Span.EMPTY;
  private long granularity = 100;
  private long latitudeOffset;
  private long longitudeOffset;

  private final List<Span> strings = new ArrayList<>();
  private @Nullable String[] decoded = {};
  private @Nullable TagKey[] keys = {};
  private boolean hasNodes;

  /** The bytes of a field's value. */
  private record Span(int offset, int length) {
    static final Span EMPTY = new Span(0, 0);
  }

  PbfBlock(byte[] content) throws IOException {
    this.content = content;
    Span whole = new Span(0, content.length);
    CodedInputStream fields = open(whole);
    for (int tag; (tag = fields.readTag()) != 0; ) {
      switch (tag >>> 3) {
        case 1 -> stringTable = value(fields, tag, whole);
        case 2 -> groups.add(value(fields, tag, whole));
        case 17 -> granularity = fields.readInt32();
        case 19 -> latitudeOffset = fields.readInt64();
        case 20 -> longitudeOffset = fields.readInt64();
        default -> fields.skipField(tag);
      }
    }
  }

  Ways ways(OsmFile.WayFilter wanted, Predicate<Tags> relations) throws IOException {
    Ways ways = new Ways();
    for (Span group : groups) {
      CodedInputStream members = open(group);
      for (int tag; (tag = members.readTag()) != 0; ) {
        Span member = value(members, tag, group);
        hasNodes |= tag >>> 3 == PLAIN_NODE || tag >>> 3 == DENSE_NODES;
        if (tag >>> 3 != WAY && tag >>> 3 != RELATION) {
          continue;
        }
        Span[] fields = fieldsOf(member);
        Tags tags = tags(fields[2], fields[3]);
        if (tag >>> 3 == WAY && wanted.test(open(fields[1]).readInt64(), tags)) {
          long[] nodes = sums(fields[8]);
          ways.list()
              .add(
                  new Way(
                      open(fields[1]).readInt64(), nodes, locations(fields, nodes.length), tags));
        } else if (tag >>> 3 == RELATION && relations.test(tags)) {
          CodedInputStream types = open(fields[10]);
          for (long id : sums(fields[9])) {
            if (types.readEnum() == WAY_MEMBER) {
              ways.inRelations().add(id);
            }
          }
        }
      }
    }
    return ways;
  }

  /** A list that stores each number as a step from the last. */
  private long[] sums(Span list) throws IOException {
    scratch.elementsCount = 0;
    long sum = 0;
    for (CodedInputStream steps = open(list); !steps.isAtEnd(); ) {
      sum += steps.readSInt64();
      scratch.add(sum);
    }
    return scratch.toArray();
  }

  private double[] locations(Span[] way, int nodeCount) throws IOException {
    if (way[9].length == 0) {
      return Geography.STRAIGHT;
    }
    long[] latitudes = sums(way[9]);
    long[] longitudes = sums(way[10]);
    double[] locations = new double[2 * nodeCount];
    for (int at = 0; at < nodeCount; at++) {
      double x = degrees(longitudeOffset, longitudes[at]);
      // Osmium writes an unknown location as one off the globe.
      locations[2 * at] = Math.abs(x) > 180 ? Double.NaN : x;
      locations[2 * at + 1] = degrees(latitudeOffset, latitudes[at]);
    }
    return locations;
  }

  private double degrees(long offset, long units) {
    return (offset + granularity * units) / NANODEGREES;
  }

  /** Known once {@link #ways} has run. */
  boolean hasNodes() {
    return hasNodes;
  }

  List<TaggedNode> nodes(WayPoints.Cursor cursor, Predicate<Tags> wanted) throws IOException {
    List<TaggedNode> tagged = new ArrayList<>();
    for (Span group : groups) {
      CodedInputStream members = open(group);
      for (int tag; (tag = members.readTag()) != 0; ) {
        Span member = value(members, tag, group);
        if (tag >>> 3 == PLAIN_NODE || tag >>> 3 == DENSE_NODES) {
          addNodes(fieldsOf(member), tag >>> 3 == DENSE_NODES, cursor, wanted, tagged);
        }
      }
    }
    return tagged;
  }

  /**
   * Dense nodes store each number as a step from the last, so a plain node reads as a list of one.
   */
  private void addNodes(
      Span[] fields,
      boolean dense,
      WayPoints.Cursor cursor,
      Predicate<Tags> wanted,
      List<TaggedNode> tagged)
      throws IOException {
    CodedInputStream latitudes = open(fields[8]);
    CodedInputStream longitudes = open(fields[9]);
    CodedInputStream denseTags = open(fields[10]);
    long id = 0;
    long latitude = 0;
    long longitude = 0;
    for (CodedInputStream ids = open(fields[1]); !ids.isAtEnd(); ) {
      id += ids.readSInt64();
      latitude += latitudes.readSInt64();
      longitude += longitudes.readSInt64();
      double x = degrees(longitudeOffset, longitude);
      double y = degrees(latitudeOffset, latitude);
      cursor.offer(id, x, y);
      Tags tags = dense ? nextDenseTags(denseTags) : tags(fields[2], fields[3]);
      if (tags != null && wanted.test(tags)) {
        tagged.add(new TaggedNode(id, x, y, tags));
      }
    }
  }

  /** Keys and values alternate, and a 0 ends each node's. Null if the node has none. */
  private @Nullable Tags nextDenseTags(CodedInputStream numbers) throws IOException {
    Tags tags = null;
    for (int key; !numbers.isAtEnd() && (key = numbers.readInt32()) != 0; ) {
      tags = tags == null ? new Tags() : tags;
      addTag(tags, key, numbers.readInt32());
    }
    return tags;
  }

  private Tags tags(Span keyList, Span valueList) throws IOException {
    Tags tags = new Tags();
    CodedInputStream values = open(valueList);
    for (CodedInputStream names = open(keyList); !names.isAtEnd(); ) {
      addTag(tags, names.readUInt32(), values.readUInt32());
    }
    return tags;
  }

  private void addTag(Tags tags, int keyString, int valueString) throws IOException {
    if (strings.isEmpty()) {
      locateStrings();
    }
    string(keyString);
    TagKey key = keys[keyString];
    if (key != null) {
      tags.set(key, string(valueString));
    }
  }

  private void locateStrings() throws IOException {
    CodedInputStream table = open(stringTable);
    for (int tag; (tag = table.readTag()) != 0; ) {
      strings.add(value(table, tag, stringTable));
    }
    decoded = new String[strings.size()];
    keys = new TagKey[strings.size()];
  }

  /** Decodes a string on its first use, and notes which key it spells. */
  private String string(int index) {
    String text = decoded[index];
    if (text == null) {
      text = new String(content, strings.get(index).offset, strings.get(index).length, UTF_8);
      decoded[index] = text;
      keys[index] = TagKey.named(text);
    }
    return text;
  }

  /** A message's fields by number; empty where it has none. */
  private Span[] fieldsOf(Span message) throws IOException {
    Span[] spans = new Span[LAST_FIELD + 1];
    Arrays.fill(spans, Span.EMPTY);
    CodedInputStream fields = open(message);
    for (int tag; (tag = fields.readTag()) != 0; ) {
      Span value = value(fields, tag, message);
      if (tag >>> 3 <= LAST_FIELD) {
        spans[tag >>> 3] = value;
      }
    }
    return spans;
  }

  /** Steps over the value that follows a tag, and returns where it lies, without its length. */
  private static Span value(CodedInputStream fields, int tag, Span message) throws IOException {
    if ((tag & 7) == WireFormat.WIRETYPE_LENGTH_DELIMITED) {
      int length = fields.readRawVarint32();
      fields.skipRawBytes(length);
      return new Span(message.offset + fields.getTotalBytesRead() - length, length);
    }
    int start = fields.getTotalBytesRead();
    fields.skipField(tag);
    return new Span(message.offset + start, fields.getTotalBytesRead() - start);
  }

  private CodedInputStream open(Span span) {
    return CodedInputStream.newInstance(content, span.offset, span.length);
  }
}
