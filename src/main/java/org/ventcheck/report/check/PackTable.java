package org.ventcheck.report.check;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FilledTable;
import org.ventcheck.pack.TableType;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.report.table.Column;
import org.ventcheck.report.table.MaterializedTable;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.StyledCell;
import org.ventcheck.report.table.Table;

/**
 * The columns of a table that rules fill.
 *
 * @param name by which {@code --table}, a workbook and JSON know it
 * @param versions its declarations, the earliest first. A column that any of them has is a column here
 */
public record PackTable(String name, List<TableType> versions) {
    /** So many rows stand on a page. */
    public static final int ROWS_ON_A_PAGE = 1000;

    public static final String PARTIAL = "A figure marked ≥ leaves out something that is unknown.";

    private static final int FIGURES = 3;
    private static final int MOST_DECIMALS = 9;

    /**
     * A row, with whose it is.
     *
     * @param facility null in a sum
     */
    public record Entry(@Nullable String facility, int year, TableType type, FilledTable.TableRow line) {
        public static Stream<Entry> of(@Nullable String facility, int year, @Nullable FilledTable table) {
            return table == null
                    ? Stream.of()
                    : table.rows().stream().map(line -> new Entry(facility, year, table.type(), line));
        }

        /** Blank where the row's year has no such column. */
        FilledTable.CellValue cell(TableType.Heading column) {
            int index = 0;
            for (TableType.Heading own : type.columns().values()) {
                if (own.id().equals(column.id()) && Objects.equals(own.unit(), column.unit())) {
                    return line.cells().get(index);
                }
                index++;
            }
            return FilledTable.CellValue.BLANK;
        }
    }

    /** One year's table of one facility, or one sum, for people to read. */
    public static MaterializedTable shown(FilledTable table, int most) {
        return new PackTable(table.id(), List.of(table.type()))
                .shown(new Table<>(), Entry.of(null, 0, table).limit(most).toList());
    }

    /** Whether it has a figure that {@link #PARTIAL} explains. */
    public static boolean isPartial(FilledTable table) {
        return table.rows().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.number() != null && !cell.whole());
    }

    /** The latest declaration. */
    public TableType type() {
        return versions.get(versions.size() - 1);
    }

    /** What it holds and what it rests on. */
    public static String about(TableType type) {
        return (type.about() + (type.cite().isEmpty() ? "" : " Basis: " + type.cite() + ".")).strip();
    }

    /** A sheet whose figures are numbers. Its last column names those that are unknown or leave something out. */
    public <T> Sheet<T> sheet(Table<Entry> whose, String about, Function<T, Stream<Entry>> rows) {
        List<TableType.Heading> columns = columns();
        for (TableType.Heading column : columns) {
            whose.add(column(column), row -> row.cell(column).value());
        }
        return whose.text(
                        "Incomplete",
                        row -> columns.stream()
                                .filter(column -> !row.cell(column).whole())
                                .map(TableType.Heading::title)
                                .collect(Collectors.joining(", ")))
                .sheet(name, (type().title() + ". " + about + " " + about(type())).strip(), rows);
    }

    /** Rows for people to read, after the columns that say whose they are. */
    public MaterializedTable shown(Table<Entry> whose, List<Entry> rows) {
        for (TableType.Heading column : columns()) {
            int decimals = rows.stream()
                    .map(row -> row.cell(column).number())
                    .filter(Objects::nonNull)
                    .mapToInt(PackTable::decimals)
                    .max()
                    .orElse(0);
            whose.add(column(column), row -> shown(row.cell(column), decimals));
        }
        return whose.of(rows);
    }

    private static Object shown(FilledTable.CellValue cell, int decimals) {
        Double number = cell.number();
        if (number != null) {
            return StyledCell.ofNumber(number, (cell.whole() ? "" : "≥") + Numbers.fixed(number, decimals));
        }
        return cell.whole() || !cell.text().isEmpty() ? cell.text() : "unknown";
    }

    /** Those that it has, up to two; or, for a small number, up to its third figure. */
    private static int decimals(double number) {
        BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
        int wanted = Math.max(2, exact.scale() - exact.precision() + FIGURES);
        return Math.max(0, Math.min(exact.scale(), Math.min(wanted, MOST_DECIMALS)));
    }

    /** Those of the latest declaration first. A column whose unit changes is another column. */
    private List<TableType.Heading> columns() {
        Map<String, TableType.Heading> columns = new LinkedHashMap<>();
        for (int i = versions.size() - 1; i >= 0; i--) {
            versions.get(i)
                    .columns()
                    .values()
                    .forEach(column -> columns.putIfAbsent(column.id() + " " + column.unit(), column));
        }
        return List.copyOf(columns.values());
    }

    private static Column column(TableType.Heading column) {
        String unit = column.unit();
        return unit == null
                ? new Column(column.title(), "", Column.Kind.TEXT, 24)
                : new Column(column.title(), unit, Column.Kind.DECIMAL, 13);
    }
}
