package multicut.pipeline;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import multicut.geometry.Joining;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.resources.Memory;
import multicut.surface.Bearings;
import multicut.surface.Embedding;
import multicut.surface.Faces;
import multicut.surface.Planarity;

/** An embedding of a whole network, and where it came from. */
public record Drawing(Embedding embedding, int faceCount, int eulerGenus, Source source) {
  /** Where an embedding came from. */
  public enum Source {
    ROTATION,
    COORDINATES,
    PLANARITY,
    /** Nothing was given and the graph is not planar: the order of storage. */
    ARBITRARY;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What the user gave. Positions are asked for only when they are needed. */
  public record Hints(Optional<Embedding> rotations, Supplier<Optional<Positions>> positions) {
    public static final Hints NONE = new Hints(Optional.empty(), Optional::empty);
  }

  /** The rotations if there are any; else the lower genus of coordinates and a planarity test. */
  public static Drawing of(int vertexCount, int[] from, int[] to, Hints hints) {
    if (hints.rotations.isPresent()) {
      return of(hints.rotations.get(), Source.ROTATION);
    }
    int[] darts = Embedding.darts(from, to);
    Optional<Drawing> byBearing =
        hints.positions.get().map(at -> of(Bearings.embed(darts, at), Source.COORDINATES));
    return byBearing
        .filter(drawing -> drawing.eulerGenus == 0)
        .or(
            () ->
                Planarity.embed(new Graph(vertexCount, from, to, new long[from.length]))
                    .map(planar -> of(planar, Source.PLANARITY)))
        .or(() -> byBearing)
        .orElseGet(
            () ->
                of(
                    Embedding.byKeys(vertexCount, darts, new double[darts.length], new BitSet()),
                    Source.ARBITRARY));
  }

  /** The network with a vertex at each crossing, which is plane. */
  public static Drawing joined(int[] from, int[] to, Geography geography, Memory memory) {

    Network bare =
        new Network(
            geography.positions().x().length,
            from,
            to,
            Weights.zeros(from.length),
            Terminals.none(false));
    Network plane = Joining.of(Question.joined(bare, geography), memory).network();
    memory.lease(Footprint.SURFACE.of(plane.vertexCount(), plane.edgeCount()));
    return of(Surfaces.ofJoined(plane, Set.of()), Source.COORDINATES);
  }

  static Drawing of(Embedding embedding, Source source) {
    Faces faces = new Faces(embedding);
    return new Drawing(embedding, faces.count(), embedding.eulerGenus(faces), source);
  }
}
