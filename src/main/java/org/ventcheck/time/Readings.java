package org.ventcheck.time;

import java.util.List;

/**
 * A series summed into slices of the year, so that its size does not depend on how many rows it had. The slices are the
 * local days, cut again wherever anything in the facility file changes.
 *
 * @param level the stretches of over a day in which every good reading had one value
 * @param step the seconds that a reading covers; for a calendar month, those of an average one
 * @param spacing the commonest seconds between two rows
 * @param passedOver the rows that lie outside the year, repeat another, or have no moment
 */
public record Readings(List<Slice> slices, List<Span> level, long step, long spacing, long passedOver) {
    /**
     * The readings of one slice. Amounts are in the base unit of their dimension. A row is counted where its step starts.
     *
     * @param read what the good readings sum to
     * @param peakRate the highest of them, as an amount in an hour
     * @param goodSeconds the time that they cover
     * @param rejected what the numbers with a bad quality sum to
     * @param negative the good readings below zero, which count as zero
     */
    public record Slice(
            Span span,
            double read,
            double peakRate,
            long goodSeconds,
            double rejected,
            long rejectedSeconds,
            long rows,
            long good,
            long negative) {}
}
