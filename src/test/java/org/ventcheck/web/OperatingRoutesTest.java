package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.Fixtures;

class OperatingRoutesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/preview");
    private static final String EXPORT = "Time,Flow\n2025-01-01,5\n2025-01-02,6\n";

    @TempDir
    Path above;

    private Path folder;
    private WorkbenchClient client;

    @BeforeEach
    void start() {
        folder = above.resolve("work");
        Fixtures.write(folder, "2025/a.yaml", "format: 1\nfacility: {id: a, type: fixed}\nyear: 2025\n");
        client = new WorkbenchClient(WorkbenchServer.start(new WorkbenchServer.Configuration(folder)));
    }

    @AfterEach
    void stop() {
        client.workbench().close();
    }

    private static String address(String survey, String name) {
        return "/ui/survey/export?file=" + survey + "&name=" + URLEncoder.encode(name, StandardCharsets.UTF_8);
    }

    private JsonNode drop(String name, String text) throws IOException {
        return client.post(address("2025/a.yaml", name), text, "Authorization", client.bearer())
                .json();
    }

    @Test
    void anExportIsKeptOnceAndOverwritesNothing() throws IOException {
        assertThat(drop("vent.csv", EXPORT).path("file").asText()).isEqualTo("readings/vent.csv");
        assertThat(drop("vent.csv", EXPORT).path("file").asText()).isEqualTo("readings/vent.csv");
        assertThat(drop("vent.csv", EXPORT.replace('6', '7')).path("file").asText())
                .isEqualTo("readings/vent-2.csv");
        assertThat(folder.resolve("2025/readings/vent.csv")).hasContent(EXPORT);
    }

    @Test
    void whatIsNoExportIsNotKept() throws IOException {
        assertThat(drop("a.csv", "section,name,key,value,unit\n")
                        .path("isSurvey")
                        .asBoolean())
                .isTrue();
        assertThat(drop("a.csv", "C1,90\nC2,10\n").at("/errors/0/message").asText())
                .contains("no column of dates");
        assertThat(drop("a.csv", "").has("errors")).isTrue();
        assertThat(drop("a.pdf", EXPORT).has("errors")).isTrue();
        assertThat(folder.resolve("2025/readings")).doesNotExist();
    }

    @Test
    void thePreviewFindsTheHeadingsBelowATitleAndSuggestsTheColumns() throws IOException {
        JsonNode columns = drop("vent.csv", """
                        Historian export, vent
                        Printed;01.01.2026

                        Tag;Dato;Tid;Verdi (Sm3/h);Status
                        FT-1;01.01.2025;00:00;77,3;Good
                        FT-2;01.01.2025;00:00;1,5;Bad
                        """).path("columns");
        assertThat(columns.findValuesAsText("type")).containsExactly("text", "timestamp", "clock", "number", "quality");
        assertThat(columns.at("/3/detected/unit").asText()).isEqualTo("Sm3/h");
        assertThat(columns.at("/0/words").toString()).isEqualTo("[\"FT-1\",\"FT-2\"]");
    }

    @ParameterizedTest
    @CsvSource({
        "title-and-tag.csv, 2, 43-FT-1001 [Sm3/h], Tidsstempel, Kvalitet",
        "dated-title.csv, 5, FT-1001 [Sm3/h], Tidsstempel, Kvalitet",
        "tag-per-row.csv, 1, Verdi, Tidsstempel, Kvalitet",
        "six-quality-words.csv, 1, FT-1001 [Sm3/h], Timestamp, Quality"
    })
    void neitherATagNorATitleHidesTheReadings(String name, int headerLine, String column, String time, String quality)
            throws IOException {
        JsonNode preview = drop(name, Files.readString(SAMPLES.resolve(name)));
        assertThat(preview.path("headerLine").asInt()).isEqualTo(headerLine);
        assertThat(preview.path("columns"))
                .filteredOn(each -> each.path("type").asText().equals("number"))
                .singleElement()
                .satisfies(readings -> {
                    assertThat(readings.path("name").asText()).isEqualTo(column);
                    assertThat(readings.at("/detected/time"))
                            .map(JsonNode::asText)
                            .containsExactly(time);
                    assertThat(readings.at("/detected/quality").asText()).isEqualTo(quality);
                });
    }

    @Test
    void readingsWithAnyOfFiveBadQualityWordsAreGaps() throws IOException {
        String name = "six-quality-words.csv";
        JsonNode quality = drop(name, Files.readString(SAMPLES.resolve(name))).at("/columns/2");
        assertThat(quality.path("words")).hasSize(6);
        assertThat(quality.path("good")).map(JsonNode::asText).containsExactly("Good");

        JsonNode tree = WorkbenchClient.MAPPER.readTree("""
                {"format": "1", "year": "2025", "facility": {"id": "a", "type": "fixed"},
                 "series": {"vent": {"file": "readings/six-quality-words.csv", "column": "FT-1001 [Sm3/h]"}},
                 "gases": {"gas": {"mole-percent": {"C1": "100"}}}, "outlets": {"main": {"kind": "common-vent"}},
                 "sources": [{"type": "measured-vent", "measures": "main", "method": "metered",
                              "data": {"gas": "gas", "volume": {"series": "vent"}}}]}""");
        // 62 of the 72 hourly rows are Good: 62 / 8760 h = 0.71 % of the year, where all 72 would be 0.82 %.
        assertThat(client.change("/ui/survey/check", Map.of("file", "2025/a.yaml", "tree", tree))
                        .json()
                        .at("/result/series/vent")
                        .asText())
                .contains("0.71");
    }

    @Test
    void aQualityWordFarDownTheExportIsOffered() throws IOException {
        String rows = "2025-01-01,5,Good\n".repeat(1000) + "2025-01-02,5,Manual\n";
        assertThat(drop("vent.csv", "Time,Flow,Status\n" + rows).at("/columns/2/words"))
                .map(JsonNode::asText)
                .containsExactly("Good", "Manual");
    }

    @Test
    void aChosenHeaderRowOverridesTheDetectedOne() throws IOException {
        drop("vent.csv", "Date,FT-1\n" + EXPORT);
        JsonNode preview = client.read(address("2025/a.yaml", "readings/vent.csv") + "&header=1")
                .json();
        assertThat(preview.findValuesAsText("name")).containsExactly("Date", "FT-1");
    }

    @Test
    void inspectingAnExportStoresNothing() throws IOException {
        JsonNode inspection = client.post(
                        address("2025/a.yaml", "vent.csv") + "&mode=inspect", EXPORT, "Authorization", client.bearer())
                .json();
        assertThat(inspection.findValuesAsText("name")).containsExactly("Time", "Flow");
        assertThat(folder.resolve("2025/readings")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"% w/w, '', mass-percent", "% w/w, mole-percent, mole-percent", "mol%, mass-percent, mass-percent"})
    void aPastedLabSheetHasItsOwnBasisOrTheChosenOne(String heading, String basis, String expectedKey)
            throws IOException {
        String text = "Component\t" + heading + "\nMethane\t70\nEthane\t20\nPropane\t10\n";
        JsonNode item = client.change(
                        "/ui/survey/pasted-analyses", Map.of("text", text, "year", "2025", "basis", basis))
                .json()
                .at("/analyses/0/item");
        assertThat(item.path(expectedKey).path("methane").asText()).isEqualTo("70");
    }

    @Test
    void aBlankRowAndAMonthsNameDoNotHideTheHeadings() throws IOException {
        JsonNode columns = drop("a.csv", "Time,Flow\n1 March 2025,5\n,\n2 March 2025,6\n3 March 2025,7\n")
                .path("columns");
        assertThat(columns.findValuesAsText("name")).containsExactly("Time", "Flow");
    }

    @Test
    void aWorkbookOpensOnItsFirstSheetOfReadings() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Produced water");
            Worksheet sheet = book.newWorksheet("2025");
            sheet.value(0, 0, "Month");
            sheet.value(0, 1, "To sea");
            sheet.value(1, 0, LocalDate.of(2025, 1, 1));
            sheet.style(1, 0).format("dd.mm.yyyy").set();
            sheet.value(1, 1, 159_000);
        }
        JsonNode kept = client.post(
                        address("2025/a.yaml", "water.xlsx"), bytes.toByteArray(), "Authorization", client.bearer())
                .json();
        assertThat(kept.path("sheets").toString()).isEqualTo("[\"About\",\"2025\"]");
        assertThat(kept.path("sheet").asText()).isEqualTo("2025");
        assertThat(client.read(address("2025/a.yaml", "readings/water.xlsx") + "&sheet=2025")
                        .json()
                        .path("rows")
                        .toString())
                .isEqualTo("[[\"2025-01-01\",\"159000\"]]");
    }

    @Test
    void nothingOutsideTheSurveysFolderIsReadOrWritten() throws IOException {
        Path outside = Fixtures.write(above, "outside.csv", EXPORT);
        Fixtures.write(folder, "neighbour.csv", EXPORT);
        Files.createSymbolicLink(folder.resolve("2025/link.csv"), outside);
        for (String name : new String[] {"../../outside.csv", "../neighbour.csv", outside.toString(), "link.csv"}) {
            assertThat(client.read(address("2025/a.yaml", name)).status())
                    .as(name)
                    .isEqualTo(422);
        }
        assertThat(client.read(address("../a.yaml", "outside.csv")).status()).isEqualTo(422);
        assertThat(client.get(address("a.yaml", "neighbour.csv")).status()).isEqualTo(403);

        Files.createSymbolicLink(folder.resolve("2025/readings"), above);
        assertThat(drop("new.csv", EXPORT).has("errors")).isTrue();
        assertThat(client.post(
                                "/ui/survey/log?file=2025/a.yaml&name=../../new.csv",
                                EXPORT,
                                "Authorization",
                                client.bearer())
                        .json()
                        .path("file")
                        .asText())
                .isEqualTo("logs/new.csv");
        assertThat(above.resolve("new.csv")).doesNotExist();
    }

    @Test
    void aFaultInAnExportLeadsToItsSeriesAndNamesItsLine() throws IOException {
        drop("vent.csv", EXPORT + "2025-01-02,9\n");
        Map<String, Object> tree = Map.of(
                "format",
                "1",
                "year",
                "2025",
                "facility",
                Map.of("id", "a", "type", "fixed"),
                "series",
                Map.of("vent", Map.of("file", "readings/vent.csv", "column", "Flow", "unit", "Sm3")));
        JsonNode problem = client.change("/ui/survey/check", Map.of("file", "2025/a.yaml", "tree", tree))
                .json()
                .at("/problems/0");
        assertThat(problem.path("path").toString()).isEqualTo("[\"series\",\"vent\",\"file\"]");
        assertThat(problem.path("message").asText()).startsWith("2025/readings/vent.csv, line 4: ");
    }
}
