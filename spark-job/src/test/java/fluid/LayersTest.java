package fluid;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  /** As in docs/architecture.md: a package may use only those before it. */
  private static final List<String> LAYERS =
      Stream.of(
              "error language.model id option language.plan language.syntax io io.compress",
              "rdf.term rdf.reader rdf.scan rdf.table rdf.turtle",
              "rdf.push rdf.xml rdf.jsonld rdf.jelly rdf.jena rdf rdf.rdfs input",
              "summary.table summary.format summary summary.profile summary.commit summary.scan",
              "profile profile.findings reference",
              "use.describe use.query.match use.query use.query.select",
              "use.lookup use.report use.export",
              "use.profile use.profile.page use.profile.export use.profile.diff",
              "spark.faults spark engine.shuffle engine.load engine.graph engine.rdfs engine.classify",
              "engine.tables engine.profile engine action cli.spark cli.text cli",
              "source source.rdf api source.tables source.calls")
          .flatMap(line -> Stream.of(line.split(" ")))
          .map(name -> name.equals("api") ? "fluid" : "fluid." + name)
          .toList();

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("fluid");

  @Test
  void everyPackageHasItsPlace() {
    classes().should().resideInAnyPackage(names(LAYERS)).check(SOURCE);
  }

  @Test
  void importsPointOneWay() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(names(LAYERS.subList(layer + 1, LAYERS.size())))
          .check(SOURCE);
    }
  }

  @Test
  void buildingAndUsingMeetOnlyAtTheStoredSummary() {
    String[] building = {"fluid.engine..", "fluid.reference.."};
    String[] using = {"fluid.use.."};
    noClasses()
        .that()
        .resideInAnyPackage(building)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(using)
        .check(SOURCE);
    noClasses()
        .that()
        .resideInAnyPackage(using)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(building)
        .check(SOURCE);
  }

  @Test
  void noTwoClassesShareASimpleName() {
    assertThat(
            SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .contains("Fluid", "Planner")
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCommandEndsTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fluid.cli")
        .should()
        .callMethod(System.class, "exit", int.class)
        .check(SOURCE);
  }

  private static String[] names(List<String> packages) {
    return packages.toArray(String[]::new);
  }
}
