package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** A file's tables do not depend on the number of files that are checked with it. */
class LargeBatchTablesTest {
    private static final int FILE_COUNT = 130;

    @TempDir
    static Path inputDirectory;

    @TempDir
    Path outputDirectory;

    private static JsonNode expectedTables;

    @BeforeAll
    static void writeCopiesOfOneFile() throws IOException {
        String rig = Files.readString(Path.of("facilities/rig.yaml"));
        for (int i = 0; i < FILE_COUNT; i++) {
            Fixtures.write(inputDirectory, i + ".yaml", rig.replace("example-rig", "rig-" + i));
        }
        expectedTables = ReportReader.of("check", inputDirectory.resolve("0.yaml"))
                .json()
                .at("/facilities/0/tables");
        assertThat(expectedTables.fieldNames()).toIterable().containsExactly("field-report", "crt", "nfr");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void commandLineKeepsTablesInEveryFormat(String command) throws IOException {
        ReportReader reports = ReportReader.of(command, inputDirectory);

        assertJsonHasTables(reports.json());
        assertWorkbookHasTables(reports.xlsx(outputDirectory));
        assertThat(reports.csv("field-report")).hasSize(countExpectedRows());
        assertThat(reports.run("--table", "field-report").out()).contains("(rig-0)", "(rig-129)");
    }

    @Test
    void casebookKeepsTables() {
        CasebookFixture book = CasebookFixture.in(outputDirectory);
        book.ok("receive", inputDirectory);

        assertJsonHasTables(book.status());
    }

    @Test
    void pageKeepsTablesOfEveryFile() throws IOException {
        String site = Files.readString(Path.of("facilities/rig.yaml")).replaceFirst("(?m)^year: .*", "year: 2026");
        for (int i = 0; i < FILE_COUNT; i++) {
            Fixtures.write(outputDirectory, i + ".yaml", site);
        }

        Document page = ReportReader.of("check", outputDirectory, "--with", "eu-2024-1787")
                .html();

        assertThat(page.select("h2[id$=-tables]")).hasSize(FILE_COUNT);
    }

    @Test
    void workbenchKeepsTablesInDownloads() throws IOException {
        try (WorkbenchServer workbench = WorkbenchServer.start(new WorkbenchServer.Configuration(inputDirectory))) {
            WorkbenchClient client = new WorkbenchClient(workbench);
            for (String view : List.of("fleet", "check")) {
                String address = "/ui/report?view=" + view + "&format=";
                assertJsonHasTables(client.read(address + "json").json());
                assertWorkbookHasTables(ReportReader.sheets(
                        client.read(address + "xlsx").response().body()));
            }
        }
    }

    @Test
    void allTablesOptionLeavesTheJsonUnchanged() {
        ReportReader reports = ReportReader.of("check", inputDirectory.resolve("0.yaml"), "--all-tables");

        assertThat(reports.json().at("/facilities/0/tables")).isEqualTo(expectedTables);
    }

    private static void assertJsonHasTables(JsonNode report) {
        assertThat(report.path("facilities"))
                .hasSize(FILE_COUNT)
                .allSatisfy(facility -> assertThat(facility.path("tables")).isEqualTo(expectedTables));
    }

    private static void assertWorkbookHasTables(Map<String, List<Map<String, Object>>> sheets) {
        assertThat(sheets.get("field-report")).hasSize(countExpectedRows());
        assertThat(sheets.get("crt")).isNotEmpty();
        assertThat(sheets.get("nfr")).isNotEmpty();
    }

    private static int countExpectedRows() {
        return FILE_COUNT * expectedTables.path("field-report").size();
    }
}
