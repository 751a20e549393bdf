package kpc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kpc.format.ModelWriter;
import kpc.format.catalog.Readers;
import kpc.lower.Lowering;
import kpc.presolve.Presolve;
import kpc.solve.Solver;
import kpc.solve.external.solution.SolutionFiles;
import kpc.transform.Planner;
import org.junit.jupiter.api.Test;

/** Holds the table of packages in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("kpc");

  /** From the bottom up. */
  private static final List<String> LAYERS =
      List.of(
          "model",
          "text",
          "doc",
          "table",
          "search",
          "spec",
          "transform",
          "presolve",
          "lang",
          "lower",
          "teach",
          "format",
          "solve",
          "pipeline",
          "",
          "experiment",
          "web",
          "cli");

  /** A stage's entry point, which its own package may use too. */
  private record Stage(Class<?> type, String method, String home) {}

  private static final List<Stage> STAGES =
      List.of(
          new Stage(Readers.class, "read", "format"),
          new Stage(Lowering.class, "lower", "lower"),
          new Stage(Presolve.class, "run", "presolve"),
          new Stage(Planner.class, "plan", "transform"),
          // A solver that is a program is handed its model as a file.
          new Stage(ModelWriter.class, "write", "format|solve.external"),
          new Stage(Solver.class, "solve", "solve"),
          new Stage(SolutionFiles.class, "read", "solve"));

  @Test
  void packagesUseOnlyThoseBelowThem() {
    for (JavaClass user : SOURCE) {
      assertThat(layer(user)).as("the layer of %s", user.getName()).isNotNegative();
      for (Dependency use : user.getDirectDependenciesFromSelf()) {
        assertThat(layer(use.getTargetClass()))
            .as(use::getDescription)
            .isLessThanOrEqualTo(layer(user));
      }
    }
  }

  private static int layer(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.", -1);
    return parts[0].equals("kpc") ? LAYERS.indexOf(parts.length == 1 ? "" : parts[1]) : -1;
  }

  @Test
  void noTwoPackagesFormACycle() {
    SlicesRuleDefinition.slices().matching("kpc.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void onlyThePipelineCallsTheStages() {
    Set<String> called = new TreeSet<>();
    for (JavaClass user : SOURCE) {
      for (JavaAccess<?> call : user.getAccessesFromSelf()) {
        for (Stage stage : STAGES) {
          if (call.getTargetOwner().isAssignableTo(stage.type())
              && call.getName().equals(stage.method())) {
            assertThat(user.getPackageName())
                .as(call::getDescription)
                .matches("kpc\\.(pipeline|" + stage.home() + ")(\\..*)?");
            called.add(user.getPackageName() + " " + stage);
          }
        }
      }
    }
    assertThat(STAGES)
        .as("stages that the pipeline calls")
        .allMatch(stage -> called.contains("kpc.pipeline " + stage));
  }

  @Test
  void theLanguageOpensNoFile() {
    noClasses()
        .that()
        .resideInAPackage("kpc.lang..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("kpc\\.text\\.Input|java\\.nio\\.file\\.Files|java\\.io\\.File.*")
        .check(SOURCE);
  }

  @Test
  void optionalLibrariesStayWhereTheyAreNeeded() {
    noClasses()
        .that()
        .haveNameNotMatching("kpc\\.solve\\.cpsat\\.(CpSatModel|CpSatSearch|NativeLibrary).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(SOURCE);
    noClasses()
        .that()
        .resideOutsideOfPackage("kpc.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(SOURCE);
  }
}
