package multicut.testing;

import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.bound.BoundEngine;
import multicut.bound.packing.PackingEngine;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Contraction;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.resources.Techniques;

/** Instances on which the bound engines differ, and ways to run them. */
public final class Engines {

  /** A star whose leaves are paired as given. */
  public static Instance star(int leaves, IntStream ends) {
    EdgeList edges = new EdgeList(leaves);
    IntStream.range(0, leaves).forEach(leaf -> edges.add(leaf, leaves, 100));
    return new Instance(
        edges.toGraph(leaves + 1),
        IntStream.range(0, leaves).toArray(),
        Demands.of(leaves, ends.toArray()));
  }

  /** Each terminal of the table lies behind an edge of its own that no cut would take. */
  public static Instance tableWithHeavyZones() {
    Graph light = TABLE.graph();
    EdgeList edges = new EdgeList(0);
    IntStream.range(0, light.edgeCount())
        .forEach(edge -> edges.add(light.from(edge), light.to(edge), light.weight(edge)));
    int[] zones =
        IntStream.range(0, TABLE.terminalCount()).map(own -> light.vertexCount() + own).toArray();
    IntStream.range(0, zones.length)
        .forEach(own -> edges.add(zones[own], TABLE.vertexOf(own), 500_000));
    return new Instance(edges.toGraph(light.vertexCount() + zones.length), zones, TABLE.demands());
  }

  public static final Instance TABLE =
      Contraction.cutting(tripTable(new Random(1), 12), new BitSet()).kernel();

  /** Terminals, numbered first, that each hang by two light edges on a heavy ring. */
  public static Instance islands(Random random, int count) {
    EdgeList edges = new EdgeList(0);
    for (int hub = 0; hub < HUBS; hub++) {
      edges.add(count + hub, count + (hub + 1) % HUBS, 2000);
    }
    for (int terminal = 0; terminal < count; terminal++) {
      edges.add(terminal, count + terminal % HUBS, 10 + random.nextInt(90));
      edges.add(terminal, count + (terminal + 1) % HUBS, 10 + random.nextInt(90));
    }
    return new Instance(
        edges.toGraph(count + HUBS), IntStream.range(0, count).toArray(), Demands.allPairs(count));
  }

  private static final int HUBS = 6;

  /** A torus of side × side square zones. Edges grow lighter away from a zone's terminal. */
  public static Instance zones(int side, int zoneWidth) {
    Random random = new Random(1);
    int width = side * zoneWidth;
    EdgeList edges = new EdgeList(0);
    for (int row = 0; row < width; row++) {
      for (int column = 0; column < width; column++) {
        int away =
            Math.abs(row % zoneWidth - zoneWidth / 2)
                + Math.abs(column % zoneWidth - zoneWidth / 2);
        int most = 20 + 400 / (1 + away * away);
        int vertex = row * width + column;
        edges.add(vertex, row * width + (column + 1) % width, random.nextInt(most / 2, most));
        edges.add(vertex, (row + 1) % width * width + column, random.nextInt(most / 2, most));
      }
    }
    int middle = zoneWidth / 2 * (width + 1);
    int[] terminals =
        IntStream.range(0, side * side)
            .map(zone -> middle + zoneWidth * (zone / side * width + zone % side))
            .toArray();
    return new Instance(edges.toGraph(width * width), terminals, Demands.allPairs(side * side));
  }

  public static Instance tidy(Random random) {
    while (true) {
      Instance kernel =
          Contraction.cutting(RandomInstances.smallOrKnotty(random), new BitSet()).kernel();
      if (kernel.terminalCount() > 0) {
        return kernel;
      }
    }
  }

  private Engines() {}

  /** A grid on which a quarter of the vertices are terminals, each with some twenty partners. */
  public static Instance tripTable(Random random, int width) {
    return RandomInstances.tripTable(random, width, 4, 10);
  }

  public static <T extends BoundEngine> T after(int steps, T engine) {
    return after(steps, engine, unlimited());
  }

  public static <T extends BoundEngine> T after(int steps, T engine, Resources resources) {
    IntStream.range(0, steps).forEach(step -> engine.step(Long.MAX_VALUE, resources));
    return engine;
  }

  public static PackingEngine packing(Instance instance) {
    return new PackingEngine(instance, new Techniques());
  }

  public static Resources without(Technique... off) {
    Resources resources = unlimited();
    Stream.of(off).forEach(resources.techniques()::switchOff);
    return resources;
  }

  /** Fails unless the engine's witness, worked out anew, gives its bound. */
  public static void assertWitnessed(BoundEngine engine) {
    long proven =
        engine
            .witness()
            .map(own -> own.units().ceiling(own.evaluate(unlimited().deadline())))
            .orElse(0L);
    assertThat(proven).isEqualTo(engine.bound());
  }
}
