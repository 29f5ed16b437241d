package org.ventcheck.facts.check;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.Source;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/** The time in service of one calendar month in which a source's series has no good reading. */
public final class SeriesGap {
    private final Source source;
    private final String series;
    private final Quantity time;
    private final @Nullable Quantity monthMean;
    private final @Nullable Quantity yearMean;

    public SeriesGap(
            Source source, String series, Quantity time, @Nullable Quantity monthMean, @Nullable Quantity yearMean) {
        this.source = source;
        this.series = series;
        this.time = time;
        this.monthMean = monthMean;
        this.yearMean = yearMean;
    }

    public Source source() {
        return source;
    }

    public String series() {
        return series;
    }

    public Quantity time() {
        return time;
    }

    /** The mean rate of the month's good readings in service; null if it has none. */
    public @Nullable Quantity monthMean() {
        return monthMean;
    }

    /** The mean rate of the year's good readings in service; null if it has none. */
    public @Nullable Quantity yearMean() {
        return yearMean;
    }

    /** The gap counts at the given rate. A gap that no rule fills leaves its source without a figure. */
    public GapFill filledAt(Quantity rate) {
        if (rate.below(Quantity.zero(yearMean == null ? rate.dimension() : yearMean.dimension()))) {
            throw new QuantityException("fills a gap at a negative rate", "correct the formula");
        }
        return new GapFill(this, rate);
    }
}
