package org.ventcheck.benchmark;

import java.nio.file.Files;
import java.util.List;
import org.ventcheck.testing.FleetGenerator;

/** Times {@code diff} on two large files with few equal sources, against {@code check} on one of them. */
final class DiffRow {
    private static final int SOURCE_COUNT = 16_500;
    private static final int ROUNDS = 3;

    private DiffRow() {}

    static void measure(BenchmarkContext context) throws Exception {
        Installation installed = context.installed();
        // Facility numbers 3 and 6 have the same reporting year.
        Files.writeString(installed.home().resolve("old.yaml"), FleetGenerator.facility(3, SOURCE_COUNT));
        Files.writeString(installed.home().resolve("new.yaml"), FleetGenerator.facility(6, SOURCE_COUNT));
        installed.checkFpso();
        List<Measurement> runs = Measurement.medians(
                ROUNDS,
                () -> Measurement.of(installed.ventcheck("diff", "old.yaml", "new.yaml"), 0),
                () -> Measurement.of(installed.ventcheck("check", "new.yaml"), 1));
        context.figures()
                .atMost(
                        2.5,
                        ResultTable.seconds(
                                ResultTable.format("`diff` of two files of %,d sources", SOURCE_COUNT),
                                runs.get(0).seconds()),
                        ResultTable.seconds(
                                "`check` on one of them", runs.get(1).seconds()));
    }
}
