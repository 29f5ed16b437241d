package org.ventcheck.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.DecisionRequest;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.ImportRequest;
import org.ventcheck.casebook.RuleTrust;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.input.InputFile;
import org.ventcheck.report.casebook.StatusReport;
import org.ventcheck.testing.FleetGenerator;

/** The row that would show one year's work growing with the book: the same year, in a long book and in a short one. */
final class CasebookRows {
    private static final int FACILITIES = 70;
    private static final int LAST_YEAR = 2043;
    private static final int ROUNDS = 7;

    private CasebookRows() {}

    static void measure(BenchmarkContext context) throws Exception {
        Installation installed = context.installed();
        int facilities = Math.min(FACILITIES, context.files());
        installed.checkFpso();
        List<Measurement> runs =
                Measurement.medians(ROUNDS, status(installed, facilities, 30), status(installed, facilities, 3));
        context.figures()
                .atMost(
                        1.5,
                        ResultTable.seconds(
                                "`casebook status` for one year of " + facilities + " facilities and 30 years",
                                runs.get(0).seconds()),
                        ResultTable.seconds("with 3 years", runs.get(1).seconds()));
    }

    /** Makes a book as it would grow: each year is received, has its errors decided, and all but the last are closed. */
    private static Measurement.Trial status(Installation installed, int facilities, int years) {
        Path file = installed.home().resolve(years + "-years.sqlite");
        Casebook book = new Casebook(file, RuleTrust.INSTALLED);
        AuditStamp stamp = AuditStamp.of("Benchmark", null);
        for (int year = LAST_YEAR - years + 1; year <= LAST_YEAR; year++) {
            book.receive(ImportRequest.of(files(facilities, year)), stamp);
            List<String> errors = book.status(year, null, stamp.on()).unsettledErrors().stream()
                    .map(FindingCase::key)
                    .toList();
            book.decide(new DecisionRequest(errors, FindingState.REJECTED, "Invented", null, null), stamp);
            if (year < LAST_YEAR) {
                book.close(year, null, StatusReport::freeze, stamp);
            }
        }
        return () -> Measurement.of(
                installed.ventcheck("casebook", "status", "--year", "" + LAST_YEAR, "--book", file.toString()), 1);
    }

    /** Each facility takes the three files that it is invented with by turns. */
    private static List<InputFile> files(int facilities, int year) {
        return IntStream.range(0, facilities)
                .mapToObj(facility -> new InputFile(
                        facility + ".yaml",
                        FleetGenerator.facility(3 * facility + year % 3, FleetGenerator.USUAL_SOURCES)
                                .replaceFirst("(?m)^year: \\d+", "year: " + year)
                                .getBytes(StandardCharsets.UTF_8)))
                .toList();
    }
}
