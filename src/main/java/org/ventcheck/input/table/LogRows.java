package org.ventcheck.input.table;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.HiddenCells;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.quantity.CompositionUnit;
import org.ventcheck.tree.Node;

/** Turns the rows of a log into the items of a list. The headings are its keys, with their units in brackets. */
public final class LogRows {
    private static final Pattern PER_CENT =
            Pattern.compile("(?i)(mole?|vol|mass|wt|weight|vekt)\\.?[\\h-]*%|%[\\h-]*(mole?|vol|mass|wt)");
    private static final List<String> OF_AN_ANALYSIS = List.of(
            "sampled",
            "laboratory",
            "report",
            "note",
            "molar-mass",
            "density",
            "mole-percent",
            "mass-percent",
            "mole-fraction");
    private static final Pattern SUM = Pattern.compile("(?i)((grand |sub-?)?totalt?|sum|i alt):?");

    private final AmountCellParser amounts;
    private final Problems problems;
    private final HiddenCells hidden;

    /** How many values the logs of one facility file have had so far. */
    public static final class ValueCounter {
        private int values;

        /** Returns a row consumer that counts each row's cells and adds them to {@code cells}. */
        public Predicate<List<DisplayedCell>> collectInto(List<DisplayedCell> cells) {
            return row -> {
                row.forEach(cell -> spend(1, cell.location()));
                cells.addAll(row);
                return true;
            };
        }

        void spend(int more, Location place) {
            values += more;
            if (values > Limits.TABLE_VALUES) {
                throw new BadInputException(
                        place,
                        "the logs hold more than the limit of " + Limits.TABLE_VALUES + " values",
                        "keep only the year's rows");
            }
        }
    }

    LogRows(AmountCellParser amounts, HiddenCells hidden, Problems problems) {
        this.amounts = amounts;
        this.hidden = hidden;
        this.problems = problems;
    }

    /** Whether a list is given as the name of a file. */
    public static boolean isLink(Node list) {
        return list.under("file") != null;
    }

    /** Puts each row's values into the draft that {@code item} gives for it, unless that is null. */
    void fill(List<TableScanner.Row> rows, boolean analyses, Function<TableScanner.Row, @Nullable NodeBuilder> item) {
        LogDateResolver dates = new LogDateResolver(rows, problems);
        for (TableScanner.Row row : rows) {
            row.cells().values().stream()
                    .filter(cell -> cell.caveat() != null)
                    .forEach(cell -> hidden.add(cell.location(), Objects.requireNonNull(cell.caveat())));
            NodeBuilder builder = item.apply(row);
            if (builder != null && isSum(row)) {
                problems.add(
                        row.location(), "this row is a sum of the others, which would be counted twice", "delete it");
            } else if (builder != null) {
                row.cells()
                        .forEach((name, cell) ->
                                put(builder, row, name, dates.resolve(cell, row.column(name)), analyses));
            }
        }
    }

    private static boolean isSum(TableScanner.Row row) {
        List<DisplayedCell> words = row.cells().values().stream()
                .filter(cell -> !AmountCellParser.isAmount(cell))
                .toList();
        return words.size() == 1
                && row.cells().size() > 1
                && SUM.matcher(words.get(0).text()).matches();
    }

    private void put(NodeBuilder item, TableScanner.Row row, String name, DisplayedCell cell, boolean analyses) {
        ColumnHeader column = row.column(name);

        if (analyses && OF_AN_ANALYSIS.stream().noneMatch(key -> name.equals(key) || name.startsWith(key + "."))) {
            if (!name.equals("basis")) {
                component(item, row.get("basis"), column, cell);
            }
            return;
        }
        String words = column.words();
        List<KeyPath.Segment> steps = KeyPath.parse(words.matches("(?s).*[.\\[\"].*") ? words : name);
        if (steps == null || steps.isEmpty()) {
            problems.add(column.location(), Names.quote(words) + " is not a key", "write it like rate (Sm3/d)");
            return;
        }
        NodeBuilder builder = item.walk(steps, cell.location());
        if (!List.of("to", "fields").contains(name) || !builder.putShares(cell)) {
            builder.setOrSeries(name, cell, () -> amounts.under(column, cell));
        }
    }

    /** A laboratory's sheet says by its headings' unit whether they are by mole or by mass. */
    private void component(
            NodeBuilder analysis, @Nullable DisplayedCell basis, ColumnHeader column, DisplayedCell cell) {
        boolean perCent = PER_CENT.matcher(column.unit()).matches();
        boolean byMass = perCent && column.unit().matches("(?i).*(mass|w|vekt).*");
        CompositionUnit stated = CompositionUnit.parse(column.unit());
        if (stated != null && !stated.isTrace() && problems.readingVersion().isAtLeast(ReadingVersion.V2)) {
            // The value keeps its heading's unit, so that a Basis cell which contradicts it is found.
            analysis.part(basis != null ? basis.text() : stated.toKey(), cell.location())
                    .part(column.words(), cell.location())
                    .set(cell.text().startsWith("<") ? cell.toScalar() : amounts.under(column, cell));
            return;
        }
        // Brackets may as well hold the component's formula, as in Methane (C1).
        boolean isUnit = perCent || column.unit().matches("(?i)|%|ppm.*");
        String unit = perCent ? "%" : isUnit ? column.unit() : "";
        String name = isUnit ? column.words() : column.words() + " (" + column.unit() + ")";
        boolean below = cell.text().matches("(?s)<[\\h\\d.,]+");
        Node.Scalar value = below
                ? new Node.Scalar((cell.text() + " " + unit).strip(), cell.location())
                : amounts.under(new ColumnHeader(column.name(), column.words(), unit, column.location()), cell);
        analysis.part(basis != null ? basis.text() : byMass ? "mass-percent" : "mole-percent", cell.location())
                .part(name, cell.location())
                .set(value);
    }
}
