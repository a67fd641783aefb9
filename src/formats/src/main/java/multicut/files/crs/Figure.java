package multicut.files.crs;

import org.locationtech.proj4j.datum.Ellipsoid;

/** An ellipsoid, by its semi-axes in metres. */
record Figure(double major, double minor) {
  static final Figure WGS_84 = flattened(6378137, 298.257223563);

  Figure {
    if (!(major > 6e6 && major < 7e6 && minor <= major && minor > 0.99 * major)) {
      throw Unusable.wrong("has an ellipsoid that is not the Earth's");
    }
  }

  /** An inverse flattening of 0 stands for a sphere. */
  static Figure flattened(double major, double inverseFlattening) {
    return new Figure(major, inverseFlattening == 0 ? major : major - major / inverseFlattening);
  }

  /** Sources round the axes differently. */
  boolean isNear(Figure other) {
    return Math.abs(major - other.major) + Math.abs(minor - other.minor) < 1;
  }

  boolean isSphere() {
    return major == minor;
  }

  Ellipsoid ellipsoid() {
    return new Ellipsoid("", major, minor, 0, "");
  }
}
