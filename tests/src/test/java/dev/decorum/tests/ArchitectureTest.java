package dev.decorum.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("dev.decorum");

  @Test
  void dependenciesRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("facts")
        .definedBy("dev.decorum.facts..")
        .layer("clang")
        .definedBy("dev.decorum.clang..")
        .layer("dlang")
        .definedBy("dev.decorum.dlang..")
        .layer("swift")
        .definedBy("dev.decorum.swift..")
        .layer("datalog")
        .definedBy("dev.decorum.datalog..")
        .layer("souffle")
        .definedBy("dev.decorum.souffle..")
        .layer("report")
        .definedBy("dev.decorum.report..")
        .layer("analysis")
        .definedBy("dev.decorum.analysis..")
        .layer("cli")
        .definedBy("dev.decorum.cli..")
        .whereLayer("facts")
        .mayNotAccessAnyLayer()
        .whereLayer("clang")
        .mayOnlyAccessLayers("facts")
        .whereLayer("dlang")
        .mayOnlyAccessLayers("facts")
        .whereLayer("swift")
        .mayOnlyAccessLayers("facts")
        .whereLayer("datalog")
        .mayNotAccessAnyLayer()
        .whereLayer("souffle")
        .mayOnlyAccessLayers("datalog")
        .whereLayer("report")
        .mayOnlyAccessLayers("facts")
        .whereLayer("analysis")
        .mayOnlyAccessLayers("facts", "datalog", "souffle", "report")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void extractionKnowsNothingOfRulesOrReports() {
    noClasses()
        .that()
        .resideInAPackage("dev.decorum.analysis.extraction..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.decorum.datalog..", "dev.decorum.report..", "dev.decorum.analysis")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineKnowsPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.decorum.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }
}
