package org.ventcheck.facts.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Events;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facts.Source;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;

/**
 * A dated event that starts before an earlier one of the same list has ended.
 *
 * @param log the list's key in the source's data
 * @param time that the two have in common
 */
public record OverlappingEvents(
        Source source, String log, Moment start, Moment earlierStart, Quantity time, Location location) {
    /** Those among a source's lists. */
    public static List<OverlappingEvents> in(Source source) {
        List<OverlappingEvents> found = new ArrayList<>();
        for (String log : source.data().keys()) {
            if (Objects.requireNonNull(source.data().values().get(log)).content() instanceof List<?>) {
                add(source, log, found);
            }
        }
        return found;
    }

    private static void add(Source source, String log, List<OverlappingEvents> found) {
        List<Data> rows = source.data().rows(log).stream()
                .filter(row -> isTimed(row, Events.START) && (isTimed(row, Events.END) || row.has(Events.DURATION)))
                .sorted(Comparator.comparing(row -> row.moment(Events.START)))
                .toList();
        Data longest = null;
        for (Data row : rows) {
            long common = longest == null ? 0 : spanOf(longest).overlap(spanOf(row));
            if (longest != null && common > 0) {
                found.add(new OverlappingEvents(
                        source,
                        log,
                        row.moment(Events.START),
                        longest.moment(Events.START),
                        ReportingYear.hours(common),
                        row.location()));
            }
            longest = longest == null || spanOf(row).until() > spanOf(longest).until() ? row : longest;
        }
    }

    /** Two events on one day need not overlap, so a bare date says too little. */
    private static boolean isTimed(Data row, String key) {
        Moment moment = Events.moment(row, key);
        return moment != null && moment.precision() == Moment.Precision.TIME;
    }

    private static Span spanOf(Data row) {
        long from = row.moment(Events.START).instant().getEpochSecond();
        return new Span(
                from,
                isTimed(row, Events.END)
                        ? row.moment(Events.END).instant().getEpochSecond()
                        : from + Math.round(Math.min(row.input(Events.DURATION).in("s"), Integer.MAX_VALUE)));
    }
}
