package multicut.surface;

/**
 * The group that moves a cover's sheets onto each other. Its elements are numbers, 0 the identity.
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
