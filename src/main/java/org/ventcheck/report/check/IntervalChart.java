package org.ventcheck.report.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FilledTable;
import org.ventcheck.pack.ChartDefinition;
import org.ventcheck.quantity.Numbers;

/**
 * A table's values with their ±, on one scale from zero.
 *
 * @param step between the marks of the scale
 */
public record IntervalChart(List<Interval> rows, String unit, BigDecimal step, int steps) {
    private static final int MOST_ROWS = 30;
    private static final int MOST_STEPS = 6;

    /**
     * One row.
     *
     * @param margin null where none is stated
     * @param whole false if the value is only a lower limit
     */
    public record Interval(
            String label, double value, @Nullable Double margin, boolean whole) {
        public double low() {
            return Math.max(0, value - Objects.requireNonNullElse(margin, 0.0));
        }

        public double high() {
            return value + Objects.requireNonNullElse(margin, 0.0);
        }

        public String shown() {
            return (whole ? "" : "≥")
                    + Numbers.format(value, 3)
                    + (margin == null ? ", no ± stated" : " ± " + Numbers.format(margin, 2));
        }
    }

    /** The first rows that have a value. */
    public static IntervalChart of(FilledTable table, ChartDefinition.Intervals picture) {
        List<Interval> rows = table.rows().stream()
                .flatMap(row -> {
                    FilledTable.CellValue value = table.cell(row, picture.value());
                    return Stream.ofNullable(value.number())
                            .map(number -> new Interval(
                                    table.cell(row, picture.label()).text(),
                                    number,
                                    table.cell(row, picture.margin()).number(),
                                    value.whole()));
                })
                .limit(MOST_ROWS)
                .toList();
        double most = rows.stream()
                .mapToDouble(Interval::high)
                .filter(high -> high > 0)
                .max()
                .orElse(1);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(most / MOST_STEPS)));
        BigDecimal step = Stream.of(1, 2, 5)
                .map(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(each -> each.doubleValue() * MOST_STEPS >= most)
                .findFirst()
                .orElse(power.movePointRight(1));
        String unit = Objects.requireNonNull(table.type().columns().get(picture.value()))
                .unit();
        return new IntervalChart(
                rows, Objects.requireNonNullElse(unit, ""), step, (int) Math.ceil(most / step.doubleValue()));
    }

    public List<BigDecimal> marks() {
        return Stream.iterate(BigDecimal.ZERO, step::add)
                .limit(steps + 1L)
                .map(BigDecimal::stripTrailingZeros)
                .toList();
    }

    /** Where a value lies across the picture. */
    public String x(double value) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * Math.max(0, value) / (step.doubleValue() * steps));
    }
}
