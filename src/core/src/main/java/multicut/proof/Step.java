package multicut.proof;

import com.carrotsearch.hppc.LongHashSet;
import java.util.stream.LongStream;
import multicut.bound.Doubt;

/**
 * A finished proof.
 *
 * @param bound what it proves, in units
 * @param members its JSON, without the outer braces
 * @param needs the edges that it reads, by their {@linkplain #key keys}. Whoever builds on the step
 *     uses up both
 */
record Step(long bound, Text members, LongHashSet needs) {

  static Step nothing() {
    return new Step(
        0, Text.of("\"packing\":{\"scale\":1,\"price\":0,\"per\":1}"), new LongHashSet());
  }

  /** An edge, from two entries of a walk. The second is negative if the edge is one-way. */
  static long key(int from, int to) {
    int tail = from < 0 ? ~from : from;
    return to < 0
        ? (long) tail << 32 | Integer.toUnsignedLong(to)
        : (long) Math.min(tail, to) << 32 | Math.max(tail, to);
  }

  /** Two entries for each. */
  static String list(LongStream keys) {
    StringBuilder json = new StringBuilder("[");
    keys.forEachOrdered(
        key ->
            json.append(json.length() > 1 ? "," : "")
                .append(key >> 32)
                .append(',')
                .append((int) key));
    return json.append(']').toString();
  }

  /** {@code yes} is the case that the edge is cut, or that the route exists. */
  static Step branch(Doubt doubt, Remainder problem, long costOfYes, Step yes, Step no) {
    String question;
    no.needs.addAll(yes.needs);
    if (doubt instanceof Doubt.OnRoute route) {
      question =
          "\"route\":[" + problem.names()[route.from()] + "," + problem.names()[route.to()] + "]";
    } else {
      long key = problem.keyOf(((Doubt.OnEdge) doubt).edge());
      no.needs.add(key);
      question = "\"element\":" + list(LongStream.of(key));
    }
    return new Step(
        Math.min(costOfYes + yes.bound, no.bound),
        yes.json()
            .after("\"branch\":{" + question + ",\n\"yes\":")
            .then(",\n\"no\":")
            .then(no.json())
            .then("}"),
        no.needs);
  }

  Text json() {
    return members.after("{").then("}");
  }

  Step orBetter(Step other) {
    return other.bound > bound ? other : this;
  }
}
