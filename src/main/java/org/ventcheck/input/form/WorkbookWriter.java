package org.ventcheck.input.form;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.KeyPath;
import org.ventcheck.input.table.LogSheets.SharedList;
import org.ventcheck.io.WorkbookPostProcessor;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Writes a tree as an XLSX workbook: a form with the tree's answers in it, and room for all the others. */
public final class WorkbookWriter {
    /** Nobody fills in a file of more sources than this by hand, so it gets no blank rows or drop-down lists. */
    private static final int MOST_SOURCES_IN_A_FORM = 300;

    private static final Set<String> ELSEWHERE = Set.of("gases", "outlets", "sources", "absent", PendingAmounts.KEY);

    private final Workbook book;
    private final Node tree;
    private final FormSchema schema;
    private final PreviousYearUnits units;
    private final List<Node> sources;
    private final ListSheets lists;
    private final @Nullable Dropdowns dropdowns;

    private WorkbookWriter(Workbook book, Node tree, FormSchema schema, PreviousYearUnits units) {
        this.units = units.withAmountsOf(tree);
        this.book = book;

        this.schema = schema;
        this.sources = MappingReader.items(TreeOperations.get(tree, "sources"));
        this.dropdowns = sources.size() > MOST_SOURCES_IN_A_FORM
                ? null
                : new Dropdowns(
                        schema,
                        TreeOperations.get(tree, "gases").entries().size() + CellGrid.SPARE_ROWS,
                        TreeOperations.get(tree, "outlets").entries().size() + CellGrid.SPARE_ROWS,
                        Stream.concat(
                                        sources.stream().map(TreeOperations::id),
                                        schema.unanswered(tree).stream().map(SourceType::id))
                                .toList());
        this.lists = new ListSheets(schema, dropdowns);
        this.tree = withoutLists(tree, schema.file(), lists);
    }

    /** The tree without what goes to the sheets that all gases, outlets, parts and series share. */
    private static Node withoutLists(Node tree, FormField file, ListSheets lists) {
        return lists.takeNamed(SharedList.SERIES, tree, "series", file.part("series"))
                .mapValues(entry -> {
                    Node node = entry.value();
                    FormField field = file.part(entry.key());
                    return switch (entry.key()) {
                        case "facility" -> lists.takeNamed(SharedList.PARTS, node, "parts", field.part("parts"));
                        case "gases" ->
                            lists.takeLists(
                                    SharedList.ANALYSES, node, field.part("").part("analyses"));
                        case "outlets" ->
                            lists.takeLists(
                                    SharedList.OUTAGES, node, field.part("").part("outages"));
                        default -> node;
                    };
                });
    }

    /**
     * Writes the workbook.
     *
     * @throws BadInputException if the tree holds something that no workbook can
     */
    public static void write(Node tree, FormSchema schema, PreviousYearUnits units, OutputStream out)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Ventcheck", null)) {
            new WorkbookWriter(book, TreeNormalizer.of(tree, schema), schema, units).sheets();
        }
        WorkbookPostProcessor.copy(new SeekableInMemoryByteChannel(bytes.toByteArray()), out);
    }

    private void sheets() {
        GuideSheets.start(book, schema);
        facility();
        WideSheet.outlets(book, TreeOperations.get(tree, "outlets"), schema, dropdowns);
        WideSheet.gases(book, TreeOperations.get(tree, "gases"), schema, dropdowns);
        sources();
        sections();
        lists.write(book);
        toFill();
        GuideSheets.methods(book, schema);
        if (dropdowns != null) {
            dropdowns.finish(book);
        }
    }

    private void facility() {
        AnswerSheet sheet = new AnswerSheet(
                book,
                "Facility",
                "Facility and year",
                "The id, the kind of facility and the year are needed.",
                dropdowns,
                false);
        Set<String> keys = new LinkedHashSet<>(
                TreeOperations.valuesByKey(tree, schema.file().parts()).keySet());
        keys.removeAll(ELSEWHERE);
        keys.removeAll(schema.catalogue().sections().keySet());
        keys.remove("format");
        keys.add("format"); // last, as nobody need touch it
        keys.forEach(key -> lines(key).forEach(line -> sheet.add(line, "")));
        sheet.page().band("The sheets that hold the lists");
        lists.pointers().forEach(line -> sheet.add(line, ""));
    }

    private List<FormRow> lines(String key) {
        return FormRow.of(
                        KeyPath.key("", key),
                        TreeOperations.get(tree, key),
                        schema.file().part(key),
                        true,
                        lists.logsOf(""))
                .stream()
                .map(line -> units.applyTo(line, "", line.key()))
                .toList();
    }

    private void sections() {
        if (schema.catalogue().sections().isEmpty()) {
            return;
        }
        AnswerSheet sheet = new AnswerSheet(
                book,
                "Activity",
                "Further data on the facility",
                "Optional. Fill in the parts that you have.",
                dropdowns,
                false);
        schema.catalogue().sections().forEach((key, section) -> {
            sheet.page().band(section.title());
            lines(key).forEach(line -> sheet.add(line.under(section.title()), ""));
        });
    }

    private void toFill() {
        List<Node.Entry> listed = TreeOperations.get(tree, PendingAmounts.KEY).entries();
        if (listed.isEmpty() || schema.catalogue().sections().containsKey(PendingAmounts.KEY)) {
            return;
        }
        AnswerSheet sheet = new AnswerSheet(
                book,
                "To fill",
                "What the earlier year had",
                "Each is asked for until you give it on its own sheet. If it does not apply this year, clear its value here.",
                null,
                false);
        for (Node.Entry line : listed) {
            String key = KeyPath.key(PendingAmounts.KEY, line.key());
            sheet.add(
                    new FormRow(key, line.key(), FormField.unknown(key), TreeOperations.text(line.value()), List.of()),
                    "");
        }
    }

    private void sources() {
        SurveySheet survey = new SurveySheet(book, schema, dropdowns);
        AnswerSheet inputs = new AnswerSheet(
                book,
                "Inputs",
                "Figures for each source",
                "Fill in the rows of the method that you chose in the survey. Grey rows are not needed.",
                dropdowns,
                true);
        Set<String> names = new HashSet<>();
        for (Node source : sources) {
            names.add(TreeOperations.id(source));
            names.add(TreeOperations.text(source, "type"));
            inputs(inputs, source, survey.add(source, "yes"));
        }
        Map<String, String> others = new LinkedHashMap<>();
        schema.unanswered(tree).forEach(type -> others.put(type.id(), ""));
        List<String> absent = schema.absent(tree);
        schema.catalogue().sourceTypes().keySet().stream()
                .filter(absent::contains)
                .forEach(type -> others.put(type, "no"));
        absent.forEach(type -> others.putIfAbsent(type, "no"));
        others.forEach((type, answer) -> {
            Node source = TreeOperations.mapping(List.of(TreeOperations.entry("type", TreeOperations.scalar(type))));
            survey.add(source, answer);
            if (!names.contains(type)) {
                inputs(inputs, source, TreeOperations.BLANK);
            }
        });
        survey.finish();
        if (dropdowns != null) {
            inputs.greyUnneeded();
        }
    }

    /** Writes a source's inputs, and whatever else of it had no cell in the survey. */
    private void inputs(AnswerSheet sheet, Node source, Node left) {
        FormField field = schema.item(schema.file().part("sources"), source);
        String id = TreeOperations.id(source);
        Node rest = lists.takeList(SharedList.PERIODS, id, left, field.part("periods"));
        SourceType type = schema.catalogue().sourceTypes().get(TreeOperations.text(source, "type"));
        List<FormRow> lines = FormRow.of(
                "data",
                TreeOperations.get(rest, "data"),
                field.part("data"),
                dropdowns != null && type != null,
                lists.logsOf(id));
        lines.addAll(FormRow.of(
                "attributes",
                TreeOperations.get(rest, "attributes"),
                field.part("attributes"),
                dropdowns != null && type != null));
        rest.entries().stream()
                .filter(entry -> !List.of("data", "attributes").contains(entry.key()))
                .forEach(entry -> lines.addAll(
                        FormRow.of(KeyPath.key("", entry.key()), entry.value(), field.part(entry.key()), false)));
        if (!lines.isEmpty() && dropdowns != null) {
            sheet.page().band(type == null ? id : type.title() + (id.equals(type.id()) ? "" : ": " + id));
        }
        lines.forEach(line -> sheet.add(units.applyTo(line, id, line.key()), id));
    }
}
