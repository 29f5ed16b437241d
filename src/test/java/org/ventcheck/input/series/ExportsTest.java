package org.ventcheck.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ventcheck.input.series.HourlyExport.HOURS;
import static org.ventcheck.input.series.HourlyExport.START;
import static org.ventcheck.input.series.HourlyExport.SUM;
import static org.ventcheck.input.series.HourlyExport.csv;
import static org.ventcheck.input.series.HourlyExport.rate;
import static org.ventcheck.input.series.HourlyExport.rows;
import static org.ventcheck.input.series.HourlyExport.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.year.GapFilledSeries;
import org.ventcheck.check.year.OsloYearFixture;
import org.ventcheck.check.year.SeriesAggregate;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.testing.Fixtures;

/** One year of hourly readings, as historians and spreadsheets write it. */
class ExportsTest {
    private static final String COLUMN = "column: Flow, unit: Sm3/h";

    private static <T> List<T> reversed(List<T> rows) {
        Collections.reverse(rows);
        return rows;
    }

    private static String body(String file, String keys) {
        return OsloYearFixture.GASES + "series: {flow: {file: " + file + ", " + keys + "}}\n"
                + "sources: [{type: measured-vent, method: metered, data: {gas: pure, volume: {series: flow}}}]";
    }

    private static GapFilledSeries read(String file, String keys, byte[] bytes) {
        Assessment result = OsloYearFixture.assess(
                Fixtures.CHECKER, body(file, keys), (name, at) -> new ByteArrayInputStream(bytes));
        return result.sources().get(0).series().get(0);
    }

    private static GapFilledSeries read(String keys, String text) {
        return read("a.csv", keys, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void assertWhole(GapFilledSeries series) {
        assertThat(series.total().read()).isCloseTo(SUM, withinPercentage(1e-8));
        assertThat(series.coverage()).isEqualTo(1);
        assertThat(series.months().get(0).read())
                .isCloseTo(
                        IntStream.range(0, 744).mapToDouble(HourlyExport::rate).sum(), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd HH:mm",
                "yyyy-MM-dd'T'HH:mm:ssXXX",
                "dd.MM.yyyy HH:mm",
                "dd.MM.yy HH:mm",
                "dd-MMM-yy HH:mm:ss",
                "dd/MM/yyyy HH:mm",
                "M/d/yyyy h:mm:ss a",
                "yyyy-MM-dd HH:mm:ss.SSS",
                "d.M.yyyy H.mm"
            })
    void readsEachSpellingForwardsAndBackwards(String dates) {
        assertWhole(read(COLUMN, csv("Time,Flow", rows(dates))));
        assertWhole(read(COLUMN, csv("Time,Flow", reversed(rows(dates)))));
    }

    static Stream<Arguments> layouts() {
        String iso = "yyyy-MM-dd HH:mm";
        List<String> shuffled = rows("yyyy-MM-dd'T'HH:mmXXX");
        Collections.shuffle(shuffled, new Random(1771));
        List<String> twice = rows(iso);
        twice.addAll(rows(iso).subList(4000, HOURS));
        List<String> atEnd = IntStream.range(0, HOURS)
                .mapToObj(hour -> START.plusHours(hour + 1L).toLocalDateTime() + "," + rate(hour))
                .toList();
        List<String> inUtc = IntStream.range(-48, HOURS + 48)
                .mapToObj(hour -> START.plusHours(hour)
                                .withZoneSameInstant(ZoneOffset.UTC)
                                .toLocalDateTime() + "," + rate(Math.abs(hour)))
                .toList();
        return Stream.of(
                Arguments.of(
                        COLUMN,
                        csv(
                                "Time;Flow",
                                rows(
                                        iso,
                                        (time, rate) ->
                                                time + ";" + rate.toString().replace('.', ',')))),
                Arguments.of(
                        COLUMN,
                        csv(
                                "Time;Flow",
                                rows(iso, (time, rate) -> time + ";" + String.format(Locale.GERMANY, "%,.2f", rate)))),
                Arguments.of(
                        COLUMN,
                        csv(
                                "Time\tFlow",
                                rows(iso, (time, rate) -> time + "\t" + String.format(Locale.US, "%,.3f", rate)))),
                Arguments.of(
                        COLUMN,
                        csv("\ufeffThe \"Flow\" report, 2025\r\nTag:,Flow\r\n\r\nTime,Flow,Note\r\n,Sm3/h", rows(iso))
                                + "Total,9"),
                Arguments.of(
                        "column: flow", csv("sep=;\nTime;Flow [Sm³/h]", rows(iso, (time, rate) -> time + ";" + rate))),
                Arguments.of(
                        COLUMN,
                        csv("\"Time\", \"Flow\"", rows(iso, (time, rate) -> "\"" + time + "\", \"" + rate + "\""))),
                Arguments.of(
                        COLUMN,
                        csv(
                                "Time,Flow,Note",
                                rows(
                                        iso,
                                        (time, rate) ->
                                                time + "," + rate + (rate > 1150 ? ",\"high,\nchecked\"" : "")))),
                Arguments.of("column: Flow, unit: Sm3", csv("Time,Flow", rows(iso))),
                Arguments.of(COLUMN + ", time: [Date, Clock]", csv("Date,Clock,Flow", rows("yyyy-MM-dd,HH:mm"))),
                Arguments.of(
                        COLUMN + ", where: {Tag: FT-1}",
                        csv(
                                "Tag,Time,Flow",
                                rows(iso, (time, rate) -> "FT-2," + time + ",5\nFT-1," + time + "," + rate))),
                Arguments.of(
                        COLUMN + ", quality: Q, good: [Bra]",
                        csv("Time,Flow,Q", rows(iso, (time, rate) -> time + "," + rate + ",BRA"))),
                Arguments.of(COLUMN + ", stamp: end", csv("Time,Flow", atEnd)),
                Arguments.of(COLUMN + ", zone: UTC", csv("Time,Flow", inUtc)),
                Arguments.of(COLUMN, csv("Time,Flow", shuffled)),
                Arguments.of(COLUMN, csv("Time,Flow", twice)));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("layouts")
    void readsEachLayout(String keys, String text) {
        assertWhole(read(keys, text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsEachEncoding(String charset) {
        assertWhole(read(
                "a.csv",
                "column: Måler",
                csv("Tid,Måler (Sm³/h)", rows("yyyy-MM-dd HH:mm")).getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void readsATagWhoseLetterIsTheFirstNonAsciiByteAfterAMegabyte(String charset) {
        String otherTag = "2025-01-01 00:00,1,other\n".repeat(50_000);
        String text = csv(
                "Time,Flow,Tag\n" + otherTag.strip(),
                rows("yyyy-MM-dd HH:mm").stream().map(row -> row + ",Måler").toList());

        assertWhole(read("a.csv", COLUMN + ", where: {Tag: Måler}", text.getBytes(Charset.forName(charset))));
    }

    static Stream<Arguments> malformedRows() {
        return Stream.of(
                Arguments.of("2025-01-03,\"1\r\n2025-01-04,1", "a.csv:6:1: a quote in this row is not closed"),
                Arguments.of("2025-01-03,\"1\"0", "a.csv:6:1: a quote in this row is not closed, or has text after it"),
                Arguments.of("2025-01-03,1x", "a.csv:6:2: "),
                Arguments.of("2025-01-03,\"" + "1\r\n".repeat(100_000), "a.csv:6:1: this row is longer than the limit"),
                Arguments.of("2025-01-03" + ",".repeat(300_000), "a.csv:6:1: this row is longer than the limit"),
                Arguments.of(
                        "2025-01-03" + ",123456789".repeat(30_000), "a.csv:6:1: this row is longer than the limit"));
    }

    @ParameterizedTest(name = "{index} {1}")
    @MethodSource("malformedRows")
    void countsTitlesBlankLinesAndQuotedLineBreaksInALocation(String row, String expected) {
        String text = "\"Vent\" meter\r\nTime,Flow,Note\r\n\r\n2025-01-02,1, \"two\r\nlines\"\r\n" + row;

        assertThat(OsloYearFixture.faults(body("a.csv", COLUMN + ", step: day"), Attachments.of(Map.of("a.csv", text))))
                .contains(expected);
    }

    @Test
    void readsASheet() throws IOException {
        byte[] bytes = workbook(HOURS);

        assertWhole(read("a.xlsx", COLUMN, bytes));
        assertThat(OsloYearFixture.faults(
                        body("a.xlsx", COLUMN + ", sheet: \"2024\""), (name, at) -> new ByteArrayInputStream(bytes)))
                .contains("has no sheet '2024'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM-dd", "yyyy-MM", "MMM yyyy", "MMM-yy", "MM.yyyy", "M/yyyy", "yyyy-MM-dd 00:00"})
    void knowsCalendarMonthsByTheirFirstOrLastDay(String dates) {
        for (boolean last : List.of(false, true)) {
            assertEachMonthHasItsOwn(dates, last, "start");
        }
        assertEachMonthHasItsOwn(dates, true, "end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"start", "end"})
    void theLastMinuteOfAMonthNamesThatMonth(String stamp) {
        assertEachMonthHasItsOwn("yyyy-MM-dd 23:59:59", true, stamp);
    }

    private static void assertEachMonthHasItsOwn(String dates, boolean last, String stamp) {
        List<String> rows = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> YearMonth.of(2025, month))
                .map(month -> (last ? month.atEndOfMonth() : month.atDay(1))
                                .format(DateTimeFormatter.ofPattern(dates, Locale.ENGLISH))
                        + "," + month.getMonthValue())
                .toList();
        GapFilledSeries series = read(
                "column: Flow, unit: Sm3, kind: regular, stamp: " + stamp, csv("Month,Flow", rows) + "Sum 2025,78");

        assertThat(series.coverage()).isEqualTo(1);
        assertThat(series.months().stream().map(month -> Math.round(month.read() * 1e6) / 1e6))
                .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 11.0, 12.0);
    }

    @Test
    void aCalendarDayHasItsOwnHours() {
        List<String> rows = START.toLocalDate()
                .datesUntil(LocalDate.of(2026, 1, 1))
                .map(day -> day + ",1")
                .toList();
        GapFilledSeries series = read(COLUMN, csv("Day,Flow", rows));

        assertThat(series.days().stream().map(SeriesAggregate::read).filter(read -> read != 24))
                .containsExactly(23.0, 25.0);
    }

    @Test
    void aMarkThatMayPartThousandsIsSettledByItsColumn() {
        String rows = "Day;Flow\n2025-01-01;1.200\n2025-01-02;%s\n";

        assertThat(read("column: Flow, unit: Sm3", rows.formatted("7,5"))
                        .total()
                        .read())
                .isEqualTo(1207.5);
        assertThat(read("column: Flow, unit: Sm3", rows.formatted("7.5"))
                        .total()
                        .read())
                .isEqualTo(8.7);
    }

    @Test
    void countsWhatBecameOfEachRow() {
        GapFilledSeries series = read(COLUMN + ", quality: Q", """
                Time,Flow,Q
                2024-12-31 23:00,500,Good
                2025-01-01 00:00,10,Good
                2025-01-01 00:00,10,Good
                2025-01-01 01:00,-3,192
                2025-01-01 02:00,I/O Timeout,Good
                2025-01-01 03:00,,Good
                2025-01-01 04:00,9999,Bad
                2025-01-01 05:00,20,ok
                """);

        SeriesAggregate all = series.total();
        assertThat(List.of(
                        all.rows(),
                        all.good(),
                        all.negative(),
                        series.series().readings().passedOver()))
                .containsExactly(6L, 3L, 1L, 2L);
        assertThat(all.read()).isEqualTo(30);
        assertThat(all.filled()).isCloseTo(10.0 * (HOURS - 3), withinPercentage(1e-8));
    }

    @Test
    void aMeterMayReadAMassWithItsNitrogenAndItsUncertaintyHoldsForTheSum() {
        Assessment result = OsloYearFixture.assess(
                Fixtures.CHECKER,
                OsloYearFixture.GASES + """
                        series: {flow: {file: a.csv, column: Flow, unit: kg/h ± 5 %}}
                        sources:
                          - {type: measured-vent, data: {gas: pure, volume: {series: flow}, inert-rate: 100 Sm3/h}, periods: [{from: 2025-07-01}]}
                        """,
                Attachments.of(Map.of("a.csv", csv("Time,Flow", rows("yyyy-MM-dd HH:mm")))));

        double tonnes = (SUM - 100.0 * HOURS * 28.014 / 23.6448) / 1000;
        assertThat(OsloYearFixture.methane(result, "measured-vent")).isCloseTo(tonnes, withinPercentage(1e-8));
        assertThat(result.uncertainty().percent()).isCloseTo(5 * SUM / 1000 / tonnes, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            column: Flow, unit: Sm3/h = Time,Flow|01/02/2025,1|01/03/2025,1 = a.csv:2:1: these dates may have the day or the month first
            column: Flow, unit: Sm3/h = Time,Flow|13/02/2025,1|02/14/2025,1 = a.csv:3:1: '02/14/2025' has the month first
            column: Flow, unit: Sm3/h = Time,Flow|2025-01-01,1|2025-01-02,1|2025-01-01,2 = a.csv:4:2: this reading differs from the one for the same moment in row 2
            column: Flow, unit: Sm3/h = Time,Flow|2025-03-30 01:00,1|2025-03-30 02:00,1 = a.csv:3:1: 2025-03-30 02:00 is skipped
            column: Flow, unit: Sm3/h = Time,Flow|2025-01-01,1,5|2025-01-02,1,5 = a.csv:2:3: this row has more values
            column: Flow, unit: Sm3/h = Time,Flow|2025-01-01,"1,500"|2025-01-02,2 = may part thousands or decimals
            column: Flow, unit: Sm3 = Time;Flow|2025-01;950|2025-02;1.200 = a.csv:3:2: the mark in this number may part thousands
            column: Flow, unit: Sm3/h = Time,Flow|2025-01-01,1|2025-01-02,1x = a.csv:3:2: '1x' is not a number
            column: Flow, unit: Sm3/h = Time,Flow|2025-01-01,1|2025-02-30,1 = is no day of the calendar
            column: Flow, unit: Sm3/h = Time,Flow|2025-01-01,"1|2025-01-02,1 = a.csv:2:1: a quote in this row is not closed
            column: Flow, unit: Sm3/h = Time,Flow|2025-01-01,1 = step: month
            column: Flow, unit: Sm3/h = Time,Flow,Flow|2025-01-01,1,1 = several columns called 'Flow'
            column: Flow, unit: Sm3/h = Time,Flow = has a moment in column 1
            column: Flw, unit: Sm3/h = Time;Flow|2025-01-01;1 = did you mean 'Flow'?
            column: Flow = Time,Flow|2025-01-01,1 = has no unit
            column: Flow, unit: Sm3/d = Time,Flow (Sm3/h)|2025-01-01,1 = Sm3/h in the column's heading
            column: Flow, unit: m3/h = Time,Flow|2025-01-01,1|2025-01-02,1 = adds up to a volume where a standard volume is due
            column: Flow, unit: Sm3, where: {Tag: B} = Time,Flow,Tag|2025-01-01,1,A = has a moment and these values
            """)
    void whatCannotBeReadIsRefusedAtItsPlace(String keys, String rows, String words) {
        assertThat(OsloYearFixture.faults(
                        body("a.csv", keys), Attachments.of(Map.of("a.csv", rows.replace('|', '\n')))))
                .contains(words);
    }

    /** The clocks skip 02:30 on 30 March, and repeat it on 26 October. 10 Sm3/h for 8,760 h is 87,600 Sm3. */
    @ParameterizedTest
    @CsvSource({"02:30, start, 1", "02:30, end, 1", "02:30, start, -1", "02:30, end, -1", "02:00, end, 1"})
    void dailyReadingsMayBeStampedInTheHourOfAClockChange(String time, String stamp, int direction) {
        List<String> rows = IntStream.rangeClosed(-1, 365)
                .mapToObj(day -> START.toLocalDate().plusDays(day) + " " + time + ",10")
                .collect(Collectors.toCollection(ArrayList::new));

        GapFilledSeries series =
                read(COLUMN + ", stamp: " + stamp, csv("Time,Flow", direction > 0 ? rows : reversed(rows)));

        assertThat(series.total().read()).isCloseTo(10 * 8760, withinPercentage(1e-8));
        assertThat(series.coverage()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;    | 1.350  | true
            '\t' | 1.350  | true
            ;    | 0      | true
            ,    | 1.350  | false
            ;    | 1.35   | false
            ;    | 0.950  | false
            ;    | 1,5    | false
            """)
    void readingVersion1DoubtsAColumnThatDoesNotShowWhatItsPointsMean(
            String separator, String second, boolean doubted) {
        String export =
                "Day|Flow\n2025-01-01|1.200\n2025-01-02|%s\n".formatted(second).replace("|", separator);
        InputFile file = new InputFile(
                "a.yaml",
                (OsloYearFixture.HEAD + body("a.csv", "column: Flow, unit: Sm3")).getBytes(StandardCharsets.UTF_8),
                Attachments.of(Map.of("a.csv", export)));

        Assessment result = (Assessment) Fixtures.CHECKER.check(file.withReadingVersion(ReadingVersion.V1));

        assertThat(result.findings())
                .filteredOn(finding -> finding.id().equals("data.ambiguous-number"))
                .map(finding -> finding.source() + " " + finding.location() + " " + finding.message())
                .isEqualTo(
                        doubted
                                ? List.of(
                                        "measured-vent a.csv:2:2 1.200 is read as 1.2. If the point marks thousands, it is 1 200.")
                                : List.of());
    }
}
