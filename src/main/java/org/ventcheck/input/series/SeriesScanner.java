package org.ventcheck.input.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Series;
import org.ventcheck.input.table.DateTimeParser;
import org.ventcheck.input.table.SwappedDateDetector;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.time.Readings;
import org.ventcheck.time.Span;

/**
 * Reads one series from the rows of its export. A first look at some rows suggests their order and step. Whenever the
 * rest shows a guess to be wrong, the export is read again, so that no row need be kept.
 */
final class SeriesScanner {
    private static final int FIRST_LOOK = 200;
    private static final Span ALL_TIME = new Span(Long.MIN_VALUE, Long.MAX_VALUE);
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(sub|grand )?(totalt?|sum|average|mean|min|max|count|rows|snitt)\\b");

    private final SeriesPlan plan;
    private final SeriesRequest request;
    private final ValueParser values;
    private final long[] edges;
    private final Span year;
    private final int[] time;
    private final int[] whereColumns;
    private final List<String> whereValues;
    private final TimestampParser stamps;
    private final SwappedDateDetector swappedDates = new SwappedDateDetector();

    /** Whether a reading covers one step, so that it needs no neighbour. */
    private final boolean isRegular;

    private @Nullable String tag;
    private LocalTimeResolver.RowOrder order = LocalTimeResolver.RowOrder.RISING;
    private @Nullable ReadingStep step;
    private @Nullable Series result;
    private int pass;

    // Of one pass.
    private final List<Long> firstLook = new ArrayList<>();
    private final List<Reading> unsorted = new ArrayList<>();
    private LocalTimeResolver clock;
    private @Nullable ReadingSequencer summing;
    private boolean isDaily;
    private Span relevantTime = ALL_TIME;
    private long last;
    private long rows;
    private int undatedLine;
    private boolean stopped;

    SeriesScanner(SeriesPlan plan, ValueParser values, long[] edges) {
        this.plan = plan;
        this.request = plan.request();
        this.values = values;
        this.edges = edges;
        this.year = new Span(edges[0], edges[edges.length - 1]);
        this.time = plan.timeColumns().stream().mapToInt(Integer::intValue).toArray();
        this.whereColumns =
                plan.whereColumns().stream().mapToInt(Integer::intValue).toArray();
        this.whereValues = request.where().values().stream().map(Names::fold).toList();
        this.stamps = new TimestampParser(plan.atEnd());
        this.isRegular = request.kind() == null || request.kind() == SeriesKind.REGULAR;
        this.clock = createClock();
    }

    private LocalTimeResolver createClock() {
        return new LocalTimeResolver(plan.zone(), order, year, plan.usesMetadata() && plan.atEnd());
    }

    @Nullable
    Series result() {
        return result;
    }

    /** What is in doubt about the result's numbers, if anything. */
    @Nullable
    Remark doubt() {
        return values.doubt();
    }

    /** The rows of the series in the last pass. */
    long rows() {
        return rows;
    }

    /**
     * Takes a row below the header.
     *
     * @return false if this pass has no use for more
     * @throws BadInputException at the first fault
     */
    boolean take(Export.Cells row) {
        for (int i = 0; i < whereColumns.length && !stopped; i++) {
            if (!whereValues.get(i).equals(Names.fold(row.text(whereColumns[i])))) {
                return true;
            }
        }
        try {
            stopped = stopped || !read(row);
        } catch (QuantityException e) {
            if (!isFooter(row)) {
                throw new BadInputException(plan.locate(row.line(), time[0]), e.problem(), e.remedy());
            }
            rows--;
            passOverUndated(row, row.text(time[0]));
        }
        return !stopped;
    }

    private boolean read(Export.Cells row) {
        String stamp =
                time.length == 1 ? row.text(time[0]) : TimestampParser.join(row.text(time[0]), row.text(time[1]));
        if (!hasDigit(stamp) || isTotal(stamp)) {
            passOverUndated(row, stamp);
            return true;
        }
        rows++;
        if (plan.tagColumn() != SeriesPlan.ABSENT) {
            requireOneTag(row);
        }
        if (!stamps.read(plan.offsetColumn() == SeriesPlan.ABSENT ? stamp : appendOffset(stamp, row))) {
            undatedLine = undatedLine == 0 ? row.line() : undatedLine;
            return true;
        } else if (undatedLine > 0) {
            return false; // the order of day and month is now known
        }
        ReadingSequencer sums = summing;
        if (sums == null) {
            firstLook.add(stamps.local());
            values.detectRowUnit(row);
            return firstLook.size() < FIRST_LOOK;
        }
        DateTimeParser date = stamps.lastParsed();
        if (date != null && plan.usesMetadata()) {
            swappedDates.add(date, () -> plan.locate(row.line(), time[0]));
        }
        boolean local = stamps.offset() == TimestampParser.LOCAL;
        long moment = local ? clock.moment(stamps.local(), stamps.bare(), isDaily) : stamps.local() - stamps.offset();
        if (!relevantTime.holds(moment)) {
            sums.passOver();
            return true;
        }
        double value = values.parse(row);
        boolean isGood = values.isGood(row, value);
        return add(new Reading(moment, local ? clock.skipped() : 0, stamps.bare(), value, isGood, row.line()), sums);
    }

    /** A date alone takes no offset, and a timestamp that has one needs no second. */
    private String appendOffset(String stamp, Export.Cells row) {
        return stamp.indexOf(':') < 0 || stamp.indexOf('+') >= 0 || stamp.endsWith("Z")
                ? stamp
                : (stamp + " " + row.text(plan.offsetColumn())).strip();
    }

    private void requireOneTag(Export.Cells row) {
        String text = row.text(plan.tagColumn());
        if (tag == null || tag.isEmpty()) {
            tag = text;
        } else if (!text.equals(tag) && !text.isEmpty() && !Names.fold(text).equals(Names.fold(tag))) {
            throw new BadInputException(
                    plan.locate(row.line(), plan.tagColumn()),
                    "the export holds several tags: " + Names.quote(tag) + " and " + Names.quote(text),
                    "pick one in the series, as in where: {"
                            + plan.header().headings().get(plan.tagColumn()) + ": " + tag + "}");
        }
    }

    /** A remark such as "Exported 05.01.2026" has neither a timestamp nor a reading. */
    private boolean isFooter(Export.Cells row) {
        return !TimestampParser.matches(row.text(time[0])) && !ExportColumn.isNumber(row.text(plan.column()));
    }

    private boolean add(Reading reading, ReadingSequencer sums) {
        if (order == LocalTimeResolver.RowOrder.MIXED || (!isRegular && order == LocalTimeResolver.RowOrder.FALLING)) {
            if (unsorted.size() == Limits.UNSORTED_READINGS) {
                throw new BadInputException(
                        plan.locate(reading.line(), 0),
                        "the rows are not in rising order of time, and there are over " + Limits.UNSORTED_READINGS
                                + " of them",
                        "sort the export by time");
            }
            unsorted.add(reading);
        } else if (order == LocalTimeResolver.RowOrder.RISING ? reading.moment() < last : reading.moment() > last) {
            order = LocalTimeResolver.RowOrder.MIXED;
            return false;
        } else {
            sums.add(reading);
        }
        last = reading.moment();
        return true;
    }

    /** A total may name its year or its month. */
    private static boolean isTotal(String stamp) {
        return !Character.isDigit(stamp.charAt(0)) && TOTAL.matcher(stamp).lookingAt();
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** A row of units or a total holds no reading. A blank row is no row. */
    private void passOverUndated(Export.Cells row, String stamp) {
        if (summing != null && !(stamp.isEmpty() && row.text(plan.column()).isEmpty())) {
            summing.passOver();
        }
    }

    /**
     * Ends a pass. Either there is then a result, or the scan is ready for another pass.
     *
     * @throws BadInputException if the series cannot be read
     */
    void endPass() {
        if (undatedLine > 0 && stamps.order() == DateTimeParser.Order.UNKNOWN) {
            throw new BadInputException(
                    plan.locate(undatedLine, time[0]),
                    "these dates may have the day or the month first, and no row shows which",
                    "export them like 2025-03-02 or 02.03.2025");
        }
        ReadingSequencer sums = summing;
        if (sums == null && undatedLine == 0) {
            guess();
        } else if (sums != null && !stopped) {
            conclude(sums);
        }
        firstLook.clear();
        unsorted.clear();
        clock = createClock();
        if (step != null && result == null) {
            summing =
                    new ReadingSequencer(plan, step, new SliceAccumulator(request.service(), values.getUnit(), edges));
            isDaily = step.followsCalendar();
            long reach = step.seconds() + 4 * Span.SECONDS_A_DAY;
            relevantTime = isRegular ? new Span(year.from() - reach, year.until() + reach + 1) : ALL_TIME;
        }
        last = order == LocalTimeResolver.RowOrder.RISING ? Long.MIN_VALUE : Long.MAX_VALUE;
        rows = result == null ? 0 : rows;
        undatedLine = 0;
        stopped = false;
    }

    private void guess() {
        if (firstLook.isEmpty()) {
            throw request.where().isEmpty()
                    ? new BadInputException(
                            request.location(),
                            "no row of " + Names.quote(request.file()) + " has a moment in column " + (time[0] + 1),
                            "name the column of the moments, as in time: Timestamp")
                    : new BadInputException(
                            request.where().keySet().iterator().next().location(),
                            "no row of " + Names.quote(request.file()) + " has a moment and these values",
                            "check their spelling, and name the column of the moments, as in time: Timestamp");
        }
        order = firstLook.get(0) > firstLook.get(firstLook.size() - 1)
                ? LocalTimeResolver.RowOrder.FALLING
                : LocalTimeResolver.RowOrder.RISING;
        values.getUnit();
        step = request.step() == null ? IntervalHistogram.of(firstLook).commonest() : request.step();
        if (step == null) {
            throw new BadInputException(
                    request.location(),
                    "the rows of " + Names.quote(request.file()) + " have one moment, which does not show their step",
                    "add it, as in step: month or step: 1 h");
        }
    }

    private void conclude(ReadingSequencer sums) {
        if (!swappedDates.listProblems().isEmpty()) {
            throw new BadInputException(swappedDates.listProblems());
        } else if (values.mustReread()) {
            return;
        }
        unsorted.sort(Comparator.comparingLong(Reading::moment));
        unsorted.forEach(sums::add);
        ReadingStep spacing = sums.spacing();
        // Another step takes in other rows at the year's ends, so the two could take turns for ever.
        if (request.step() == null && spacing != null && !spacing.equals(step) && pass++ < 2) {
            step = spacing;
            return;
        }
        ReadingUnit unit = values.getUnit();
        Readings readings = sums.finish();
        if (plan.usesMetadata() && request.kind() == null) {
            requireRegular(sums.detectKind(unit));
        }
        values.rejectPositiveSentinel();
        result = new Series(
                request.name(),
                request.file(),
                request.column().text(),
                unit.dimension(),
                unit.uncertainty(),
                readings,
                request.location());
    }

    private void requireRegular(SeriesKind detected) {
        if (detected == SeriesKind.REGULAR) {
            return;
        }
        String subject = "the column " + Names.quote(request.column().text()) + " of " + Names.quote(request.file());
        String evidence = switch (detected) {
            case COUNTER -> " rises from row to row, as a running counter does";
            case UNEVEN_TOTALS -> " has totals at uneven dates, which seem to cover the time between them";
            default -> " has unevenly spaced rows, as recorded (compressed) values do";
        };
        String keys = switch (detected) {
            case COUNTER -> "kind: counter to the series to sum its differences";
            case UNEVEN_TOTALS -> "kind: uneven-totals to the series, with stamp: end if a total is dated at its end";
            default -> "kind: held to the series if each value applies until the next, or kind: interpolated";
        };
        throw new BadInputException(
                request.location(),
                subject + evidence,
                "add " + keys + "; add kind: regular if each row covers one step");
    }
}
