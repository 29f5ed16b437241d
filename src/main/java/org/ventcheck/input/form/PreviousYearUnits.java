package org.ventcheck.input.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.input.form.FormField.Kind;
import org.ventcheck.input.table.KeyPath;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** The units of last year's amounts. Whoever typed 18 beside barg will type 18 again, so the form must not say bara. */
public final class PreviousYearUnits {
    public static final PreviousYearUnits NONE = new PreviousYearUnits(Map.of(), Map.of());

    private final Map<List<String>, String> units;

    private final Map<List<String>, String> amounts;

    private PreviousYearUnits(Map<List<String>, String> units, Map<List<String>, String> amounts) {
        this.units = units;
        this.amounts = amounts;
    }

    /** The same, and with the earlier amounts that a file lists as still to fill. */
    PreviousYearUnits withAmountsOf(Node tree) {
        Map<List<String>, String> listed = new HashMap<>();
        PendingAmounts.open(tree).forEach(open -> listed.put(List.of(open.source(), open.key()), open.was()));
        return new PreviousYearUnits(units, listed);
    }

    /** The units in a readable file's tree. */
    public static PreviousYearUnits of(Node tree, FormSchema schema) {
        Map<List<String>, String> units = new HashMap<>();
        for (Node.Entry entry : TreeNormalizer.of(tree, schema).entries()) {
            FormField field = schema.file().part(entry.key());
            if (field.kind() == Kind.SOURCES) {
                for (Node source : MappingReader.items(entry.value())) {
                    gather(TreeOperations.id(source), FormRow.of("", source, schema.item(field, source), false), units);
                }
            } else {
                gather("", FormRow.of(KeyPath.key("", entry.key()), entry.value(), field, false), units);
            }
        }
        return new PreviousYearUnits(units, Map.of());
    }

    private static void gather(String source, List<FormRow> lines, Map<List<String>, String> units) {
        lines.stream()
                .filter(line -> line.slot().kind() == Kind.AMOUNT)
                .forEach(line ->
                        units.put(List.of(source, line.key()), line.split().unit()));
    }

    /**
     * The line, asking for the unit that it had, and saying what its amount was.
     *
     * @param source empty for a line that is no source's
     * @param key the path from the source, or else from the top of the file
     */
    FormRow applyTo(FormRow line, String source, String key) {
        String was = amounts.get(List.of(source, key));
        String unit = was != null && line.slot().kind() == Kind.AMOUNT
                ? AmountCells.of(was.replaceFirst(" in \\d{4}$", ""), line.slot())
                        .unit()
                : units.getOrDefault(List.of(source, key), "");
        if (!line.text().isEmpty()) {
            return line;
        }
        return new FormRow(
                line.key(),
                was == null ? line.title() : line.title() + " (to fill in: it was " + was + ")",
                unit.isEmpty() ? line.slot() : line.slot().in(unit),
                "",
                line.usedBy());
    }
}
