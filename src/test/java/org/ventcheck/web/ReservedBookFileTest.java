package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.casebook.store.CasebookDatabase;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;

/**
 * Each test names the book's file in some way while this process holds the write lock, as a server or a long {@code receive}
 * does. The lock must survive, which Linux shows in {@code /proc/locks}.
 */
@EnabledOnOs(OS.LINUX)
class ReservedBookFileTest {
    private static final String REFUSAL = "the casebook in use";

    @TempDir
    Path directory;

    CasebookFixture book;
    Path facilityFile;

    @BeforeEach
    void createBook() throws IOException {
        book = CasebookFixture.in(directory);
        book.ok("receive", "--rules", "no-m1771");
        facilityFile = Files.copy(Path.of("facilities/rig.yaml"), directory.resolve("rig.yaml"));
    }

    private boolean isLocked() throws IOException {
        String inode = ":" + Files.getAttribute(book.file(), "unix:ino") + " ";
        return Files.readAllLines(Path.of("/proc/locks")).stream()
                .anyMatch(
                        line -> line.contains("WRITE " + ProcessHandle.current().pid() + " ") && line.contains(inode));
    }

    private void assertLockSurvives(ThrowingCallable action) {
        new CasebookDatabase(book.file()).write(store -> {
            assertThatCode(() -> {
                        assertThat(isLocked()).as("locked before").isTrue();
                        action.call();
                        assertThat(isLocked()).as("locked after").isTrue();
                    })
                    .doesNotThrowAnyException();
            return store;
        });
    }

    @Test
    void receivePassesOverTheBookAndItsJournal() throws IOException {
        Path journal = Files.write(Path.of(book.file() + "-journal"), new byte[512]);

        Cli run = book.run("receive", book.file(), journal, facilityFile);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).contains("book.sqlite: passed over", "book.sqlite-journal: passed over");
        assertThat(run.out()).contains("received example-rig 2024", "1 entry was recorded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy.yaml", "copy.xlsx", "copy.zip", "copy.csv"})
    void aLinkToTheBookIsNotOpened(String name) throws IOException {
        Path hardLink = Files.createLink(directory.resolve(name), book.file());
        Path symbolicLink = Files.createSymbolicLink(directory.resolve("link-" + name), book.file());

        assertLockSurvives(() -> {
            assertThat(Cli.run("check", directory).exit()).isZero();
            assertThat(Cli.run("check", hardLink).err()).contains(REFUSAL);
            assertThat(Cli.run("check", symbolicLink).err()).contains(REFUSAL);
            assertThat(Cli.run("check", facilityFile, "--register", hardLink).err())
                    .contains(REFUSAL);
        });
    }

    @Test
    void theBookIsNoAttachment() throws IOException {
        Files.createLink(directory.resolve("leaks.csv"), book.file());
        Files.writeString(facilityFile, "leaks: {file: leaks.csv}\n", StandardOpenOption.APPEND);

        assertLockSurvives(
                () -> assertThat(Cli.run("check", facilityFile).err()).contains(REFUSAL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-journal"})
    void theBookAndItsJournalAreNoOutput(String suffix) {
        assertLockSurvives(() -> assertThat(
                        Cli.run("check", facilityFile, "--format", "csv", "--out", book.file() + suffix)
                                .err())
                .contains(REFUSAL));
    }

    @Test
    void theServedDirectoryNeitherListsNorSendsNorRemovesTheBook() throws IOException {
        Files.createLink(directory.resolve("copy.yaml"), book.file());

        assertLockSurvives(() -> {
            try (WorkbenchServer workbench =
                    WorkbenchServer.start(new WorkbenchServer.Configuration(directory).book(book.file(), false))) {
                WorkbenchClient client = new WorkbenchClient(workbench);
                assertThat(client.read("/ui/folder").text())
                        .contains("rig.yaml")
                        .doesNotContain("book.sqlite", "copy.yaml");
                for (String name : List.of("book.sqlite", "copy.yaml")) {
                    assertThat(client.read("/ui/folder/content?name=" + name).text())
                            .contains(REFUSAL);
                    assertThat(client.change("/ui/folder/remove", Map.of("names", List.of(name)))
                                    .text())
                            .contains(REFUSAL);
                }
            }
        });
    }
}
