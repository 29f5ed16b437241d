package org.ventcheck.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Events;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;

/** Gives each dated event of a source its duration, and keeps only its part of the year. */
record EventIntervalResolver(SpanReader spans, InputAggregationPolicy overTime, Problems problems) {
    /** A duration that is stated beside a start and an end may be rounded by so much. */
    private static final double LEEWAY = 0.05;

    private static final long LEEWAY_SECONDS = 180;

    static boolean anyIn(Data data) {
        for (Data.Value value : data.values().values()) {
            if (value.content() instanceof List<?> rows
                    && rows.stream().anyMatch(row -> Events.when((Data) row) != null)) {
                return true;
            }
        }
        return false;
    }

    Data apply(Data data, Map<String, Field> fields, String prefix) {
        if (!anyIn(data)) {
            return data;
        }
        Map<String, Data.Value> values = new LinkedHashMap<>(data.values());
        for (Field list : fields.values()) {
            if (list.kind() == Field.Kind.LIST && data.has(list.id())) {
                List<Data> rows = new ArrayList<>();
                int number = 0;
                for (Data row : data.rows(list.id())) {
                    withinYear(row, list, prefix + list.id() + "[" + ++number + "].")
                            .ifPresent(rows::add);
                }
                values.put(list.id(), new Data.Value(List.copyOf(rows), data.location(list.id())));
            }
        }
        return new Data(values, data.location());
    }

    private Optional<Data> withinYear(Data row, Field list, String name) {
        Moment start = Events.moment(row, Events.START);
        Moment end = Events.moment(row, Events.END);
        if (start == null && end == null) {
            return Optional.of(row);
        }
        Data.Value stated = row.values().get(Events.DURATION);
        long seconds = stated != null && stated.content() instanceof Quantity time
                ? Math.round(Math.min(time.value() * Span.SECONDS_AN_HOUR, Integer.MAX_VALUE))
                : 0;
        long from = start == null ? Objects.requireNonNull(end).epochSecond() - seconds : start.epochSecond();
        Span span = new Span(from, end == null ? from + seconds : end.epochSecond());
        Data timed = row;
        if (start != null && end != null) {
            if (end.isBefore(start)) {
                spans.endsTooEarly("event", row.location(Events.END));
                return Optional.of(row);
            }
            Quantity duration = ReportingYear.hours(span.seconds());
            if (stated != null
                    && Math.abs(seconds - span.seconds()) > Math.max(LEEWAY_SECONDS, LEEWAY * span.seconds())
                    && isTimed(start, end)) {
                problems.add(
                        stated.location(),
                        "the duration is " + stated.content() + ", but " + duration + " pass from the start to the end",
                        "correct one of them, or leave the duration out");
            } else if (stated == null && list.fields().containsKey(Events.DURATION)) {
                remarkOnDateOnlyEnd(start, end, row);
                Origin origin = Origin.input(
                        name + Events.DURATION, duration + ", from " + start + " to " + end, row.location(Events.END));
                timed = row.with(Events.DURATION, Quantity.stated(duration.value(), Dimension.TIME, origin, null));
            }
        }
        Span year = spans.year().span();
        if (span.seconds() == 0 || year.holds(span)) {
            return Optional.of(timed).filter(whole -> year.holds(start == null ? span.until() - 1 : span.from()));
        }
        Quantity share = ReportingYear.hours(span.overlap(year))
                .dividedBy(ReportingYear.hours(span.seconds()))
                .named("share of " + name.substring(0, name.length() - 1) + " within the year");
        return share.isZero() ? Optional.empty() : Optional.of(Events.share(timed, share, overTime::addsUp));
    }

    /** A spreadsheet or an export may write midnight as a date alone, which as an end includes its whole day. */
    private void remarkOnDateOnlyEnd(Moment start, Moment end, Data row) {
        if (start.precision() == Moment.Precision.TIME
                && end.precision() == Moment.Precision.END_OF_DAY
                && end.day().isAfter(start.day())) {
            problems.remark(
                    "date-only-end",
                    row.location(Events.END),
                    Map.of("start", start.toString(), "end", end.day().toString()));
        }
    }

    /** Bare dates only say on which days an event of the stated duration took place. */
    private static boolean isTimed(Moment start, Moment end) {
        return start.precision() == Moment.Precision.TIME && end.precision() == Moment.Precision.TIME;
    }
}
