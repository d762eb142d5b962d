package org.soilcheck.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
    private static final List<Class<?>> API = new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .importPackages(
                            "org.soilcheck.specs",
                            "org.soilcheck.calc",
                            "org.soilcheck.rules",
                            "org.soilcheck.engine",
                            "org.soilcheck.intake",
                            "org.soilcheck.register")
                    .stream()
                    .filter(type -> !type.getPackageName().contains(".internal"))
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(ReleasedApiTest::isPublic)
                    .toList();

    @Test
    void everySignatureStays() throws IOException {
        Released.assertListed(
                "api.txt",
                API.stream()
                        .flatMap(ReleasedApiTest::signatures)
                        .filter(line -> !line.contains(".internal."))
                        .toList());
    }

    @Test
    void onlyTheConstructorsThatJoinTheModulesNameAnInternalType() {
        assertThat(API.stream()
                        .flatMap(ReleasedApiTest::signatures)
                        .filter(line -> line.contains(".internal."))
                        .map(line -> line.substring(0, line.indexOf('('))))
                .containsExactlyInAnyOrder(
                        "engine.run.Run new", "intake.Readers new", "rules.project.ProjectFindings new");
    }

    @Test
    void everyPackageOfTheApiSaysWhatItIsFor() {
        assertThat(API.stream().map(Class::getPackageName).distinct())
                .allSatisfy(name -> assertThat(Path.of(
                                "..",
                                name.split("\\.", -1)[2],
                                "src/main/java",
                                name.replace('.', '/'),
                                "package-info.java"))
                        .exists());
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getGenericInterfaces()).map(parent -> "is " + parent.getTypeName()),
                        Stream.of(type.getDeclaredFields())
                                .filter(ReleasedApiTest::isOffered)
                                .map(field -> kind(field) + field.getName() + ": "
                                        + field.getGenericType().getTypeName()),
                        Stream.of(type.getDeclaredConstructors())
                                .filter(ReleasedApiTest::isOffered)
                                .map(constructor -> "new" + parameters(constructor)),
                        Stream.of(type.getDeclaredMethods())
                                .filter(ReleasedApiTest::isOffered)
                                .filter(method -> !Set.of("equals", "hashCode", "toString")
                                        .contains(method.getName()))
                                .map(method -> kind(method) + method.getName() + parameters(method) + ": "
                                        + method.getGenericReturnType().getTypeName()))
                .flatMap(Function.identity())
                .map(member ->
                        (type.getName() + " " + member).replaceAll("org\\.soilcheck\\.|java\\.(lang|util)\\.", ""));
    }

    private static boolean isOffered(Member member) {
        return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
    }

    /** A default method that became abstract would break those who implement it. */
    private static String kind(Member member) {
        return Modifier.isStatic(member.getModifiers())
                ? "static "
                : member instanceof Method method && method.isDefault() ? "default " : "";
    }

    private static String parameters(Executable code) {
        return Stream.of(code.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"))
                + Stream.of(code.getExceptionTypes())
                        .map(thrown -> " throws " + thrown.getName())
                        .collect(Collectors.joining());
    }
}
