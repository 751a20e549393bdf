package kpc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the table of packages in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("kpc");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("model")
        .definedBy("kpc.model..")
        .layer("lang")
        .definedBy("kpc.lang..")
        .layer("transform")
        .definedBy("kpc.transform..")
        .layer("format")
        .definedBy("kpc.format..")
        .layer("solve")
        .definedBy("kpc.solve..")
        .layer("teach")
        .definedBy("kpc.teach..")
        .layer("front")
        .definedBy("kpc")
        .layer("experiment")
        .definedBy("kpc.experiment..")
        .layer("web")
        .definedBy("kpc.web..")
        .layer("cli")
        .definedBy("kpc.cli..")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("lang")
        .mayOnlyAccessLayers("model")
        .whereLayer("transform")
        .mayOnlyAccessLayers("model")
        .whereLayer("format")
        .mayOnlyAccessLayers("model", "lang")
        .whereLayer("solve")
        .mayOnlyAccessLayers("model", "format")
        .whereLayer("teach")
        .mayOnlyAccessLayers("model", "transform")
        .whereLayer("experiment")
        .mayOnlyBeAccessedByLayers("cli", "web")
        .whereLayer("web")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(SOURCE);
  }

  @Test
  void optionalLibrariesStayWhereTheyAreNeeded() {
    noClasses()
        .that()
        .haveNameNotMatching("kpc\\.solve\\.CpSat(Model|Search).*")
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
