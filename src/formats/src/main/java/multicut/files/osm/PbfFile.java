package multicut.files.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import multicut.files.osm.PbfBlobs.Blob;

/** An extract as PBF. The second pass skips the blobs in which the first saw no nodes. */
final class PbfFile implements OsmFile {
  private record Found(Blob blob, Ways ways, boolean hasNodes) {}

  private final PbfBlobs blobs;
  private final List<Blob> withNodes = new ArrayList<>();

  PbfFile(PbfBlobs blobs) {
    this.blobs = blobs;
  }

  @Override
  public String format() {
    return "OpenStreetMap PBF";
  }

  @Override
  public Ways ways(Predicate<Tags> wanted) throws IOException {
    Ways ways = new Ways();
    PbfBlobs.Decoder<Found> decoder =
        (blob, content) -> {
          PbfBlock block = new PbfBlock(content);
          return new Found(blob, block.ways(wanted), block.hasNodes());
        };
    for (Found found : blobs.decodeAll(blobs.list(), decoder)) {
      ways.list().addAll(found.ways.list());
      ways.onBusRoutes().addAll(found.ways.onBusRoutes());
      if (found.hasNodes) {
        withNodes.add(found.blob);
      }
    }
    return ways;
  }

  @Override
  public List<TaggedNode> nodes(WayPoints points, Predicate<Tags> wanted) {
    List<TaggedNode> tagged = new ArrayList<>();
    blobs
        .decodeAll(
            withNodes, (blob, content) -> new PbfBlock(content).nodes(points.cursor(), wanted))
        .forEach(tagged::addAll);
    return tagged;
  }
}
