package org.soilcheck.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(
                    "org.soilcheck.specs",
                    "org.soilcheck.calc",
                    "org.soilcheck.rules",
                    "org.soilcheck.engine",
                    "org.soilcheck.intake",
                    "org.soilcheck.app");

    @Test
    void modulesDependOnlyDownward() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("specs")
                .definedBy("org.soilcheck.specs..")
                .layer("calc")
                .definedBy("org.soilcheck.calc..")
                .layer("rules")
                .definedBy("org.soilcheck.rules..")
                .layer("engine")
                .definedBy("org.soilcheck.engine..")
                .layer("intake")
                .definedBy("org.soilcheck.intake..")
                .layer("app")
                .definedBy("org.soilcheck.app..")
                .whereLayer("specs")
                .mayNotAccessAnyLayer()
                .whereLayer("calc")
                .mayNotAccessAnyLayer()
                .whereLayer("rules")
                .mayOnlyAccessLayers("specs", "calc")
                .whereLayer("engine")
                .mayOnlyAccessLayers("specs", "calc", "rules")
                .whereLayer("intake")
                .mayOnlyAccessLayers("specs", "calc", "rules", "engine")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void theAppReachesTheRulesOnlyThroughTheEngine() {
        noClasses()
                .that()
                .resideInAPackage("org.soilcheck.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..", "org.hibernate..")
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("org.soilcheck.rules.internal.session")
                .check(CLASSES);
    }

    @Test
    void theStagesOfReadingHaveNoCycle() {
        slices().matching("org.soilcheck.intake.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void calculatorsAreFreeOfParsingAndRules() {
        noClasses()
                .that()
                .resideInAPackage("org.soilcheck.calc..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "org.kie..", "org.drools..", "java.io..", "java.nio..")
                .check(CLASSES);
    }
}
