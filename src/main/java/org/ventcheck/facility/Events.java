package org.ventcheck.facility;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;

/** The rows of a list among a source's data, which may each have a start and an end. */
public final class Events {
    public static final String START = "start";
    public static final String END = "end";
    public static final String DURATION = "duration";

    private Events() {}

    /** The moment that picks a row's period; null if it has none. */
    public static @Nullable Moment when(Data row) {
        return Optional.ofNullable(moment(row, START)).orElse(moment(row, END));
    }

    public static @Nullable Moment moment(Data row, String key) {
        Data.Value value = row.values().get(key);
        return value != null && value.content() instanceof Moment moment ? moment : null;
    }

    /** That moment in seconds, or the nearest one within a span. */
    public static long within(Moment when, Span span) {
        return Math.min(Math.max(when.epochSecond(), span.from()), span.until() - 1);
    }

    /** A share of a row: of each mass in it, and of each input that adds up. */
    public static Data share(Data row, Quantity share, Predicate<String> addsUp) {
        Map<String, Data.Value> values = new LinkedHashMap<>(row.values());
        values.replaceAll((key, value) -> value.content() instanceof Quantity amount
                        && (addsUp.test(key) || amount.dimension().equals(Dimension.MASS))
                ? new Data.Value(amount.times(share), value.location())
                : value);
        return new Data(values, row.location());
    }
}
