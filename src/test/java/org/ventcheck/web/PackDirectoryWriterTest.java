package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.web.PackDirectoryWriter.Edit;

class PackDirectoryWriterTest {
    @TempDir
    Path top;

    private Path pack;

    @BeforeEach
    void makePack() {
        pack = Fixtures.write(top, "pack/pack.yaml", "old").getParent();
        Fixtures.write(pack, "a/one.drl", "first\r\n");
        Fixtures.write(top, "outside/two.drl", "theirs");
    }

    private static Edit edit(String name, String before, String after) {
        return new Edit(name, PackDirectoryWriter.fingerprint(before), after);
    }

    /** Every file and folder, hidden ones too. */
    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(top)) {
            for (Path path : walk.toList()) {
                contents.put(top.relativize(path).toString(), Files.isRegularFile(path) ? Files.readString(path) : "");
            }
        }
        return contents;
    }

    @Test
    void theSameSaveTwiceIsNoConflict(@TempDir Path fresh) {
        List<PackDirectoryWriter.Edit> edits = List.of(new PackDirectoryWriter.Edit("a.drl", "", "// new"));

        new PackDirectoryWriter(fresh).save(edits);
        new PackDirectoryWriter(fresh).save(edits);

        assertThat(fresh.resolve("a.drl")).hasContent("// new");
    }

    @Test
    void savesFilesWithTheirLineEndsAndPermissionsAndLeavesNothingElse() throws IOException {
        Files.setPosixFilePermissions(pack.resolve("a/one.drl"), PosixFilePermissions.fromString("rw-rw----"));
        Map<String, String> expected = contents();
        expected.putAll(Map.of("pack/a/one.drl", "second\r\n", "pack/b", "", "pack/b/æ.drl", "new\n"));

        new PackDirectoryWriter(pack)
                .save(List.of(edit("a/one.drl", "first\n", "second\n"), new Edit("b/æ.drl", "", "new\n")));

        assertThat(contents()).isEqualTo(expected);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(pack.resolve("a/one.drl"))))
                .isEqualTo("rw-rw----");
    }

    @Test
    void aFailureHalfwayUndoesWhatWasDone() throws IOException {
        Map<String, String> before = contents();
        PackDirectoryWriter full = new PackDirectoryWriter(pack, (from, to) -> {
            if (to.endsWith("pack.yaml")) {
                throw new IOException("no room");
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        });

        assertThatThrownBy(() -> full.save(List.of(
                        edit("a/one.drl", "first\n", "x"),
                        new Edit("b/c/new.drl", "", "x"),
                        edit("pack.yaml", "old", "x"))))
                .hasMessageContaining("nothing is saved");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aFileThatChangedOrAppearedOrWentOnDiskStopsTheWholeSave() throws IOException {
        Map<String, String> before = contents();
        for (Edit stale : List.of(
                edit("pack.yaml", "older", "x"), new Edit("pack.yaml", "", "x"), edit("b/gone.drl", "was", "x"))) {
            assertThatThrownBy(
                            () -> new PackDirectoryWriter(pack).save(List.of(edit("a/one.drl", "first\n", "x"), stale)))
                    .hasMessageContaining("has changed on disk");
        }
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void writesThroughNoLink() throws IOException {
        Files.createSymbolicLink(pack.resolve("linked"), top.resolve("outside"));
        Files.createSymbolicLink(pack.resolve("a/two.drl"), top.resolve("outside/two.drl"));
        Files.createSymbolicLink(pack.resolve("a/dangling.drl"), top.resolve("outside/none.drl"));
        Map<String, String> before = contents();

        for (Edit linked : List.of(
                edit("linked/two.drl", "theirs", "x"),
                new Edit("linked/more/new.drl", "", "x"),
                edit("a/two.drl", "theirs", "x"),
                new Edit("a/dangling.drl", "", "x"))) {
            assertThatThrownBy(() -> new PackDirectoryWriter(pack).save(List.of(linked)))
                    .hasMessageContaining("is a link");
        }
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void theFolderItselfMayBeALink() throws IOException {
        new PackDirectoryWriter(Files.createSymbolicLink(top.resolve("current"), pack))
                .save(List.of(edit("pack.yaml", "old", "new")));

        assertThat(pack.resolve("pack.yaml")).hasContent("new");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../x.drl", "a/../../x.drl", "/x.drl", "a\\..\\x.drl", "C:x.drl", ".git/x.yaml", "x.sh", ""})
    void takesOnlyNamesOfAPacksFiles(String name) {
        assertThatThrownBy(() -> new Edit(name, "", "x")).hasMessageContaining("cannot be a file of the pack");
    }
}
