package org.ventcheck.benchmark;

import static org.ventcheck.benchmark.ResultTable.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The rows that would show waivers and findings joined as a square: a very large facility under a very large register. */
final class WaiverRows {
    private static final int SOURCES = 19_000;
    private static final int ROUNDS = 3;

    private WaiverRows() {}

    static void measure(BenchmarkContext context) throws Exception {
        Installation installed = context.installed();
        ResultTable figures = context.figures();
        Path facility = Files.writeString(installed.home().resolve("large.yaml"), facility());
        installed.checkFpso();
        List<Measurement> runs = Measurement.medians(
                ROUNDS,
                trial(installed, facility, 0),
                trial(installed, facility, 3_000),
                trial(installed, facility, 30_000));
        ResultTable.Figure none = seconds("with none", runs.get(0).seconds());
        figures.atMost(
                1.5, seconds("19,000 sources with 3,000 waivers", runs.get(1).seconds()), none);
        figures.atMost(
                3, seconds("19,000 sources with 30,000 waivers", runs.get(2).seconds()), none);
    }

    /** Each source lacks an approval. */
    private static String facility() {
        StringBuilder text = new StringBuilder("format: 1\nfacility: {id: large, type: fixed}\nyear: 2024\nsources:\n");
        for (int i = 0; i < SOURCES; i++) {
            text.append("  - {id: s" + i + ", type: other, to: vent, data: {methane: 1 t, nmvoc: 1 t}}\n");
        }
        return text.toString();
    }

    /** The waivers beyond the number of sources match nothing, and each is noted. */
    private static Measurement.Trial trial(Installation installed, Path facility, int waivers) throws IOException {
        StringBuilder text = new StringBuilder("format: 1\nwaivers:\n");
        for (int i = 0; i < waivers; i++) {
            text.append("  - {facility: large, finding: method.unapproved, source: s" + i
                    + ", until: 2024, reason: Applied for}\n");
        }
        Path register = Files.writeString(facility.resolveSibling("register-" + waivers + ".yaml"), text);
        return () -> {
            ProcessBuilder check = installed.ventcheck(
                    "check", facility.toString(), "--register", register.toString(), "--format", "json");
            check.environment().put("VENTCHECK_OPTS", "-Xmx256m");
            return Measurement.of(check, 1);
        };
    }
}
