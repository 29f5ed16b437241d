package org.ventcheck.input.table;

import java.time.temporal.ChronoField;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;

/**
 * Detects a column that a spreadsheet imported with the wrong order of day and month. It then converts the dates whose
 * day is 12 at most, with the two swapped, and leaves the others as text.
 */
public final class SwappedDateDetector {
    private static final int MONTH_COUNT = 12;

    private @Nullable String unconvertedText;
    private @Nullable Location firstSwappable;
    private boolean hasConvertedLateDay;

    public void add(DateTimeParser date, Supplier<Location> location) {
        if (date.findOrder() != DateTimeParser.Order.UNKNOWN) {
            unconvertedText = unconvertedText == null ? date.text() : unconvertedText;
        } else if (date.form() == DateTimeParser.Form.FULL) {
            long day = date.date().getLong(ChronoField.DAY_OF_MONTH);
            hasConvertedLateDay |= day > MONTH_COUNT;
            if (firstSwappable == null && day != date.date().getLong(ChronoField.MONTH_OF_YEAR)) {
                firstSwappable = location.get();
            }
        }
    }

    /** Returns one problem if the column seems swapped, and otherwise none. */
    public List<Problem> listProblems() {
        if (unconvertedText == null || firstSwappable == null || hasConvertedLateDay) {
            return List.of();
        }
        return List.of(new Problem(
                firstSwappable,
                "this column mixes date cells with texts such as " + Names.quote(unconvertedText)
                        + ", so the spreadsheet may have swapped the day and the month in the date cells",
                "check them against the original export, and write all dates like 2025-03-02"));
    }
}
