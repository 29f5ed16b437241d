package org.ventcheck.facts.check;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facts.Source;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;

/**
 * A series as one source uses it. Times are those of the source, within the periods that name the series.
 *
 * @param coverage the share of the time in service that has good readings
 * @param gaps the rest of that time
 * @param filledShare the share of the sum that fills the gaps
 * @param level the longest time in service through which it read one value
 * @param spacing the commonest time between two rows
 * @param negativeShare the share of the good readings that are below zero
 * @param rejectedExcess how far the numbers with a bad quality lie above what fills their time, as a share of the sum
 * @param idle the readings while the source was not in service, a day at a time
 * @param peaks the highest reading of each day, from the highest down
 * @param lackedBy the method that would have all its data but for gaps that no rule fills; null if there is none
 * @param unfilled the time of those gaps, in words
 */
public record SeriesInUse(
        Source source,
        String name,
        Location location,
        Quantity coverage,
        Quantity gaps,
        Quantity filledShare,
        Quantity level,
        Quantity step,
        Quantity spacing,
        Quantity negativeShare,
        Quantity rejectedExcess,
        List<Idle> idle,
        List<Peak> peaks,
        @Nullable String lackedBy,
        String unfilled) {

    /** Some seconds out of service that have good readings, and their rate as a share of the mean in service. */
    public record Idle(long seconds, double ofMean) {}

    /**
     * The highest reading of a day.
     *
     * @param ratio its rate as a multiple of the usual one, which is the median of the days that have a flow
     * @param excessShare how far the day lies above the usual rate, as a share of the series' sum
     */
    public record Peak(LocalDate day, Quantity rate, double ratio, double excessShare) {}

    public Peak highestPeak() {
        return peaks.get(0);
    }

    /** The share of the sum that is added by the days with a reading above {@code ratio} times the usual rate. */
    public Quantity spikeShare(Quantity ratio) {
        double share = peaks.stream()
                .filter(peak -> peak.ratio() > ratio.value())
                .mapToDouble(Peak::excessShare)
                .sum();
        return Quantity.stated(share, Dimension.NONE, Origin.constant(Numbers.brief(share)), null);
    }

    /** The part of a source's figure that rests on filled gaps; null if it has no figure. */
    public @Nullable Emission filledIn(@Nullable Emission figure) {
        return figure == null ? null : figure.times(filledShare);
    }

    /** The time out of service in which the flow was above the given share of its mean in service. */
    public Quantity idleTimeAbove(Quantity share) {
        return ReportingYear.hours(idle.stream()
                .filter(each -> each.ofMean() > share.value())
                .mapToLong(Idle::seconds)
                .sum());
    }
}
