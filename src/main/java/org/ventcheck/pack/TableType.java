package org.ventcheck.pack;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * A table that a pack declares and its rules fill.
 *
 * @param rows the rows that it always has, first and in this order, each with the texts that its cells start with
 * @param words what may stand in place of a number; where rules give several for one cell, the earliest holds
 * @param summed whether several facilities' tables are summed row by row, and not listed one after another
 * @param onRequest whether the rules that fill it run only when a report will show it
 */
public record TableType(
        String id,
        String title,
        String about,
        String cite,
        Map<String, Heading> columns,
        Map<String, Map<String, String>> rows,
        List<String> words,
        boolean summed,
        boolean onRequest,
        Visibility shown,
        @Nullable ChartDefinition picture,
        Location location) {
    static final List<String> KEYS = List.of(
            "title",
            "about",
            "cite",
            "columns",
            "rows",
            "words",
            "fleet",
            "on-request",
            "shown",
            "intervals",
            "time-line");

    /** Which reports show a table unasked. {@code --table}, workbooks and JSON have every table. */
    public enum Visibility {
        ALWAYS,
        ON_PAGES,
        BY_NAME
    }

    /**
     * One column.
     *
     * @param unit that its numbers are shown in; empty for a plain number, and null for a column of text
     * @param adds whether several rules may fill one cell: numbers are then summed, and texts listed
     */
    public record Heading(String id, String title, @Nullable String unit, boolean adds) {
        public boolean numeric() {
            return unit != null;
        }
    }

    static TableType read(String id, MappingReader form, Problems problems) {
        form.require("columns", "{tag: {title: Tag}, methane: {title: Methane, unit: t}}");
        Map<String, Heading> columns = new LinkedHashMap<>();
        for (Node.Entry entry : form.entries("columns")) {
            MappingReader column = new MappingReader(entry.value(), List.of("title", "unit", "kind", "adds"), problems);
            columns.put(entry.key(), heading(entry.key(), column, problems));
        }
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        for (Node.Entry entry : form.entries("rows")) {
            MappingReader row = new MappingReader(entry.value(), columns.keySet(), problems);
            rows.put(
                    entry.key(),
                    row.keys().stream().collect(Collectors.toUnmodifiableMap(key -> key, key -> row.text(key, ""))));
        }
        Visibility shown = EnumIds.read(form, "shown", "place to show a table", Visibility.values());
        boolean onRequest = form.flag("on-request", false);
        if (onRequest && shown != null) {
            problems.add(
                    form.location("shown"), "a table that is filled on request is shown only by name", "remove this");
        }
        Visibility usual = onRequest ? Visibility.BY_NAME : Visibility.ON_PAGES;
        return new TableType(
                id,
                form.text("title", id),
                form.text("about", ""),
                form.text("cite", ""),
                Collections.unmodifiableMap(columns),
                Collections.unmodifiableMap(rows),
                form.texts("words"),
                "sum".equals(form.choice("fleet", "way to join tables", List.of("list", "sum"))),
                onRequest,
                shown == null ? usual : shown,
                ChartDefinition.read(form, columns, problems),
                form.location());
    }

    private static Heading heading(String id, MappingReader form, Problems problems) {
        boolean number = "number".equals(form.choice("kind", "kind of column", List.of("text", "number")));
        String unit = form.has("unit") || number ? form.text("unit", "") : null;
        try {
            Units.COMMON_YEAR.parse(Objects.requireNonNullElse(unit, ""));
        } catch (QuantityException e) {
            problems.add(form.location("unit"), e.problem(), e.remedy());
        }
        return new Heading(id, form.text("title", id), unit, form.flag("adds", false));
    }
}
