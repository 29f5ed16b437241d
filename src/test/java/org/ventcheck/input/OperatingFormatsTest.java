package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.cli.Cli;
import org.ventcheck.facility.Belonging;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.FieldShares;
import org.ventcheck.facility.Series;
import org.ventcheck.facility.Share;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.input.sheet.StreamingWorkbook;
import org.ventcheck.time.Readings;

/** A year's operating data mean the same in every format, and in a zip. */
class OperatingFormatsTest {
    static final Path FROZEN = Path.of("src/test/resources/frozen/operating-1");
    private static final Path EXAMPLE = Path.of("facilities/field-centre/centre.yaml");
    /** Methane and nmVOC in tonnes, from a separate calculation that is good to 0.1 %. */
    private static final Map<String, List<Double>> EXPECTED = Map.of(
            "/totals", List.of(386.691, 189.432),
            "/sources/0", List.of(281.978, 152.379),
            "/sources/5", List.of(42.483, 10.6207),
            "/sources/6", List.of(34.3644, 13.9282),
            "/sources/8", List.of(0.895601, 0.362995),
            "/sources/9", List.of(6.10606, 2.47484),
            "/by_part/0", List.of(343.324, 171.854),
            "/by_part/1", List.of(43.3677, 17.5773),
            "/by_field/0", List.of(240.648, 125.093),
            "/by_field/1", List.of(146.043, 64.3384));

    @TempDir
    Path folder;

    static InputFile converted(InputFile file, FileFormat format) {
        return new InputFile("a" + format.extension(), FormatFixtures.write(format, file), file.attachments());
    }

    static InputFile zipped(InputFile file) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        new AttachmentWriter(file, FormatFixtures.assess(file).submission().attachments()).zip(zip);
        return new InputFile("a.zip", zip.toByteArray());
    }

    /** The counter rises by 100, and by 200 through its roll-over. The other series has 1,200 and 9,999. */
    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void theKeysOfASeriesSurviveEachFormat(FileFormat format) {
        String text = """
                format: 1
                facility: {id: a, type: fixed}
                year: 2025
                series:
                  a: {file: a.csv, column: column 2, unit: Sm3, header: 2, kind: counter, rollover: 5000, missing: [-1, 7777]}
                  b: {file: a.csv, column: B, unit: Sm3, decimal: comma, missing: none, quality: none}
                """;
        String export = """
                Title
                Time;A;B;B status
                2025-01-01;4750;1.200;Good
                2025-01-02;4850;9.999;Bad
                2025-01-03;7777;;Good
                2025-01-04;50;;Good
                """;
        InputFile file =
                new InputFile("a.yaml", text.getBytes(StandardCharsets.UTF_8), Attachments.of(Map.of("a.csv", export)));

        Map<String, Series> series = FormatFixtures.assess(converted(file, format))
                .submission()
                .operations()
                .series();

        assertThat(series.values())
                .map(each -> Math.round(each.readings().slices().stream()
                        .mapToDouble(Readings.Slice::read)
                        .sum()))
                .containsExactly(300L, 11_199L);
    }

    @Test
    void theExampleGivesItsFiguresAlsoAsAWorkbookAndAsAZip() throws IOException {
        InputFile loose = InputFile.read(EXAMPLE);
        InputFile workbook = converted(loose, FileFormat.XLSX);
        for (InputFile file : List.of(loose, workbook, zipped(workbook))) {
            JsonNode entry = FormatFixtures.outcome(file);
            EXPECTED.forEach((path, tonnes) -> {
                assertThat(entry.at(path + "/methane_t").asDouble())
                        .as(file.name() + path)
                        .isCloseTo(tonnes.get(0), withinPercentage(0.1));
                assertThat(entry.at(path + "/nmvoc_t").asDouble())
                        .as(file.name() + path)
                        .isCloseTo(tonnes.get(1), withinPercentage(0.1));
            });
        }
    }

    @Test
    void everyKeySurvivesEveryFormat() {
        InputFile original = InputFile.read(FROZEN.resolve("facility.yaml"));
        InputFile file = original;
        for (FileFormat format : List.of(FileFormat.CSV, FileFormat.JSON, FileFormat.XLSX, FileFormat.YAML)) {
            file = converted(file, format);
            assertThat(figures(file)).as("%s", format).isEqualTo(figures(original));
        }
        assertThat(new String(file.bytes(), StandardCharsets.UTF_8))
                .contains(
                        "was: old-seals",
                        "Monthly sums",
                        "R-2",
                        "By mass",
                        "Repair",
                        "Late ignition",
                        "\"0017\"",
                        "Tag: FT-1",
                        "file: logs/lab.csv");
    }

    private static String figures(InputFile file) {
        return FormatFixtures.outcome(file).toPrettyString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"facility.xlsx", "facility-libreoffice.xlsx", "facility.csv", "facility.json", "facility.zip"})
    void aStoredFileStillOpensWhole(String name) {
        assertThat(figures(InputFile.read(FROZEN.resolve(name))))
                .isEqualTo(figures(InputFile.read(FROZEN.resolve("facility.yaml"))));
    }

    private static InputFile workbook(String pointer, List<List<String>> log) throws IOException {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        sheets.put("Pasted", log);
        sheets.put(
                "Facility",
                List.of(
                        List.of("Key", "Value"),
                        List.of("format", "1"),
                        List.of("year", "2025"),
                        List.of("facility.id", "a"),
                        List.of("facility.type", "fixed"),
                        List.of("leaks[]", pointer)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Test", null)) {
            sheets.forEach((name, rows) -> {
                Worksheet sheet = book.newWorksheet(name);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        sheet.value(row, column, rows.get(row).get(column));
                    }
                }
            });
        }
        return new InputFile("a.xlsx", bytes.toByteArray());
    }

    @Test
    void aLogMayBePastedOverItsWholeSheet() throws IOException {
        List<String> header = List.of("Found", "Tag", "Kind", "Rate [kg/h]");
        List<String> leak = List.of("03/04/2025", "V-1", "valve", "0,02");
        List<String> later = List.of("25/04/2025", "V-2", "valve", "1");

        List<Data> rows = FormatFixtures.assess(
                        workbook("pasted", List.of(List.of("Leaks", "2025"), header, leak, later)))
                .submission()
                .sections()
                .rows("leaks");
        assertThat(rows).hasSize(2);
        assertThat(rows.get(0).input("rate").in("g/h")).isCloseTo(20, withinPercentage(1e-9));
        assertThat(rows.get(0).values().get("found").content()).hasToString("2025-04-03");

        assertThat(FormatFixtures.faults(workbook("Pasted", List.of(header, leak))))
                .contains("a.xlsx:Pasted!A2");
        assertThat(FormatFixtures.faults(workbook("Pasted", List.of(leak, later))))
                .contains("this sheet has no header row");
        assertThat(FormatFixtures.faults(workbook("", List.of(List.of("For your own use."), header, later))))
                .contains("no other sheet says which list");
        assertThat(FormatFixtures.faults(workbook("Gone", List.of(header))))
                .contains("Facility!B6: the workbook has no sheet 'Gone'");
    }

    @Test
    void sourcesPeriodsAndOutagesMayBeFilesToo() {
        InputFile file = new InputFile(
                "a.yaml",
                """
                format: 1
                facility: {id: a, type: fixed}
                year: 2025
                outlets: {vru: {kind: recovery, outages: {file: outages.csv}}}
                sources: {file: sources.csv}
                """.getBytes(StandardCharsets.UTF_8),
                Attachments.of(Map.of(
                        "outages.csv", "from,until,to\n2025-03-01,2025-05-12,vent\n",
                        "sources.csv",
                                "type,to,data.methane (t),data.nmvoc (t),periods.file\namine-regenerator,vru,50,0,periods.csv\n",
                        "periods.csv", "from,to\n2025-10-20,vent: 50 %; flare: 50 %\n")));

        // 73 days of outage and half of the last 73 days are 30 % of the year, and so of 50 t.
        assertThat(FormatFixtures.methane(file)).isCloseTo(15, withinPercentage(1e-9));
        assertThat(FormatFixtures.methane(converted(file, FileFormat.XLSX))).isCloseTo(15, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"next.yaml", "next.xlsx", "next.csv", "next.json"})
    void nextYearStartsAsThisOneEnded(String name) {
        Path next = folder.resolve(name);
        assertThat(Cli.run("new", "--from", FROZEN.resolve("facility.zip"), "--out", next)
                        .exit())
                .isZero();

        Assessment result = FormatFixtures.assess(InputFile.read(next));
        SourceEntry seals = result.submission().sources().get(2);
        assertThat(seals.to()).extracting(Share::destination).containsExactly("flare");
        assertThat(seals.belonging()).isEqualTo(new Belonging("riser", new FieldShares(Map.of("beta", 1.0)), null));
        assertThat(result.submission().operations().periods()).isEmpty();
        assertThat(result.submission().operations().outages()).isEmpty();
        assertThat(result.submission().gases())
                .extracting(gas -> String.valueOf(gas.sampled()))
                .containsExactly("2024-12-01", "2025-09-09 12:30", "2025-11-01");
        assertThat(result.sources().get(0).emission())
                .as("last year's readings give no figure")
                .isNull();
        assertThat(new String(FormatFixtures.write(FileFormat.YAML, InputFile.read(next)), StandardCharsets.UTF_8))
                .contains("column: Flow", "volume: {series: \"2025\"}", "readings/vent.csv in 2025");
    }

    @Test
    void theLogsOfAPackOfDutiesGetTheirSheets() throws IOException {
        Path blank = folder.resolve("blank.xlsx");
        Cli.run("new", "--with", "eu-2024-1787", "--year", "2025", "--out", blank);

        try (StreamingWorkbook book = StreamingWorkbook.open(Files.readAllBytes(blank), "blank.xlsx")) {
            assertThat(book.sheets()).contains("Periods", "Analyses", "Leaks", "flare-extinguished", "Releases");
        }
        assertThat(FormatFixtures.assess(InputFile.read(blank))
                        .submission()
                        .sections()
                        .keys())
                .as("an empty sheet says nothing")
                .isEmpty();
    }
}
