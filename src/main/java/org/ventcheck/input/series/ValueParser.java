package org.ventcheck.input.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;

/** Reads the number, the unit and the quality in each row of a series. */
final class ValueParser {
    /** Beyond this, a number is a historian's code for no value, such as 1E+30. */
    private static final double MAX_READING = 1e15;

    private static final double MAX_NEGATIVE_SENTINEL = -99;

    /** Such as -99, -9998 and -8888. They would be plausible readings if they were positive. */
    private static final Pattern NEGATIVE_CODE = Pattern.compile("9{2,}\\d?(\\.(0|9+|25))?|(\\d)\\3{2,}");

    private static final Pattern NINES = Pattern.compile("9{3,}(\\.(0|9+|25))?");
    private static final Set<Double> INTEGER_LIMITS =
            Set.of(32767.0, 32768.0, 65535.0, 2147483647.0, 2147483648.0, 4294967295.0);

    private final SeriesPlan plan;
    private final Units units;
    private final int column;
    private final int width;
    private final double[] missingValues;
    private final NumberColumnParser numbers;
    private final QualityClassifier quality;
    private @Nullable ReadingUnit unit;
    private String lastRowUnit = "";
    private double maxValue;
    private double secondValue;
    private int maxValueLine;

    ValueParser(SeriesPlan plan, ExportLayout layout, Units units) {
        this.plan = plan;
        this.units = units;
        this.column = plan.column();
        // A decimal comma in a row of commas spills into the next cell.
        this.width = plan.export().isSeparatedBy(',') ? plan.header().headings().size() : Integer.MAX_VALUE;
        this.missingValues = Objects.requireNonNullElse(plan.request().missing(), List.<Double>of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        this.numbers = new NumberColumnParser(plan.request().decimalMark());
        this.quality = new QualityClassifier(
                plan,
                plan.qualityColumn() == SeriesPlan.ABSENT
                        ? List.of()
                        : layout.columns().get(plan.qualityColumn()).values());
    }

    /** Takes the unit from a row of the first pass, if none was taken yet and the row states one. */
    void detectRowUnit(Export.Cells row) {
        String text = findRowUnit(row, row.text(column));
        if (unit == null && plan.usesMetadata() && ReadingUnit.isUnit(text)) {
            unit = resolveUnit(text, row.line());
        }
    }

    /** @throws BadInputException if there is no unit, or the stated ones differ */
    ReadingUnit getUnit() {
        if (unit == null) {
            unit = ReadingUnit.resolve(plan, plan.headerUnits(), units);
        }
        return unit;
    }

    private String findRowUnit(Export.Cells row, String cell) {
        if (plan.unitColumn() != SeriesPlan.ABSENT) {
            return row.text(plan.unitColumn());
        }
        return row.isStored(column) ? row.formatUnit(column) : ReadingUnit.findSuffix(cell);
    }

    private ReadingUnit resolveUnit(String rowUnit, int line) {
        List<SeriesLayout.StatedUnit> stated = new ArrayList<>(plan.headerUnits());
        if (!lastRowUnit.isEmpty()) {
            stated.add(new SeriesLayout.StatedUnit(lastRowUnit, "in earlier rows"));
        }
        stated.add(new SeriesLayout.StatedUnit(
                rowUnit, "in row " + line + " of " + Names.quote(plan.request().file())));
        lastRowUnit = rowUnit;
        return ReadingUnit.resolve(plan, stated, units);
    }

    /**
     * Returns the number in {@code row}, or NaN for an empty cell, a word or a sentinel.
     *
     * @throws BadInputException if the cell is malformed, or the row states another unit than the series has
     */
    double parse(Export.Cells row) {
        for (int i = width; i < row.size(); i++) {
            if (!row.text(i).isEmpty()) {
                throw new BadInputException(
                        plan.locate(row.line(), i),
                        "this row has more values than the header has columns",
                        "if its numbers have decimal commas, export them with semicolons between the columns");
            }
        }
        String text = row.text(column);
        if (plan.usesMetadata()) {
            String rowUnit = findRowUnit(row, text);
            if (!rowUnit.isEmpty()) {
                if (!rowUnit.equals(lastRowUnit) && ReadingUnit.isUnit(rowUnit)) {
                    resolveUnit(rowUnit, row.line());
                }
                text = ReadingUnit.removeSuffix(text);
            }
        }
        try {
            double value = numbers.read(text, row.isStored(column), row.line());
            return plan.usesMetadata() && isMissing(value) ? Double.NaN : value;
        } catch (QuantityException e) {
            throw new BadInputException(plan.locate(row.line(), column), e.problem(), e.remedy());
        }
    }

    private boolean isMissing(double value) {
        for (double missing : missingValues) {
            if (value == missing) {
                return true;
            }
        }
        return Math.abs(value) >= MAX_READING || (value <= MAX_NEGATIVE_SENTINEL && isSentinel(-value, NEGATIVE_CODE));
    }

    private static boolean isSentinel(double magnitude, Pattern codes) {
        return INTEGER_LIMITS.contains(magnitude)
                || codes.matcher(Numbers.fixed(magnitude, 2).replaceAll("[^\\d.]|\\.?0+$", ""))
                        .matches();
    }

    /** Whether {@code value}, the number in {@code row}, is a good reading. */
    boolean isGood(Export.Cells row, double value) {
        try {
            if (Double.isNaN(value)
                    || (plan.qualityColumn() != SeriesPlan.ABSENT && !quality.isGood(row.text(plan.qualityColumn())))) {
                return false;
            }
        } catch (QuantityException e) {
            throw new BadInputException(plan.locate(row.line(), plan.qualityColumn()), e.problem(), e.remedy());
        }
        if (value > maxValue) {
            secondValue = maxValue;
            maxValue = value;
            maxValueLine = row.line();
        } else if (value > secondValue && value < maxValue) {
            secondValue = value;
        }
        return true;
    }

    /** See {@link NumberColumnParser#mustReread}. */
    boolean mustReread() {
        boolean mustReread = numbers.mustReread(plan.export(), column, plan.usesMetadata());
        if (mustReread) {
            maxValue = 0;
            secondValue = 0;
        }
        return mustReread;
    }

    /** @throws BadInputException if the highest reading is a common sentinel, and far above all others */
    void rejectPositiveSentinel() {
        if (plan.usesMetadata()
                && plan.request().missing() == null
                && maxValue > 2 * secondValue
                && isSentinel(maxValue, NINES)) {
            String number = BigDecimal.valueOf(maxValue).stripTrailingZeros().toPlainString();
            throw new BadInputException(
                    plan.locate(maxValueLine, column),
                    "the reading " + number + " is a common code for a missing value, and no other reading is above "
                            + Numbers.brief(secondValue),
                    "add missing: [" + number
                            + "] to the series to make it a gap, or missing: none if it is a true reading");
        }
    }

    @Nullable
    Remark doubt() {
        return numbers.doubt(plan.export(), column);
    }
}
