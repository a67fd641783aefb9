package multicut.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers a file's nodes as a database numbers those of its copy: in the order in which the links
 * reach them. The choice among equally good cuts depends on the numbers.
 *
 * @param vertexOfNode the new number of each of the file's nodes
 */
public record LinkOrder(int[] vertexOfNode) {
  /** Nodes without a link come last. */
  public static LinkOrder of(FileNetwork file) {
    int[] vertexOfNode = new int[file.nodes().count()];
    Arrays.fill(vertexOfNode, -1);
    int count = 0;
    Links links = file.links();
    for (int end = 0; end < 2 * links.count(); end++) {
      int node = (end % 2 == 0 ? links.from() : links.to())[end / 2];
      vertexOfNode[node] = vertexOfNode[node] < 0 ? count++ : vertexOfNode[node];
    }
    for (int node = 0; node < vertexOfNode.length; node++) {
      vertexOfNode[node] = vertexOfNode[node] < 0 ? count++ : vertexOfNode[node];
    }
    return new LinkOrder(vertexOfNode);
  }

  /** The order that changes nothing. */
  public static LinkOrder asListed(FileNetwork file) {
    return new LinkOrder(IntStream.range(0, file.nodes().count()).toArray());
  }

  public FileNetwork applyTo(FileNetwork file) {
    int[] nodeOfVertex = new int[vertexOfNode.length];
    IntStream.range(0, nodeOfVertex.length)
        .forEach(node -> nodeOfVertex[vertexOfNode[node]] = node);
    List<Place> places =
        file.places().stream().map(place -> place.at(node -> vertexOfNode[node])).toList();
    return new FileNetwork(
        file.family(),
        file.format(),
        file.nodes().at(nodeOfVertex),
        file.links().between(vertexOfNode),
        places,
        file.tripTable(),
        file.attribution(),
        file.scenery());
  }
}
