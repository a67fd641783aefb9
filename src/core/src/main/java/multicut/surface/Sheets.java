package multicut.surface;

/**
 * Arithmetic on the sheets of a cover. A sheet's number also names the move that takes sheet 0
 * there. These moves form a group, with 0 as its identity.
 */
public interface Sheets {
  Sheets HOMOLOGY =
      new Sheets() {
        @Override
        public int compose(int first, int second) {
          return first ^ second;
        }

        @Override
        public int inverse(int sheet) {
          return sheet;
        }
      };

  int compose(int first, int second);

  int inverse(int sheet);
}
