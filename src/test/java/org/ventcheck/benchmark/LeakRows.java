package org.ventcheck.benchmark;

import static org.ventcheck.benchmark.ResultTable.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** The rows that would show a log's rows joined as a square: a very long leak register under the EU pack. */
final class LeakRows {
    private static final String PACK = "eu-2024-1787";
    private static final int ROUNDS = 3;

    private LeakRows() {}

    static void measure(BenchmarkContext context) throws Exception {
        Installation installed = context.installed();
        installed.checkFpso();
        List<Measurement> runs = Measurement.medians(ROUNDS, trial(installed, 20_000), trial(installed, 2_000));
        context.figures()
                .atMost(
                        11,
                        seconds(
                                "20,000 leaks with " + PACK + ", in a 256 MB heap",
                                runs.get(0).seconds()),
                        seconds("2,000", runs.get(1).seconds()));
    }

    private static Measurement.Trial trial(Installation installed, int leaks) throws IOException {
        Path site = Files.writeString(installed.home().resolve("leaks-" + leaks + ".yaml"), site(leaks));
        return () -> {
            ProcessBuilder check = installed.ventcheck("check", site.toString(), "--with", PACK, "--format", "json");
            check.environment().put("VENTCHECK_OPTS", "-Xmx256m");
            return Measurement.of(check, 1);
        };
    }

    /** A quarter each of the leaks are in time, late, delayed and small. Surveys and releases grow with them. */
    private static String site(int leaks) {
        StringBuilder text = new StringBuilder("""
                format: 1
                facility: {id: large, type: fixed, zone: Europe/Oslo}
                year: 2026
                flare-inspections: none
                site-measurements: none
                leak-surveys:
                """);
        for (int i = 0; i < leaks / 100; i++) {
            text.append("  - {id: S-" + i + ", type: 2, level: above-sea, date: " + day(i) + "}\n");
        }
        text.append("releases:\n");
        for (int i = 0; i < leaks / 10; i++) {
            text.append("  - {id: R-" + i + ", kind: venting, reason: emergency, equipment: K-1, start: " + day(i)
                    + " 10:00, end: " + day(i) + " 11:00}\n");
        }
        text.append("leaks:\n");
        for (int i = 0; i < leaks; i++) {
            LocalDate found = day(i / 100);
            text.append("  - {tag: L-" + i + ", kind: valve, survey: S-" + i / 100 + ", found: " + found + ", ")
                    .append(
                            switch (i % 4) {
                                case 0 -> "rate: 20 g/h, repaired: " + found + ", resurveyed: " + found.plusDays(1);
                                case 1 -> "rate: 20 g/h, attempted: " + found.plusDays(9);
                                case 2 ->
                                    "rate: 20 g/h, delay-ground: parts, repair-due: 2027-03-01, delay-notified: "
                                            + found.plusDays(2);
                                default -> "rate: 0.5 g/h, resurveyed: " + found.plusDays(20);
                            })
                    .append("}\n");
        }
        return text.toString();
    }

    private static LocalDate day(int count) {
        return LocalDate.of(2026, 1, 1).plusDays(count % 300);
    }
}
