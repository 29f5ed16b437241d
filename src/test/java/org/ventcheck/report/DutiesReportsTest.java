package org.ventcheck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** Several verdicts, findings about rows and the packs' own tables, in every format. */
class DutiesReportsTest {
    private static final String PACKS = "src/test/resources/duties/notices,src/test/resources/duties/later";

    /** S1, S2 and S3 are late, and S4 is in time. Valves: 120 t + 30 t = 0.15 kt. Seals: 5 t and one unknown. */
    private static final String SPILLS = """
            spills:
              - {id: S1, cause: valve, start: 2024-03-01 10:00, notified: 2024-03-04 10:00, methane: 120 t}
              - {id: S2, cause: valve, start: 2024-04-01 10:00, methane: 30 t}
              - {id: S3, cause: seal, start: 2024-05-01 10:00}
              - {id: S4, cause: seal, start: 2024-06-01 10:00, notified: 2024-06-02 10:00, methane: 5 t}
            """;

    private static final String ONE_IN_TIME = """
            spills:
              - {id: B1, cause: valve, start: 2024-03-01 10:00, notified: 2024-03-01 11:00, methane: 50 t}
            """;

    @TempDir
    Path folder;

    private Path rig(String name, String id, String more) throws IOException {
        return Fixtures.write(
                folder,
                "in/" + name + ".yaml",
                Files.readString(Path.of("facilities/rig.yaml")).replace("example-rig", id) + more);
    }

    private Path register() throws IOException {
        return Fixtures.write(
                folder,
                "register.yaml",
                "format: 1\nwaivers: [{facility: alfa, finding: notice.late, row: S2, until: 2024, reason: Storm}]\n");
    }

    private ReportReader alfa(String command) throws IOException {
        return ReportReader.of(command, rig("alfa", "alfa", SPILLS), "--with", PACKS, "--register", register());
    }

    /** Alfa, Bravo, and a duplicate of Bravo that must be in no table. */
    private ReportReader fleet() throws IOException {
        rig("alfa", "alfa", SPILLS);
        rig("bravo", "bravo", ONE_IN_TIME);
        rig("bravo-again", "bravo", ONE_IN_TIME);
        return ReportReader.of("fleet", folder.resolve("in"), "--with", PACKS);
    }

    private static String flat(Cli run) {
        return run.out().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void jsonKeepsTheMethodsKeysAndAddsAJudgementForEachPack(String command) throws IOException {
        JsonNode report = alfa(command).json();
        JsonNode file = report.at("/facilities/0");

        assertThat(file.path("verdict").asText()).isEqualTo("conforms");
        assertThat(file.path("findings")).isEmpty();
        assertThat(file.path("judgements").findValuesAsText("verdict"))
                .containsExactly("does-not-conform", "not-applicable");
        assertThat(file.at("/judgements/0/rules").fieldNames()).toIterable().containsExactly("id", "version", "sha256");
        JsonNode findings = file.at("/judgements/0/findings");
        assertThat(findings.findValuesAsText("row")).containsExactly("S1", "S2", "S3");
        assertThat(findings.findValuesAsText("log")).containsOnly("spills");
        assertThat(findings.findValuesAsText("waived")).containsExactly("false", "true", "false");
        assertThat(findings.findValuesAsText("key")).hasSize(3).doesNotHaveDuplicates();

        assertThat(file.at("/tables/spills/0/methane").asDouble()).isEqualTo(120);
        assertThat(file.at("/tables/spills/2/methane").isNull()).isTrue();
        assertThat(file.at("/tables/notices.sources/0/methane").asDouble()).isCloseTo(0.15, within(1e-12));
        assertThat(file.at("/tables/notices.sources/1/incomplete_cells/0").asText())
                .isEqualTo("methane");
        assertThat(file.at("/tables/notices.sources/2/methane").asText()).isEqualTo("NO");
        assertThat(report.path("table_types").findValuesAsText("name")).contains("spills", "notices.sources");
    }

    @Test
    void textGivesEachVerdictAndEachRow() throws IOException {
        Cli run = alfa("check").run();

        assertThat(run.exit()).isEqualTo(1);
        assertThat(flat(run))
                .contains(
                        "2024, conforms to no-m1771 2.0",
                        "Does not conform to notices 0.1: 2 errors, 0 warnings, 0 notes, 1 waived",
                        "Not judged by later 0.1",
                        "error notice.late, 2 times",
                        "Notify the authority of S1.",
                        "Notify the authority of S3.",
                        "Waived until 2024: Storm",
                        "Duties: notices 0.1")
                .doesNotContainIgnoringCase("provisional");
    }

    @Test
    void textShowsOneTableAndNeverAZeroForWhatIsUnknown() throws IOException {
        ReportReader check = alfa("check");

        assertThat(flat(check.run("--table", "spills")))
                .contains("S1 2024-03-01 10:00 120", "S3 2024-05-01 10:00 unknown");
        assertThat(flat(check.run("--table", "notices.sources")))
                .contains("Methane kt Valves 0.150 Seals ≥0.005 Hoses NO");
        assertThat(check.run("--table", "spill").err())
                .contains("no pack in use has a table 'spill'", "spills, notices.sources");
    }

    @Test
    void theWorkbookAndCsvHoldTheVerdictsTheRowsAndTheTables() throws IOException {
        Map<String, List<Map<String, Object>>> sheets = alfa("check").tables(folder);

        assertThat(sheets.get("Facilities").get(0))
                .containsEntry("Verdict", "conforms")
                .containsEntry("Verdict of notices", "does-not-conform")
                .containsEntry("Errors of notices", 2.0)
                .containsEntry("Verdict of later", "not-applicable")
                .doesNotContainKey("Errors of later");
        assertThat(sheets.get("Findings"))
                .extracting(row -> row.get("Pack") + " " + row.get("Row"))
                .containsExactly("notices S1", "notices S2", "notices S3");
        assertThat(sheets.get("spills").get(0))
                .containsEntry("Facility", "alfa")
                .containsEntry("Methane (t)", 120.0);
        assertThat(sheets.get("spills").get(2)).doesNotContainKey("Methane (t)").containsEntry("Incomplete", "Methane");
        assertThat(sheets.get("Sources").get(0)).containsEntry("Source", "drilling");
    }

    @Test
    void thePageShowsEachVerdictAndTable() throws IOException {
        Document page = alfa("check").html();

        assertThat(page.select(".verdict strong").eachText())
                .hasSize(3)
                .startsWith("Conforms to no-m1771 2.0", "Does not conform to notices 0.1");
        assertThat(page.text()).doesNotContain("There is nothing to fix");
        assertThat(page.select("[data-finding=notice.late]")).hasSize(3);
        assertThat(page.select("table.filled tr").eachText()).contains("S3 2024-05-01 10:00 unknown", "Hoses NO");
    }

    @Test
    void sarifNamesEachPackRowAndVerdict() throws IOException {
        ReportReader check = alfa("check");
        JsonNode run = check.run("--format", "sarif").json().at("/runs/0");

        assertThat(run.path("results").findValuesAsText("row")).containsExactly("S1", "S3");
        assertThat(run.at("/properties/waived").findValuesAsText("row")).containsExactly("S2");
        assertThat(run.path("results").findValuesAsText("pack")).containsOnly("notices");
        assertThat(run.findValuesAsText("findingKey/v1"))
                .containsExactlyInAnyOrderElementsOf(check.json().findValuesAsText("key"));
        assertThat(run.at("/properties/verdicts").findValuesAsText("verdict"))
                .containsExactly("conforms", "does-not-conform", "not-applicable");
    }

    @Test
    void aFleetListsOrSumsTheTablesOfTheSubmissionsThatCount() throws IOException {
        ReportReader fleet = fleet();

        assertThat(fleet.csv("spills"))
                .extracting(row -> row.get("Facility") + " " + row.get("Spill"))
                .containsExactly("alfa S1", "alfa S2", "alfa S3", "alfa S4", "bravo B1");
        // Valves: 120 t + 30 t + 50 t.
        assertThat(Double.parseDouble(fleet.csv("notices.sources").get(0).get("Methane (kt)")))
                .isCloseTo(0.2, within(1e-12));
        assertThat(fleet.json().at("/years/0/tables/notices.sources/0/methane").asDouble())
                .isCloseTo(0.2, within(1e-12));
        assertThat(flat(fleet.run("--table", "notices.sources")))
                .contains("2024, summed over 2 submissions", "Valves 0.200 Seals ≥0.005 Hoses NO", "is a duplicate");
        assertThat(fleet.html().select("table.filled tr").eachText())
                .contains("Valves 0.200", "bravo 2024 B1 2024-03-01 10:00 50");
    }

    @Test
    void aFleetCountsEachPacksVerdictsAndSaysWhyAFileIsQueued() throws IOException {
        ReportReader fleet = fleet();

        assertThat(flat(fleet.run()))
                .contains(
                        "Against notices 0.1: 2 conforming, 1 not conforming",
                        "3 outside its years",
                        "notice.late (3)");
        Document page = fleet.html();
        assertThat(page.select(".verdict strong").eachText()).contains("1 of 3 does not conform to notices 0.1");
        assertThat(page.select(".queue [data-facility=alfa]").text()).contains("does not conform to notices", "S1");
    }

    @Test
    void severalFilesAreCountedAndListedByEachPack() throws IOException {
        ReportReader check = ReportReader.of(
                "check", rig("alfa", "alfa", SPILLS), rig("bravo", "bravo", ONE_IN_TIME), "--with", PACKS);

        assertThat(flat(check.run())).contains("Against notices 0.1: 1 conforming, 1 not conforming");
        assertThat(check.html()
                        .select("table.files tbody tr")
                        .get(0)
                        .select(".badge")
                        .eachText())
                .containsExactly("conforms", "does not conform", "not applicable");
    }

    @Test
    void aProvisionalVerdictSaysSoInEveryFormat() throws IOException {
        Path file = rig("bravo", "bravo", ONE_IN_TIME + "as-of: 2024-06-30\n");
        ReportReader check = ReportReader.of("check", file, "--with", PACKS);

        for (String report :
                List.of(flat(check.run()), check.html().text(), flat(Cli.run("explain", file, "--with", PACKS)))) {
            assertThat(report).contains("Conforms to notices 0.1 (provisional)", "reaches only to 2024-06-30");
        }
        assertThat(check.json().at("/facilities/0/as_of").asText()).isEqualTo("2024-06-30");
        assertThat(check.csv("facilities").get(0)).containsEntry("Provisional as of", "2024-06-30");
        assertThat(check.run("--format", "sarif")
                        .json()
                        .at("/runs/0/properties/verdicts/0/provisional")
                        .asBoolean())
                .isTrue();
        assertThat(ReportReader.of("fleet", file, "--with", PACKS)
                        .json()
                        .at("/facilities/0/provisional")
                        .asText())
                .isEqualTo("false");
    }

    @Test
    void theLongTailOfRowsIsCountedForPeopleAndWholeForPrograms() throws IOException {
        Path file = rig(
                "alfa",
                "alfa",
                IntStream.rangeClosed(1, 1200)
                        .mapToObj(i -> "  - {id: S" + i + ", cause: valve, start: 2024-03-01, methane: 1 t}\n")
                        .collect(Collectors.joining("", "spills:\n", "")));
        ReportReader check = ReportReader.of("check", file, "--with", PACKS);

        assertThat(flat(check.run()))
                .contains("1 200 times", "S20,", "And 1 180 more")
                .doesNotContain("S21,");
        Document page = check.html();
        assertThat(page.select("[data-finding=notice.late]")).hasSize(500);
        assertThat(page.text()).contains("And 700 more", "the first 1 000 of 1 200 rows");
        assertThat(check.csv("findings")).hasSize(1200);
        assertThat(Cli.run("request", file, "--with", PACKS).out())
                .contains("1. 1200 rows of spills", "And 1 100 more");
    }

    @Test
    void aRequestGivesEachVerdictAndOnePointForTheRows() throws IOException {
        assertThat(alfa("request").run().out())
                .contains(
                        "no-m1771 2.0. It conforms.",
                        "It does not conform to notices 0.1.",
                        "### 1. 2 rows of spills",
                        "Notify the authority of S3.",
                        "notice.late, S2. Waived until 2024: Storm")
                .doesNotContain("### 2.");
    }

    @Test
    void anImpactStudyShowsADutysFlipWhereTheMethodAlreadyFails() throws IOException {
        Path file = Fixtures.write(
                folder,
                "platform.yaml",
                Files.readString(Path.of("facilities/platform-with-faults.yaml"))
                        + "spills: [{id: S1, cause: valve, start: 2020-03-01}]\n");
        ReportReader impact = ReportReader.of("rules", "impact", file, "--rules", "src/test/resources/duties/notices");

        assertThat(flat(impact.run()))
                .contains("1 verdict flips", "notices not applicable does not conform notice.late");
        assertThat(impact.json().at("/facilities/0/flipped_packs/0/id").asText())
                .isEqualTo("notices");
        assertThat(impact.html().select("#flips tbody").text()).contains("notices not applicable does not conform");
    }
}
