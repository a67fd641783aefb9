package multicut.surface.homotopy;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.surface.Sheets;

/**
 * Homotopy classes as words, numbered as they come up. The letter 2a crosses arc a toward its
 * positive side, and its inverse 2a + 1 crosses back. Words also name the copies of the disk in the
 * universal cover, where each copy is glued to that of its {@link #parent}.
 *
 * <p>Invariant: every word is reduced, which means that no letter is next to its inverse. A word is
 * cyclically reduced if its first and last letters are not inverses either.
 */
final class Words implements Sheets {
  static final int EMPTY = 0;

  /** A word as {@code prefix · core · prefix⁻¹}, with a core that is cyclically reduced. */
  record Conjugate(int prefix, int core) {}

  private final IntArrayList parent = IntArrayList.from(EMPTY);
  private final IntArrayList lastLetter = IntArrayList.from(-1);
  private final LongIntHashMap children = new LongIntHashMap();

  int append(int word, int letter) {
    if (lastLetter.get(word) == (letter ^ 1)) {
      return parent.get(word);
    }
    long key = (long) word << Byte.SIZE | letter;
    if (children.putIfAbsent(key, parent.size())) {
      parent.add(word);
      lastLetter.add(letter);
    }
    return children.get(key);
  }

  int of(int... letters) {
    return Arrays.stream(letters).reduce(EMPTY, this::append);
  }

  /** The word without its last letter. */
  int parent(int word) {
    return parent.get(word);
  }

  int[] letters(int word) {
    IntArrayList letters = new IntArrayList();
    for (int at = word; at != EMPTY; at = parent.get(at)) {
      letters.add(lastLetter.get(at));
    }
    return letters.reverse().toArray();
  }

  @Override
  public int compose(int first, int second) {
    return Arrays.stream(letters(second)).reduce(first, this::append);
  }

  @Override
  public int inverse(int word) {
    int inverse = EMPTY;
    for (int at = word; at != EMPTY; at = parent.get(at)) {
      inverse = append(inverse, lastLetter.get(at) ^ 1);
    }
    return inverse;
  }

  int power(int word, int exponent) {
    int factor = exponent < 0 ? inverse(word) : word;
    return IntStream.range(0, Math.abs(exponent)).reduce(EMPTY, (sum, any) -> compose(sum, factor));
  }

  Conjugate conjugate(int word) {
    int[] letters = letters(word);
    int peeled = 0;
    while (2 * peeled + 1 < letters.length
        && letters[peeled] == (letters[letters.length - 1 - peeled] ^ 1)) {
      peeled++;
    }
    return new Conjugate(
        of(Arrays.copyOf(letters, peeled)),
        of(Arrays.copyOfRange(letters, peeled, letters.length - peeled)));
  }

  /**
   * One number for all the words of a closed curve, wherever it starts and whichever way it runs.
   */
  int freeClass(int word) {
    int core = conjugate(word).core;
    return Stream.of(letters(core), letters(inverse(core)))
        .flatMap(
            letters ->
                IntStream.range(0, letters.length)
                    .mapToObj(
                        start ->
                            IntStream.range(0, letters.length)
                                .map(at -> letters[(start + at) % letters.length])
                                .toArray()))
        .min(Arrays::compare)
        .map(this::of)
        .orElse(EMPTY);
  }

  /** The parity of the crossings with each arc. */
  int homologyClass(int word) {
    return Arrays.stream(letters(word)).reduce(0, (sum, letter) -> sum ^ 1 << (letter >> 1));
  }
}
