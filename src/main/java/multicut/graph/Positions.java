package multicut.graph;

/**
 * Where each vertex is; NaN where that is not known.
 *
 * @param geographic whether x and y are longitude and latitude in degrees
 */
public record Positions(double[] x, double[] y, boolean geographic) {
  public boolean has(int vertex) {
    return !Double.isNaN(x[vertex]);
  }
}
