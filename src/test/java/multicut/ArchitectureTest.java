package multicut;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameStartingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("multicut");

  /** Each package, and those that it may use. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("graph", ""),
          Map.entry("flow", "graph"),
          Map.entry("reduce", "graph flow"),
          Map.entry("relaxation", "graph flow reduce"),
          Map.entry("surface", "graph"),
          Map.entry("scheme", "graph surface"),
          Map.entry("homotopy", "graph surface scheme"),
          Map.entry("model", "graph"),
          Map.entry("geometry", "graph model"),
          Map.entry(
              "pipeline", "graph flow reduce relaxation surface scheme homotopy model geometry"),
          Map.entry("render", "graph model geometry"),
          Map.entry("api", "graph model geometry pipeline render"),
          Map.entry("neo4j", "graph surface model geometry pipeline render api"),
          Map.entry("demo", "model pipeline neo4j"));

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
          var permitted = Stream.of((layer + " " + allowed).split(" ")).toList();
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
  void onlyTheProceduresAndTheDemoKnowNeo4j() {
    noClasses()
        .that()
        .resideOutsideOfPackages("multicut.neo4j", "multicut.demo")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.neo4j..")
        .check(SOURCE);
  }

  @Test
  void thePluginUsesOnlyNeo4jsPublicApi() {
    noClasses()
        .that()
        .resideInAPackage("multicut.neo4j")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.neo4j.kernel..", "org.neo4j.internal..", "org.neo4j.values..")
        .check(SOURCE);
  }

  @Test
  void thePluginRunsNoCypherAndOpensNoFileOrSocket() {
    noClasses()
        .that()
        .resideOutsideOfPackage("multicut.demo")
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
        .containsExactlyInAnyOrder("Multicut", "Problem", "Builder", "Options", "Solution");
  }
}
