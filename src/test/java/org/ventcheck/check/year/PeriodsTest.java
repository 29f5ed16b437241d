package org.ventcheck.check.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ventcheck.check.year.OsloYearFixture.GASES;
import static org.ventcheck.check.year.OsloYearFixture.PURE;
import static org.ventcheck.check.year.OsloYearFixture.assess;
import static org.ventcheck.check.year.OsloYearFixture.methane;
import static org.ventcheck.check.year.OsloYearFixture.said;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.MonthlyFigures;
import org.ventcheck.facts.check.Status;
import org.ventcheck.input.Attachments;
import org.ventcheck.testing.Fixtures;

/** Periods, outages, events and the leak register. Up to 14 March there are 73 days, which is a fifth of the year. */
class PeriodsTest {
    private static final String SURVEY =
            "type: small-leaks, data: {gas: pure, detection-limit: 3 g/h, duration: 8760 h";

    /** A kind of component at 1 g/h for a leak and nothing otherwise, so that a leak is 8.76 kg in a year. */
    private static final String ROW = "{surveyed: 900, leak-factor: 1 g/h, no-leak-factor: 0 g/h}";

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9));
    }

    @Test
    void elevenMonthsAreNotAYear() {
        for (String method : List.of("method: gas-flow, ", "")) {
            Assessment result = assess(GASES + "sources: [{type: purge-gas, to: vent, " + method
                    + "data: {gas: pure}, periods: [{until: 2025-11-30, data: {volume: 900 Sm3}}]}]");

            assertThat(result.sources().get(0).status()).isEqualTo(Status.UNQUANTIFIED);
            assertThat(result.totals().complete()).isFalse();
            assertThat(said(result, "method.data-missing"))
                    .containsExactly(
                            "The method gas-flow lacks volume or rate with duration from 2025-12-01 until 2025-12-31,"
                                    + " so the source has no figure.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{from: 2025-12-01, to: flare}", "{from: 2025-12-01, in-service: false}"})
    void theTwelfthNeedsNoDataIfNothingReachesTheAir(String december) {
        Assessment result = assess(GASES + "sources: [{type: purge-gas, to: vent, data: {gas: pure},"
                + " periods: [{until: 2025-11-30, data: {volume: 900 Sm3}}, " + december + "]}]");

        assertClose(methane(result, "purge-gas"), 900 * PURE);
        assertThat(said(result, "method.data-missing")).isEmpty();
    }

    @Test
    void anAmountInAShutdownCountsInFullAndTheShutdownTakesNoShareOfAnother() {
        Assessment result = assess(GASES + """
                shutdowns: [{from: 2024-12-20, until: 2025-03-14}]
                sources:
                  - id: own
                    type: purge-gas
                    to: vent
                    data: {gas: pure}
                    periods: [{from: 2025-02-01, until: 2025-02-10, data: {volume: 700 Sm3}}, {from: 2025-03-15, data: {volume: 50 Sm3}}]
                  - {id: spread, type: purge-gas, to: vent, data: {gas: pure, volume: 1000 Sm3}, periods: [{until: 2025-03-14, to: flare}]}
                """);

        assertClose(methane(result, "own"), 750 * PURE);
        assertClose(methane(result, "spread"), 1000 * PURE);
        assertClose(MonthlyFigures.of(result).get(1).of("methane"), 700 * PURE);
    }

    @Test
    void eachPeriodIsJudgedByItsOwnMethodAndInputs() {
        Assessment result = assess("""
                sources:
                  - type: water-caisson
                    to: vent
                    data: {water: 1000 m3, upstream-pressure: 3 bara}
                    periods:
                      - {until: 2025-01-10, method: facility-specific, data: {methane: 1 t, nmvoc: 1 t}}
                      - {from: 2025-02-01, until: 2025-02-02, data: {pressure: 4 bara}}
                      - {from: 2025-03-01, until: 2025-03-02, method: mark-up}
                """);

        assertThat(result.findings().stream().map(FindingResult::id))
                .contains(
                        "method.unapproved",
                        "method.deviation-undocumented",
                        "data.pressure-rises",
                        "method.not-allowed");
    }

    @Test
    void nitrogenIsHeldAgainstTheYearsFlow() {
        String meter = GASES + """
                sources:
                  - type: measured-vent
                    data: {gas: pure, inert: %d Sm3}
                    periods: [{until: 2025-03-14, data: {volume: 100 Sm3}}, {from: 2025-03-15, data: {volume: 9900 Sm3}}]
                """;

        assertClose(methane(assess(meter.formatted(5000)), "measured-vent"), 5000 * PURE);
        assertThat(said(assess(meter.formatted(10_001)), "data.out-of-range")).hasSize(1);
    }

    @Test
    void aDeductionIsHeldAgainstTheMetersYearAndFollowsTheOutage() {
        Assessment result = assess(GASES + """
                outlets: {stack: {kind: common-vent}, vru: {kind: recovery, outages: [{until: 2025-03-14, to: stack}]}}
                sources:
                  - {type: measured-vent, measures: stack, deduct: [purge-gas], data: {gas: pure, volume: 3000 Sm3}}
                  - {type: purge-gas, to: vru, data: {gas: pure, volume: 5000 Sm3}}
                """);

        assertClose(methane(result, "purge-gas"), 1000 * PURE);
        assertClose(methane(result, "measured-vent"), 2000 * PURE);
        assertThat(said(result, "data.deduction-exceeds-meter")).isEmpty();
    }

    @Test
    void aCrossoverHasNothingWhileItsSealIsOutOfService() {
        Assessment result = assess(GASES + """
                sources:
                  - id: seal
                    type: dry-seal-primary
                    to: flare
                    periods:
                      - {until: 2025-03-14, data: {gas: pure, vent-flow: 10 Sm3/h, duration: 1000 h}}
                      - {from: 2025-03-15, in-service: false}
                  - {type: dry-seal-crossover, to: vent, data: {primary: seal}}
                """);

        assertClose(methane(result, "dry-seal-crossover"), 1000 * PURE);
    }

    @Test
    void anEventsStartPicksItsAnalysisAndAnUndatedOneIsShared() {
        // The second analysis, which is half methane, holds from 15 March.
        Assessment result = assess("""
                gases:
                  flare:
                    analyses:
                      - {sampled: 2025-03-20, mole-percent: {C1: 50, N2: 50}}
                      - {sampled: 2025-03-10, mole-percent: {C1: 100}}
                sources:
                  - type: flare-extinguished
                    data:
                      gas: flare
                      events:
                        - {start: 2025-03-14 23:00, end: 2025-03-15 09:00, rate: 100 Sm3/h}
                        - {start: 2025-03-30 01:00, end: 2025-03-30 04:00, rate: 100 Sm3/h}
                        - {volume: 10 Sm3}
                """);

        // The clocks go forward in the second event, so it lasts two hours.
        assertClose(methane(result, "flare-extinguished"), (1000 + 200 * 0.5 + 10 * (0.2 + 0.8 * 0.5)) * PURE);
    }

    @Test
    void aSurveyCountsTheLeaksFoundInItsPeriod() {
        Assessment result = assess(GASES + """
                leaks:
                  - {tag: A, kind: valve, found: 2025-03-14}
                  - {tag: A, kind: valve, found: 2025-03-15}
                  - {tag: B, kind: connector, found: 2025-06-01}
                  - {tag: C, kind: psv, found: 2025-06-01}
                  - {tag: D, kind: valve, found: 2024-06-01}
                sources:
                  - {%s, components: {valve: %s}},
                     periods: [{from: 2025-03-15, data: {components: {valve: %2$s, flange: %2$s, other: %2$s}}}]}
                """.formatted(SURVEY, ROW));

        assertClose(methane(result, "small-leaks"), (1 * 0.2 + 3 * 0.8) * 0.00876);
    }

    @Test
    void aSourceMayHoldAnInputThatOnlyAPeriodsMethodTakes() {
        Assessment result = assess("""
                sources:
                  - type: purge-gas
                    to: recycle
                    data: {methane: 10 t, nmvoc: 1 t}
                    periods: [{until: 2025-03-14, to: vent, method: facility-specific}]
                """);

        assertClose(methane(result, "purge-gas"), 10.0 / 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            data: {gas: pure, volume: {series: flow}} = 2025-12-31
            data: {gas: pure}, periods: [{until: 2025-03-14, data: {volume: {series: flow}}}, {from: 2025-03-15, to: flare}] = 2025-03-14
            """)
    void aSeriesWithNoGoodReadingIsMissingDataWithItsTime(String keys, String day) {
        Assessment result = assess(
                Fixtures.CHECKER,
                GASES + "series: {flow: {file: a.csv, column: Flow, unit: Sm3}}\n"
                        + "sources: [{type: purge-gas, to: vent, " + keys + "}]",
                Attachments.of(Map.of("a.csv", "Time,Flow\n2025-01,Bad\n2025-02,Bad\n")));

        assertThat(said(result, "method.missing")).isEmpty();
        assertThat(said(result, "method.data-missing"))
                .singleElement()
                .asString()
                .contains("gas-flow lacks good readings of the series flow from 2025-01-01 until", day);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{tag: V-1, kind: valve, found: 2024-11-02}"})
    void aRegisterWithNoLeakOfTheYearLeavesTheCountMissing(String rows) {
        Assessment result = assess(GASES
                + "leaks: [%s]\nsources: [{%s, components: {valve: %s}}, method: ogi-leak-no-leak}]"
                        .formatted(rows, SURVEY, ROW));

        assertThat(said(result, "method.data-missing"))
                .singleElement()
                .asString()
                .contains("components.valve.leaking");
    }

    @Test
    void theFrozenSampleGivesWhatItGave() {
        Assessment result = (Assessment)
                Fixtures.CHECKER.check(Path.of("src/test/resources/frozen/operating-data-1/facility.yaml"));

        // January's gas is methane, and that of the ten months after it is half methane.
        assertClose(methane(result, "measured-vent"), (1000 + 10 * 500) * PURE);
        // The outage takes 10 of the source's 324 days in service.
        assertClose(methane(result, "amine-regenerator"), 10);
        assertClose(methane(result, "large-leaks"), 1);
        assertClose(methane(result, "small-leaks"), (100 + 25) * 8000 / 1e6);
    }

    static Stream<Arguments> faults() {
        String purge = "sources: [{type: purge-gas, to: vent, data: {gas: pure, volume: 9 Sm3}, periods: [%s]}]";
        String events = "sources: [{type: flare-extinguished, data: {gas: pure, events: [{volume: 9 Sm3, %s}]}}]";
        return Stream.of(
                Arguments.of(
                        purge.formatted("{until: 2025-06-30}, {from: 2025-06-30}"),
                        "overlaps the one from 2025-01-01 until 2025-06-30"),
                Arguments.of(purge.formatted("{from: 2024-12-31}"), "does not lie within the year 2025"),
                Arguments.of(purge.formatted("{until: 2026-01-01}"), "does not lie within the year 2025"),
                Arguments.of(purge.formatted("{from: 2025-06-02, until: 2025-05-01}"), "does not end after it starts"),
                Arguments.of(purge.formatted("{from: 2025-03-30 02:30}"), "is skipped"),
                Arguments.of(
                        purge.formatted("{data: {volume: 1 Sm3}}"),
                        "given for both the source (line 5) and this period"),
                Arguments.of(purge.formatted("{data: {rate: 1 Sm3/h}}"), "'rate' would not be used"),
                Arguments.of(
                        purge.formatted("{in-service: false, data: {duration: 1 h}}"),
                        "not in service takes no 'duration'"),
                Arguments.of(purge.formatted("{data: {rate: {series: a}}}"), "'rate' does not add up over time"),
                Arguments.of(purge.formatted("{data: {duration: {series: a}}}"), "unknown series 'a'"),
                Arguments.of("shutdowns: [{from: 2025-06-02, until: 2025-05-01}]", "does not end after it starts"),
                Arguments.of("shutdowns: [{from: 2025-06-02}]", "has no 'until'"),
                Arguments.of("outlets: {a: {kind: recovery, outages: [{from: 2025-06-02}]}}", "'to' is missing"),
                Arguments.of(
                        "outlets: {a: {kind: recovery, outages: [{to: b}]}, b: {kind: recovery, outages: [{from: 2025-06-02, to: a}]}}",
                        "sent back to 'b'"),
                Arguments.of(
                        events.formatted("start: 2025-06-02 10:00, end: 2025-06-02 09:00"),
                        "does not end after it starts"),
                Arguments.of(
                        events.formatted("start: 2025-06-02 10:00, end: 2025-06-02 19:00, duration: 1 h"),
                        "but 9 h pass"),
                Arguments.of(
                        "leaks: [{tag: A, kind: valve, found: 2025-03-14}]\nsources: [{id: a, %s, components: {valve: %s}}}, {id: b, %1$s, components: {valve: %2$s}}}]"
                                .formatted(SURVEY, ROW),
                        "add source: a or b"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void whatCannotBeMeantIsRefused(String body, String words) {
        assertThat(OsloYearFixture.faults(GASES + body, Attachments.NONE)).contains(words);
    }

    /** 3,650 Sm3 over 365 days is 10 Sm3 a day. 1 to 10 January and 27 to 31 December are 15 days. */
    @Test
    void anOutageAcrossNewYearCountsWithItsPartOfTheYear() {
        String body = GASES + """
                outlets:
                  vru:
                    kind: recovery
                    outages: [{from: 2024-12-20, until: %s, to: vent}, {from: 2025-12-27, until: 2026-02-01, to: vent}]
                sources: [{type: purge-gas, to: vru, data: {gas: pure, volume: 3650 Sm3}}]
                """;

        assertClose(methane(assess(body.formatted("2025-01-10")), "purge-gas"), 15 * 10 * PURE);
        assertThat(OsloYearFixture.faults(body.formatted("2024-12-31"), Attachments.NONE))
                .contains("this outage has no part within the year 2025");
        assertThat(OsloYearFixture.faults(body.formatted("2024-01-10"), Attachments.NONE))
                .contains("this outage does not end after it starts");
        assertThat(OsloYearFixture.faults(
                        body.formatted("2025-05-22").replace("2024-12-20", "2024-04-16"), Attachments.NONE))
                .contains("this outage does not lie within the year 2025");
    }
}
