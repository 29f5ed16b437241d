package org.ventcheck.check.year;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A day or a month of a series, as one source uses it. Amounts are in the base unit of the series' dimension.
 *
 * @param first its first day
 * @param read what the good readings sum to, in service or not
 * @param filled what stands in for the gaps; null if there is a gap that no rule fills
 * @param goodHours the time in service that has good readings
 * @param gapHours the time in service that has none
 * @param idleHours the time in which the facility was shut down or the source was out of service
 */
public record SeriesAggregate(
        LocalDate first,
        long rows,
        long good,
        long negative,
        double read,
        @Nullable Double filled,
        double goodHours,
        double gapHours,
        double idleHours) {}
