package org.ventcheck.facts;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Moment;
import org.ventcheck.pack.TableType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/**
 * What one rule puts into one row of a table that the catalogue declares.
 *
 * @param row tells the row from the others; it is not shown
 * @param lastCell the cell that was filled last; null if none is
 * @param rank where the row stands, the lowest first; null to go by its place in the file, and then by its name
 */
public record TableCells(
        TableType table,
        String row,
        @Nullable Cell lastCell,
        @Nullable Double rank,
        Location location) {
    /** A figure that is due and cannot be had. It is never shown as zero, and a sum that lacks it says so. */
    public static final Object UNKNOWN = new Object();

    /**
     * A node in the linked list of filled cells, so that filling one copies no other.
     *
     * @param value a number in the column's unit, a text, an {@link AtLeast} or {@link #UNKNOWN}
     */
    public record Cell(
            TableType.Heading column,
            Object value,
            @Nullable Cell previous) {}

    /** Returns the last value that was put into {@code column}, which is one of {@code table}'s; null if none was. */
    @SuppressWarnings("ReferenceEquality") // every heading here comes from table.columns()
    public @Nullable Object findValue(TableType.Heading column) {
        Cell cell = lastCell;
        while (cell != null && cell.column() != column) {
            cell = cell.previous();
        }
        return cell == null ? null : cell.value();
    }

    /** Fills a cell. An amount is shown in the column's unit, and null is unknown. */
    public TableCells with(String column, @Nullable Object value) {
        TableType.Heading heading = table.columns().get(column);
        if (heading == null) {
            throw new QuantityException(
                    "the table " + Names.quote(table.id()) + " has no column " + Names.quote(column),
                    Names.suggest(column, table.columns().keySet()));
        }
        return withCell(heading, value == null ? UNKNOWN : content(heading, value));
    }

    private TableCells withCell(TableType.Heading column, Object value) {
        return new TableCells(table, row, new Cell(column, value, lastCell), rank, location);
    }

    private static Object content(TableType.Heading heading, Object value) {
        String unit = heading.unit();
        if (unit != null && value instanceof Number number) {
            return Vocabulary.number(number.doubleValue()).in(unit);
        }
        return unit != null && value instanceof Quantity amount ? (Object) amount.in(unit) : Phrases.of(value);
    }

    /** Fills each column that is named after a gas. A gas that the emission lacks is unknown, as all are for null. */
    public TableCells withGases(@Nullable Emission emission) {
        TableCells cells = this;
        for (String gas : Vocabulary.gases()) {
            if (table.columns().containsKey(gas)) {
                cells = cells.with(gas, emission != null && emission.has(gas) ? emission.of(gas) : null);
            }
        }
        return cells;
    }

    /** Fills each column that is named after a value of the row. */
    public TableCells copying(Row logged) {
        TableCells cells = this;
        for (Map.Entry<String, Data.Value> each : logged.data().values().entrySet()) {
            if (table.columns().containsKey(each.getKey())) {
                Object value = each.getValue().content();
                cells = cells.with(each.getKey(), value instanceof Quantity ? value : logged.word(each.getKey()));
            }
        }
        return cells;
    }

    /** Fills a cell with the amount's ±, in the column's unit. It stays blank if no ± is stated. */
    public TableCells withMargin(String column, Quantity amount) {
        return amount.isUncertain() ? with(column, Vocabulary.marginOf(amount)) : this;
    }

    /** The same, with the ± as a share of the amount. */
    public TableCells withUncertainty(String column, Quantity amount) {
        return amount.isUncertain() ? with(column, Vocabulary.uncertaintyIn(amount)) : this;
    }

    /** Fills a cell with a figure that leaves out something unknown, unless it is whole. */
    public TableCells with(String column, Quantity amount, boolean whole) {
        TableCells filled = with(column, amount);
        Cell cell = Objects.requireNonNull(filled.lastCell);
        return !whole && cell.value() instanceof Double number ? withCell(cell.column(), new AtLeast(number)) : filled;
    }

    /** A figure that leaves out something unknown. */
    public record AtLeast(double number) {}

    /** The earliest row comes first. */
    public TableCells sortedBy(Moment moment) {
        return new TableCells(table, row, lastCell, (double) moment.instant().getEpochSecond(), location);
    }

    /** The rows stand group by group, and within a group by their places. Both count from zero. */
    public TableCells sortedBy(int group, int place) {
        return new TableCells(table, row, lastCell, group + place / (place + 1.0), location);
    }

    /** The row stands after those of its group that have a place. */
    public TableCells lastIn(int group) {
        return sortedBy(group, Integer.MAX_VALUE);
    }

    /** The smallest row comes first. */
    public TableCells sortedBy(Quantity amount) {
        return new TableCells(table, row, lastCell, amount.value(), location);
    }
}
