package multicut.geometry;

import java.util.List;
import java.util.stream.DoubleStream;
import multicut.graph.Positions;
import multicut.resources.Cancellation;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.CascadedPolygonUnion;
import org.locationtech.jts.operation.union.UnionStrategy;

/** Set operations on polygons, by JTS's overlay that does not fail on rounding. */
public final class Overlays {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private static final UnionStrategy UNION =
      new UnionStrategy() {
        @Override
        public Geometry union(Geometry a, Geometry b) {
          return Overlays.union(a, b);
        }

        @Override
        public boolean isFloatingPrecision() {
          return true;
        }
      };

  private Overlays() {}

  /** The box around the vertices that have a position. */
  public static Envelope extentOf(Positions positions) {
    Envelope extent = new Envelope();
    for (int vertex = 0; vertex < positions.x().length; vertex++) {
      if (positions.has(vertex)) {
        extent.expandToInclude(positions.x()[vertex], positions.y()[vertex]);
      }
    }
    return extent;
  }

  /** A polygon on the globe as GeoJSON wants it: cut at the date line, and within ±180°. */
  public static Geometry wrapped(Geometry polygon) {
    Envelope world = new Envelope(-180, 180, -90, 90);
    return world.covers(polygon.getEnvelopeInternal())
        ? polygon
        : polygonsIn(intersection(withTurns(polygon, true), FACTORY.toGeometry(world)));
  }

  /**
   * The shifts in x at which a figure recurs: on the globe, also 360° to the east and to the west.
   */
  static DoubleStream turns(boolean geographic) {
    return geographic ? DoubleStream.of(-360, 0, 360) : DoubleStream.of(0);
  }

  static Geometry withTurns(Geometry polygon, boolean geographic) {
    List<Geometry> copies =
        turns(geographic)
            .mapToObj(turn -> AffineTransformation.translationInstance(turn, 0).transform(polygon))
            .toList();
    boolean mayMeet = geographic && polygon.getEnvelopeInternal().getWidth() > 359;
    return mayMeet ? union(copies) : polygonsIn(FACTORY.buildGeometry(copies));
  }

  /** Of one polygon or more. */
  public static Geometry union(List<Geometry> polygons) {
    return polygons.size() == 1 ? polygons.get(0) : CascadedPolygonUnion.union(polygons, UNION);
  }

  static Geometry union(Geometry a, Geometry b) {
    return overlay(a, b, OverlayNG.UNION);
  }

  static Geometry intersection(Geometry a, Geometry b) {
    return overlay(a, b, OverlayNG.INTERSECTION);
  }

  static Geometry difference(Geometry a, Geometry b) {
    return overlay(a, b, OverlayNG.DIFFERENCE);
  }

  /** Drops the lines and points that an overlay leaves where polygons touch. */
  static Geometry polygonsIn(Geometry geometry) {
    return FACTORY.createMultiPolygon(
        GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(geometry)));
  }

  private static Geometry overlay(Geometry a, Geometry b, int operation) {
    // Overlaying one corner takes about as long as a hundred of the steps that Cancellation counts.
    Cancellation.count(100L * (a.getNumPoints() + b.getNumPoints()));
    try {
      return OverlayNG.overlay(a, b, operation, new SidesNoder());
    } catch (TopologyException throughRounding) {
      return OverlayNGRobust.overlay(a, b, operation);
    }
  }
}
