package multicut.cli;

/** The solver's messages name the procedures' keys. This puts the flags in their place. */
final class KeysAsFlags {
  private static final String[][] SPELLINGS = {
    {"set crossings: 'join'", "give --join"},
    {"crossings: 'join'", "--join"},
    {"orientation: 'NATURAL'", "--one-way"},
    {"orientation: 'REVERSE'", "--reverse"},
    {"with noThroughLabel", "with centroids, unless --through-centroids lets routes pass them"},
    {"noThroughLabel", "centroids"},
    {"oneWayProperty", "--one-way-column"},
    {"parallelRelationships:", "--parallel"},
    {"cut: '", "--cut '"},
    {"method: '", "--method '"},
    {"set inseparablePairs to 'skip'", "give --skip-inseparable"},
  };

  private KeysAsFlags() {}

  static String in(String message) {
    String translated = message;
    for (String[] spelling : SPELLINGS) {
      translated = translated.replace(spelling[0], spelling[1]);
    }
    return translated;
  }
}
