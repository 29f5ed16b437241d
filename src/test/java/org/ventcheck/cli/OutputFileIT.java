package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ProcessRunner;

/** What {@code --out} leaves in its folder. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class OutputFileIT {
    @TempDir
    Path folder;

    @Test
    void aPrivateReportStaysPrivateWhenItIsWrittenAgain() throws IOException {
        Path report = Fixtures.write(folder, "report.txt", "");
        Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-------"));

        ProcessRunner.ventcheck("check", "facilities/rig.yaml", "--out", report);

        assertThat(report).content().contains("conforms");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
                .isEqualTo("rw-------");
    }

    /** The run waits for its input, with the draft of its report open. */
    @Test
    void aRunThatIsStoppedLeavesNoDraft() throws IOException, InterruptedException {
        String report = folder.resolve("report.txt").toString();
        Process run =
                new ProcessBuilder(ProcessRunner.LAUNCHER.toString(), "check", "/dev/stdin", "--out", report).start();
        try {
            while (run.isAlive() && Objects.requireNonNull(folder.toFile().list()).length == 0) {
                Thread.sleep(10);
            }
            assertThat(folder).isDirectoryContaining("glob:**.tmp");
            run.toHandle().destroy();
            run.waitFor();
        } finally {
            run.destroyForcibly();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aLogBehindStandardOutputIsNotReplaced(@TempDir Path here) throws IOException {
        Path log = Files.writeString(here.resolve("log"), "earlier runs");
        String script = "./ventcheck check facilities/rig.yaml --out /dev/stdout >> \"$0\"";
        Cli run = ProcessRunner.run(Path.of("sh"), Path.of("."), Map.of(), "-c", script, log);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(log).hasContent("earlier runs");
    }

    @Test
    void aTemporaryFolderThatTakesNothingIsNamedAsTheCause() {
        Path missing = folder.resolve("missing");
        Cli run = ProcessRunner.run(
                ProcessRunner.LAUNCHER,
                Path.of("."),
                Map.of("VENTCHECK_OPTS", "-Djava.io.tmpdir=" + missing),
                "check",
                "facilities/rig.yaml",
                "--out",
                folder.resolve("a.xlsx"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("the temporary folder " + missing + " is full");
        assertThat(folder).isEmptyDirectory();
    }

    /** Only a shell can pass on the byte E5, which is å in Latin-1 and nothing in UTF-8. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileNamedInLatin1IsRead() {
        String script = "f=\"$0/$(printf '\\345')sgard.yaml\"; cp facilities/rig.yaml \"$f\"; ./ventcheck check \"$f\"";
        Cli run = ProcessRunner.run(Path.of("sh"), Path.of("."), Map.of("LC_ALL", "C.UTF-8"), "-c", script, folder);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("conforms");
    }
}
