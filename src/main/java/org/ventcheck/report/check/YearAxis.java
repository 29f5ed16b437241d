package org.ventcheck.report.check;

import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** The year from left to right, in percent of a picture's width, so that the picture fits any page and its text keeps its size. */
public record YearAxis(ReportingYear year) {
    /** The narrowest mark is one part in so many of the year. */
    static final int PARTS = 400;

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d\u00a0MMM", Locale.ENGLISH);
    private static final int MOST_NAMED = 8;

    /** Where a span of time is drawn. */
    public record Extent(String x, String width, String middle) {}

    public record NamedMonth(String name, Extent extent) {}

    public List<NamedMonth> months() {
        return IntStream.range(0, ReportingYear.MONTHS)
                .mapToObj(year::month)
                .map(month -> new NamedMonth(MONTH.format(year.at(month.from())), extent(month)))
                .toList();
    }

    public Extent extent(Span span) {
        double from = share(span.from());
        double until = share(span.until());
        return new Extent(percent(from), percent(until - from), percent((from + until) / 2));
    }

    /** Marks for some spans. One too short to see is widened, and marks that touch are one, so there are never many. */
    public List<Extent> marks(Collection<Span> spans) {
        Span whole = year.span();
        long least = whole.seconds() / PARTS;
        List<Span> seen = spans.stream()
                .filter(span -> span.overlap(whole) > 0)
                .map(span -> {
                    long from = Math.min(span.from(), whole.until() - least);
                    return new Span(from, Math.max(span.until(), from + least));
                })
                .toList();
        return TimeSet.of(seen).within(TimeSet.of(whole)).spans().stream()
                .map(this::extent)
                .toList();
    }

    /** {@code 15 Aug to 4 Sep}, with the time of day where it is not midnight. */
    public String inWords(Span span) {
        String from = inWords(year.from(span));
        String until = inWords(year.until(span));
        return from.equals(until) ? from : from + " to " + until;
    }

    /** The first few of some phrases, and how many more there are. */
    static String few(List<String> phrases) {
        String named = String.join("; ", phrases.subList(0, Math.min(MOST_NAMED, phrases.size())));
        return phrases.size() > MOST_NAMED ? named + "; and " + (phrases.size() - MOST_NAMED) + " more" : named;
    }

    private static String inWords(Moment moment) {
        return DAY.format(moment.day())
                + (moment.precision() == Moment.Precision.TIME
                        ? "\u00a0" + moment.time().toLocalTime()
                        : "");
    }

    private double share(long moment) {
        Span whole = year.span();
        return (double) (moment - whole.from()) / whole.seconds();
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 2) + "%";
    }
}
