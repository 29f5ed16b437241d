package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;

class ProvisionalVerdictTest {
    @TempDir
    Path folder;

    @Test
    void theFirstPageCountsNoDeadlineThatIsStillAheadAsTheFilesOwnReportDoesNot() throws IOException {
        Fixtures.write(folder, "site.yaml", Files.readString(Path.of("facilities/eu/site-with-faults.yaml")));
        try (WorkbenchServer workbench = WorkbenchServer.start(
                new WorkbenchServer.Configuration(folder).with(List.of(Path.of("rules/eu-2024-1787"))))) {
            WorkbenchClient client = new WorkbenchClient(workbench);

            JsonNode row = client.read("/ui/folder").json().at("/files/0");

            assertThat(row.path("provisional").asBoolean()).isTrue();
            assertThat(row.path("errors").asLong())
                    .isEqualTo(errors(client, "view=file&name=site.yaml"))
                    .isLessThan(errors(client, "view=fleet&name="));
        }
    }

    private static long errors(WorkbenchClient client, String report) throws IOException {
        return client.read("/ui/report?format=csv&table=findings&" + report)
                .text()
                .lines()
                .filter(line -> line.contains(",error,"))
                .count();
    }
}
