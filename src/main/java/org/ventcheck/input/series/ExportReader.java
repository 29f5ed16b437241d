package org.ventcheck.input.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ventcheck.facility.Series;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.Units;
import org.ventcheck.time.Span;
import org.ventcheck.tree.Node;

/** Reads the series of a submission. Those that share an export are read in the same passes over it. */
public final class ExportReader {
    private final long[] edges;
    private final Units units;
    private final Problems problems;
    private final Map<String, Remark> doubts = new HashMap<>();
    private long readingsLeft = Limits.READINGS;

    /** @param edges the moments between which readings are summed, from the year's first to its last */
    public ExportReader(long[] edges, Units units, Problems problems) {
        this.edges = edges;
        this.units = units;
        this.problems = problems;
    }

    /**
     * The series that could be read. The first fault of each of the others goes to the problems.
     *
     * @param headerLine the header's row number; 0 to detect it
     */
    public List<Series> read(Export export, int headerLine, List<SeriesRequest> requests) {
        List<Series> done = new ArrayList<>();
        List<String> namedHeadings = listHeadings(requests.get(0));
        Predicate<String> heading = ExportLayout.matchFirst(namedHeadings);
        Span year = new Span(edges[0], edges[edges.length - 1]);
        try (export) {
            ExportLayout layout = ExportLayout.detect(export, namedHeadings, headerLine);
            List<SeriesScanner> scans = new ArrayList<>();
            requests.forEach(request -> attempt(() -> {
                SeriesPlan plan = SeriesPlan.create(request, export, layout, problems.readingVersion(), year);
                scans.add(new SeriesScanner(plan, new ValueParser(plan, layout, units), edges));
            }));
            while (!scans.isEmpty()) {
                pass(export, heading, layout.headerLine(), scans);
                scans.removeIf(scan -> !attempt(scan::endPass));
                for (SeriesScanner scan : List.copyOf(scans)) {
                    Series series = scan.result();
                    if (series != null) {
                        done.add(series);
                        Optional.ofNullable(scan.doubt()).ifPresent(doubt -> doubts.put(series.name(), doubt));
                        scans.remove(scan);
                        readingsLeft -= scan.rows();
                    }
                }
            }
        } catch (BadInputException e) {
            problems.addAll(e.problems());
        }
        return done;
    }

    /** Notes what is in doubt about the numbers of a series that was read, for a source that uses it. */
    public void remarkOn(String series, String source) {
        Remark doubt = doubts.get(series);
        if (doubt != null) {
            problems.remark(doubt, source);
        }
    }

    private static List<String> listHeadings(SeriesRequest request) {
        return Stream.of(
                        Stream.of(request.column()),
                        request.time().stream(),
                        request.where().keySet().stream(),
                        Stream.ofNullable(request.quality()))
                .flatMap(headings -> headings.map(Node.Scalar::text))
                .toList();
    }

    private void pass(Export export, Predicate<String> heading, int headerLine, List<SeriesScanner> scans) {
        export.scan(heading, row -> {
            if (row.line() <= headerLine) {
                return true;
            }
            boolean needsMore = false;
            long readings = 0;
            for (int i = scans.size() - 1; i >= 0; i--) {
                try {
                    SeriesScanner scanner = scans.get(i);
                    needsMore |= scanner.take(row);
                    readings += scanner.rows();
                } catch (BadInputException e) {
                    problems.addAll(e.problems());
                    scans.remove(i);
                }
            }
            if (readings > readingsLeft) {
                throw new BadInputException(
                        export.place(row.line(), 1),
                        "the submission has more than the limit of " + Limits.READINGS + " readings",
                        "export means over a longer step, such as a minute or an hour");
            }
            return needsMore;
        });
    }

    private boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (BadInputException e) {
            problems.addAll(e.problems());
            return false;
        }
    }
}
