package org.ventcheck.check.year;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.check.MethodInUse;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.pack.Method;

/** How one source's year went: its pieces, its series, and how its figure lies over the months. */
public final class SourceTimeline {
    /** That of a source in a file that has no dates and no series. */
    public static final SourceTimeline PLAIN =
            new SourceTimeline(List.of(), List.of(), null, new InputAggregationPolicy(Map.of()));

    private final List<EvaluatedInterval> pieces;
    private final List<GapFilledSeries> series;
    private final @Nullable SourceInterval only;
    private final InputAggregationPolicy overTime;

    /** @param only its one piece, if it is not cut */
    SourceTimeline(
            List<EvaluatedInterval> pieces,
            List<GapFilledSeries> series,
            @Nullable SourceInterval only,
            InputAggregationPolicy overTime) {
        this.pieces = List.copyOf(pieces);
        this.series = series;
        this.only = only;
        this.overTime = overTime;
    }

    /** Empty if the year is not cut. */
    public List<EvaluatedInterval> pieces() {
        return pieces;
    }

    public List<GapFilledSeries> series() {
        return series;
    }

    /** How the figure of a piece lies over the calendar months, in proportion. */
    public List<Double> byMonth(EvaluatedInterval piece) {
        return piece.piece().byMonth(piece.use().map(MethodInUse::spec).orElse(null), overTime);
    }

    /** How the figure of a source that is not cut does; empty if it simply follows the facility's time in service. */
    public List<Double> byMonth(@Nullable Method method) {
        return only == null ? List.of() : only.byMonth(method, overTime);
    }
}
