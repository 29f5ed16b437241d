package org.ventcheck.pack;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;

/** A picture that a page draws from a table's rows. Each part names one of the table's columns. */
public sealed interface ChartDefinition {
    /** The column that names a row. */
    String label();

    /** Each row's value with its ±, on one scale. */
    record Intervals(String label, String value, String margin) implements ChartDefinition {}

    /** Each row as a bar from one day to another, or to {@code as-of} while that is blank, against its deadline. */
    record Deadlines(String label, String start, String end, String deadline) implements ChartDefinition {}

    /** What a table's entry holds under {@code intervals} or {@code time-line}; null if neither. */
    static @Nullable ChartDefinition read(
            MappingReader table, Map<String, TableType.Heading> columns, Problems problems) {
        if (table.has("intervals") && table.has("time-line")) {
            problems.add(table.location("time-line"), "a table has one picture", "remove this, or 'intervals'");
        } else if (table.has("intervals")) {
            MappingReader form = table.form("intervals", List.of("label", "value", "margin"));
            Intervals picture = new Intervals(
                    column(form, "label", false, columns),
                    column(form, "value", true, columns),
                    column(form, "margin", true, columns));
            if (Stream.of(picture.value(), picture.margin())
                            .map(columns::get)
                            .filter(Objects::nonNull)
                            .map(TableType.Heading::unit)
                            .distinct()
                            .count()
                    > 1) {
                problems.add(
                        form.location("margin"),
                        Names.quote(picture.margin()) + " has another unit than " + Names.quote(picture.value()),
                        "give both columns the same unit");
            }
            return picture;
        } else if (table.has("time-line")) {
            MappingReader form = table.form("time-line", List.of("label", "start", "end", "deadline"));
            return new Deadlines(
                    column(form, "label", false, columns),
                    column(form, "start", false, columns),
                    column(form, "end", false, columns),
                    column(form, "deadline", false, columns));
        }
        return null;
    }

    private static String column(
            MappingReader form, String key, boolean numeric, Map<String, TableType.Heading> columns) {
        List<String> fitting = columns.values().stream()
                .filter(column -> column.numeric() == numeric)
                .map(TableType.Heading::id)
                .toList();
        form.require(key, fitting.isEmpty() ? "the id of a column" : fitting.get(0));
        return Objects.requireNonNullElse(
                form.choice(key, numeric ? "column of numbers" : "column of text", fitting), "");
    }
}
