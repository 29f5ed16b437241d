package org.ventcheck.report.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.ReportFormatters;

/**
 * Builds a table whose rows are of one type, for any format. Each column comes with the way to its cell, so the two cannot
 * slip apart.
 */
public final class Table<R> {
    private static final int FIGURE_WIDTH = 13;

    private final List<Column> columns = new ArrayList<>();
    private final List<Getter<R, ?>> getters = new ArrayList<>();

    /** Gives a row's cell, or null where it has none. */
    public interface Getter<R, V> {
        @Nullable
        V of(R row);
    }

    public Table<R> text(String title, int width, Getter<R, String> cell) {
        return add(new Column(title, "", Column.Kind.TEXT, width), cell);
    }

    public Table<R> text(String title, Getter<R, String> cell) {
        return text(title, 2 * FIGURE_WIDTH, cell);
    }

    /** A column of figures that are already in words. */
    public Table<R> figure(String title, Getter<R, String> cell) {
        return add(new Column(title, "", Column.Kind.DECIMAL, FIGURE_WIDTH), cell);
    }

    /** Such a column for each key. */
    public <K> Table<R> figures(Collection<K> keys, Function<K, String> title, BiFunction<R, K, ?> cell) {
        keys.forEach(key -> styledFigure(title.apply(key), "", row -> cell.apply(row, key)));
        return this;
    }

    /** Such a column for each gas, in tonnes. */
    public Table<R> gases(Collection<Term> gases, BiFunction<R, String, String> cell) {
        return figures(gases, gas -> gas.title() + " t", (row, gas) -> cell.apply(row, gas.id()));
    }

    public Table<R> flag(String title, Getter<R, Boolean> cell) {
        return text(title, title.length(), row -> {
            Boolean value = cell.of(row);
            return value == null ? null : value ? "yes" : "no";
        });
    }

    public Table<R> whole(String title, Getter<R, ? extends Number> cell) {
        return add(new Column(title, "", Column.Kind.WHOLE, 9), row -> {
            Number value = cell.of(row);
            return value == null ? null : Double.valueOf(value.doubleValue());
        });
    }

    public Table<R> number(String title, String unit, Getter<R, Double> cell) {
        return add(new Column(title, unit, Column.Kind.DECIMAL, FIGURE_WIDTH), cell);
    }

    /**
     * A column of tonnes for each gas.
     *
     * @param title with {@code {}} for the gas
     */
    public Table<R> tonnes(String title, List<Term> gases, Getter<R, Tonnes> cell) {
        for (Term gas : gases) {
            number(ReportFormatters.heading(title.replace("{}", gas.title())), "t", row -> {
                Tonnes tonnes = cell.of(row);
                return tonnes == null || !tonnes.has(gas.id()) ? null : Double.valueOf(tonnes.of(gas.id()));
            });
        }
        return this;
    }

    /** The columns of another table. */
    public Table<R> with(Table<R> other) {
        return with(other, row -> row);
    }

    /** The columns of another table, for a part of each row. They are empty in a row that lacks that part. */
    public <P> Table<R> with(Table<P> other, Getter<R, P> part) {
        for (int c = 0; c < other.columns.size(); c++) {
            Getter<P, ?> inner = other.getters.get(c);
            add(other.columns.get(c), row -> {
                P value = part.of(row);
                return value == null ? null : inner.of(value);
            });
        }
        return this;
    }

    /** Adds a left-aligned column of {@link StyledCell}s, verdicts or strings. */
    public Table<R> styledText(String title, Getter<R, ?> cell) {
        return add(new Column(title, "", Column.Kind.TEXT, 2 * FIGURE_WIDTH), cell);
    }

    /** Adds a right-aligned column of {@link StyledCell}s. */
    public Table<R> styledFigure(String title, String unit, Getter<R, ?> cell) {
        return add(new Column(title, unit, Column.Kind.DECIMAL, FIGURE_WIDTH), cell);
    }

    /** Makes the last column a filter on a page. */
    public Table<R> makeFilterable() {
        Column last = columns.remove(columns.size() - 1);
        columns.add(new Column(last.title(), last.unit(), last.kind(), last.width(), last.cssClass(), true));
        return this;
    }

    /** Gives the last column a class on a page. */
    public Table<R> setCssClass(String cssClass) {
        Column last = columns.remove(columns.size() - 1);
        columns.add(new Column(last.title(), last.unit(), last.kind(), last.width(), cssClass, last.filterable()));
        return this;
    }

    /** Any column. */
    public Table<R> add(Column column, Getter<R, ?> cell) {
        columns.add(column);
        getters.add(cell);
        return this;
    }

    /** The finished table, with the way from a result to its rows. */
    public <T> Sheet<T> sheet(String name, String about, Function<T, Stream<R>> rows) {
        return new Sheet<>(
                name, about, List.copyOf(columns), result -> rows.apply(result).map(this::cells));
    }

    public MaterializedTable of(Collection<R> rows) {
        return new MaterializedTable(
                List.copyOf(columns), rows.stream().map(this::cells).toList());
    }

    private List<@Nullable Object> cells(R row) {
        List<@Nullable Object> cells = new ArrayList<>(getters.size());
        getters.forEach(getter -> cells.add(getter.of(row)));
        return cells;
    }
}
