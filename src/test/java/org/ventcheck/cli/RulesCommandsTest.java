package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.authoring.cases.TestReport;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** {@code rules new}, {@code list}, {@code test} and {@code reference}, and {@code explain} of a finding. */
class RulesCommandsTest {
    private static final Path PAGES = Path.of("docs/reference");
    private static final String RAISED = "mark-up.rate: {values: [{from: 2026, value: 3 %, cite: Draft circular}]}";

    @TempDir
    Path folder;

    private static String squeezed(Cli run) {
        return run.out().replaceAll("\\s+", " ");
    }

    @Test
    void aFailingCaseShowsExpectedBesideActual() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with("a.cases.yaml", """
                defaults: {sources: [{id: wells, type: drilling, to: vent, data: {wellbores: 4}}]}
                cases:
                  - {name: Right, expect: {sources: {wells: {methane: 1 t}}}}
                  - name: Wrong
                    expect:
                      sources: {wells: {methane: 2 t}}
                      findings: {method.chosen: []}
                  - {name: Unreadable, given: {sources: [{type: driling}]}, expect: {complete: false}}
                """)
                .with("compliance/a.drl", ExtendingPackFixture.rule("Idle", "Facility(year == 1999)", ""));
        Cli run = pack.run("rules", "test");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(squeezed(run))
                .contains(
                        "3 cases, 1 passed, 2 failed",
                        "line what expected actual 6 wells methane 2 t 1 t 7 method.chosen [] [wells]",
                        "did you mean 'drilling'?",
                        "No case fires 1 rule \"Idle\"",
                        "It changes 0 of the");
    }

    @Test
    void aChangeForALaterYearShowsInTheParentsCasesWithoutFailing() {
        TestReport report = PackAuthoringService.test(PackFiles.read(ExtendingPackFixture.in(folder)
                .with("parameters/a.yaml", RAISED)
                .folder()));

        assertThat(report.failed()).isEmpty();
        assertThat(report.changed()).isNotEmpty().allSatisfy(changed -> {
            assertThat(changed.rulesYear()).isEqualTo(2026);
            assertThat(changed.mismatches()).isNotEmpty();
        });
        assertThat(report.changed().size()).isLessThan(report.inherited() / 2);
        assertThat(report.changed().stream().flatMap(changed -> changed.mismatches().stream()))
                .anyMatch(mismatch -> mismatch.what().equals("mark-up methane"));
    }

    @Test
    void listsParametersByYearWithCitations() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with("parameters/a.yaml", RAISED)
                .manifest("rules: {A method that the rules chose is noted: {off: true}}");

        assertThat(squeezed(pack.run("rules", "list")))
                .contains(
                        "mark-up.rate 2014 to 2025 1 % M-1771 §7.1 mark-up.rate from 2026 3 % Draft circular",
                        "route.vented from 2014 Vented gas is emitted disposal M-1771 §6.1",
                        "Rules that are not in force A method that the rules chose is noted",
                        "water-caisson",
                        "claim.understated");
        JsonNode year = pack.run("rules", "list", "parameters", "--year", 2025, "--format", "json")
                .json();
        assertThat(year.get("parameters")
                        .valueStream()
                        .filter(row -> row.get("id").asText().equals("mark-up.rate")))
                .singleElement()
                .satisfies(row ->
                        assertThat(row.get("value").asText() + row.get("until")).isEqualTo("1 %2025"));
        assertThat(year.has("findings")).isFalse();
        assertThat(pack.run("rules", "list", "parameter").err()).contains("did you mean 'parameters'?");
    }

    static List<String> builtIn() {
        return BuiltInPacks.ids();
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void everyBuiltInPackListsAndLintsWithNoAdvice(String id) {
        assertThat(Cli.run("rules", "list", "--rules", "rules/" + id).out())
                .startsWith(id)
                .contains("Parameters");
        assertThat(Cli.run("rules", "lint", "--rules", id).out())
                .contains("no faults")
                .doesNotContain("advice");
    }

    @Test
    void theStarterWorksWithItsCommentedExamplesToo() throws IOException {
        ExtendingPackFixture pack = new ExtendingPackFixture(folder.resolve("Min første pakke"));
        assertThat(Cli.run("rules", "new", pack.folder()).exit()).isZero();
        for (String name : List.of("pack.yaml", "parameters/limits.yaml", "catalogue/findings.yaml")) {
            String text = Files.readString(pack.folder().resolve(name));
            int example = text.lastIndexOf("#\n");
            pack.with(
                    name,
                    text.substring(0, example) + text.substring(example + 1).replace("# ", ""));
        }

        assertThat(pack.run("rules", "lint").out())
                .startsWith("min-første-pakke 0.1: no faults")
                .doesNotContain("advice");
        assertThat(pack.run("rules", "test").out())
                .contains("2 cases, 2 passed")
                .doesNotContain("No case fires", "It changes 0 ");
    }

    @Test
    void theStarterOverwritesNothing() {
        Path own = ExtendingPackFixture.in(folder).folder();

        assertThat(Cli.run("rules", "new", own).exit()).isEqualTo(2);
        assertThat(own.resolve("pack.yaml")).hasContent(ExtendingPackFixture.MANIFEST);
        assertThat(Cli.run("rules", "new", folder.resolve("b"), "--extends", "m1771")
                        .err())
                .contains("'no-m1771'");
        assertThat(folder.resolve("b")).doesNotExist();
    }

    @Test
    void explainsAFindingAloneAndInAFile() {
        ExtendingPackFixture pack =
                ExtendingPackFixture.in(folder).manifest("findings: {method.chosen: {from: 2026, severity: error}}");

        assertThat(squeezed(pack.run("explain", "method.chosen")))
                .contains(
                        "note (2014 to 2025), error (from 2026)",
                        "Raised by \"A method that the rules chose is noted\"",
                        "M-1771 §6.2");
        assertThat(squeezed(Cli.run("explain", "facilities/platform-with-faults.yaml", "disposal.missing")))
                .contains("1 finding of this id", "disposal.missing: dbb-valves", "Raised by");
        Cli unknown = Cli.run("explain", "method.chosn");
        assertThat(unknown.exit()).isEqualTo(2);
        assertThat(unknown.err()).contains("no such file or finding; did you mean 'method.chosen'?");
    }

    @Test
    void theReferencePagesAreCurrent() throws IOException {
        if (System.getProperty("update") != null) {
            Cli.run("rules", "reference", PAGES);
        }
        assertThat(Cli.run("rules", "reference", folder).exit()).isZero();
        try (Stream<Path> pages = Files.list(folder)) {
            assertThat(pages)
                    .hasSize(20) // nine topics, departures, the index, and nine packs
                    .allSatisfy(page -> assertThat(Files.readString(PAGES.resolve(page.getFileName()))
                                    .equals(Files.readString(page)))
                            .as("%s is out of date; run ./ventcheck rules reference docs/reference", page.getFileName())
                            .isTrue());
        }
        assertThat(Files.readString(folder.resolve("departures.md")))
                .contains(
                        "Gas freeing empties", "parameter dry-seal.crossover-share", "section numbers are off by one");
    }

    @Test
    void theReferenceOverwritesOnlyItsOwnPages() {
        Path mine = Fixtures.write(folder, "README.md", "Mine");

        assertThat(Cli.run("rules", "reference", folder).exit()).isEqualTo(2);
        assertThat(mine).hasContent("Mine");
    }
}
