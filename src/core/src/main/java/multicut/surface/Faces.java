package multicut.surface;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import multicut.resources.Cancellation;

/**
 * The faces of an embedding. The border of a face is a closed walk, and each step of that walk runs
 * along one side of an edge. Edge e has the sides 2e and 2e + 1, and each side is one step of one
 * face.
 */
public final class Faces {
  private static final int UNTRACED = -1;

  private final int[] faceOfSide;
  private final int[] stepOfSide;

  /** The dart by which each step leaves its vertex. The steps of a face are consecutive. */
  private final int[] dartOfStep;

  private final int[] firstStep;

  public Faces(Embedding embedding) {
    int[] next = embedding.next();
    int[] previous = embedding.previous();
    faceOfSide = new int[next.length];
    stepOfSide = new int[next.length];
    dartOfStep = new int[next.length];
    Arrays.fill(faceOfSide, UNTRACED);
    IntArrayList starts = new IntArrayList();
    int step = 0;
    for (int start = 0; start < next.length; start++) {
      if (faceOfSide[start] != UNTRACED) {
        continue;
      }
      starts.add(step);
      int dart = start & ~1;
      int sense = start & 1;
      for (int side = start; faceOfSide[side] == UNTRACED; ) {
        Cancellation.atStep(step);
        faceOfSide[side] = starts.size() - 1;
        stepOfSide[side] = step;
        dartOfStep[step++] = dart;
        sense ^= embedding.twisted().get(dart >> 1) ? 1 : 0;
        dart = sense == 0 ? next[dart ^ 1] : previous[dart ^ 1];
        // Walking an edge backward swaps its sides, unless it is twisted.
        boolean swapped = (dart & 1) == 1 && !embedding.twisted().get(dart >> 1);
        side = (dart & ~1) | (swapped ? sense ^ 1 : sense);
      }
    }
    starts.add(step);
    firstStep = starts.toArray();
  }

  public int count() {
    return firstStep.length - 1;
  }

  public int ofSide(int side) {
    return faceOfSide[side];
  }

  /** The sides of this side's face, in the order of its walk, starting with this one. */
  public int[] sidesFrom(int side) {
    int first = firstStep[faceOfSide[side]];
    int count = firstStep[faceOfSide[side] + 1] - first;
    return IntStream.range(0, count)
        .map(at -> sideOfStep(first + (stepOfSide[side] - first + at) % count))
        .toArray();
  }

  /** Whether the side's face walks along it from the edge's start to its end. */
  public boolean isForward(int side) {
    return (dartOfStep[stepOfSide[side]] & 1) == 0;
  }

  /** The edges along a face from the start of one side's edge to the start of another's. */
  int[] edgesBetween(int sideA, int sideB) {
    int a = cornerAtStart(sideA);
    int b = cornerAtStart(sideB);
    return Arrays.stream(dartOfStep, Math.min(a, b), Math.max(a, b))
        .map(dart -> dart >> 1)
        .toArray();
  }

  private int sideOfStep(int step) {
    int even = dartOfStep[step] & ~1;
    return stepOfSide[even] == step ? even : even + 1;
  }

  /** The step that leaves the start of this side's edge, or one past the face's last step. */
  private int cornerAtStart(int side) {
    return stepOfSide[side] + (dartOfStep[stepOfSide[side]] & 1);
  }
}
