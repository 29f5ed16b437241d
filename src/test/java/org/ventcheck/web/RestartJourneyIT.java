package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ventcheck.testing.Fixtures;

/** Unsaved work comes back after a restart with {@code --port 0}. */
class RestartJourneyIT extends EditorTestBase {
    private void startOnAnyPort(WorkbenchServer.Configuration configuration) throws IOException {
        try (ServerStateFile state = new ServerStateFile(folder)) {
            workbench = state.startServer(configuration, 0, true, warning -> {});
        }
    }

    private void openSurvey() throws IOException {
        startOnAnyPort(new WorkbenchServer.Configuration(folder));
        browser.open(workbench.address().resolve("/survey?file=rig.yaml") + "#"
                + workbench.folderAddress().getFragment());
    }

    private void openEditor(Path pack) throws IOException {
        startOnAnyPort(new WorkbenchServer.Configuration(folder).rules(pack).edit(true));
        browser.open(workbench.editorAddress());
        browser.click("tab.files");
    }

    @Test
    void unsavedAnswersComeBack() throws IOException {
        Fixtures.write(folder, "rig.yaml", rig(2025));
        openSurvey();
        browser.element("file.facility.name");
        workbench.close();
        browser.type("file.facility.name", "Typed offline");
        browser.see("saved", "not in rig.yaml yet");
        browser.open("about:blank");

        openSurvey();
        browser.see("desk", "Survey of Typed offline");
        browser.await(
                "the answer to be saved",
                () -> folder.resolve("rig.yaml").toFile().length() != rig(2025).length());
        assertThat(saved("rig.yaml")).contains("Typed offline");
    }

    @Test
    void unsavedRuleEditsComeBack() throws IOException {
        String manifest = "{format: 1, id: mine, version: '1', extends: no-m1771}\n";
        Path pack = Fixtures.write(desktop, "pack/pack.yaml", manifest).getParent();
        openEditor(pack);
        paste("# Unsaved\n" + manifest);
        browser.element("lint");
        browser.open("about:blank");
        workbench.close();

        openEditor(pack);
        assertThat(text()).startsWith("# Unsaved");
        assertThat(pack.resolve("pack.yaml")).hasContent(manifest);
    }
}
