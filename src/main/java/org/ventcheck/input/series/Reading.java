package org.ventcheck.input.series;

/**
 * One row of a series.
 *
 * @param skipped the seconds by which its time was put forward, as the clocks skip the one in the row
 * @param value in the series' own unit; NaN where the cell holds no number, or a sentinel
 * @param good whether it has a number and a good quality
 */
record Reading(long moment, int skipped, boolean bare, double value, boolean good, int line) {
    Reading withValue(double newValue) {
        return new Reading(moment, skipped, bare, newValue, good, line);
    }
}
