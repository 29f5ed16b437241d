package org.ventcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.problem.Limits;
import org.ventcheck.testing.Fixtures;

/** The public API. */
class RulePackTest {
    private static final RulePack PACK = RulePack.builtIn();

    @Test
    void readsAResult() throws UnreadableFileException {
        Report report = PACK.check(Path.of("facilities/rig.yaml"));

        assertThat(PACK.id() + " " + PACK.version()).isEqualTo("no-m1771 2.0");
        assertThat(report.facility() + " " + report.year()).isEqualTo("example-rig 2024");
        assertThat(report.conforms()).isTrue();
        assertThat(report.complete()).isTrue();
        assertThat(report.approvalsChecked()).isTrue();
        assertThat(PACK.check(Path.of("facilities/fpso.yaml")).approvalsChecked())
                .isFalse();
        // 6 wellbores at 0.25 t, and the mark-up of 1 %.
        assertThat(report.tonnes().get("methane")).isCloseTo(6 * 0.25 * 1.01, within(1e-9));
        assertThat(report.sources())
                .map(source -> source.id() + " " + source.type() + " " + source.status())
                .containsExactly("drilling drilling quantified", "oil-tanks oil-tanks mark-up");
        assertThat(report.sources().get(0).tonnes()).contains(Map.of("methane", 1.5, "nmvoc", 1.5));
    }

    @Test
    void anUnknownFigureIsEmptyAndHasAFinding() throws UnreadableFileException {
        String yaml =
                "{format: 1, facility: {id: a, type: rig}, year: 2024, sources: [{type: drilling, method: wellbore-factor}]}";

        Report report = PACK.check("a.yaml", yaml.getBytes(StandardCharsets.UTF_8));

        assertThat(report.conforms()).isFalse();
        assertThat(report.complete()).isFalse();
        assertThat(report.sources().get(0).tonnes()).isEmpty();
        assertThat(report.findings())
                .filteredOn(finding -> finding.id().equals("method.data-missing"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.severity()).isEqualTo("error");
                    assertThat(finding.source()).contains("drilling");
                    assertThat(finding.message()).contains("wellbores");
                    assertThat(finding.remedy()).contains("wellbores");
                });
    }

    @Test
    void jsonIsTheCommands() throws UnreadableFileException {
        assertThat(PACK.check(Path.of("facilities/fpso.yaml")).toJson())
                .isEqualTo(Cli.run("check", "facilities/fpso.yaml", "--format", "json")
                        .out());
    }

    @Test
    void badInputIsThrownWithItsPlace() {
        assertThatThrownBy(() -> PACK.check("a.yaml", "format: 1\nyaer: 2024".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOfSatisfying(
                        UnreadableFileException.class,
                        e -> assertThat(e.problems()).anyMatch(problem -> problem.startsWith("a.yaml:2:1: ")));
        assertThatThrownBy(() -> PACK.check(Path.of("nowhere.yaml"))).isInstanceOf(UnreadableFileException.class);
        assertThatThrownBy(() -> PACK.check("a.yaml", new byte[Limits.FILE_BYTES + 1]))
                .isInstanceOf(UnreadableFileException.class);
    }

    @Test
    void loadsAPackFromAFolder(@TempDir Path folder) throws UnreadableFileException {
        assertThatThrownBy(() -> RulePack.load(folder))
                .isInstanceOfSatisfying(
                        RulePackException.class,
                        e -> assertThat(e.problems()).singleElement().asString().contains("pack.yaml"));
        Fixtures.write(folder, "pack.yaml", "{format: 1, id: mine, version: '2', extends: no-m1771}");
        Fixtures.write(folder, "parameters/a.yaml", "mark-up.rate: {values: [{from: 2014, value: 10 %, cite: Test}]}");

        Report report = RulePack.load(folder).check(Path.of("facilities/rig.yaml"));

        assertThat(report.tonnes().get("methane")).isCloseTo(6 * 0.25 * 1.10, within(1e-9));
    }

    /** Each line of the frozen list is a promise to users. Add lines, and never change or remove one. */
    @Test
    void whatIsPublicIsTheFrozenListAndNamesNoInternalType() throws Exception {
        List<String> promised = new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/frozen/api.txt")));
        promised.addAll(Files.readAllLines(Path.of("src/test/resources/frozen/duties/api.txt")));
        promised.addAll(Files.readAllLines(Path.of("src/test/resources/frozen/approvals/api.txt")));
        List<String> members = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.ventcheck")) {
            if (type.getPackageName().equals("org.ventcheck")
                    && type.getModifiers().contains(JavaModifier.PUBLIC)) {
                Class<?> loaded = type.reflect();
                members.add(loaded.toGenericString() + " extends "
                        + loaded.getSuperclass().getName());
                Stream.of(loaded.getDeclaredMethods()).forEach(method -> members.add(method.toGenericString()));
                Stream.of(loaded.getConstructors()).forEach(constructor -> members.add(constructor.toGenericString()));
                Stream.of(loaded.getFields()).forEach(field -> members.add(field.toGenericString()));
            }
        }
        members.removeIf(member -> !member.startsWith("public "));

        assertThat(members)
                .noneMatch(member -> member.matches(".*org\\.(ventcheck\\.[a-z]|kie|drools).*"))
                .containsExactlyInAnyOrderElementsOf(promised);
    }
}
