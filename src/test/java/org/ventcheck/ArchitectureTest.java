package org.ventcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.load.BuiltInPacks;

/** Holds the code to the table in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.ventcheck");

    /** A row of the manual's table: a package, its job, and the packages that it builds on. */
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\| [^|]+ \\| ([^|]+) \\|$");

    private static final Pattern NAME = Pattern.compile("`([a-z.]+)`");

    private static final Pattern CLASS_NAME = Pattern.compile("`([A-Z][a-z]\\w+)`");

    /** What Java asks of any pack by name. The first is also a status. */
    private static final Set<String> ASKED_OF_A_PACK = Set.of(
            "mark-up",
            "molar-volume",
            "cut-year.status",
            "fleet-decline.years",
            "fleet-duplicate.counts",
            "category.direct",
            "category.indirect",
            "category.footprint",
            "category.surveyed");

    private static String shortName(String packageName) {
        return packageName.replace("org.ventcheck.", "");
    }

    /** Each package with all that lies below it. A row may name only earlier rows, so the table holds no circle. */
    private static Map<String, Set<String>> mayUse() throws IOException {
        String table = Files.readString(Path.of("docs/architecture.md"))
                .split("## Packages")[1]
                .split("\n## ")[0];
        Map<String, Set<String>> below = new HashMap<>();
        ROW.matcher(table).results().forEach(row -> {
            Set<String> all = new HashSet<>(Set.of(row.group(1)));
            NAME.matcher(row.group(2)).results().forEach(name -> {
                assertThat(below).as("the rows above " + row.group(1)).containsKey(name.group(1));
                all.addAll(below.get(name.group(1)));
            });
            below.put(row.group(1), all);
        });
        return below;
    }

    @Test
    void importsFollowTheManualsTable() throws IOException {
        Map<String, Set<String>> mayUse = mayUse();

        assertThat(CLASSES.stream()
                        .map(type -> shortName(type.getPackageName()))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(mayUse.keySet());
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream()
                                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                                .filter(used -> used.getPackageName().startsWith("org.ventcheck")
                                        && !mayUse.get(shortName(type.getPackageName()))
                                                .contains(shortName(used.getPackageName())))
                                .map(used -> shortName(type.getName()) + " uses " + shortName(used.getName())))
                        .distinct())
                .isEmpty();
    }

    @Test
    void everyClassThatTheManualNamesExists() throws IOException {
        List<String> named = CLASS_NAME
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .map(match -> match.group(1))
                .toList();

        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".java", "")))
                    .containsAll(named);
        }
    }

    @Test
    void onlyTheServerImportsJavalin() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ventcheck.web")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..")
                .check(CLASSES);
    }

    @Test
    void onlyTheEngineKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ventcheck.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCasebookKnowsSqlAndOnlyItsLettersKnowWord() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ventcheck.casebook.store")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "org.jdbi..", "org.sqlite..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ventcheck.report.letter")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.poi..", "org.apache.xmlbeans..", "org.openxmlformats..")
                .check(CLASSES);
    }

    /** Names of one word, such as other, are ordinary English too. */
    @Test
    void javaNamesNothingOfTheMethod() throws IOException {
        List<String> names = BuiltInPacks.ids().stream()
                .map(id -> BuiltInPacks.load(id).latest())
                .flatMap(edition -> Stream.of(
                        edition.catalogue().sourceTypes().keySet(),
                        edition.catalogue().methods().keySet(),
                        edition.catalogue().findings().keySet(),
                        edition.parameters().all().stream().map(Parameter::id).toList()))
                .flatMap(Collection::stream)
                .filter(name -> name.matches(".*[-.].*") && !ASKED_OF_A_PACK.contains(name))
                .distinct()
                .map(name -> '"' + name + '"')
                .toList();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(file);
                assertThat(names.stream().filter(code::contains))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }
}
