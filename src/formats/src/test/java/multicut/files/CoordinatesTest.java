package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import multicut.model.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  private static final String ESRI_DEGREES =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.017453292519943295]]";

  @ParameterizedTest(name = "{4}")
  @CsvFileSource(resources = "gdal-points.tsv", delimiter = '\t', quoteCharacter = '`')
  void aPointLandsWhereGdalPutsIt(
      double x, double y, double longitude, double latitude, String system) {
    double[] point = {x, y};
    Coordinates.named(system, "a.prj").convert(point, () -> "a");

    double east = (point[0] - longitude) * Math.cos(Math.toRadians(latitude));
    assertThat(111_700 * Math.hypot(east, point[1] - latitude)).isLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wgs-84",
        "4326",
        "urn:ogc:def:crs:OGC:1.3:CRS84",
        "http://www.opengis.net/def/crs/EPSG/0/4326",
        "+init=epsg:4326",
        "{'init': 'epsg:4326', 'no_defs': True}",
        "{'proj': 'longlat', 'ellps': 'WGS84', 'datum': 'WGS84', 'south': False}",
        "\uFEFF" + ESRI_DEGREES + "\r\n",
        "EPSG:4258"
      })
  void degreesStayAsTheyAre(String system) {
    assertThat(Coordinates.named(system, "a.prj")).isSameAs(Coordinates.DEGREES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cartesian", "LOCAL_CS[\"Undefined SRS\"]", "ENGCRS[\"site\"]"})
  void anUndefinedSystemIsAPlane(String system) {
    assertThat(Coordinates.named(system, "a.prj")).isSameAs(Coordinates.CARTESIAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          EPSG:99999                                     | 'EPSG:99999' is unknown. Give --crs
          EPSG:4978                                      | is unknown
          EPSG:5880                                      | 'EPSG:5880' has the projection 'poly'
          EPSG:5880                                      | ogr2ogr -t_srs EPSG:4326
          +proj=utm +zone=61                             | zone from 1 to 60
          +proj=tmerc +lon0=9                            | the parameter 'lon0'
          +proj=tmerc +lat_1=9                           | the parameter 'lat_1'
          +proj=tmerc +lon_0=9,5                         | '9,5' in place of a number
          +proj=tmerc +units=furlong                     | the unit 'furlong'
          +proj=tmerc +nadgrids=ntv2.gsb                 | the grid 'ntv2.gsb'
          +proj=tmerc +datum=NAD27 +ellps=bessel         | another ellipsoid
          +proj=tmerc +a=3396190                         | not the Earth's
          +proj=nzmg +ellps=GRS80                        | another ellipsoid
          +proj=lcc +lat_1=40 +lat_0=0                   | needs +lat_2
          +proj=longlat +lon_0=9                         | parameters without a projection
          +init=epsg:27700 +units=km                     | beside +init
          PROJCS["half",GEOGCS["                         | 'half' is damaged or cut short
          GEOCCS["centre"]                               | neither a projection
          GEOGCS["g",DATUM["Mine",SPHEROID["s",6378388,297]]] | the unknown datum 'Mine'
          GEOGCS["GCS_MGI_Ferro",DATUM["D_MGI",SPHEROID["s",6377397.155,299.1528128]],PRIMEM["Ferro",-17.66666667]] | most likely EPSG:4805
          """)
  void whatCouldLandElsewhereIsRefusedByName(String system, String fault) {
    assertThatThrownBy(() -> Coordinates.named(system, "a.prj"))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("a.prj: ")
        .hasMessageContaining(fault);
  }

  @Test
  void aPointBeyondTheProjectionIsRefused() {
    assertThatThrownBy(
            () ->
                Coordinates.named("EPSG:32632", "a").convert(new double[] {9e7, 0}, () -> "row 2"))
        .hasMessageContaining("row 2: the point")
        .hasMessageContaining("outside its projection");
  }
}
