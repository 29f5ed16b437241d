package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;

/** An upload to the first page overwrites no readings and no editable survey unless the user chooses so. */
class UploadRoutesTest {
    private static final String SURVEY = """
            # Invented facility
            format: 1
            year: 2024
            facility: {id: %s, type: fixed}
            series:
              first: {file: readings/vent.csv, column: A, unit: Sm3/h}
              second: {file: readings/vent.csv, column: B, unit: Sm3/h}
            """;
    private static final String OLD_EXPORT = "Time,A,B\n2024-01-01,5,7\n2024-01-02,4,6\n";
    private static final String NEW_EXPORT = OLD_EXPORT.replace("2024", "2025");

    @TempDir
    Path root;

    private WorkbenchClient client;

    @BeforeEach
    void startServer() {
        writeSurvey("north", "2024");
        client = new WorkbenchClient(WorkbenchServer.start(new WorkbenchServer.Configuration(root)));
    }

    @AfterEach
    void stopServer() {
        client.workbench().close();
    }

    private void writeSurvey(String facility, String directory) {
        Fixtures.write(root, directory + "/" + facility + ".yaml", SURVEY.formatted(facility));
        Fixtures.write(root, directory + "/readings/vent.csv", OLD_EXPORT);
    }

    private String createNextYear(String survey) throws IOException {
        return client.change("/ui/survey/next", Map.of("file", survey))
                .json()
                .required("file")
                .asText();
    }

    private JsonNode upload(String name, String text, String target) throws IOException {
        return upload(name, text.getBytes(StandardCharsets.UTF_8), target);
    }

    private JsonNode upload(String name, byte[] content, String target) throws IOException {
        Map<String, Object> request =
                Map.of("files", List.of(Map.of("name", name, "content", content)), "targets", Map.of(name, target));
        return client.change("/ui/folder/drop", request).json().requiredAt("/outcomes/0");
    }

    private List<String> listFiles(String kind) throws IOException {
        return client.read("/ui/folder")
                .json()
                .required("files")
                .valueStream()
                .filter(file -> file.path("kind").asText().equals(kind))
                .map(file -> file.path("file").asText())
                .toList();
    }

    @Test
    void anExportGoesToTheSurveyThatAwaitsIt() throws IOException {
        String next = createNextYear("2024/north.yaml");

        assertThat(upload("vent.csv", NEW_EXPORT, "").path("file").asText()).isEqualTo("2025/readings/vent.csv");

        assertThat(root.resolve("2024/readings/vent.csv")).hasContent(OLD_EXPORT);
        assertThat(root.resolve("2025/readings/vent.csv")).hasContent(NEW_EXPORT);
        assertThat(client.read("/ui/survey?file=" + next)
                        .json()
                        .at("/tree/series")
                        .findValuesAsText("file"))
                .containsExactly("readings/vent.csv", "readings/vent.csv");
        assertThat(Files.readString(root.resolve(next))).doesNotContain("to-fill");
    }

    @Test
    void nextYearKeepsHowASeriesIsRead() throws IOException {
        String keys =
                "column: A, header: 1, kind: counter, rollover: 1000, decimal: point, missing: [9999, 8888], unit: Sm3}";
        Fixtures.write(root, "2024/north.yaml", SURVEY.formatted("north").replace("column: A, unit: Sm3/h}", keys));
        Fixtures.write(root, "2024/readings/vent.csv", OLD_EXPORT.replace(",4,", ",8,"));

        String next = createNextYear("2024/north.yaml");

        assertThat(client.read("/ui/survey?file=" + next)
                        .json()
                        .at("/tree/series/first")
                        .toString())
                .contains("\"header\":\"1\"", "\"kind\":\"counter\"", "\"rollover\":\"1000\"", "\"decimal\":\"point\"")
                .contains("\"missing\":[\"9999\",\"8888\"]");
    }

    @Test
    void bothYearsInOneDirectoryKeepTheirOwnExport() throws IOException {
        writeSurvey("south", "south");
        Files.delete(root.resolve("2024/north.yaml"));
        createNextYear("south/south.yaml");

        assertThat(upload("vent.csv", NEW_EXPORT, "").path("file").asText()).isEqualTo("south/readings/vent-2.csv");
        assertThat(root.resolve("south/readings/vent.csv")).hasContent(OLD_EXPORT);
    }

    @Test
    void anExportThatCouldBeAnotherFacilitysIsStoredOnlyOnceChosen() throws IOException {
        writeSurvey("south", "south");
        createNextYear("2024/north.yaml");

        JsonNode outcome = upload("vent.csv", NEW_EXPORT, "");
        assertThat(outcome.path("result").asText()).isEqualTo("undecided");
        assertThat(outcome.findValuesAsText("action")).containsExactly("supply", "replace", "replace");
        assertThat(listFiles("other")).containsExactly("2024/readings/vent.csv", "south/readings/vent.csv");

        upload("vent.csv", NEW_EXPORT, outcome.at("/targets/0/id").asText());
        assertThat(root.resolve("2025/readings/vent.csv")).hasContent(NEW_EXPORT);
        assertThat(root.resolve("2024/readings/vent.csv")).hasContent(OLD_EXPORT);
        assertThat(root.resolve("south/readings/vent.csv")).hasContent(OLD_EXPORT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vent.csv", "readings/vent.csv", "Vent (1).csv"})
    void anExportOverwritesReadingsOnlyOnceChosen(String name) throws IOException {
        assertThat(upload(name, OLD_EXPORT, "").path("result").asText()).isEqualTo("already-there");
        JsonNode outcome = upload(name, NEW_EXPORT, "");
        assertThat(root.resolve("2024/readings/vent.csv")).hasContent(OLD_EXPORT);

        upload(name, NEW_EXPORT, outcome.at("/targets/0/id").asText());
        assertThat(root.resolve("2024/readings/vent.csv")).hasContent(NEW_EXPORT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy.zip", "copy.xlsx", "copy.csv"})
    void aCopyThatCannotBeEditedReplacesTheSurveyOnlyOnceChosen(String name, @TempDir Path desktop) throws IOException {
        Cli.run("convert", root.resolve("2024/north.yaml"), desktop.resolve(name));
        byte[] copy = Files.readAllBytes(desktop.resolve(name));

        JsonNode outcome = upload(name, copy, "");
        assertThat(listFiles("submission")).containsExactly("2024/north.yaml");
        assertThat(root.resolve("2024/north.yaml")).hasContent(SURVEY.formatted("north"));

        upload(name, copy, outcome.at("/targets/0/id").asText());
        assertThat(listFiles("submission")).containsExactly("2024/" + name);
    }

    @Test
    void anOrphanedExportOrLogIsAnOtherFileAndADamagedSubmissionIsNot() throws IOException {
        Fixtures.write(root, "2024/logs/flare.csv", "rate (Sm3/d),duration (h)\n29000,5\n");
        Fixtures.write(root, "meter.csv", NEW_EXPORT);
        Fixtures.write(root, "no-header.csv", "facility,,id,east,\nfacility,,type,fixed,\n");
        Fixtures.write(root, "truncated.xlsx", "PK");

        client.change("/ui/folder/remove", Map.of("names", List.of("2024/north.yaml")));

        assertThat(listFiles("other")).containsExactly("2024/logs/flare.csv", "2024/readings/vent.csv", "meter.csv");
        assertThat(listFiles("submission")).containsExactly("no-header.csv", "truncated.xlsx");
    }

    @Test
    void anUnreadableFileMakesOnlyItsOwnYearIncomplete() throws IOException {
        Files.delete(root.resolve("2024/north.yaml"));
        String rig = Files.readString(Path.of("facilities/rig.yaml"));
        upload("rig.yaml", rig, "");
        upload("later.yaml", rig.replace("year: 2024", "year: 2025"), "");
        upload("broken.yaml", "{format: 1, year: 2025, facility: {id: east, type: raft}}", "");

        JsonNode years = client.read("/ui/folder").json().path("years");
        assertThat(years.at("/2024/complete").asBoolean()).isTrue();
        assertThat(years.at("/2025/complete").asBoolean(true)).isFalse();
        assertThat(years.at("/2025/incompleteReason").asText()).contains("1 file cannot be read");
    }

    @Test
    void aVerdictThatRestsOnAnUncheckedApprovalIsMarked() throws IOException {
        upload("approved.yaml", """
                {format: 1, year: 2024, facility: {id: east, type: fixed}, sources: [{type: teg-degassing-tank, to: vent,
                 method: facility-specific, approval: pending, data: {methane: 2 t, nmvoc: 1 t}}]}""", "");

        JsonNode files = client.read("/ui/folder").json().path("files");
        assertThat(files.findValuesAsText("approvalsChecked")).containsExactly("false", "true");
    }

    @Test
    void aRestartOnAnyPortTakesTheLastOneOrWarns() throws IOException {
        List<String> warnings = new ArrayList<>();
        try (ServerStateFile state = new ServerStateFile(root)) {
            int port;
            try (WorkbenchServer first =
                    state.startServer(new WorkbenchServer.Configuration(root), 0, true, warnings::add)) {
                port = first.address().getPort();
            }
            try (WorkbenchServer second =
                            state.startServer(new WorkbenchServer.Configuration(root), 0, true, warnings::add);
                    WorkbenchServer third =
                            state.startServer(new WorkbenchServer.Configuration(root), 0, true, warnings::add)) {
                assertThat(second.address().getPort()).isEqualTo(port);
                assertThat(third.address().getPort()).isNotEqualTo(port);
                assertThat(warnings).singleElement().asString().contains("--port " + port);
            }
        }
    }
}
