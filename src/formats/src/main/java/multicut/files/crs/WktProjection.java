package multicut.files.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts the projection of WKT into PROJ's words. */
final class WktProjection {
  /** A line has PROJ's word, and then those of the dialects. */
  private static final Map<String, String> METHODS =
      wordsOf(
          """
          aea albers albersconicequalarea albersequalarea
          aeqd azimuthalequidistant modifiedazimuthalequidistant
          cass cassini cassinisoldner
          cea cylindricalequalarea lambertcylindricalequalarea
          eqc equidistantcylindrical equidistantcylindricalspherical equirectangular platecarree
          krovak krovak krovaknorthorientated
          laea lambertazimuthalequalarea
          lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp
          lcc lambertconicconformal1sp lambertconicconformal2sp lambertconicconformal2spmichigan
          merc mercator mercator1sp mercator2sp mercatorvarianta mercatorvariantb
          moll mollweide
          nzmg newzealandmapgrid
          omerc hotineobliquemercatorazimuthcenter hotineobliquemercatorvariantb obliquemercator
          omerc rectifiedskeworthomorphiccenter
          hotine hotineobliquemercator hotineobliquemercatorazimuthnaturalorigin
          hotine hotineobliquemercatorvarianta rectifiedskeworthomorphicnaturalorigin
          polar polarstereographic polarstereographicvarianta polarstereographicvariantb
          polar stereographicnorthpole stereographicsouthpole
          stere stereographic
          sterea doublestereographic obliquestereographic
          tmerc transversemercator gausskruger transversemercatorcomplex
          southern transversemercatorsouthorientated
          webmerc mercatorauxiliarysphere popularvisualisationpseudomercator
          """);

  private static final Map<String, String> PARAMETERS =
      wordsOf(
          """
          x_0 falseeasting eastingatfalseorigin eastingatprojectioncentre
          y_0 falsenorthing northingatfalseorigin northingatprojectioncentre
          lon_0 centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin
          lon_0 longitudeoffalseorigin longitudeofprojectioncentre
          lat_0 latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin
          lat_0 latitudeofprojectioncentre
          lat_1 standardparallel1 latitudeof1ststandardparallel latitudeofstandardparallel
          lat_2 standardparallel2 latitudeof2ndstandardparallel
          k scalefactor scalefactoratnaturalorigin scalefactoroninitialline ellipsoidscalingfactor
          k scalefactoratprojectioncentre scalefactoronpseudostandardparallel
          alpha azimuth azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis
          gamma rectifiedgridangle anglefromrectifiedtoskewgrid xyplanerotation
          pseudo_parallel pseudostandardparallel1 latitudeofpseudostandardparallel
          x_scale xscale
          y_scale yscale
          sphere_type auxiliaryspheretype
          """);

  private final Map<String, Double> numbers = new HashMap<>();
  private String method;
  private String axes;

  private WktProjection(String method, String axes) {
    this.method = method;
    this.axes = axes;
  }

  /** {@code degrees} is the size of the angular unit, for parameters that state none. */
  static Grid read(Wkt system, double degrees, Figure figure) {
    Wkt conversion = system.first("CONVERSION").orElse(system);
    String name = conversion.required("PROJECTION", "METHOD").name();
    WktProjection projection =
        new WktProjection(translated(METHODS, "projection", name), WktSystem.axesOf(system));
    // Older files tell the Web Mercator from the true one only by their name.
    if (projection.method.equals("merc")
        && Wkt.keyOf(system.name()).matches("wgs(19)?84(pseudo|web)mercator")) {
      projection.method = "webmerc";
    }
    double metres = system.unit().orElseThrow(() -> Unusable.wrong("lacks a UNIT"));
    conversion.all("PARAMETER").forEach(parameter -> projection.add(parameter, degrees, metres));
    projection.adapt(figure);
    return new Grid(projection.method, projection.numbers, metres, projection.axes);
  }

  private void add(Wkt parameter, double degrees, double metres) {
    String name = translated(PARAMETERS, "parameter", parameter.name());
    Optional<Double> own = parameter.unit();
    double unit =
        switch (name) {
          case "x_0", "y_0" -> own.orElse(metres);
          case "k", "x_scale", "y_scale", "sphere_type" -> own.orElse(1.0);
          default -> own.map(WktSystem::degreesIn).orElse(degrees);
        };
    numbers.put(name, parameter.number(1) * unit);
  }

  private void adapt(Figure figure) {
    switch (method) {
      case "southern" -> {
        method = "tmerc";
        axes = axes.equals("en") ? "ws" : axes;
      }
      case "lcc" -> {
        numbers.putIfAbsent("lat_1", get("lat_0"));
        numbers.putIfAbsent("lat_2", get("lat_1"));
      }
      case "merc" -> {
        // Old GDAL wrote the latitude of true scale as that of the origin.
        rename(numbers.containsKey("lat_1") || get("lat_0") == 0 ? "lat_1" : "lat_0", "lat_ts");
      }
      case "cea", "eqc" -> rename("lat_1", "lat_ts");
      case "webmerc" -> {
        method = "merc";
        rename("lat_1", "lat_ts");
        numbers.put("R", figure.major());
      }
      case "polar" -> {
        method = "stere";
        double parallel = numbers.containsKey("lat_1") ? get("lat_1") : get("lat_0");
        numbers.remove("lat_1");
        numbers.put("lat_0", Math.copySign(90, parallel));
        if (Math.abs(parallel) != 90) {
          numbers.put("lat_ts", parallel);
        }
      }
      case "omerc", "hotine" -> adaptObliqueMercator();
      case "krovak" -> adaptKrovak();
      default -> {}
    }
  }

  private void adaptObliqueMercator() {
    numbers.putIfAbsent("gamma", get("alpha"));
    if (Math.abs(get("alpha") - 90) < 1e-4 && Math.abs(get("gamma") - 90) < 1e-4) {
      method = "somerc";
      numbers.keySet().removeAll(List.of("alpha", "gamma"));
    } else if (method.equals("hotine")) {
      method = "omerc";
      numbers.put("no_uoff", 1.0);
    }
  }

  /** ESRI turns the axes by parameters. Any that stay are refused as unknown to the method. */
  private void adaptKrovak() {
    numbers.remove("pseudo_parallel", 78.5);
    if (numbers.remove("y_scale", 1.0)) {
      if (get("gamma") == 0 && numbers.remove("x_scale", 1.0)) {
        axes = "sw";
      } else if (get("gamma") == 90 && numbers.remove("x_scale", -1.0)) {
        numbers.remove("gamma");
      }
    }
  }

  private double get(String name) {
    return numbers.getOrDefault(name, 0.0);
  }

  private void rename(String from, String to) {
    Optional.ofNullable(numbers.remove(from)).ifPresent(value -> numbers.put(to, value));
  }

  private static String translated(Map<String, String> words, String what, String name) {
    String word = words.get(Wkt.keyOf(name));
    if (word == null) {
      throw Unusable.unsupported("the " + what + " '" + name + "'");
    }
    return word;
  }

  private static Map<String, String> wordsOf(String lines) {
    Map<String, String> words = new HashMap<>();
    for (String line : lines.lines().toList()) {
      List<String> row = List.of(line.split(" "));
      row.subList(1, row.size()).forEach(word -> words.put(word, row.get(0)));
    }
    return words;
  }
}
