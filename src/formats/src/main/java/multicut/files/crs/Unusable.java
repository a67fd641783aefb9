package multicut.files.crs;

/** A coordinate system that is refused. The message goes on from its name, as in "is unknown". */
public final class Unusable extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean knownToGdal;

  private Unusable(String fault, boolean knownToGdal) {
    super(fault);
    this.knownToGdal = knownToGdal;
  }

  static Unusable wrong(String fault) {
    return new Unusable(fault, false);
  }

  static Unusable unsupported(String part) {
    return new Unusable("has " + part + ", which is not supported", true);
  }

  /** Whether the system may be sound, so that GDAL could reproject it. */
  public boolean knownToGdal() {
    return knownToGdal;
  }
}
