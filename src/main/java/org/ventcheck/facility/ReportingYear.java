package org.ventcheck.facility;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** A reporting year on a facility's own clock. */
public record ReportingYear(int year, ZoneId zone) {
    public static final int MONTHS = 12;
    private static final int MOST_SPANS_NAMED = 3;

    public Span span() {
        return new Span(startOf(LocalDate.of(year, 1, 1)), startOf(LocalDate.of(year + 1, 1, 1)));
    }

    /** A calendar month, counted from 0. */
    public Span month(int month) {
        LocalDate first = LocalDate.of(year, month + 1, 1);
        return new Span(startOf(first), startOf(first.plusMonths(1)));
    }

    /** The calendar month of a moment, counted from 0. */
    public int monthOf(long moment) {
        return at(moment).getMonthValue() - 1;
    }

    /** Each midnight, from the year's first moment to its last. */
    public LongStream midnights() {
        return LocalDate.of(year, 1, 1).datesUntil(LocalDate.of(year + 1, 1, 2)).mapToLong(this::startOf);
    }

    public ZonedDateTime at(long moment) {
        return Instant.ofEpochSecond(moment).atZone(zone);
    }

    /** The first moment of a span, which is a bare date if it is a midnight. */
    public Moment from(Span span) {
        ZonedDateTime time = at(span.from());
        return startOf(time.toLocalDate()) == span.from() ? Moment.startOf(time.toLocalDate(), zone) : Moment.at(time);
    }

    /** The last moment of a span, which is the day before if it is a midnight. */
    public Moment until(Span span) {
        ZonedDateTime time = at(span.until());
        return startOf(time.toLocalDate()) == span.until()
                ? Moment.endOf(time.toLocalDate().minusDays(1), zone)
                : Moment.at(time);
    }

    /** {@code from 2025-01-01 until 2025-06-03}, as a file would give it. */
    public String inWords(Span span) {
        return "from " + from(span) + " until " + until(span);
    }

    public String inWords(TimeSet time) {
        List<String> words = new ArrayList<>(
                time.spans().stream().limit(MOST_SPANS_NAMED).map(this::inWords).toList());
        if (time.spans().size() > words.size()) {
            words.add("later");
        }
        return Names.list(words, "and");
    }

    /** Some seconds as an amount of time. */
    public static Quantity hours(long seconds) {
        double hours = seconds / Span.SECONDS_AN_HOUR;
        return Quantity.stated(hours, Dimension.TIME, Origin.constant(Numbers.format(hours, 6) + " h"), null);
    }

    private long startOf(LocalDate day) {
        return day.atStartOfDay(zone).toEpochSecond();
    }
}
