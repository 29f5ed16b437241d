package org.ventcheck.check.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ventcheck.check.year.YearGenerator.NEW_YEAR;
import static org.ventcheck.check.year.YearGenerator.SPECS;
import static org.ventcheck.check.year.YearGenerator.facility;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.MonthlyFigures;
import org.ventcheck.check.PeriodFigures;
import org.ventcheck.check.SourceResult;
import org.ventcheck.check.year.YearGenerator.Cut;
import org.ventcheck.facts.check.Status;
import org.ventcheck.input.Attachments;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.testing.Fixtures;

/** What must hold however a year is cut. Each repetition has its own fixed seed. */
class PartitionInvarianceTest {
    private static final int ROUNDS = 12;

    static IntStream seeds() {
        return IntStream.range(0, ROUNDS);
    }

    @Test
    void everyMethodIsTried() {
        assertThat(Fixtures.CHECKER.pack().latest().catalogue().methods().keySet())
                .allMatch(method -> SPECS.stream().anyMatch(spec -> spec.keys().contains("method: " + method)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCutWhereNothingChangesMovesNoFigureAndNoFinding(int seed) {
        Assessment whole = OsloYearFixture.assess(facility(seed, Cut.NONE, false));
        for (Cut cut : List.of(Cut.BARE, Cut.RESTATED, Cut.DIVIDED)) {
            Assessment pieces = OsloYearFixture.assess(facility(seed, cut, false));

            assertThat(pieces.sources()).allMatch(source -> source.periods().size() > 1);
            assertSameFigures(whole, pieces);
            // An amount that is divided is no longer quoted as the file spells it, and its parts are uncertain apart.
            Function<FindingResult, String> words =
                    each -> each.id() + " " + each.subject() + (cut == Cut.DIVIDED ? "" : each.message());
            assertThat(pieces.findings().stream().map(words))
                    .as(cut.name())
                    .containsExactlyInAnyOrderElementsOf(
                            whole.findings().stream().map(words).toList());
            if (cut != Cut.DIVIDED) {
                assertThat(Objects.requireNonNullElse(pieces.uncertainty().percent(), 0.0))
                        .isCloseTo(
                                Objects.requireNonNullElse(whole.uncertainty().percent(), 0.0), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void norDoesOneBesideOutagesAndAnalyses(int seed) {
        Assessment whole = OsloYearFixture.assess(facility(seed, Cut.NONE, true));
        Assessment pieces = OsloYearFixture.assess(facility(seed, Cut.BARE, true));

        assertSameFigures(whole, pieces);
        Function<FindingResult, String> words = each -> each.id() + " " + each.subject() + each.message();
        assertThat(pieces.findings().stream().map(words))
                .containsExactlyInAnyOrderElementsOf(
                        whole.findings().stream().map(words).toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void periodsAndMonthsEachSumToTheTotal(int seed) {
        Assessment result = OsloYearFixture.assess(facility(seed, Cut.BARE, true));

        for (String gas : result.edition().gases()) {
            assertThat(sum(MonthlyFigures.of(result).stream(), gas))
                    .isCloseTo(result.totals().emission().of(gas).value(), within(1e-7));
            for (SourceResult source : result.sources()) {
                if (source.status() == Status.QUANTIFIED) {
                    double total = source.emission().of(gas).value();
                    assertThat(sum(source.periodFigures().stream().map(PeriodFigures::emission), gas))
                            .isCloseTo(total, within(1e-7));
                    assertThat(sum(MonthlyFigures.of(result, source).stream(), gas))
                            .isCloseTo(total, within(1e-7));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aConstantSeriesIsItsRateTimesItsTime(int seed) {
        Random random = new Random(seed);
        int rate = 1 + random.nextInt(500);
        int minutes = List.of(60, 180, 20, 720).get(seed % 4);
        int firstDown = random.nextInt(300);
        ZonedDateTime start = NEW_YEAR.atStartOfDay(ZoneId.of("Europe/Oslo"));
        ZonedDateTime down = start.plusDays(firstDown);
        ZonedDateTime up = down.plusDays(1L + random.nextInt(40));
        // A row reads zero if it lies wholly in the shutdown, and is left out if it does so in part.
        String rows = Stream.iterate(start, time -> time.getYear() == 2025, time -> time.plusMinutes(minutes))
                .filter(time -> random.nextInt(10) > 0)
                .map(time -> !time.isBefore(up) || !time.plusMinutes(minutes).isAfter(down)
                        ? time.toOffsetDateTime() + "," + rate
                        : !time.isBefore(down) && !time.plusMinutes(minutes).isAfter(up)
                                ? time.toOffsetDateTime() + ",0"
                                : "")
                .collect(Collectors.joining("\n", "Time,Flow (Sm3/h)\n", "\n"));

        Assessment result = OsloYearFixture.assess(
                Fixtures.CHECKER,
                OsloYearFixture.GASES
                        + """
                        shutdowns: [{from: %s, until: %s}]
                        series: {flow: {file: a.csv, column: Flow}}
                        sources: [{type: measured-vent, data: {gas: pure, volume: {series: flow}}, periods: [{from: %s}]}]
                        """.formatted(
                                        down.toLocalDate(),
                                        up.toLocalDate().minusDays(1),
                                        NEW_YEAR.plusDays(1L + random.nextInt(360))),
                Attachments.of(Map.of("a.csv", rows)));

        long hours = 8760 - Duration.between(down, up).toHours();
        assertThat(OsloYearFixture.methane(result, "measured-vent"))
                .isCloseTo(rate * hours * OsloYearFixture.PURE, withinPercentage(1e-7));
    }

    @Test
    void aUsersOwnFormulasServeUnchanged(@TempDir Path pack) {
        Fixtures.write(pack, "pack.yaml", """
                format: 1
                id: own
                version: "1"
                extends: no-m1771
                source-types:
                  odd: {title: Odd, class: G, methods: [per-seawater, blowdowns, tenth], surveyed: false, cite: Test}
                methods:
                  per-seawater: {cite: Test, inputs: {seawater: {unit: m3}}}
                  blowdowns: {cite: Test, inputs: {volume: {unit: Sm3}, operations: {kind: count}}}
                  tenth: {cite: Test, inputs: {base: {unit: t}}}
                """);
        Fixtures.write(pack, "calculation/own.drl", """
                rule "No input adds up" @cite("Test")
                when $use : MethodInUse(method == "per-seawater", ready)
                then insert($use.generates($use.input("seawater").times(constant("2 kg/m3")), constant("0 t"))); end

                rule "Two inputs that add up are multiplied" @cite("Test")
                when $use : MethodInUse(method == "blowdowns", ready)
                then insert($use.generates($use.input("volume").times($use.input("operations")).times(constant("1 kg/Sm3")), constant("0 t"))); end

                rule "It draws on a source that it does not name" @cite("Test")
                when $use : MethodInUse(method == "tenth", ready) Generated(source.id == "b", $gas : emission)
                then insert($use.generates($gas.of("methane").times(constant("10 %")).plus($use.input("base")), constant("0 t"))); end
                """);

        // The flare takes 73 days, which is a fifth of the year.
        Assessment result = OsloYearFixture.assess(new Checker(Checker.pack(pack)), """
                sources:
                  - {id: a, type: odd, to: vent, data: {seawater: 5000 m3}, periods: [{until: 2025-03-14, to: flare}]}
                  - {id: b, type: odd, to: vent, data: {volume: 1000 Sm3, operations: 20}, periods: [{until: 2025-03-14, to: flare}]}
                  - {id: c, type: odd, to: vent, data: {base: 1 t}}
                """, Attachments.NONE);

        assertThat(OsloYearFixture.methane(result, "a")).isCloseTo(10 * 0.8, within(1e-9));
        assertThat(OsloYearFixture.methane(result, "b")).isCloseTo(20 * 0.8, within(1e-9));
        assertThat(OsloYearFixture.methane(result, "c")).isCloseTo(20 * 0.1 + 1, within(1e-9));
    }

    private static double sum(Stream<Tonnes> parts, String gas) {
        return parts.mapToDouble(part -> part.of(gas)).sum();
    }

    private static void assertSameFigures(Assessment whole, Assessment pieces) {
        for (SourceResult source : whole.sources()) {
            SourceResult cut = OsloYearFixture.source(pieces, source.id());
            assertThat(cut.status()).as(source.id()).isEqualTo(source.status());
            assertThat(cut.method()).as(source.id()).isEqualTo(source.method());
            assertThat(cut.shares().keySet())
                    .as(source.id())
                    .isEqualTo(source.shares().keySet());
            if (source.emission() != null) {
                assertThat(cut.emission().tonnes())
                        .as(source.id())
                        .isCloseTo(source.emission().tonnes(), within(1e-7));
            }
        }
        assertThat(pieces.totals().emission().tonnes())
                .isCloseTo(whole.totals().emission().tonnes(), within(1e-7));
        assertThat(pieces.totals().complete()).isEqualTo(whole.totals().complete());
    }
}
