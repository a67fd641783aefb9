package multicut.surface.scheme;

import java.util.List;
import multicut.graph.Search;

/** A search on a surface that can show how it built its cut. */
public interface SurfaceSearch extends Search {
  /**
   * A curve or a stretch of one, as the edges that it crosses. There are none if it stays in one
   * face.
   *
   * @param kind "arc", "skeleton", "portal" or "curve"
   */
  record Part(String kind, int[] edges) {}

  /** The arcs, and for the best curves found: their skeleton, their portals, and themselves. */
  List<Part> parts();
}
