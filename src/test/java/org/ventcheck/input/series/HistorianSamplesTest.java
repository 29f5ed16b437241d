package org.ventcheck.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.check.year.OsloYearFixture;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.testing.Fixtures;

/**
 * Invented exports, each with one habit of a historian. They hold one flow of 528,800 Sm3 or so, and its gas is 90 %
 * methane: 0.9 × 16.043 kg/kmol ÷ 23.6448 Sm3/kmol = 0.61065 kg/Sm3.
 */
class HistorianSamplesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/historian");

    /** @param keys further keys of the series, or null */
    private static FileResult check(String sample, String keys, ReadingVersion version) throws IOException {
        Path path = SAMPLES.resolve(sample.endsWith(".yaml") ? sample : sample + "/facility.yaml");
        String text = Files.readString(path).replace("column: ", keys == null ? "column: " : keys + ", column: ");
        InputFile file = new InputFile(
                "facility.yaml",
                text.getBytes(StandardCharsets.UTF_8),
                InputFile.read(path).attachments());
        return Fixtures.CHECKER.check(file.withReadingVersion(version));
    }

    private static double getMethane(FileResult result, String source) {
        assertThat(result).as(result::toString).isInstanceOf(Assessment.class);
        return OsloYearFixture.methane((Assessment) result, source);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            blank-time-heading       |                     | 322.8585 | 0.001
            hour-ending              |                     | 131.7537 | 0.001
            huge-sentinel            |                     | 322.6965 | 0.001
            month-totals-in-utc      |                     | 322.832  | 0.001
            negative-sentinel        |                     | 321.5521 | 0.001
            numeric-stamps           |                     | 322.8585 | 0.001
            quality-codes            |                     | 323.5932 | 0.001
            remark-row-with-digits   |                     | 322.832  | 0.001
            state-row-among-totals   |                     | 322.832  | 0.001
            status-column-unread     |                     | 321.5521 | 0.001
            time-column-for-each-tag |                     | 322.832  | 0.001
            unit-beside-reading      |                     | 322.8585 | 0.001
            zone-abbreviation        |                     | 322.8585 | 0.001
            totalizer                | kind: counter       | 322.832  | 0.001
            uneven-totals            | kind: uneven-totals | 322.832  | 0.001
            recorded-values          | kind: held          | 233.2    | 0.05
            """)
    void givesTheExpectedMethane(String sample, String keys, double tonnes, double tolerance) throws IOException {
        assertThat(getMethane(check(sample, keys, ReadingVersion.CURRENT), "meter"))
                .isCloseTo(tonnes, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            totalizer                      | as a running counter does                           | kind: counter
            recorded-values                | as recorded (compressed) values do                  | kind: held
            uneven-totals                  | has totals at uneven dates                          | kind: uneven-totals
            positive-sentinel              | the reading 32767 is a common code                  | missing: [32767]
            day-month-swapped-by-excel     | swapped the day and the month                       | like 2025-03-02
            unit-in-export                 | Sm3/h here, and Sm3/d in a row above the readings   | correct one
            unit-in-heading                | Sm3/h here, and m3/d in the column's heading        | correct one
            thousands/thousands-comma.yaml | may part thousands or decimals                      | decimal: comma
            thousands/thousands-semi.yaml  | may part thousands or decimals                      | decimal: comma
            """)
    void reportsTheCauseAndTheRemedy(String sample, String cause, String remedy) throws IOException {
        assertThat(check(sample, null, ReadingVersion.CURRENT))
                .isInstanceOfSatisfying(
                        UnreadableFile.class,
                        file -> assertThat(file.problems()).first().asString().contains(cause, remedy));
    }

    /** One hour of the event lies in 2025 by Oslo's clock: 1,000 Sm3 × 0.61065 kg/Sm3. Without the zone, two do. */
    @ParameterizedTest
    @CsvSource({"V1, 1.2213", "V2, 0.6106"})
    void usesTheZoneInALogsHeading(ReadingVersion version, double tonnes) throws IOException {
        assertThat(getMethane(check("zone-in-heading", null, version), "flare")).isCloseTo(tonnes, within(0.0001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            midnight-end-as-date |               | doubt.date-only-end | ends on 2025-01-06 with no time of day
            positive-sentinel    | missing: none | doubt.spike         | reads 32 767 Sm3/h on 2025-02-15
            """)
    void doubtsAReadingThatMayBeTrue(String sample, String keys, String finding, String expected) throws IOException {
        Assessment result = (Assessment) check(sample, keys, ReadingVersion.CURRENT);

        assertThat(OsloYearFixture.said(result, finding))
                .singleElement()
                .asString()
                .contains(expected);
    }

    /** The months run from 21,107 Sm3 in steps of 1,007: 12 × 21,107 + 66 × 1,007 = 319,746 Sm3. */
    @ParameterizedTest
    @CsvSource({"comma, comma, 319746", "semi, comma, 319746", "comma, point, 319.746"})
    void aStatedDecimalMarkSettlesTheNumbers(String separator, String mark, double volume) throws IOException {
        FileResult result =
                check("thousands/thousands-" + separator + ".yaml", "decimal: " + mark, ReadingVersion.CURRENT);

        assertThat(getMethane(result, "measured-vent")).isCloseTo(volume * 0.9 * OsloYearFixture.PURE, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "title-and-tag.csv, 2, 1, Tidsstempel, Kvalitet, Sm3/h",
        "dated-title.csv, 5, 1, Tidsstempel, Kvalitet, Sm3/h",
        "six-quality-words.csv, 1, 1, Timestamp, Quality, Sm3/h",
        "tag-per-row.csv, 1, 2, Tidsstempel, Kvalitet, ''"
    })
    void detectsTheLayoutWithoutANamedColumn(
            String file, int headerLine, int columnIndex, String time, String quality, String unit) {
        Path path = SAMPLES.resolve("previews").resolve(file);

        ExportLayout layout = ExportLayout.detect(new CsvExport(file, () -> Files.newInputStream(path)), List.of(), 0);

        assertThat(layout.headerLine()).isEqualTo(headerLine);
        assertThat(layout.columns())
                .filteredOn(column -> column.type() == ExportColumn.Type.NUMBER)
                .map(ExportColumn::index)
                .containsExactly(columnIndex);
        SeriesLayout series = layout.detectSeries(columnIndex);
        assertThat(series.time()).map(ExportColumn::name).containsExactly(time);
        assertThat(series.quality()).extracting(ExportColumn::name).isEqualTo(quality);
        assertThat(series.unit()).isEqualTo(unit);
        assertThat(layout.detectKind(columnIndex)).isEqualTo(SeriesKind.REGULAR);
    }

    @ParameterizedTest
    @CsvSource({"totalizer, COUNTER", "recorded-values, HELD", "unit-in-export, REGULAR", "blank-time-heading, REGULAR"
    })
    void detectsTheKindFromTheFirstRows(String sample, SeriesKind expected) {
        Path path = SAMPLES.resolve(sample).resolve("meter.csv");

        ExportLayout layout =
                ExportLayout.detect(new CsvExport(sample, () -> Files.newInputStream(path)), List.of(), 0);

        assertThat(layout.headerLine()).isEqualTo(1);
        assertThat(layout.detectKind(1)).isEqualTo(expected);
    }
}
