package multicut.files.tables;

import static multicut.model.BadInput.quote;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds a place that was typed in two ways, and so became two nodes with a gap between them. */
final class Spellings {
  private Spellings() {}

  /**
   * The first two ids that differ only in case, width or a final period, as "'a' and 'A'". The
   * first {@code listed} ids are known to be different places.
   */
  static Optional<String> alike(List<String> ids, int listed, Map<String, Integer> nodeOfId) {
    // Most ids are plain already, so only the others are kept.
    Map<String, Integer> nodeOfPlain = new HashMap<>();
    for (int node = 0; node < ids.size(); node++) {
      String plain = plain(ids.get(node));
      if (!plain.equals(ids.get(node))) {
        Integer other =
            nodeOfId.containsKey(plain)
                ? nodeOfId.get(plain)
                : nodeOfPlain.putIfAbsent(plain, node);
        if (other != null && Math.max(node, other) >= listed) {
          return Optional.of(quote(ids.get(other)) + " and " + quote(ids.get(node)));
        }
      }
    }
    return Optional.empty();
  }

  private static String plain(String id) {
    String lower = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return lower.endsWith(".") ? lower.substring(0, lower.length() - 1) : lower;
  }
}
