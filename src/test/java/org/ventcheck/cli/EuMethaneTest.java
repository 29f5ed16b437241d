package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** The built-in pack of duties and the tables that are filed, as their users meet them. Its rules have cases. */
class EuMethaneTest {
    private static final String PACK = "eu-2024-1787";
    private static final String CONFORMING = "facilities/eu/conforming-site.yaml";
    private static final String FAULTY = "facilities/eu/site-with-faults.yaml";
    private static final String FROZEN = "src/test/resources/frozen/eu-methane/";
    private static final String SHELF = "facilities/shelf-2014.yaml";

    @TempDir
    Path folder;

    private static JsonNode only(Cli run) {
        return run.json().path("facilities").get(0);
    }

    /** Words such as NE add nothing. */
    private static double sum(List<Map<String, String>> rows, String column) {
        return rows.stream()
                .map(row -> row.get(column))
                .filter(cell -> cell.matches("[\\d.]+(E-?\\d+)?"))
                .mapToDouble(Double::parseDouble)
                .sum();
    }

    @Test
    void oneSiteConformsAndTheOtherFailsOnlyTheRegulation() {
        Cli conforming = Cli.run("check", CONFORMING, "--with", PACK, "--fail-on", "warning");
        Cli faulty = Cli.run("check", FAULTY, "--with", PACK);

        assertThat(conforming.exit()).as(conforming.out()).isZero();
        assertThat(faulty.exit()).isEqualTo(1);
        assertThat(Cli.run("check", FAULTY).exit()).isZero();
        assertThat(faulty.out())
                .containsPattern("(?s)What falls due.*2026-04-02 +-89 +overdue +Repair +23-VB-207"
                        + ".*2026-07-02 04:00 +2 +open +Notice of a release +R-3");
    }

    @Test
    void aFileWithTheLogsIsReadWithoutThePackAndItsSlipsAreStillFound() throws IOException {
        Path slip = Fixtures.write(
                folder, "slip.yaml", Files.readString(Path.of(CONFORMING)).replace("igniter: yes", "ignitor: yes"));

        JsonNode plain = only(Cli.run("check", CONFORMING, "--format", "json"));

        assertThat(plain.path("verdict").asText()).isEqualTo("conforms");
        assertThat(plain.path("judgements")).isEmpty();
        assertThat(Cli.run("check", slip).err()).contains("did you mean 'igniter'?");
    }

    @Test
    void aStoredPacksOwnSectionAndAttributeOfTheSameNameStillHold() {
        Path pack = Fixtures.write(folder, "own/pack.yaml", """
                        format: 1
                        id: own
                        version: "1"
                        extends: no-m1771
                        sections:
                          releases: {kind: count}
                        attributes:
                          outlet:
                            efficiency: {kind: text}
                        """).getParent();
        Path file = Fixtures.write(folder, "own.yaml", """
                format: 1
                facility: {id: own, type: rig}
                year: 2026
                outlets: {hp: {kind: lit-flare, attributes: {efficiency: good}}}
                releases: 3
                leak-surveys: none
                """);

        Cli alone = Cli.run("check", file, "--rules", pack, "--format", "json");
        Cli both = Cli.run("check", file, "--rules", pack, "--with", PACK);

        assertThat(only(alone).path("verdict").asText()).as(alone.err()).isEqualTo("does-not-conform");
        assertThat(both.exit()).isEqualTo(2);
        assertThat(both.err()).contains("otherwise than another pack in use");
    }

    @ParameterizedTest
    @CsvSource({"crt, Methane (kt), methane_t, 1000", "crt, nmVOC (kt), nmvoc_t, 1000", "nfr, nmVOC (kt), nmvoc_t, 1000"
    })
    void anInventorySumsToTheCheckedTotals(String table, String column, String key, int tonnes) throws IOException {
        double checked = only(Cli.run("check", SHELF, "--format", "json"))
                .path("totals")
                .path(key)
                .asDouble();

        assertThat(sum(ReportReader.of("check", SHELF).csv(table), column) * tonnes)
                .isPositive()
                .isCloseTo(checked, within(1e-3));
    }

    @Test
    void theShelfsInventoryMarksItsThreeSourcesWithNoFigure() throws IOException {
        assertThat(ReportReader.of("check", SHELF).csv("crt"))
                .filteredOn(row -> row.get("Code").equals("1.B.2.c.i.3"))
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsEntry("Not estimated", "crude-tank-upset; flare-extinguished; seal-oil-degassing-pot")
                        .containsEntry("Incomplete", "Methane, nmVOC"));
    }

    @Test
    void theFieldReportSumsToItsLastRowAndThatIsTheCheckedTotal() throws IOException {
        double checked = only(Cli.run("check", SHELF, "--format", "json"))
                .path("totals")
                .path("methane_t")
                .asDouble();
        List<Map<String, String>> rows = ReportReader.of("check", SHELF).csv("field-report");

        assertThat(sum(rows.subList(0, rows.size() - 1), "Methane (t)")).isCloseTo(checked, within(1e-3));
        assertThat(sum(rows.subList(rows.size() - 1, rows.size()), "Methane (t)"))
                .isCloseTo(checked, within(1e-3));
    }

    @Test
    void aFleetSumsTheInventoryAndListsEachAsset() throws IOException {
        ReportReader fleet = ReportReader.of("fleet", "facilities/eu", "--with", PACK);

        assertThat(fleet.csv("crt"))
                .hasSameSizeAs(ReportReader.of("check", FAULTY).csv("crt"));
        assertThat(sum(fleet.csv("crt"), "Methane (kt)"))
                .isCloseTo(sum(ReportReader.of("check", "facilities/eu").csv("crt"), "Methane (kt)"), within(1e-6));
        assertThat(fleet.csv("ogmp"))
                .extracting(row -> row.get("Asset"))
                .containsExactly("Example North", "Example South");
        assertThat(fleet.csv("releases")).hasSize(7);
        assertThat(fleet.csv("repairs")).hasSize(11);
    }

    /** 41 kg/h ± 30 % is 28.7 to 53.3, on a scale that ends at 60. */
    @Test
    void thePageDrawsTheIntervalsAndTheLeaksAgainstTheirDeadlines() {
        Document page = ReportReader.of("check", FAULTY, "--with", PACK).html();

        assertThat(page.select("table.intervals line.span").get(1).attributes().html())
                .contains("x1=\"47.83%\"", "x2=\"88.83%\"");
        assertThat(page.select("table.deadlines tbody tr").eachText())
                .containsExactly(
                        "20-FL-140 20 days late",
                        "20-VB-011 in time",
                        "23-VB-207 open, 89 days over",
                        "27-ESV-002 open, 76 days left",
                        "44-FL-090 in time",
                        "21-PA-001 open, 27 days left");
    }

    /** S-25 is neither the last of its kind nor named. 24-FL-031 is small, and was never repaired. 12 June 2027 is a Saturday. */
    @ParameterizedTest
    @CsvSource({"xlsx, true", "csv, true", "yaml, false", "xlsx, false"})
    void nextYearsFileCarriesTheOpenLeaksAndTheLastSurveys(String extension, boolean named) {
        Path next = folder.resolve("next." + extension);
        Cli made = named
                ? Cli.run("new", "--from", CONFORMING, "--with", PACK, "--out", next)
                : Cli.run("new", "--from", CONFORMING, "--out", next);
        assertThat(made.exit()).as(made.err()).isZero();

        JsonNode site = only(Cli.run("check", next, "--with", PACK, "--format", "json"));

        assertThat(site.at("/tables/repairs").findValuesAsText("tag")).containsExactly("24-FL-031", "20-VB-310");
        assertThat(site.at("/tables/repairs/0/threshold").asText()).isEqualTo("below");
        assertThat(site.at("/tables/due").findValuesAsText("by")).contains("2027-06-14", "2027-11-24", "2028-11-24");
        assertThat(site.at("/judgements/0/findings"))
                .filteredOn(finding -> finding.path("id").asText().equals("eu.log-missing"))
                .extracting(finding -> finding.path("log").asText())
                .containsExactlyInAnyOrder("releases", "flare-inspections", "site-measurements");
    }

    @Test
    void aNewFileAsksForEveryLog() {
        Path blank = folder.resolve("blank.yaml");

        Cli.run("new", "--with", PACK, "--year", 2026, "--out", blank);

        assertThat(blank)
                .content()
                .contains(
                        "Leak register. Required.",
                        "\n# leak-surveys:",
                        "\n# releases:",
                        "\n# flare-inspections:",
                        "\n# site-measurements:");
    }

    @Test
    void theFrozenSitesAndPackStillGiveWhatTheyGave() {
        JsonNode sites = Cli.run(
                        "check",
                        FROZEN + "conforming-site.yaml",
                        FROZEN + "site-with-faults.yaml",
                        "--with",
                        PACK,
                        "--format",
                        "json")
                .json()
                .path("facilities");
        Cli cases = Cli.run("rules", "test", "--rules", FROZEN + "flare-log");

        // Its flare states no pilot-and-purge: 3,100,000 Sm3 flared, less 346,000 Sm3 in releases.
        assertThat(sites.at("/0/judgements/0/verdict").asText()).isEqualTo("conforms");
        assertThat(sites.at("/0/judgements/0/findings").findValuesAsText("message"))
                .singleElement(InstanceOfAssertFactories.STRING)
                .containsPattern("2.754.000.Sm3 is only assumed to be pilot and purge gas");
        assertThat(sites.at("/1/judgements/0/findings").findValuesAsText("id"))
                .contains(
                        "eu.survey-overdue",
                        "eu.attempt-late",
                        "eu.repair-late",
                        "eu.delay-invalid",
                        "eu.shutdown-repair-late",
                        "eu.resurvey-late",
                        "eu.venting-unjustified",
                        "eu.routine-flaring",
                        "eu.notice-late",
                        "eu.event-incomplete",
                        "eu.flare-efficiency",
                        "eu.flare-inspection-late",
                        "eu.flare-remedy-late",
                        "eu.generic-factor",
                        "eu.site-discrepancy",
                        "eu.verification-missing",
                        "eu.total-incomplete");
        assertThat(cases.out()).as(cases.err()).contains("1 case, 1 passed");
    }

    @Test
    void aTableThatIsTooWideForATerminalIsShownRowByRow() {
        assertThat(Cli.run("check", CONFORMING, "--with", PACK, "--table", "ogmp")
                        .out())
                .containsPattern("Asset +Example North\\R")
                .containsPattern("Equity \\(%\\) +45\\R");
    }

    @ParameterizedTest
    @CsvSource({
        "'kind: duties, estimates: [no-m1771]', does not estimate",
        "'extends: no-m1771, estimates: [ipcc-2006]', only a pack of duties takes",
        "'kind: duties, tables: {t: {columns: {a: {}}, intervals: {label: a, value: a, margin: a}}}', column of numbers"
    })
    void aPackThatMisusesEstimatesOrPicturesIsRefused(String keys, String fault) {
        Path pack = Fixtures.write(folder, "pack.yaml", "{format: 1, id: own, version: '1', " + keys + "}");

        assertThat(Cli.run("rules", "lint", "--rules", pack.getParent()).err()).contains(fault);
    }
}
