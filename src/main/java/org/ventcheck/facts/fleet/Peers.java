package org.ventcheck.facts.fleet;

import java.util.Arrays;

/**
 * The facilities that have a figure above zero for one source type in one year. Emissions differ by factors, not by
 * amounts, so the spread is of their logarithms.
 *
 * @param median in tonnes of all gases together
 * @param spread the median absolute deviation of the logarithms, scaled to match a standard deviation
 */
public record Peers(int facilities, double median, double spread) {
    private static final double NORMAL_SCALE = 1.4826;

    /** The peers with these tonnes, of which there is one at least. */
    public static Peers of(double[] tonnes) {
        double median = medianOf(tonnes);
        double[] distances = Arrays.stream(tonnes)
                .map(each -> Math.abs(StrictMath.log(each / median)))
                .toArray();
        return new Peers(tonnes.length, median, NORMAL_SCALE * medianOf(distances));
    }

    public static double medianOf(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
