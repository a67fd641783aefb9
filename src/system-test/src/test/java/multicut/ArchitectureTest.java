package multicut;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameStartingWith;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("multicut");

  /** What the reader of any format may use. */
  private static final String READER = "graph model files files.columns files.decoding ";

  /** Each package, and those that it may use beside {@code resources}. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("resources", ""),
          Map.entry("graph", ""),
          Map.entry("checker", ""),
          Map.entry(
              "proof",
              "graph flow directed presolve bound bound.pricing heuristic search budget budget.trips model question geometry pipeline pipeline.check render"),
          Map.entry("flow", "graph"),
          Map.entry("directed", "graph"),
          Map.entry("presolve", "graph flow directed"),
          Map.entry("bound", "graph presolve"),
          Map.entry("bound.labelling", "graph directed presolve bound"),
          Map.entry("bound.packing", "graph flow presolve bound"),
          Map.entry("bound.pricing", "graph presolve bound bound.packing"),
          Map.entry("heuristic", "graph flow directed presolve"),
          Map.entry(
              "search",
              "graph flow directed presolve bound bound.labelling bound.packing bound.pricing heuristic"),
          Map.entry("budget", "graph bound.packing search"),
          Map.entry(
              "budget.trips", "graph flow directed presolve bound bound.packing search budget"),
          Map.entry("budget.people", "graph flow bound.packing budget"),
          Map.entry("surface", "graph"),
          Map.entry("surface.scheme", "graph surface"),
          Map.entry("surface.homotopy", "graph surface surface.scheme"),
          Map.entry("model", "graph"),
          Map.entry("question", "graph model"),
          Map.entry("geometry", "graph model question"),
          Map.entry("shortcuts", "graph directed search model question"),
          Map.entry("pipeline.check", "graph model"),
          Map.entry(
              "pipeline",
              "shortcuts pipeline.check graph flow presolve search directed budget budget.trips budget.people surface surface.scheme surface.homotopy model question geometry"),
          Map.entry(
              "whatif",
              "shortcuts graph flow directed presolve heuristic search model pipeline pipeline.check"),
          Map.entry(
              "source",
              "proof shortcuts whatif graph surface model question geometry pipeline pipeline.check"),
          Map.entry("render", "graph model geometry"),
          Map.entry("api", "proof shortcuts whatif graph model question geometry pipeline render"),
          Map.entry("neo4j.config", "graph model question"),
          Map.entry(
              "neo4j.read",
              "proof shortcuts whatif graph surface model question source geometry pipeline neo4j.config"),
          Map.entry("neo4j.write", "graph model question source neo4j.config neo4j.read"),
          Map.entry(
              "neo4j.view",
              "proof whatif pipeline.check graph surface model question source geometry pipeline render neo4j.config neo4j.read"),
          Map.entry(
              "neo4j",
              "proof whatif graph surface model question source pipeline api neo4j.config neo4j.read neo4j.write neo4j.view"),
          Map.entry("files.crs", ""),
          Map.entry("files.columns", "model"),
          Map.entry("files", "graph model question source files.crs files.columns"),
          Map.entry("files.decoding", "model files files.columns"),
          Map.entry("files.lines", "graph model files"),
          Map.entry("files.tables", READER + "geometry"),
          Map.entry("files.gmns", READER + "files.tables"),
          Map.entry("files.graphml", READER + "files.tables"),
          Map.entry("files.gtfs", READER + "files.tables"),
          Map.entry("files.tntp", READER + "files.tables"),
          Map.entry("files.trips", READER + "files.tables files.tntp"),
          Map.entry("files.osm", READER + "question geometry files.lines"),
          Map.entry("files.gis", READER + "question geometry files.lines files.tables"),
          Map.entry(
              "files.open",
              READER
                  + "question files.tables files.gmns files.graphml files.gtfs files.tntp files.osm files.gis"),
          Map.entry(
              "cli.question",
              "whatif graph surface model question source geometry pipeline render files files.columns files.decoding files.trips files.gis files.open"),
          Map.entry(
              "cli.output",
              "proof whatif source graph model question geometry pipeline pipeline.check render files files.columns files.decoding cli.question"),
          Map.entry("cli.database", "graph model question source files files.columns cli.question"),
          Map.entry(
              "cli.remote",
              "graph surface model question source pipeline files files.columns cli.question cli.database"),
          Map.entry(
              "cli.workbench",
              "graph model question source pipeline render files files.columns files.open cli.question cli.output cli.database cli.remote"),
          Map.entry(
              "cli",
              "cli.workbench whatif cli.remote graph model question source geometry pipeline api files files.columns files.open cli.question cli.output cli.database"),
          Map.entry(
              "demo",
              "model question neo4j files files.columns files.tables cli cli.question cli.database cli.workbench"));

  private static String packageOf(String layer) {
    return layer.equals("api") ? "multicut" : "multicut." + layer;
  }

  @Test
  void packagesDependDownwardOnly() {
    String[] all =
        MAY_USE.keySet().stream().map(ArchitectureTest::packageOf).toArray(String[]::new);
    classes().should().resideInAnyPackage(all).check(SOURCE);
    MAY_USE.forEach(
        (layer, allowed) -> {
          var permitted = Stream.of((layer + " resources " + allowed).split(" ")).toList();
          String[] forbidden =
              MAY_USE.keySet().stream()
                  .filter(other -> !permitted.contains(other))
                  .map(ArchitectureTest::packageOf)
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage(packageOf(layer))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(SOURCE);
        });
  }

  @Test
  void theCheckerUsesNothingOfTheSolver() {
    classes()
        .that()
        .resideInAPackage("multicut.checker")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "multicut.checker", "java..", "com.fasterxml.jackson.core..", "org.jspecify..")
        .check(SOURCE);
  }

  @Test
  void theFilesOfThePluginFormNoCycle() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().startsWith("multicut.neo4j")
                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the files of multicut.neo4j";
          }
        };
    slices().assignedFrom(byFile).should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void onlyThePackageWriteChangesTheDatabase() {
    noClasses()
        .that()
        .resideOutsideOfPackages("multicut.neo4j.write", "multicut.demo")
        .should()
        .callMethodWhere(
            target(nameMatching("(set|remove)Property|acquire(Read|Write)Lock"))
                .and(target(owner(resideInAPackage("org.neo4j..")))))
        .check(SOURCE);
  }

  @Test
  void onlyTheProceduresTheLoaderAndTheDemoKnowNeo4j() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "multicut.neo4j..", "multicut.cli.database", "multicut.cli.remote", "multicut.demo")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.neo4j..")
        .check(SOURCE);
  }

  @Test
  void thePluginUsesOnlyNeo4jsPublicApi() {
    noClasses()
        .that()
        .resideInAPackage("multicut.neo4j..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.neo4j.kernel..", "org.neo4j.internal..", "org.neo4j.values..")
        .check(SOURCE);
  }

  @Test
  void thePluginRunsOneFixedStatementAndOpensNoFileOrSocket() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "multicut.files..", "multicut.cli..", "multicut.demo", "multicut.checker")
        .and()
        .doNotHaveSimpleName("Writability")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..", "java.net..")
        .orShould()
        .callMethodWhere(target(nameStartingWith("execute")))
        .orShould()
        .callMethodWhere(target(nameStartingWith("getResource")))
        .check(SOURCE);
  }

  @Test
  void theStableJavaInterfaceIsWhatTheManualLists() {
    assertThat(
            SOURCE.stream()
                .filter(type -> type.getPackageName().equals("multicut"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "Multicut Problem Builder Options Solution CoverSolution CutSensitivity SparedMember Verification Shortcuts CutCertificate"
                .split(" "));
  }
}
