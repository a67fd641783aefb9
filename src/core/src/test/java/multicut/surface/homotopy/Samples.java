package multicut.surface.homotopy;

import static multicut.testing.RandomInstances.unlimited;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Instance;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;
import multicut.surface.SystemOfArcs;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.RandomInstances;

/** A surface cut into a disk, and things on it. */
record Samples(CrossMetricSurface surface, CutSurface cut) {
  static Samples on(Random random, Embedding embedding, int terminals, int heaviest) {
    Instance instance =
        RandomInstances.withTerminals(
            random, Drawings.graph(embedding, edge -> 1 + random.nextInt(heaviest)), terminals);
    return of(instance, embedding);
  }

  static Samples of(Instance instance, Embedding embedding) {
    CrossMetricSurface surface = new CrossMetricSurface(instance, embedding);
    return new Samples(
        surface,
        new CutSurface(new Disk(new SystemOfArcs(surface, unlimited().deadline())), unlimited()));
  }

  /** Any surface with g + t of 3 or 4. */
  static Samples any(Random random) {
    Embedding embedding =
        random.nextBoolean()
            ? Drawings.random(random, 6 + random.nextInt(10), random.nextInt(3), 60)
            : Drawings.grid(
                5 + random.nextInt(4), 5 + random.nextInt(4), Gluing.values()[random.nextInt(5)]);
    int terminals = Math.max(2, 3 + random.nextInt(2) - embedding.eulerGenus());
    return on(random, embedding, terminals, random.nextBoolean() ? 2 : 30);
  }

  Words words() {
    return cut.words();
  }

  int randomWord(Random random) {
    return words().of(random.ints(1 + random.nextInt(4), 0, cut.disk().letterCount()).toArray());
  }

  /** The copies within two letters of a word's path: far more than is relevant. */
  RelevantRegion wideRegion(int word) {
    int letters = cut.disk().letterCount();
    return new RelevantRegion(
        cut.disk(),
        words(),
        IntStream.iterate(word, at -> at >= 0, at -> at == Words.EMPTY ? -1 : words().parent(at))
            .flatMap(at -> IntStream.range(0, letters).map(letter -> words().append(at, letter)))
            .flatMap(at -> IntStream.range(0, letters).map(letter -> words().append(at, letter))));
  }

  List<EligibleTopology> topologies(int crossings) {
    EligibleTopologies enumeration = new EligibleTopologies(cut);
    return IntStream.rangeClosed(1, crossings)
        .boxed()
        .flatMap(most -> enumeration.crossingAtMost(most).stream())
        .toList();
  }
}
