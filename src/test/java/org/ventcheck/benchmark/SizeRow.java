package org.ventcheck.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.ventcheck.benchmark.ResultTable.Figure;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.FleetGenerator;

/** The row that would show a join that grows as a square: the engine's time for one very large facility. */
final class SizeRow {
    private static final int ROUNDS = 15;

    private SizeRow() {}

    static void measure(Installation installed, ResultTable figures) throws IOException, InterruptedException {
        Measurement.of(installed.java(Installation.LAUNCHER_OPTIONS, SizeRow.class), 0);
        List<Double> millis = Files.readAllLines(installed.output()).stream()
                .map(Double::valueOf)
                .toList();
        figures.beside(
                new Figure("the engine on one facility of 5,000 sources", millis.get(0), "ms"),
                new Figure("of 500", millis.get(1), "ms"));
    }

    /** Prints the two times in milliseconds. It runs in a Java of its own, with the launcher's options. */
    public static void main(String[] arguments) throws Exception {
        Measurement.Trial large = trial(5000, 1);
        Measurement.Trial small = trial(500, 10);
        Measurement.medians(3, large, small);
        Measurement.medians(ROUNDS, large, small).forEach(time -> System.out.println(time.seconds() * 1000));
    }

    /** Both trials do as many sources in all, so that they meet the collector equally often. */
    private static Measurement.Trial trial(int sources, int times) {
        byte[] text = FleetGenerator.facility(1, sources).getBytes(StandardCharsets.UTF_8);
        SubmissionReader.ParsedSubmission read =
                SubmissionReader.read(new InputFile("large.yaml", text), Fixtures.CHECKER.pack(), null);
        return () -> {
            long start = System.nanoTime();
            for (int i = 0; i < times; i++) {
                if (Fixtures.CHECKER.assess(read).sources().size() != sources) {
                    throw new IllegalStateException("Sources were lost");
                }
            }
            return new Measurement((System.nanoTime() - start) / 1e9 / times, Double.NaN);
        };
    }
}
