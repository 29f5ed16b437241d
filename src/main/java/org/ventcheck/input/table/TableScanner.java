package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** Takes the rows of one sheet or CSV file: finds the header among them, and hands on each row below it. */
final class TableScanner {
    /** The header must be among the first so many rows that are not empty. */
    static final int HEADER_WITHIN = 50;

    private final Function<List<ColumnHeader>, @Nullable RowHandler> begin;
    private final Problems problems;
    private final List<List<DisplayedCell>> above = new ArrayList<>();
    private final Map<Integer, ColumnHeader> columns = new HashMap<>();
    private @Nullable RowHandler body;

    /** Takes the rows below a header. */
    interface RowHandler {
        void add(Row row);

        default boolean reads(ColumnHeader column) {
            return !column.isProse();
        }

        /** Whether a row above the header is one of the table's, and no title. */
        default boolean isData(Row row) {
            return false;
        }
    }

    /** The cells of a row that hold something, by the names of their columns, from left to right. */
    record Row(Map<String, DisplayedCell> cells, Map<String, ColumnHeader> columns, Location location) {
        @Nullable
        DisplayedCell get(String column) {
            return cells.get(column);
        }

        ColumnHeader column(String name) {
            return Objects.requireNonNull(columns.get(name));
        }

        /** A cell that the row must have; null, with a fault recorded, if it lacks it. */
        @Nullable
        DisplayedCell needed(String column, Problems problems) {
            DisplayedCell cell = get(column);
            if (cell == null) {
                problems.add(
                        location,
                        "this row has no " + column,
                        "fill in its column " + Names.quote(column)
                                + ", or move a sum or a remark to a sheet of your own");
            }
            return cell;
        }

        /** Reports a column that is none of the known ones. */
        void stray(String name, List<String> known, Problems problems) {
            problems.add(
                    column(name).location(),
                    "unknown column " + Names.quote(column(name).words()),
                    "head it Comment if it is for your own use; otherwise " + Names.suggest(name, known));
        }
    }

    /** Takes the way from a row's headings to the table that they begin, which is null if they are no header. */
    TableScanner(Function<List<ColumnHeader>, @Nullable RowHandler> begin, Problems problems) {
        this.begin = begin;
        this.problems = problems;
    }

    /** Whether rows stood where no header was found. */
    boolean skippedAll() {
        return body == null && !above.isEmpty();
    }

    /** Whether no header was found, though rows stand below a hint and the row that follows it. */
    boolean skippedRowsBelow(String hint) {
        return body == null
                && above.subList(0, Math.max(0, above.size() - 2)).stream()
                        .flatMap(List::stream)
                        .anyMatch(cell -> cell.text().equals(hint));
    }

    boolean hasHeader() {
        return body != null;
    }

    /** Takes the next row's cells, and says whether further rows are of any use. */
    boolean accept(List<DisplayedCell> cells) {
        if (cells.isEmpty()) {
            return true;
        }
        if (body == null) {
            return seekHeader(own(cells));
        }
        if (!repeatsHeader(own(cells))) {
            Row row = row(cells, problems);
            if (!row.cells().isEmpty()) {
                body.add(row);
            }
        }
        return true;
    }

    /** The cells without those that only repeat a merged one. */
    private static List<DisplayedCell> own(List<DisplayedCell> cells) {
        return cells.stream().filter(cell -> cell.merge() == null).toList();
    }

    private boolean seekHeader(List<DisplayedCell> cells) {
        List<ColumnHeader> headings = cells.stream().map(ColumnHeader::of).toList();
        RowHandler found = headings.isEmpty() ? null : begin.apply(headings);
        if (found == null) {
            above.add(cells.subList(0, Math.min(cells.size(), HEADER_WITHIN)));
            return above.size() < HEADER_WITHIN;
        }
        body = found;
        Set<String> seen = new HashSet<>();
        for (ColumnHeader column : headings) {
            columns.put(column.location().column(), column);
            if (found.reads(column) && !seen.add(column.name())) {
                problems.add(
                        column.location(), "the column " + Names.quote(column.words()) + " is repeated", "keep one");
            }
        }

        for (List<DisplayedCell> title : above) {
            if (!title.isEmpty() && found.isData(row(title, new Problems()))) {
                problems.add(title.get(0).location(), "this row of data is above the header", "move it below");
            }
        }
        return true;
    }

    private boolean reads(ColumnHeader column) {
        return body != null && body.reads(column);
    }

    private boolean repeatsHeader(List<DisplayedCell> cells) {
        return cells.size() == columns.size()
                && cells.stream().allMatch(cell -> {
                    ColumnHeader column = columns.get(cell.location().column());
                    return column != null
                            && column.name().equals(ColumnHeader.of(cell).name());
                });
    }

    private Row row(List<DisplayedCell> cells, Problems faults) {
        Row row = new Row(new LinkedHashMap<>(), new HashMap<>(), cells.get(0).location());
        for (DisplayedCell cell : cells) {
            ColumnHeader column = columns.get(cell.location().column());
            if (cell.merge() != null && !holdsHere(cell, column, faults)) {
                continue;
            }
            if (column == null) {
                faults.add(
                        cell.location(),
                        Names.quote(cell.text()) + " is in a column that has no heading",
                        cell.location().sheet() == null
                                ? "put quotes around a value that holds the separator, or head the column Comment"
                                : "move it, or head the column Comment");
            } else if (reads(column) && cell.kind() == DisplayedCell.Kind.TIME) {
                faults.add(
                        cell.location(),
                        "this cell is formatted as a time of day, so what it shows is not what it holds",
                        "for a duration type the hours, as 8400:00; for a moment type the date too");
            } else if (reads(column) && cell.fault() != null) {
                faults.add(cell.location(), cell.fault().message(), cell.fault().remedy());
            } else if (reads(column)) {
                row.cells().put(column.name(), cell);
                row.columns().put(column.name(), column);
            }
        }
        return row;
    }

    /** A word that is merged down a column holds for each row. An amount might be each row's, or their sum. */
    private static boolean holdsHere(DisplayedCell repeat, @Nullable ColumnHeader column, Problems faults) {
        if (column == null || column.isProse()) {
            return false;
        }
        String letters = repeat.location().cell().replaceAll("\\d", "");
        boolean below = String.valueOf(repeat.merge()).matches("(?i)\\$?" + letters + "[$\\d].*");
        if (!column.holdsAmounts() || !AmountCellParser.isAmount(repeat)) {
            return below;
        }
        faults.add(
                repeat.location(),
                "the amount " + Names.quote(repeat.text()) + " is merged over the cells " + repeat.merge(),
                "unmerge them, and give each its own amount");
        return false;
    }
}
