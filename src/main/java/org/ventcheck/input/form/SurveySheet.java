package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.MultiValueCellParser;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** The sheet with one row for each source, and one for each source type that has none. */
final class SurveySheet {
    private static final List<String> TEXTS = List.of("approval", "evidence", "note", "measures");

    private final SheetWriter page;
    private final FormSchema schema;
    private final @Nullable Dropdowns dropdowns;

    /** The formulas of {@link AnswerSheet#greyUnneeded} count on the order of these columns. */
    SurveySheet(Workbook book, FormSchema schema, @Nullable Dropdowns dropdowns) {
        this.schema = schema;
        this.dropdowns = dropdowns;
        page = new SheetWriter(
                book,
                "Survey",
                "Which sources does the facility have?",
                "Answer yes or no in every row. For a second source of a type, use a spare row at the end and give it an id.");
        List<SheetWriter.Heading> headings = new ArrayList<>(List.of(
                new SheetWriter.Heading("Source type", "", 33),
                new SheetWriter.Heading("Type", "The row is read by this", 22),
                new SheetWriter.Heading("What it is", "", 46),
                new SheetWriter.Heading("Present?", "", 12),
                new SheetWriter.Heading("Goes to", "One place, or shares like vent: 10 %; flare: 90 %", 22),
                new SheetWriter.Heading("Method", "If blank, the rules choose", 20),
                new SheetWriter.Heading("Own id", "Only where a type has several sources", 22)));
        schema.catalogue().emissions().values().forEach(gas -> {
            String name = Names.fold(gas.title()).equals(gas.id()) ? gas.title() : gas.id();
            headings.add(new SheetWriter.Heading("Claimed " + name + " (t)", "What you report; optional", 15));
        });
        headings.addAll(List.of(
                new SheetWriter.Heading("Approval", "The regulator's reference", 16),
                new SheetWriter.Heading("Evidence", "The document behind the figures", 24),
                new SheetWriter.Heading("Note", "", 24),
                new SheetWriter.Heading("Measures", "The outlet that its meter is on", 14),
                new SheetWriter.Heading("Deduct", "Ids to take off the meter, like a; b", 18),
                new SheetWriter.Heading("Part", "Its platform, from the sheet Parts", 14),
                new SheetWriter.Heading("Fields", "Only if they differ from the facility's", 18),
                new SheetWriter.Heading("Was", "Last year's id, if it has changed", 16),
                new SheetWriter.Heading("Allowed methods", "See the sheet Methods", 36)));
        page.header(headings);
    }

    /** Writes a row, and returns what the source holds that has no cell in it. */
    Node add(Node source, String present) {
        String typeId = TreeOperations.text(source, "type");
        SourceType type = schema.catalogue().sourceTypes().get(typeId);
        FormField field = schema.source(type == null ? "" : typeId, "");
        Map<String, Node> left = TreeOperations.valuesByKey(source, List.of());
        page.label(0, type == null ? "" : type.title());
        if (type == null) {
            answer(1, take(left, "type"), field.part("type"));
        } else {
            page.aside(1, take(left, "type"));
        }
        page.aside(2, type == null ? "" : type.about());
        answer(3, present, FormField.of("present", FormField.Kind.YES_NO, "", ""));
        String route = shares(left, "to");
        if (route.isEmpty() && type != null && type.always()) {
            page.label(4, "");
        } else {
            answer(4, route, field.part("to"));
        }
        answer(5, take(left, "method"), field.part("method"));
        page.text(6, take(left, "id"));
        int column = claims(left, field.part("claimed"), 7);
        boolean meter = type == null || type.measures() != null;
        for (String key : TEXTS) {
            String text = take(left, key);
            if (key.equals("measures") && !meter) {
                page.label(column++, text);
            } else {
                answer(column++, text, field.part(key));
            }
        }
        if (meter) {
            page.text(column++, deductions(left));
        } else {
            page.label(column++, deductions(left));
        }
        page.text(column++, take(left, "part"));
        page.text(column++, shares(left, "fields"));
        page.text(column++, take(left, "was"));
        page.aside(
                column,
                type == null ? "" : String.join(", ", field.part("method").words()));
        page.next();
        return source.filterKeys(left::containsKey);
    }

    void finish() {
        for (int i = 0; i < CellGrid.SPARE_ROWS; i++) {
            add(TreeOperations.BLANK, "");
        }
        page.greyWhere(
                "$D" + SheetWriter.FIRST_ROW + "=\"no\"",
                4,
                14 + schema.catalogue().emissions().size());
    }

    private void answer(int column, String text, FormField field) {
        page.text(column, text);
        if (dropdowns != null) {
            dropdowns.offer(page, column, field);
        }
    }

    private static String take(Map<String, Node> left, String key) {
        return left.get(key) instanceof Node.Scalar
                ? TreeOperations.text(Objects.requireNonNull(left.remove(key)))
                : "";
    }

    private int claims(Map<String, Node> left, FormField claimed, int first) {
        Node given = left.getOrDefault("claimed", TreeOperations.BLANK);
        boolean fits = given.entries().stream()
                .allMatch(entry -> claimed.part(entry.key()).isNumeric() && entry.value() instanceof Node.Scalar);
        int column = first;
        for (FormField gas : claimed.parts()) {
            page.amount(column++, fits ? TreeOperations.text(given, gas.key()) : "", gas);
        }
        if (fits && given instanceof Node.Mapping) {
            left.remove("claimed");
        }
        return column;
    }

    /** The route or the fields in one cell, if they read back the same from there. */
    private static String shares(Map<String, Node> left, String key) {
        Node to = left.getOrDefault(key, TreeOperations.BLANK);
        List<Map.Entry<String, String>> shares = to.entries().stream()
                .map(share -> Map.entry(share.key(), TreeOperations.text(share.value())))
                .toList();
        String text = shares.isEmpty()
                ? TreeOperations.text(to)
                : shares.stream()
                        .map(share -> share.getKey() + ": " + share.getValue())
                        .collect(Collectors.joining("; "));
        if (!MultiValueCellParser.shares(text).equals(shares)) {
            return "";
        }
        left.remove(key);
        return text;
    }

    private static String deductions(Map<String, Node> left) {
        List<String> ids = MappingReader.items(left.get("deduct")).stream()
                .map(TreeOperations::text)
                .toList();
        String text = String.join("; ", ids);
        if (!MultiValueCellParser.names(text).equals(ids)) {
            return "";
        }
        left.remove("deduct");
        return text;
    }
}
