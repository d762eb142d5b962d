package org.soilcheck.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.Versions;
import org.soilcheck.engine.form.Field;
import org.soilcheck.engine.form.JsonSchema;
import org.soilcheck.engine.form.Shape;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(
                    "org.soilcheck.specs",
                    "org.soilcheck.calc",
                    "org.soilcheck.rules",
                    "org.soilcheck.engine",
                    "org.soilcheck.intake",
                    "org.soilcheck.register",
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
                .layer("register")
                .definedBy("org.soilcheck.register..")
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
                .whereLayer("register")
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.soilcheck.intake",
                "org.soilcheck.app",
                "org.soilcheck.engine.internal",
                "org.soilcheck.rules.internal",
                "org.soilcheck.register"
            })
    void noPackagesFormACycle(String root) {
        slices().matching("(**)").should().beFreeOfCycles().check(CLASSES.that(resideInAPackage(root + "..")));
    }

    @Test
    void theAppsPartsDependOnlyDownward() {
        assertOrder(in("app.report.."), in("app.learn.."), in("app.web.."), in("app.cli.."), in("app"));
    }

    /** Released names put the engine's first class and its last in one package, so some are placed by name. */
    @Test
    void theEnginesPackagesDependOnlyDownward() {
        assertOrder(
                belongToAnyOf(Shape.class, Field.class, Versions.class)
                        .or(in("engine.internal.text"))
                        .or(in("engine.internal.parallel")),
                in("engine.internal.type"),
                belongToAnyOf(RecordType.class),
                in("engine.input").or(in("engine.result")).or(in("engine.plan")),
                in("engine.internal.bind").or(belongToAnyOf(JsonSchema.class)),
                in("engine.internal.assess"),
                in("engine.internal.contract"),
                in("engine.internal.index"),
                in("engine.transcript"),
                in("engine.internal.evaluate"),
                in("engine.run"),
                belongToAnyOf(Soilcheck.class),
                in("engine.internal.method.."));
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

    private static DescribedPredicate<JavaClass> in(String packages) {
        return resideInAPackage("org.soilcheck." + packages);
    }

    /** Each layer may use only those before it. */
    @SafeVarargs
    private static void assertOrder(DescribedPredicate<JavaClass>... layers) {
        for (int lower = 0; lower < layers.length; lower++) {
            for (int upper = lower + 1; upper < layers.length; upper++) {
                noClasses()
                        .that(layers[lower])
                        .should()
                        .dependOnClassesThat(layers[upper])
                        .check(CLASSES);
            }
        }
    }

    @Test
    void theRegisterStandsOnTheEnginesApi() {
        noClasses()
                .that(in("register.."))
                .should()
                .dependOnClassesThat(in("engine.internal..").or(in("rules.internal..")))
                .check(CLASSES);
    }
}
