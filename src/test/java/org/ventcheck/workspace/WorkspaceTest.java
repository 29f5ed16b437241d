package org.ventcheck.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.io.Sha256;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.Fixtures;

class WorkspaceTest {
    private static final String NAME = "2024/a.yaml";

    @TempDir
    Path top;

    private Path root;
    private Workspace folder;

    @BeforeEach
    void begin() {
        root = top.resolve("work");
        Fixtures.write(root, NAME, "first");
        folder = new Workspace(root);
    }

    private void save(String before, String after, String writer) throws IOException {
        folder.replace(NAME, Sha256.of(before), after.getBytes(StandardCharsets.UTF_8), writer);
    }

    /** As a later start sees them, the newest first. */
    private List<String> versions() throws IOException {
        FileHistory history = new Workspace(root).history();
        List<String> texts = new ArrayList<>();
        for (FileHistory.Version version : history.of(NAME)) {
            texts.add(new String(history.read(NAME, version.id()), StandardCharsets.UTF_8));
        }
        return texts;
    }

    @Test
    void whatHasChangedElsewhereIsNotOverwritten() throws IOException {
        Fixtures.write(root, NAME, "theirs");
        assertThatThrownBy(() -> save("first", "mine", "tab")).isInstanceOf(ConcurrentEditException.class);
        assertThat(root.resolve(NAME)).hasContent("theirs");

        Files.delete(root.resolve(NAME));
        assertThatThrownBy(() -> save("theirs", "mine", "tab")).isInstanceOf(ConcurrentEditException.class);
        assertThat(root.resolve(NAME)).doesNotExist();
    }

    @Test
    void oneWritersSmallChangesMakeOneVersionAndNeverSwallowAnothers() throws IOException {
        save("first", "4", "one tab");
        save("4", "41", "one tab");
        save("41", "410", "one tab");
        save("410", "other", "another tab");
        Fixtures.write(root, NAME, "from Excel");
        save("from Excel", "last", "another tab");

        assertThat(versions()).containsExactly("last", "from Excel", "other", "410", "first");
    }

    @Test
    void whatAnotherProgramOverwritesOrDeletesCanBeBroughtBack() throws IOException {
        folder.read(NAME);
        Fixtures.write(root, NAME, "second");
        folder.read(NAME);
        Files.delete(root.resolve(NAME));
        folder.scan();
        assertThat(versions()).containsExactly("second", "first");

        Workspace later = new Workspace(root);
        later.restore(NAME, later.history().of(NAME).get(1).id());
        assertThat(root.resolve(NAME)).hasContent("first");
    }

    @Test
    void lookingAtAFolderWritesNothingAndTheCommandLineSeesNoHistory() throws IOException {
        new WorkspaceIndex(folder).items();
        assertThat(root.resolve(".ventcheck")).doesNotExist();

        save("first", "second", "");
        FacilityFiles found = FacilityFiles.find(List.of(root), null);
        assertThat(found.files()).containsExactly(root.resolve(NAME));
        assertThat(found.passedOver()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside.yaml",
                "2024/../../outside.yaml",
                "link.yaml",
                "up/outside.yaml",
                ".ventcheck/x",
                "",
                "a\0"
            })
    void nothingOutsideTheFolderIsReadOrChanged(String name) throws IOException {
        Path outside = Fixtures.write(top, "outside.yaml", "private");
        Files.createSymbolicLink(root.resolve("link.yaml"), outside);
        Files.createSymbolicLink(root.resolve("up"), top);

        for (String each : List.of(name, outside.toString())) {
            assertThatThrownBy(() -> folder.read(each)).isInstanceOf(BadInputException.class);
            assertThatThrownBy(() -> folder.remove(each)).isInstanceOf(BadInputException.class);
            assertThatThrownBy(() -> folder.history().of(each)).isInstanceOf(BadInputException.class);
            assertThatThrownBy(() -> folder.replace(each, Sha256.of("private"), new byte[0], ""))
                    .isInstanceOf(BadInputException.class);
        }
        assertThatThrownBy(() -> folder.history().read(NAME, "../../../../../outside.yaml"))
                .isInstanceOf(BadInputException.class);
        assertThat(outside).hasContent("private");
    }

    @ParameterizedTest
    @CsvSource({
        "2024/a.yaml, 2024/a-2.yaml",
        "../../b.yaml, b.yaml",
        "C:\\b?.yaml, C--b-.yaml",
        ".ventcheck/folder.json, ventcheck/folder.json",
        "aux.yaml, file-aux.yaml",
        "Åsgard B.yaml, Åsgard B.yaml"
    })
    void aNewFileGetsAFreeNameThatAnySystemTakes(String wanted, String given) throws IOException {
        assertThat(folder.add(wanted, new byte[0]).name()).isEqualTo(given);
        assertThat(root.resolve(given)).exists();
    }

    @Test
    void aFolderOfTheFirstFormOpensWhole() throws IOException {
        Path copy = top.resolve("frozen");
        Directories.copy(Path.of("src/test/resources/frozen/folder-1/records"), copy.resolve(".ventcheck"));
        Workspace frozen = new Workspace(copy);
        WorkspaceSettings settings = new WorkspaceSettings(frozen);

        assertThat(settings.choices()).isEqualTo(new WorkspaceSettings.CheckOptions("ar6", List.of("notices")));
        assertThat(settings.notTaken()).singleElement().asString().startsWith("post/register.yaml:3:1: ");
        assertThat(frozen.history().names()).containsExactly("2024/rig.yaml");
        FileHistory.Version newest = frozen.history().of("2024/rig.yaml").get(0);
        assertThat(newest.saved()).isEqualTo("2025-03-14T09:15:00Z");
        assertThat(newest.isOf(frozen.restore("2024/rig.yaml", newest.id()).sha256()))
                .isTrue();
    }

    @Test
    void theDefaultFolderIsAmongTheUsersOwnData() {
        assertThat(new UserDataDirectory(Map.of("HOME", "/h"), "/j").folder()).hasToString("/h/.local/share/ventcheck");
        assertThat(new UserDataDirectory(Map.of("HOME", "/h", "XDG_DATA_HOME", "/d"), "/j").folder())
                .hasToString("/d/ventcheck");
        assertThat(new UserDataDirectory(Map.of("USERPROFILE", "/u", "XDG_DATA_HOME", "d"), "/j").folder())
                .hasToString("/u/Documents/Ventcheck");
    }
}
