package org.ventcheck.report.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.ventcheck.quantity.Numbers;

/**
 * A column of text or of numbers.
 *
 * @param unit empty for text and for counts
 * @param width in characters, for a sheet
 * @param cssClass the class of its cells on a page; may be empty
 * @param filterable whether a sortable table on a page offers its values as a filter
 */
public record Column(String title, String unit, Kind kind, int width, String cssClass, boolean filterable) {
    public Column(String title, String unit, Kind kind, int width) {
        this(title, unit, kind, width, "", false);
    }

    /** Returns the class attribute of {@code cell} in this column. */
    public String getCssClass(@Nullable Object cell) {
        String cellClass = cell instanceof StyledCell styled && !styled.badge() ? styled.cssClass() : "";
        return ((kind == Kind.TEXT ? cssClass : "number " + cssClass).strip() + " " + cellClass).strip();
    }

    /** What a column holds. A cell is a {@code String}, a {@code Double} or null. A figure may come in words, as "unknown". */
    public enum Kind {
        TEXT,
        WHOLE,
        DECIMAL
    }

    /** The title with its unit: {@code Methane (t)}. */
    public String header() {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    /** A cell as text and pages show it. */
    public String shown(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return kind == Kind.WHOLE ? String.valueOf(number.longValue()) : Numbers.brief(number);
        }

        return cell == null ? "" : cell.toString();
    }

    /** A cell's number; null if it has none. */
    public static @Nullable Double number(@Nullable Object cell) {

        if (cell instanceof StyledCell styled) {
            return styled.sortKey();
        }
        return cell instanceof Double number ? number : null;
    }

    /** A number with the digits that the JSON has, on every Java version. */
    static BigDecimal exact(double number) {
        return new BigDecimal(new BigDecimal(NumberOutput.toString(number, true))
                .stripTrailingZeros()
                .toPlainString());
    }
}
