package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.ProcessRunner;

/** What a book needs of the installation, and what other commands need of the book's libraries. */
class InstallationIT {
    @TempDir
    Path folder;

    /** Runs a jar with a cache of its own, which therefore remembers no trust. */
    private Cli java(Path jar, Object... arguments) {
        return ProcessRunner.run(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                folder,
                Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()),
                Stream.concat(
                                Stream.of("-XX:TieredStopAtLevel=1", "-Xlog:class+load:classes.log", "-jar", jar),
                                Stream.of(arguments))
                        .toArray());
    }

    private String loaded() throws IOException {
        return Files.readString(folder.resolve("classes.log"));
    }

    private static void edit(Path file, String from, String to) throws IOException {
        assertThat(file).content().containsPattern(from);
        Files.writeString(file, Files.readString(file).replaceFirst(from, to));
    }

    @Test
    void aReplayNeedsNeitherTheFilesNorTheInstalledPacks() throws IOException {
        Path jar = Directories.copy(Path.of("target/ventcheck.jar"), folder.resolve("home/app/ventcheck.jar"));
        Files.createSymbolicLink(
                jar.resolveSibling("lib"), Path.of("target/lib").toAbsolutePath());
        Path rules =
                Directories.copy(Path.of("rules"), folder.resolve("home/rules")).resolve("no-m1771");
        Path inbox = Directories.copy(CasebookFixture.FLEET.resolve("2024"), folder.resolve("inbox"));
        CasebookFixture book = new CasebookFixture(folder.resolve("casebook.sqlite"));
        book.ok("receive", inbox);
        book.ok("close", 2024, "--reason", "The inventory is due");
        Directories.delete(inbox);
        edit(rules.resolve("parameters/factors.yaml"), "(?s)(mark-up\\.rate:.*?value: )1 %", "$1" + "7 %");

        // Six wellbores give 1.5 t of methane, and the installation now adds 7 % to that.
        Cli check = java(jar, "check", Path.of("facilities/rig.yaml").toAbsolutePath(), "--format", "json");
        assertThat(check.json().at("/facilities/0/totals/methane_t").asDouble()).isCloseTo(1.5 * 1.07, within(1e-9));
        assertThat(loaded()).contains("org.drools").doesNotContain("org.sqlite", "org.jdbi", "org.apache.poi");

        for (String draft : List.of("rig.md", "rig.txt")) {
            java(jar, "request", Path.of("facilities/rig.yaml").toAbsolutePath(), "--out", draft);
            assertThat(folder.resolve(draft)).content().contains("Draft request");
            assertThat(loaded()).doesNotContain("org.apache.poi");
        }

        Cli replay = java(jar, "casebook", "replay", 2024);
        assertThat(replay.out() + replay.err()).startsWith("2024 replays as it was frozen");
        assertThat(loaded()).contains("org.sqlite", "org.jdbi").doesNotContain("org.apache.poi");

        edit(rules.resolve("totals/totals.drl"), "rule ", "// Edited.\nrule ");
        Cli afterUpgrade = java(jar, "casebook", "replay", 2024);
        assertThat(afterUpgrade.out() + afterUpgrade.err()).startsWith("2024 replays as it was frozen");
    }
}
