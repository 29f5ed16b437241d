package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.LogSheets;
import org.ventcheck.input.table.LogSheets.SharedList;
import org.ventcheck.input.table.MultiValueCellParser;
import org.ventcheck.pack.GasReader;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Component;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** The sheets with one row for each item of a list, so that a log can be pasted in. {@link LogSheets} reads them. */
final class ListSheets {
    private static final int MOST_SHEETS = 60;
    private static final int MOST_COLUMNS = 200;
    /** A list that is carried from year to year is no log, and gets a sheet only when it is longer than this. */
    private static final int SHORT_LIST = 10;

    private static final int LONGEST_NAME = 28;

    private final FormSchema schema;
    private final @Nullable Dropdowns dropdowns;
    private final Map<SharedList, SheetBuilder> shared = new EnumMap<>(SharedList.class);
    private final List<SheetBuilder> logs = new ArrayList<>();
    private final Set<String> names = new HashSet<>(List.of(
            "start",
            "facility",
            "outlets",
            "gases",
            "survey",
            "inputs",
            "activity",
            "to-fill",
            "methods",
            "lists",
            "history"));

    private record SheetBuilder(String name, String title, String instruction, CellGrid grid) {}

    ListSheets(FormSchema schema, @Nullable Dropdowns dropdowns) {
        this.schema = schema;
        this.dropdowns = dropdowns;
        FormField file = schema.file();
        share(
                SharedList.PARTS,
                "Parts",
                "The platforms of a field centre. A source names its own under Part in the survey.",
                file.part("facility").part("parts"),
                FormField.Kind.TEXT);
        if (!schema.catalogue().sections().containsKey("series")) {
            share(
                    SharedList.SERIES,
                    "Series",
                    "Exports of readings. To use one, write series: and its name as the input's value.",
                    file.part("series"),
                    FormField.Kind.TEXT);
        }
        share(
                SharedList.PERIODS,
                "Periods",
                "The times in which a source differs. For an input, add a column headed like data.rate (Sm3/h).",
                schema.source("", "").part("periods"),
                FormField.Kind.SOURCE);
        share(
                SharedList.OUTAGES,
                "Outages",
                "The times in which an outlet's gas went elsewhere.",
                file.part("outlets").part("").part("outages"),
                FormField.Kind.OUTLET);
        FormField analyses = file.part("gases").part("").part("analyses");
        SheetBuilder sheet = share(
                SharedList.ANALYSES,
                "Analyses",
                "A gas's dated analyses. Leave its composition blank on the sheet Gases.",
                analyses,
                FormField.Kind.GAS);
        sheet.grid().addColumns(List.of(WideSheet.createBasis("If blank, mole-percent", "")));
        sheet.grid()
                .addColumns(schema.catalogue().gasReader().components().values().stream()
                        .map(each -> WideSheet.createShare(each.id(), "", ""))
                        .toList());
    }

    private SheetBuilder share(
            SharedList kind, String title, String instruction, FormField list, FormField.Kind owner) {
        SheetBuilder sheet = new SheetBuilder(free(title), title, "Optional. " + instruction, new CellGrid());
        String hint = owner == FormField.Kind.TEXT
                ? "A name of your own"
                : owner == FormField.Kind.SOURCE ? "Its own id, or its type" : "Its name";
        sheet.grid()
                .addColumns(List.of(new FormRow(kind.column(), hint, FormField.of("", owner, "", ""), "", List.of())));
        FormField item = list.parts().get(0);
        sheet.grid()
                .addColumns(FormRow.of(
                        "",
                        TreeOperations.BLANK,
                        item.holding(item.parts().stream()
                                .filter(part -> !part.key().equals("data"))
                                .toList()),
                        true));
        shared.put(kind, sheet);
        return sheet;
    }

    /** A name that a sheet may have, and that no other has. */
    private String free(String wanted) {
        String plain = wanted.replaceAll("[^\\p{L}\\d_-]+", " ").strip();
        String start = plain.isEmpty()
                ? "Log"
                : plain.substring(
                                0,
                                plain.offsetByCodePoints(
                                        0, Math.min(plain.codePointCount(0, plain.length()), LONGEST_NAME)))
                        .strip();
        String name = start;
        for (int number = 2; !names.add(Names.fold(name)); number++) {
            name = start + " " + number;
        }
        return name;
    }

    /** The rows that point to the shared sheets. */
    List<FormRow> pointers() {
        return shared.entrySet().stream()
                .map(each -> new FormRow(
                        each.getKey().key(),
                        each.getValue().title(),
                        FormField.of("", FormField.Kind.TEXT, "", "Change this only if you rename that sheet."),
                        each.getValue().name(),
                        List.of()))
                .toList();
    }

    /** What takes the logs of a source, or with an empty id those of the file itself. */
    BiFunction<FormRow, Node, @Nullable String> logsOf(String source) {
        return (list, node) -> {
            FormField item = list.slot().parts().get(0);
            List<Node> items = MappingReader.items(node);
            if (logs.size() == MOST_SHEETS
                    || (!list.slot().yearly() && items.size() <= SHORT_LIST)
                    || items.stream().anyMatch(TreeOperations::isVoid)) {
                return null;
            }
            List<FormRow> asked = FormRow.of("", TreeOperations.BLANK, item, true);
            List<List<FormRow>> rows = items.stream()
                    .map(each -> FormRow.of("", each, item, false))
                    .toList();
            if (asked.isEmpty() || !fit(List.of(asked)) || !fit(rows)) {
                return null;
            }
            String key = list.slot().key();
            SheetBuilder sheet = new SheetBuilder(
                    free(source.isEmpty() ? FieldHints.capitalise(key) : source),
                    FieldHints.join(
                            ": ",
                            source,
                            list.slot().title().isEmpty() ? key : list.slot().title()),
                    "One row for each. Paste in as many as you have. If your columns differ, paste your header row too.",
                    new CellGrid());
            sheet.grid().addColumns(asked);
            rows.forEach(sheet.grid()::addRow);
            logs.add(sheet);
            return sheet.name();
        };
    }

    /** Whether some rows read back the same from a sheet. Others stay as they are, one value to a row. */
    private static boolean fit(List<List<FormRow>> rows) {
        Set<String> keys = new HashSet<>();
        for (List<FormRow> row : rows) {
            for (FormRow line : row) {
                boolean joined = List.of("to", "fields").contains(line.key())
                        && !MultiValueCellParser.shares(line.text()).isEmpty();
                if (joined || (keys.add(line.key()) && !LogSheets.canHead(line.key()))) {
                    return false;
                }
            }
        }
        return keys.size() <= MOST_COLUMNS;
    }

    /** Takes the things under a key, which have a name each, and returns their owner without them. */
    Node takeNamed(SharedList kind, Node owner, String key, FormField named) {
        SheetBuilder sheet = shared.get(kind);
        List<List<FormRow>> rows = TreeOperations.get(owner, key).entries().stream()
                .map(each -> row(
                        kind,
                        each.key(),
                        each.value(),
                        named.parts().isEmpty() ? named : named.parts().get(0)))
                .toList();
        return sheet == null ? owner : take(sheet, rows, owner, key);
    }

    /** Takes the list under a key of one source, gas or outlet, and returns that owner without it. */
    Node takeList(SharedList kind, String name, Node owner, FormField list) {
        Node items = TreeOperations.get(owner, list.key());
        if (!(items instanceof Node.Sequence sequence) || name.isEmpty()) {
            return owner;
        }
        List<List<FormRow>> rows = sequence.items().stream()
                .map(item -> row(kind, name, item, list.parts().get(0)))
                .toList();
        return take(Objects.requireNonNull(shared.get(kind)), rows, owner, list.key());
    }

    /** The same for each of some gases or outlets. */
    Node takeLists(SharedList kind, Node owners, FormField list) {
        return owners.mapValues(each -> takeList(kind, each.key(), each.value(), list));
    }

    private static Node take(SheetBuilder sheet, List<List<FormRow>> rows, Node owner, String key) {
        if (rows.isEmpty() || !fit(rows)) {
            return owner;
        }
        rows.forEach(sheet.grid()::addRow);
        return owner.filterKeys(other -> !other.equals(key));
    }

    private List<FormRow> row(SharedList kind, String owner, Node item, FormField field) {
        Map<String, FormRow> row = new LinkedHashMap<>();
        row.put(kind.column(), new FormRow(kind.column(), "", field, owner, List.of()));
        for (FormRow line : item.isBlank() ? List.<FormRow>of() : FormRow.of("", item, field, false)) {
            String[] steps = line.key().split("\\.", 2);
            Component known = kind == SharedList.ANALYSES && steps.length == 2 && WideSheet.BASES.contains(steps[0])
                    ? schema.catalogue().gasReader().components().get(steps[1])
                    : null;
            // A second basis, or a second name for one component, keeps its whole key.
            boolean plain = known != null
                    && !GasReader.isPlusFraction(steps[1])
                    && !row.containsKey(known.id())
                    && row.computeIfAbsent(WideSheet.BASIS, none -> WideSheet.createBasis("", steps[0]))
                            .text()
                            .equals(steps[0]);
            FormRow cell = known != null && plain ? WideSheet.createShare(known.id(), "", line.text()) : line;
            row.put(cell.key(), cell);
        }
        return List.copyOf(row.values());
    }

    void write(Workbook book) {
        Stream.concat(shared.values().stream(), logs.stream())
                .forEach(
                        sheet -> write(sheet, new SheetWriter(book, sheet.name(), sheet.title(), sheet.instruction())));
    }

    private void write(SheetBuilder sheet, SheetWriter page) {
        List<SheetWriter.Heading> headings = new ArrayList<>();
        for (FormRow column : sheet.grid().columns()) {
            String words = CellGrid.formatHeading(column.key(), column);
            // The full stop tells a hint from a heading when the sheet is read.
            String hint = FieldHints.sentences(column.title(), "", column.slot().help());
            headings.add(new SheetWriter.Heading(
                    words, hint, Math.max(column.slot().isNumeric() ? 11 : 19, words.length() + 3)));
        }
        headings.add(new SheetWriter.Heading("Comment", LogSheets.OWN_COLUMN, 24));
        page.header(headings);
        sheet.grid().writeRows(page, dropdowns == null ? 0 : CellGrid.SPARE_ROWS, dropdowns);
    }
}
