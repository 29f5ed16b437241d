package org.ventcheck.check.year;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Events;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.quantity.Quantity;

/**
 * What a piece of the year gets of an input that adds up.
 *
 * @param whole an amount, or a list of events
 * @param share null if all of that is the piece's
 * @param byMonth how it lies over the calendar months, in proportion
 */
record IntervalInputShare(Data.Value whole, @Nullable Quantity share, List<Double> byMonth) {
    boolean isAmount() {
        return whole.content() instanceof Quantity;
    }

    /** The piece's own part of an amount. */
    Quantity amount() {
        Quantity all = (Quantity) whole.content();
        return share == null ? all : all.times(share);
    }

    /** The piece's own part of a list. */
    List<Data> rows(InputAggregationPolicy overTime) {
        Quantity part = share;
        return ((List<?>) whole.content())
                .stream()
                        .map(Data.class::cast)
                        .map(row -> part == null ? row : Events.share(row, part, overTime::addsUp))
                        .toList();
    }

    boolean isNothing() {
        return (share != null && share.isZero())
                || (whole.content() instanceof List<?> rows ? rows.isEmpty() : amount().isZero());
    }

    /** Another amount, all of it the piece's, in place of this. */
    IntervalInputShare replacedBy(Quantity own) {
        return new IntervalInputShare(new Data.Value(own, whole.location()), null, byMonth);
    }
}
