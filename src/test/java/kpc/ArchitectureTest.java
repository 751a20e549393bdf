package kpc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
