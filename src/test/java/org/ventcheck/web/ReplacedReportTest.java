package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;

class ReplacedReportTest {
    @TempDir
    Path folder;

    @Test
    void theDownloadedReportOfAReplacedFileSaysSo() throws IOException {
        String rig = Files.readString(Path.of("facilities/rig.yaml"));
        Fixtures.write(folder, "old.yaml", rig);
        Fixtures.write(folder, "new.yaml", rig + "revision: 2\n");
        try (WorkbenchServer workbench = WorkbenchServer.start(new WorkbenchServer.Configuration(folder))) {
            WorkbenchClient client = new WorkbenchClient(workbench);
            for (String format : List.of("html", "text")) {
                String address = "/ui/report?view=file&format=" + format + "&name=";
                WorkbenchClient.Answer old = client.read(address + "old.yaml");

                assertThat(old.text()).contains("Replaced by a later revision, new.yaml.");
                assertThat(old.response()
                                .headers()
                                .firstValue("Content-Disposition")
                                .orElseThrow())
                        .contains("example-rig-2024-replaced-report.");
                assertThat(client.read(address + "new.yaml").text())
                        .contains("Example Rig")
                        .doesNotContain("Replaced by");
            }
        }
    }
}
