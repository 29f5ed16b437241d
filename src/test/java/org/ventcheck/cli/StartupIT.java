package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.engine.compile.RuleClasses;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ProcessRunner;

/** What the packaged program leaves out at its start, and what it must not leave out. */
class StartupIT {
    private static final String RULE = ExtendingPackFixture.rule(
            "Own", "$source : Source(id %s \"nobody\")", "insert(finding(\"method.unapproved\", $source));");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"check facilities/fpso.yaml --format html", "--help"})
    void aCommandLoadsNoServerNoSpreadsheetLibraryAndNoLint(String command) throws IOException {
        Path log = folder.resolve("classes.log");

        Cli run = ProcessRunner.run(
                ProcessRunner.LAUNCHER, Path.of("."), Map.of("VENTCHECK_OPTS", "-Xlog:class+load:file=" + log), (Object
                                [])
                        command.split(" ", -1));

        assertThat(run.exit()).isZero();
        List<String> loaded = Files.readAllLines(log);
        assertThat(loaded).anyMatch(line -> line.contains(" org.ventcheck.cli.Main "));
        assertThat(loaded)
                .filteredOn(
                        line -> line.matches(".*] (org.eclipse.jetty|org.ventcheck.web|org.ventcheck.pack.lint.Lint "
                                + "|io.javalin|kotlin|jakarta.servlet"
                                + "|org.dhatim|org.apache.commons.c(sv|ompress)|com.fasterxml.aalto).*"))
                .isEmpty();
    }

    /** If a rule's years make the guess miss for the examples, every check of that year builds two bases. */
    @Test
    void aCheckUsesTheRuleBaseThatWasBegunAtTheStart() {
        Cli run = ProcessRunner.ventcheck("check", "facilities/fpso.yaml", "--verbose");

        assertThat(run.exit()).isZero();
        assertThat(run.err().lines().filter(line -> line.contains("Building a base")))
                .singleElement()
                .asString()
                .endsWith("on ventcheck-head-start");
    }

    /** Only {@code Main.main} starts the preloader, so a run in this process takes the plain path. */
    @Test
    void thePreloadedRuleBaseGivesTheResultsOfAPlainOneOnTheExamples() {
        Cli preloaded = ProcessRunner.ventcheck("check", "facilities", "--format", "json", "--verbose");
        Cli plain = Cli.run("check", "facilities", "--format", "json");

        assertThat(preloaded.err()).contains("on ventcheck-head-start");
        assertThat(plain.json().path("facilities")).hasSizeGreaterThan(30);
        assertThat(preloaded.out()).isEqualTo(plain.out());
        assertThat(preloaded.exit()).isEqualTo(plain.exit());
    }

    @Test
    void aUsersPackGetsTheHeadStartFromItsSecondRunAndLosesItAtAnEdit() {
        Fixtures.write(folder, "pack.yaml", "{format: 1, id: own, version: '1', extends: no-m1771}");
        Fixtures.write(folder, "compliance/own.drl", RULE.formatted("=="));
        assertThat(checkWithOwnPack().exit()).isZero();

        assertThat(checkWithOwnPack().err().lines().filter(line -> line.contains("Building a base")))
                .singleElement()
                .asString()
                .endsWith("on ventcheck-head-start");

        Fixtures.write(folder, "compliance/own.drl", RULE.formatted("!="));
        assertThat(checkWithOwnPack().exit()).isEqualTo(ExitCode.DOES_NOT_CONFORM);
    }

    private Cli checkWithOwnPack() {
        return ProcessRunner.ventcheck("check", "facilities/fpso.yaml", "--rules", folder, "--verbose");
    }

    /** A file with the logs of a pack of duties needs that pack's catalogue, and none of its rules. */
    @Test
    void aCheckLoadsTheRulesOfAPackOfDutiesOnlyIfItIsNamed() throws IOException {
        List<String> rules = RuleClasses.load(BuiltInPacks.load("eu-2024-1787")).packages();

        assertThat(classesLoadedBy("check", "facilities/eu/conforming-site.yaml"))
                .noneMatch(line -> rules.stream().anyMatch(line::contains));
        assertThat(classesLoadedBy("check", "facilities/eu/conforming-site.yaml", "--with", "eu-2024-1787"))
                .anyMatch(line -> rules.stream().anyMatch(line::contains));
    }

    private List<String> classesLoadedBy(Object... command) throws IOException {
        Path log = folder.resolve("classes-" + command.length + ".log");
        Cli run = ProcessRunner.run(
                ProcessRunner.LAUNCHER,
                Path.of("."),
                Map.of("VENTCHECK_OPTS", "-Xlog:class+load:file=" + log),
                command);
        assertThat(run.exit()).isZero();
        return Files.readAllLines(log);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pack.yaml              | 'title: [open'                                           | not valid YAML
            parameters/limits.yaml | 'gwp.ar7.metane: {values: [{value: 30, cite: Test}]}'    | unknown gas 'metane'
            status/added.drl       | 'rule "Uncited" when Facility() then end'                | has no citation
            """)
    void anEditedBuiltInPackIsReadAndLintedAfresh(String name, String added, String fault) {
        PackFiles files = PackFiles.read(BuiltInPacks.root().resolve(BuiltInPacks.DEFAULT));
        PackFiles edited =
                files.with(name, files.texts().getOrDefault(name, "") + "\n" + added.replace(" then ", "\nthen\n"));

        assertThatThrownBy(() -> PackLoader.load(edited))
                .isInstanceOf(FaultyPackException.class)
                .hasMessageContaining(fault);
    }
}
