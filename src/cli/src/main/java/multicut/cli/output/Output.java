package multicut.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.render.Features.Feature;
import multicut.render.GeoJson;

/** A kind of file that a result can be written as. */
public enum Output {
  MAP("cut.html"),
  PICTURE("cut.svg"),
  TABLE("cut.csv"),
  GEOJSON("cut.geojson"),
  GEOPACKAGE("cut.gpkg"),
  PARTS("parts.csv"),
  NEIGHBOURHOODS("neighbourhoods.csv"),
  PEOPLE("people.csv"),
  CERTIFICATE("certificate.json");

  /** All that the files are made from. */
  public record Contents(
      NetworkQuestion asked,
      Result result,
      List<String> warnings,
      HtmlMap page,
      boolean withNetwork,
      boolean withRegions) {

    Stream<Feature> features() {
      return result.features(withNetwork, withRegions);
    }
  }

  private final String usualName;

  Output(String usualName) {
    this.usualName = usualName;
  }

  public String usualName() {
    return usualName;
  }

  /** Whether a result on a network with positions can be written so. */
  public boolean fits(Result result) {
    return switch (this) {
      case MAP, PICTURE, TABLE -> true;
      case GEOJSON, GEOPACKAGE -> !(result instanceof CurveResult);
      case PARTS -> result instanceof CutResult one && one.chosen().parts().isPresent();
      case NEIGHBOURHOODS -> result instanceof CutResult one && one.impact().isPresent();
      case PEOPLE -> result instanceof CutResult one && one.people().isPresent();
      case CERTIFICATE -> result instanceof CutResult one && one.certificate().isPresent();
    };
  }

  public byte[] of(Contents all) throws IOException {
    Result result = all.result;
    return switch (this) {
      case MAP -> all.page.saved(all.asked, result, all.warnings).getBytes(UTF_8);
      case PICTURE -> result.svg(all.page.credit()).getBytes(UTF_8);
      case TABLE -> result.csv().getBytes(UTF_8);
      case GEOJSON -> GeoJson.of(all.features()).getBytes(UTF_8);
      case GEOPACKAGE -> GeoPackageFile.of(all.features().toList(), all.asked.isGeographic());
      case PARTS ->
          CutCsv.parts(all.asked, ((CutResult) result).chosen().parts().orElseThrow())
              .getBytes(UTF_8);
      case NEIGHBOURHOODS -> Filters.of((CutResult) result).orElseThrow().csv().getBytes(UTF_8);
      case CERTIFICATE -> ((CutResult) result).certificate().orElseThrow().getBytes(UTF_8);
      case PEOPLE -> ((CutResult) result).people().orElseThrow().csv().getBytes(UTF_8);
    };
  }
}
