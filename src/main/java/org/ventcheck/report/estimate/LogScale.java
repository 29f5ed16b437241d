package org.ventcheck.report.estimate;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ventcheck.report.html.TemplateFormatters;

/**
 * An axis that rises tenfold at each tick, since two methods can lie a thousandfold apart. Zero has a place of its own,
 * before the first tick.
 *
 * @param low the first tick, as a power of ten
 * @param high the last
 */
public record LogScale(int low, int high) {
    private static final int MOST_STEPS = 9;

    /** Places along the axis, in percent of its length. */
    private static final double ZERO = 2;

    private static final double FIRST = 12;
    private static final double LAST = 94;

    /**
     * One gridline.
     *
     * @param minor whether a narrow screen leaves its label out
     */
    public record Tick(String x, String label, boolean minor) {}

    /** The shortest axis that holds the figures. One that is a billionth of the largest stands on the first tick. */
    static LogScale over(DoubleStream figures) {
        DoubleSummaryStatistics powers =
                figures.filter(figure -> figure > 0).map(Math::log10).summaryStatistics();
        if (powers.getCount() == 0) {
            return new LogScale(0, 1);
        }
        int high = (int) Math.ceil(powers.getMax());
        int low = Math.min(high - 1, (int) Math.floor(powers.getMin()));
        return new LogScale(Math.max(low, high - MOST_STEPS), high);
    }

    public String x(double figure) {
        return figure <= 0 ? TemplateFormatters.length(ZERO, 100) : at(Math.max(low, Math.log10(figure)));
    }

    private String at(double power) {
        return TemplateFormatters.length(FIRST + (LAST - FIRST) * (power - low) / (high - low), 100);
    }

    public List<Tick> ticks() {
        int every = 1 + (high - low) / 4;
        return IntStream.rangeClosed(low, high)
                .mapToObj(power -> new Tick(at(power), label(power), power == low || (high - power) % every != 0))
                .toList();
    }

    private static String label(int power) {
        if (power < -3 || power > 8) {
            return "1e" + power;
        }
        int thousands = Math.max(0, power / 3);
        return BigDecimal.ONE.movePointRight(power - 3 * thousands).toPlainString()
                + List.of("", "k", "M").get(thousands);
    }
}
