package multicut.geometry;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.Multicut;
import multicut.Problem;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import org.locationtech.jts.noding.FastNodingValidator;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Against JTS. Corners are whole numbers, so that rings often touch, overlap and repeat points. */
class PolygonsTest {
  private static LinearRing star(Random random, int corners, int x, int y, int radius) {
    Coordinate[] ring = new Coordinate[corners + 1];
    for (int at = 0; at < corners; at++) {
      double reach = radius * random.nextDouble(0.4, 1);
      double angle = 2 * Math.PI * at / corners;
      ring[at] =
          new Coordinate(
              x + Math.rint(reach * Math.cos(angle)), y + Math.rint(reach * Math.sin(angle)));
    }
    ring[corners] = ring[0];
    LinearRing star = Overlays.FACTORY.createLinearRing(ring);
    return random.nextBoolean() ? star : star.reverse();
  }

  private static Polygon anyPolygon(Random random) {
    LinearRing[] holes = new LinearRing[random.nextInt(4)];
    Arrays.setAll(
        holes,
        any ->
            star(
                random,
                random.nextInt(3, 9),
                random.nextInt(-14, 15),
                random.nextInt(-14, 15),
                random.nextInt(2, 12)));
    int radius = random.nextInt(4) == 0 ? 10 : 60;
    return Overlays.FACTORY.createPolygon(star(random, random.nextInt(3, 60), 0, 0, radius), holes);
  }

  private static Geometry validPolygon(Random random, int shift) {
    Polygon polygon =
        Stream.generate(() -> anyPolygon(random))
            .filter(Polygon::isValid)
            .findFirst()
            .orElseThrow();
    return AffineTransformation.translationInstance(shift, 0).transform(polygon);
  }

  @Test
  void aPolygonHasAFaultExactlyIfItIsInvalid() {
    Set<Integer> kinds = new HashSet<>();
    forSeeds(
        4000,
        random -> {
          Polygon polygon = anyPolygon(random);
          assertThat(Polygons.faultOf(polygon).isEmpty()).isEqualTo(polygon.isValid());
          Polygons.faultOf(polygon).ifPresent(fault -> kinds.add(fault.getErrorType()));
        });
    assertThat(kinds).hasSizeGreaterThan(2);
  }

  @Test
  void sidesCoverThePointsOfTheirPolygons() {
    forSeeds(
        150,
        random -> {
          Geometry polygons =
              Overlays.FACTORY.buildGeometry(
                  List.of(validPolygon(random, 0), validPolygon(random, 125)));
          Sides sides = Sides.of(polygons);
          for (int tries = 0; tries < 300; tries++) {
            Coordinate point = new Coordinate(random.nextInt(-60, 190), random.nextInt(-40, 40));
            assertThat(sides.covers(point))
                .isEqualTo(SimplePointInAreaLocator.isContained(point, polygons));
          }
        });
  }

  @Test
  void noTwoSidesThatMeetAreMissedAtAnyScale() {
    forSeeds(
        300,
        random -> {
          double scale = Math.pow(10, random.nextInt(-100, 100));
          Geometry polygon =
              AffineTransformation.translationInstance(random.nextInt(1 << 30), 0)
                  .scale(scale, scale)
                  .transform(anyPolygon(random));
          Sides sides = Sides.of(polygon);
          int count = sides.chains().stream().mapToInt(ring -> ring.length - 1).sum();
          BitSet tested = new BitSet();
          sides.anyPair(
              (side, other) -> {
                tested.flip(side * count + other);
                return false;
              });
          LineIntersector meeting = new RobustLineIntersector();
          for (int side = 0; side < count; side++) {
            BitSet near = new BitSet();
            sides.forEachNear(sides.start(side), sides.end(side), near::set);
            for (int other = side + 1; other < count; other++) {
              meeting.computeIntersection(
                  sides.start(side), sides.end(side), sides.start(other), sides.end(other));
              assertThat(
                      !meeting.hasIntersection()
                          || (tested.get(side * count + other) && near.get(other)))
                  .isTrue();
            }
          }
        });
  }

  @Test
  void aSideOfAStarIsTestedAgainstFewOthers() {
    int corners = 10_000;
    Sides sides =
        Sides.of(Overlays.FACTORY.createPolygon(star(new Random(1), corners, 0, 0, 1 << 30)));
    AtomicInteger tests = new AtomicInteger();
    sides.anyPair((side, other) -> tests.incrementAndGet() < 0);

    assertThat(tests).hasValueBetween(corners, 30 * corners);
  }

  @Test
  void twoPolygonsShareAPointAndOverlayAsInJts() {
    forSeeds(
        400,
        random -> {
          Geometry a = validPolygon(random, 0);
          Geometry b = validPolygon(random, random.nextInt(100));
          Optional<Coordinate> shared = Polygons.sharedPoint(Sides.of(a), Sides.of(b));

          assertThat(shared.isPresent()).isEqualTo(a.intersects(b));
          shared
              .map(Overlays.FACTORY::createPoint)
              .ifPresent(at -> assertThat(at.distance(a) + at.distance(b)).isLessThan(1e-9));
          assertThat(Overlays.union(List.of(a, b)).getArea())
              .isCloseTo(OverlayNGRobust.overlay(a, b, OverlayNG.UNION).getArea(), within(1e-6));
          assertThat(Overlays.difference(a, b).isValid()).isTrue();
        });
  }

  @Test
  void outlinesThatDifferByRoundingAreNodedSoundlyOrOverlaidAnotherWay() {
    AtomicInteger refused = new AtomicInteger();
    forSeeds(
        300,
        random -> {
          Geometry polygon = validPolygon(random, 0);
          double angle = random.nextDouble();
          Geometry a = AffineTransformation.rotationInstance(angle).transform(polygon);
          Geometry b = AffineTransformation.rotationInstance(Math.nextUp(angle)).transform(polygon);
          SidesNoder noder = new SidesNoder();
          try {
            noder.computeNodes(
                Stream.of(a, b)
                    .flatMap(each -> Sides.of(each).chains().stream())
                    .map(ring -> new NodedSegmentString(ring, null))
                    .toList());
            assertThat(new FastNodingValidator(noder.getNodedSubstrings()).isValid()).isTrue();
          } catch (TopologyException stillCrossing) {
            refused.incrementAndGet();
          }

          assertThat(!a.isValid() || !b.isValid() || Overlays.difference(a, b).isValid()).isTrue();
        });
    assertThat(refused).hasPositiveValue();
  }

  @Test
  void aGrownPolygonIsValidAndHoldsTheOldOneInside() {
    forSeeds(
        400,
        random -> {
          Geometry polygon = validPolygon(random, 0);
          double margin = random.nextBoolean() ? 1e-5 : 1;
          Geometry grown = Polygons.grown(polygon, margin);

          assertThat(grown.isValid()).isTrue();
          assertThat(grown.relate(polygon, "T**FF*FF*")).isTrue();
          assertThat(polygon.buffer(1.1 * margin).covers(grown)).isTrue();
        });
  }

  @Test
  void aLongZigzagGetsItsRegion() throws ParseException {
    int corners = 60_000;
    String comb =
        IntStream.rangeClosed(0, corners)
            .mapToObj(at -> at + " " + (at % 2 == 0 ? 9 : 9 + corners - at / 8))
            .collect(Collectors.joining(", ", "POLYGON ((0 0, ", ", " + corners + " 0, 0 0))"));
    Problem problem =
        Problem.builder(4)
            .edge(0, 1, 1)
            .position(0, 1, 1)
            .position(1, -9, 9)
            .position(2, 3 * corners, 0)
            .position(3, 0, 3 * corners)
            .terminalWithin("comb", comb)
            .terminal("near", 1)
            .joinCrossings()
            .build();

    Geometry region = new GeoJsonReader().read(Multicut.solve(problem).toGeoJson()).getGeometryN(0);

    assertThat(SimplePointInAreaLocator.isContained(new Coordinate(1, corners), region)).isTrue();
    assertThat(SimplePointInAreaLocator.isContained(new Coordinate(-9, 9), region)).isFalse();
  }
}
