package multicut.cli.output;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import multicut.cli.question.Doubts;
import multicut.render.Features.Feature;

/** What {@code solve} has found, in each form that it can print or write. */
public sealed interface Result permits CutResult, CurveResult, AlternativesResult {
  boolean certified();

  List<String> warnings();

  /** With the signs that a search's cut is not the one meant. */
  default List<String> warningsAndDoubts() {
    return this instanceof CutResult one
        ? Stream.concat(warnings().stream(), Doubts.aboutCut(one.asked(), one.chosen()).stream())
            .toList()
        : warnings();
  }

  /** The lines for people to read. */
  List<String> report();

  /** The members of the JSON object that sum it up. */
  JsonObject summaryJson();

  /** Adds the member that lists the cut or the curve. */
  void addListTo(JsonObject json);

  String csv() throws IOException;

  /** {@code credit} may be empty. */
  String svg(String credit);

  /** For GeoJSON and a GeoPackage. */
  Stream<Feature> features(boolean withNetwork, boolean withRegions);

  MapAnswer onMap();
}
