package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Main;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** Kills, a full disk and two writers, each in real processes. {@code -Dkills=200} makes the long run. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class CrashRecoveryIT {
    private static final int KILLS = Integer.getInteger("kills", 6);
    private static final int KILLS_A_BOOK = 10;
    private static final int LONGEST_WAIT_MICROS = 80_000;

    @TempDir
    Path folder;

    /** A killed process leaves SQLite's unpacked library behind, so that goes in the test's folder. */
    private ProcessBuilder java(Class<?> main, Object... arguments) {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
        return new ProcessBuilder(Stream.concat(java, Stream.of(arguments))
                        .map(String::valueOf)
                        .collect(Collectors.toCollection(ArrayList::new)))
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("errors").toFile()));
    }

    private static List<String> verifiedHashes(CasebookFixture book) {
        Casebook casebook = new Casebook(book.file(), RuleTrust.INSTALLED);
        casebook.verify(null);
        return casebook.log().stream().map(entry -> entry.entry().hash()).toList();
    }

    private static Path journal(CasebookFixture book) {
        return Path.of(book.file() + "-journal");
    }

    @Test
    void aKillLosesNothingAcknowledgedAndLeavesNoHalfChange() throws Exception {
        CasebookFixture book = CasebookFixture.in(folder);
        List<String> acknowledged = new ArrayList<>();
        int midWrite = 0;
        for (int seed = 0; seed < KILLS; seed++) {
            if (seed % KILLS_A_BOOK == 0) {
                Files.deleteIfExists(book.file());
                acknowledged.clear();
            }
            Process writer = java(ContinuousWriter.class, book.file(), seed, Integer.MAX_VALUE)
                    .start();
            try (BufferedReader out = writer.inputReader(StandardCharsets.UTF_8)) {
                acknowledged.add(out.readLine());
                TimeUnit.MICROSECONDS.sleep(new SplittableRandom(seed).nextInt(LONGEST_WAIT_MICROS));
                // Every other kill waits for a write to be under way; the rest fall wherever they do.
                while (seed % 2 == 0 && !Files.exists(journal(book)) && writer.isAlive()) {
                    Thread.onSpinWait();
                }
                writer.toHandle().destroyForcibly();
                out.lines().forEach(acknowledged::add);
            } finally {
                writer.destroyForcibly().waitFor();
            }
            midWrite += Files.exists(journal(book)) ? 1 : 0;

            List<String> hashes = verifiedHashes(book);
            assertThat(hashes).as("seed " + seed).containsAll(acknowledged);
            assertThat(hashes.size() % ContinuousWriter.ENTRIES)
                    .as("seed " + seed)
                    .isZero();
        }
        System.out.println(midWrite + " of " + KILLS + " kills left a write to be undone.");
        assertThat(midWrite).isPositive();
    }

    @Test
    void aKilledReceiveIsWholeOrAbsentAndCanBeRunAgain() throws Exception {
        CasebookFixture book = CasebookFixture.in(folder);
        Process receive = java(Main.class, "casebook", "receive", CasebookFixture.FLEET, "--book", book.file())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (!Files.exists(journal(book)) && receive.isAlive()) {
            Thread.sleep(5);
        }
        receive.destroyForcibly().waitFor();

        assertThat(verifiedHashes(book)).isEmpty();
        book.ok("receive", CasebookFixture.FLEET);
        assertThat(verifiedHashes(book)).hasSize(1 + 38);
    }

    /** A limit on the size of files fails a write as a full disk does, and needs no rights. */
    @Test
    void aFullDiskRecordsNothingAndSaysSo() throws Exception {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", CasebookFixture.FLEET.resolve("2024/rondo.yaml"));
        List<String> before = verifiedHashes(book);
        Path large = Fixtures.write(
                folder,
                "coda.yaml",
                Files.readString(CasebookFixture.FLEET.resolve("2024/coda.yaml"))
                        + ("# " + "x".repeat(98) + "\n").repeat(90_000));
        ProcessBuilder receive = java(
                Main.class, "casebook", "receive", CasebookFixture.FLEET.resolve("2023"), large, "--book", book.file());
        receive.command().addAll(0, List.of("bash", "-c", "ulimit -f 4096; exec \"$@\"", "limited"));

        assertThat(receive.start().waitFor()).isEqualTo(2);

        assertThat(folder.resolve("errors")).content().contains("the disk is full", "nothing was recorded");
        assertThat(verifiedHashes(book)).isEqualTo(before);
        book.ok("receive", large);
    }

    @Test
    void twoWritersTakeTurnsFromTheFirstEntryOn() throws Exception {
        CasebookFixture book = CasebookFixture.in(folder);
        int changes = 25;
        List<Process> writers = new ArrayList<>();
        for (int seed = 0; seed < 2; seed++) {
            writers.add(java(ContinuousWriter.class, book.file(), seed, changes).start());
        }
        List<String> acknowledged = new ArrayList<>();
        for (Process writer : writers) {
            writer.inputReader(StandardCharsets.UTF_8).lines().forEach(acknowledged::add);
            assertThat(writer.waitFor()).isZero();
        }

        assertThat(acknowledged).hasSize(2 * changes);
        assertThat(verifiedHashes(book)).containsAll(acknowledged).hasSize(2 * changes * ContinuousWriter.ENTRIES);
    }
}
