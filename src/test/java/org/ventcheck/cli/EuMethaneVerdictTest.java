package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** The gas balance and the deadlines of the EU pack, on whole facility files. The pack's cases test the boundaries. */
class EuMethaneVerdictTest {
    private static final String PACK = "eu-2024-1787";
    private static final String FIXTURE_DIRECTORY = "src/test/resources/eu-methane/";

    @TempDir
    Path tempDirectory;

    private static JsonNode checkFile(Object file, Object pack) {
        return Cli.run("check", file, "--with", pack, "--format", "json").json().at("/facilities/0");
    }

    private static JsonNode checkFixture(String name) {
        return checkFile(FIXTURE_DIRECTORY + name + ".yaml", PACK);
    }

    private static List<String> listFindingIds(JsonNode result, String severity) {
        return StreamSupport.stream(result.at("/judgements/0/findings").spliterator(), false)
                .filter(finding -> finding.path("severity").asText().equals(severity))
                .map(finding -> finding.path("id").asText())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "venting-unreported, eu.gas-unaccounted",
        "flaring-unreported, eu.gas-unaccounted",
        "unlit-flare-unnotified, eu.notice-missing",
        "leaks-unlogged, eu.leaks-unrecorded",
        "flare-conditions, eu.flare-inspection-late"
    })
    void reportsTheBreachAsAnError(String fixture, String expectedFindingId) {
        JsonNode result = checkFixture(fixture);

        assertThat(listFindingIds(result, "error")).contains(expectedFindingId);
        assertThat(result.at("/judgements/0/verdict").asText()).isEqualTo("does-not-conform");
    }

    @Test
    void asksForTheFlareType() {
        assertThat(listFindingIds(checkFixture("flare-conditions"), "warning")).contains("eu.flare-type-missing");
    }

    /** 100,000 Sm3 × 90 % × 0.6785 kg/Sm3 = 61.06 t vented, and 14.78 t of leaks × 82.8 % by mass = 12.23 t. */
    @Test
    void countsGasUnderVentingAndASourceOnce() {
        String file = FIXTURE_DIRECTORY + "venting-twice.yaml";

        assertThat(listFindingIds(checkFile(file, PACK), "error")).doesNotContain("eu.gas-unaccounted");
        assertThat(checkFile(file, PACK).at("/tables/ogmp/0/total").asDouble()).isCloseTo(73.30, within(0.005));
    }

    /** The warnings are for the survey S2, the attempt on leak A and the delay notice of leak B. */
    @Test
    void countsPeriodsWithoutTheEventHourAndToAWorkingDay() {
        JsonNode result = checkFixture("periods");

        assertThat(listFindingIds(result, "error")).containsExactly("eu.site-measurement-missing");
        assertThat(listFindingIds(result, "warning"))
                .filteredOn("eu.deadline-extended"::equals)
                .hasSize(3);
    }

    private Path writeHolidayPack(String holidays) {
        Fixtures.write(
                tempDirectory,
                "holidays/parameters/calendar.yaml",
                "calendar.holidays: {values: [{value: [" + holidays + "], cite: Test calendar}]}");
        return Fixtures.write(
                        tempDirectory,
                        "holidays/pack.yaml",
                        "{format: 2, id: holidays, version: '1', extends: eu-2024-1787, parent-version: '2.0'}")
                .getParent();
    }

    /** The 30 days end on Friday 3 April 2026, which is Good Friday. The repair is on the Tuesday after Easter. */
    private Path writeEasterRepair() {
        return Fixtures.write(tempDirectory, "site.yaml", """
                format: 1
                facility: {id: a, type: fixed}
                year: 2026
                leaks:
                  - {tag: A, kind: valve, rate: 20 g/h, found: 2026-03-04, attempted: 2026-03-05, repaired: 2026-04-07}
                """);
    }

    @Test
    void holidaysMoveTheDeadlineInTheFindingsAndInTheChart() {
        Path file = writeEasterRepair();
        Path pack = writeHolidayPack("2026-04-03, 2026-04-06");
        JsonNode withHolidays = checkFile(file, pack);

        assertThat(listFindingIds(checkFile(file, PACK), "error")).contains("eu.repair-late");
        assertThat(listFindingIds(withHolidays, "error")).doesNotContain("eu.repair-late");
        assertThat(listFindingIds(withHolidays, "warning")).contains("eu.deadline-extended");
        assertThat(ReportReader.of("check", file, "--with", pack)
                        .html()
                        .select("table.deadlines tbody tr")
                        .eachText())
                .containsExactly("A in time");
    }

    /** The pack's own `due` counts plain days, to Sunday 8 March. Its limit of 40 days ends on Monday 13 April. */
    @Test
    void aFormat1ExtensionKeepsItsLimitsItsNamesAndItsOwnDeadlines() {
        Fixtures.write(
                tempDirectory, "stored/parameters/limits.yaml", "repair.within: {values: [{value: 40 d, cite: Test}]}");
        Fixtures.write(tempDirectory, "stored/compliance/report.drl", """
                declare GasBalance
                    leak : Row
                end

                function boolean isRepairLate(Row leak) { return leak.has("repaired"); }

                rule "A repaired leak is reported within 4 days of its detection"
                    @cite("Test")
                when
                    $leak : Row(log == "leaks", isRepairLate(this))
                then
                    insert(new GasBalance($leak));
                    insert(new Open("Report", $leak.id(), $leak.due("found", constant("4 d"))));
                end
                """);
        Path pack = Fixtures.write(
                        tempDirectory,
                        "stored/pack.yaml",
                        "{format: 1, id: stored, version: '1', extends: eu-2024-1787}")
                .getParent();

        JsonNode result = checkFile(writeEasterRepair(), pack);

        assertThat(listFindingIds(result, "error")).doesNotContain("eu.repair-late");
        assertThat(result.at("/tables/repairs/0/due").asText()).isEqualTo("2026-04-13");
        assertThat(result.at("/tables/due").findValuesAsText("by")).contains("2026-03-08");
    }

    @Test
    void rejectsAHolidayThatIsNotADate() {
        Cli run = Cli.run("check", writeEasterRepair(), "--with", writeHolidayPack("easter"));

        assertThat(run.err()).contains("the holiday 'easter' is not a date");
    }
}
