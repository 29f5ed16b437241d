package org.ventcheck.input.form;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ventcheck.input.form.FormField.Kind;
import org.ventcheck.input.table.KeyPath;
import org.ventcheck.pack.SourceType;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Writes a tree as CSV, one value to a row. */
public final class CsvFormWriter {
    /** What a spreadsheet would run as a formula, and what the reader would take for that defused. */
    private static final Pattern FORMULA = Pattern.compile("'*[-=+@].*", Pattern.DOTALL);

    private final FormSchema schema;
    private final boolean form;
    private final PreviousYearUnits units;
    private final CsvWriter csv;

    private CsvFormWriter(FormSchema schema, boolean form, PreviousYearUnits units, CsvWriter csv) {
        this.units = units;
        this.schema = schema;
        this.form = form;
        this.csv = csv;
    }

    /**
     * Writes the tree.
     *
     * @param form whether to add a column of help, and blank rows for what may still be given
     */
    public static void write(Node tree, FormSchema schema, boolean form, PreviousYearUnits units, OutputStream out)
            throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            new CsvFormWriter(schema, form, units.withAmountsOf(tree), csv).file(TreeNormalizer.of(tree, schema));
        }
        // Excel reads a file without the mark as Windows-1252, and some scripts trip over it, so it is there if needed.
        String mark = text.toString().chars().allMatch(c -> c < 128) ? "" : "\ufeff";
        out.write((mark + text).getBytes(StandardCharsets.UTF_8));
    }

    private void file(Node tree) {
        row("help", "section", "name", "key", "value", "unit", "uncertainty");
        Map<String, Node> values =
                TreeOperations.valuesByKey(tree, schema.file().parts());
        for (Map.Entry<String, Node> entry : values.entrySet()) {
            String section = entry.getKey();
            Node node = entry.getValue();
            FormField field = schema.file().part(section);
            if (field.kind() == Kind.SOURCES) {
                sources(tree, field);
            } else if (field.kind() == Kind.NAMED && !(section.equals("series") && hasNumberedName(node))) {
                named(node, field);
            } else if (section.equals(PendingAmounts.KEY)
                    && !schema.catalogue().sections().containsKey(section)) {
                for (Node.Entry line : node.entries()) {
                    row(
                            PendingAmounts.HELP,
                            section,
                            "",
                            KeyPath.key("", line.key()),
                            TreeOperations.text(line.value()),
                            "",
                            "");
                }
            } else if (section.equals("absent")) {
                for (Node type : MappingReader.items(node)) {
                    row("", section, "", "", TreeOperations.text(type), "", "");
                }
            } else {
                lines(section, "", FormRow.of("", node, field, form));
            }
        }
    }

    /** A number in the column of names would be read as an item of a list. */
    private static boolean hasNumberedName(Node node) {
        return node.entries().stream().anyMatch(entry -> entry.key().matches("\\d+"));
    }

    private void named(Node node, FormField field) {
        FormField item = field.parts().get(0);
        for (Node.Entry entry : node.entries()) {
            lines(field.key(), entry.key(), FormRow.of("", entry.value(), item, false));
        }
        if (form && node.isBlank()) {
            for (FormField part :
                    item.parts().stream().filter(FormSchema::isAskedOfAll).toList()) {
                Node blanks = TreeOperations.mapping(part.choices().stream()
                        .filter(term -> term.id().equals(term.title()))
                        .map(term -> TreeOperations.entry(term.id(), TreeOperations.BLANK))
                        .toList());
                lines(
                        field.key(),
                        "my-" + item.key(),
                        FormRow.of(part.key(), part.kind() == Kind.NAMED ? blanks : TreeOperations.BLANK, part, true));
            }
        }
    }

    private void sources(Node tree, FormField list) {
        int number = 0;
        for (Node source : MappingReader.items(TreeOperations.get(tree, "sources"))) {
            number++;
            String name = TreeOperations.id(source).isEmpty() ? "source-" + number : TreeOperations.id(source);
            List<FormRow> lines = FormRow.of("", source, schema.item(list, source), false);
            lines(
                    "sources",
                    name,
                    lines.stream().filter(line -> !line.key().equals("id")).toList());
        }
        for (SourceType type : form ? schema.unanswered(tree) : List.<SourceType>of()) {
            String help = FieldHints.sentences(type.title(), "yes or no", type.about());
            row(help, "sources", type.id(), "present", "", "", "");
            for (String key : Stream.concat(FormSchema.asked(type).stream(), Stream.of("data"))
                    .toList()) {
                lines(
                        "sources",
                        type.id(),
                        FormRow.of(
                                key,
                                TreeOperations.BLANK,
                                schema.source(type.id(), "").part(key),
                                true));
            }
        }
    }

    private void lines(String section, String name, List<FormRow> lines) {
        for (FormRow given : lines) {
            String key = given.key();
            FormRow line = section.equals("sources")
                    ? units.applyTo(given, name, key)
                    : units.applyTo(given, "", section + (key.isEmpty() || key.startsWith("[") ? "" : ".") + key);
            AmountCells split = line.split();
            if (form || !line.text().isEmpty()) {
                String usedBy = FieldHints.describeUsers(line.usedBy());
                String help = form
                        ? FieldHints.sentences(
                                line.title(), FieldHints.answer(line.slot()), FieldHints.join(" ", line.help(), usedBy))
                        : "";
                row(help, section, name, line.key(), split.value(), split.unit(), split.uncertainty());
            }
        }
    }

    private void row(String help, String... cells) {
        csv.writeRecord(Stream.concat(Stream.of(cells), Stream.ofNullable(form ? help : null))
                .map(CsvFormWriter::defused)
                .toList());
    }

    private static String defused(String text) {
        return FORMULA.matcher(text).matches() && !text.matches("-[\\d.]+") ? "'" + text : text;
    }
}
