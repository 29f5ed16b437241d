package org.ventcheck.benchmark;

import static org.ventcheck.benchmark.ResultTable.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ventcheck.benchmark.ResultTable.Figure;
import org.ventcheck.testing.FleetGenerator;

/** The rows that take a folder of invented facilities to JSON, in a small heap. */
final class BatchRows {
    private static final String HEAP = "-Xmx256m";
    private static final int ROUNDS = 3;

    /** Thirty years of the 70 facilities on the Norwegian shelf. */
    private static final int FLEET_FILE_COUNT = 2_100;

    private final Installation installed;
    private final ResultTable figures;
    private final int files;
    private final BaselineRelease release;

    BatchRows(BenchmarkContext context) {
        this.installed = context.installed();
        this.figures = context.figures();
        this.files = context.files();
        this.release = context.release();
    }

    void batch() throws Exception {
        installed.checkFpso();
        Installation earlier = release.installed();
        List<Measurement> runs = Measurement.medians(
                ROUNDS,
                () -> check(installed, files),
                () -> check(installed, files / 10),
                () -> check(earlier, files, "--all-tables"),
                () -> parse(installed.batchOptions()),
                () -> check(earlier, files));
        Measurement checked = runs.get(0);
        Figure large = seconds(ResultTable.format("%,d facilities to JSON", files), checked.seconds());
        String tenth = ResultTable.format("%,d", files / 10);
        figures.atMost(
                1.15,
                large,
                seconds("commit " + BaselineRelease.COMMIT, runs.get(4).seconds()));
        figures.beside(
                large,
                seconds(
                        "that commit with `--all-tables`, which writes the same tables",
                        runs.get(2).seconds()));
        figures.beside(large, seconds("only parsing them", runs.get(3).seconds()));
        figures.atMost(10, large, seconds(tenth, runs.get(1).seconds()));
        figures.atMost(
                1.5,
                new Figure(ResultTable.format("peak memory for %,d", files), checked.megabytes(), "MB"),
                new Figure("for " + tenth, runs.get(1).megabytes(), "MB"));
    }

    void fleet() throws Exception {
        installed.checkFpso();
        int fileCount = Math.min(files, FLEET_FILE_COUNT);
        List<Measurement> runs = Measurement.medians(
                ROUNDS, () -> run(installed, "fleet", fileCount), () -> check(installed, fileCount));
        figures.atMost(
                1.5,
                seconds(
                        ResultTable.format("`fleet` on %,d files", fileCount),
                        runs.get(0).seconds()),
                seconds("`check` on them", runs.get(1).seconds()));
    }

    private Measurement check(Installation build, int count, String... options)
            throws IOException, InterruptedException {
        Measurement measured = run(build, "check", count, options);
        try (Stream<String> lines = Files.lines(build.output())) {
            long verdicts = lines.filter(line -> line.contains("\"verdict\": ")).count();
            if (verdicts != count) {
                throw new IllegalStateException(count + " files got " + verdicts + " verdicts");
            }
        }
        return measured;
    }

    /** Exit code 1 says that every file was read, and that some do not conform. */
    private Measurement run(Installation build, String command, int count, String... options)
            throws IOException, InterruptedException {
        ProcessBuilder run = build.ventcheck(command, folder(count), "--format", "json");
        run.command().addAll(List.of(options));
        run.environment().put("VENTCHECK_OPTS", HEAP);
        return Measurement.of(run, 1);
    }

    private Measurement parse(List<String> options) throws IOException, InterruptedException {
        List<String> all = Stream.concat(options.stream(), Stream.of(HEAP)).toList();
        return Measurement.of(installed.java(all, ParseOnly.class, folder(files)), 0);
    }

    /** Both installations lie in one folder, so this one name serves both. */
    private String folder(int count) {
        Path folder = installed.home().resolve("fleet-" + count);
        if (!Files.exists(folder)) {
            FleetGenerator.write(folder, count);
        }
        return "../" + installed.home().getFileName() + "/" + folder.getFileName();
    }
}
