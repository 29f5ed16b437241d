package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ventcheck.facility.Data;
import org.ventcheck.input.form.FormField.Kind;
import org.ventcheck.tree.Node;

/** The trees that a year's work starts from: a blank survey, and last year's with its figures taken out. */
public final class SurveyTemplates {
    private SurveyTemplates() {}

    /** A survey that says whose it is and answers nothing. */
    public static Node blank(String id, String facilityType, int year) {
        return TreeOperations.mapping(List.of(
                TreeOperations.entry("format", TreeOperations.scalar("1")),
                TreeOperations.entry(
                        "facility",
                        TreeOperations.mapping(List.of(
                                TreeOperations.entry("id", TreeOperations.scalar(id)),
                                TreeOperations.entry("name", TreeOperations.BLANK),
                                TreeOperations.entry("operator", TreeOperations.BLANK),
                                TreeOperations.entry("type", TreeOperations.scalar(facilityType))))),
                TreeOperations.entry("year", TreeOperations.scalar(String.valueOf(year))),
                TreeOperations.entry("operating-hours", TreeOperations.BLANK)));
    }

    /**
     * A readable file's tree for another year. Each yearly value's key stays blank, and is listed as one to fill.
     *
     * @param carried by log, the rows that are kept whole
     */
    public static Node rolled(Node tree, FormSchema schema, int year, Map<String, List<Data>> carried) {
        List<Node.Entry> entries = new ArrayList<>();
        Node marked = TreeNormalizer.of(PendingAmounts.marked(tree), schema);
        for (Node.Entry entry : cleared(marked, schema.file(), schema).entries()) {
            boolean emptied =
                    schema.catalogue().sections().containsKey(entry.key()) && TreeOperations.isVoid(entry.value());
            if (entry.key().equals("year")) {
                entries.add(TreeOperations.entry("year", TreeOperations.scalar(String.valueOf(year))));
            } else if (carried.containsKey(entry.key())) {
                entries.add(TreeOperations.entry(entry.key(), written(carried.get(entry.key()))));
            } else if (!entry.key().equals("revision") && !emptied) {
                entries.add(entry);
            }
        }
        return PendingAmounts.listed(TreeOperations.mapping(entries));
    }

    /** Rows as a file states them, whether they stood in it or in a file that it names. */
    private static Node written(List<Data> rows) {
        return TreeOperations.sequence(
                rows.stream().map(SurveyTemplates::written).toList());
    }

    private static Node written(Data row) {
        List<Node.Entry> entries = new ArrayList<>();
        row.values()
                .forEach((key, value) -> entries.add(TreeOperations.entry(
                        key,
                        value.content() instanceof Data nested
                                ? written(nested)
                                : value.content() instanceof List
                                        ? written(row.rows(key))
                                        : TreeOperations.scalar(row.shown(key)))));
        return TreeOperations.mapping(entries);
    }

    /** What stands for a value that is taken out. A date or a text of one year is not asked for again. */
    private static Node blank(Node node, FormField field, FormSchema schema) {
        boolean amount = field.isNumeric()
                || field.key().equals("file")
                || !(node instanceof Node.Scalar)
                || PendingAmounts.earlier(node) != null;
        return amount && !TreeOperations.isVoid(node)
                ? PendingAmounts.mark(node, schema.edition().year())
                : TreeOperations.BLANK;
    }

    private static Node cleared(Node node, FormField field, FormSchema schema) {
        if (field.isNumeric() && !TreeOperations.text(node, "series").isEmpty()) {
            return node; // the series is asked for its new export
        }
        if (field.yearly() && (field.kind() != Kind.GROUP || node instanceof Node.Mapping)) {
            return blank(node, field, schema);
        }
        return node.mapItems(item -> cleared(item, schema.item(field, item), schema))
                .mapValues(entry -> cleared(entry.value(), field.part(entry.key()), schema));
    }
}
