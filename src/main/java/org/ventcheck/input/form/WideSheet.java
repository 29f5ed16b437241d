package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.GasReader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.quantity.Component;
import org.ventcheck.tree.Node;

/** The sheets with one gas or one outlet to a row, and one column for each of its values. */
final class WideSheet {
    static final List<String> BASES = List.of("mole-percent", "mass-percent", "mole-fraction");
    static final String BASIS = "Basis";
    private static final int MOST_COLUMNS = 1000;

    private WideSheet() {}

    static void gases(Workbook book, Node gases, FormSchema schema, @Nullable Dropdowns dropdowns) {
        FormField gas = schema.file().part("gases").parts().get(0);
        Map<String, Component> components = schema.catalogue().gasReader().components();
        CellGrid grid = new CellGrid();
        grid.addColumns(List.of(createName(""), createBasis("", "")));
        components
                .values()
                .forEach(each ->
                        grid.addColumns(List.of(createShare(each.id(), String.join(", ", each.aliases()), ""))));
        addQuestions(grid, gas, part -> !BASES.contains(part.key()) && FormSchema.isAskedOfAll(part));
        for (Node.Entry entry : gases.entries()) {
            List<FormRow> row = createRow(entry.key(), entry.value().filterKeys(key -> !BASES.contains(key)), gas);
            for (Node.Entry composition :
                    entry.value().filterKeys(BASES::contains).entries()) {
                if (composition.value().isBlank()) {
                    continue;
                }
                if (hasKey(row, BASIS)) {
                    grid.addRow(row);
                    row = new ArrayList<>(List.of(createName(entry.key())));
                }
                row.add(createBasis("", composition.key()));
                for (Node.Entry part : composition.value().entries()) {
                    Component known = components.get(part.key());
                    // An analysis may give one component under two of its names; the second gets a column of its own.
                    String key = known == null
                                    || GasReader.isPlusFraction(part.key())
                                    || hasKey(row, known.id())
                                    || !TreeOperations.get(composition.value(), known.id())
                                            .isBlank()
                            ? part.key()
                            : known.id();
                    row.add(createShare(key, "", TreeOperations.text(part.value())));
                }
            }
            grid.addRow(row);
        }
        String instruction =
                "One row for each gas that an input names. Give its components in per cent; they must sum to 100.";
        write(grid, new SheetWriter(book, "Gases", "Gases", instruction), "Gas", dropdowns);
    }

    static void outlets(Workbook book, Node outlets, FormSchema schema, @Nullable Dropdowns dropdowns) {
        FormField outlet = schema.file().part("outlets").parts().get(0);
        CellGrid grid = new CellGrid();
        grid.addColumns(List.of(createName("")));
        addQuestions(grid, outlet, FormSchema::isAskedOfAll);
        outlets.entries().forEach(entry -> grid.addRow(createRow(entry.key(), entry.value(), outlet)));
        String instruction = "Optional. Those that you name here can be chosen under Goes to.";
        write(grid, new SheetWriter(book, "Outlets", "Flares and common vents", instruction), "Outlet", dropdowns);
    }

    private static boolean hasKey(List<FormRow> row, String key) {
        return row.stream().anyMatch(line -> line.key().equals(key));
    }

    private static FormRow createName(String name) {
        return new FormRow("", "A name of your own", FormField.unknown(""), name, List.of());
    }

    static FormRow createBasis(String hint, String basis) {
        FormField field = FormField.of("", FormField.Kind.CHOICE, "", "").offeringWords(BASES);
        return new FormRow(BASIS, hint, field, basis, List.of());
    }

    static FormRow createShare(String component, String hint, String share) {
        return new FormRow(component, hint, FormField.of("", FormField.Kind.NUMBER, "", ""), share, List.of());
    }

    private static List<FormRow> createRow(String name, Node values, FormField field) {
        List<FormRow> row = FormRow.of("", values, field, false);
        row.add(createName(name));
        return row;
    }

    private static void addQuestions(CellGrid grid, FormField owner, Predicate<FormField> filter) {
        for (FormField part : owner.parts().stream().filter(filter).toList()) {
            for (FormRow line : FormRow.of(part.key(), TreeOperations.BLANK, part, true)) {
                String hint = line.key().equals(part.key())
                        ? line.help()
                        : FieldHints.sentences(line.title(), "", line.help());
                grid.addColumns(List.of(new FormRow(line.key(), hint, line.slot(), "", List.of())));
            }
        }
    }

    private static void write(CellGrid grid, SheetWriter page, String nameHeading, @Nullable Dropdowns dropdowns) {
        if (grid.columns().size() > MOST_COLUMNS + 1) {
            throw new BadInputException(
                    "the workbook",
                    "a gas or an outlet has more than " + MOST_COLUMNS + " values",
                    "choose another format");
        }
        List<SheetWriter.Heading> headings = new ArrayList<>();
        for (FormRow column : grid.columns()) {
            String key = column.key();
            String name = key.equals("kind") || key.equals("density") ? FieldHints.capitalise(key) : key;
            int width = column.slot().kind() == FormField.Kind.CHOICE || key.contains(".")
                    ? Math.max(16, key.length() + 3)
                    : 12;
            headings.add(
                    key.isEmpty()
                            ? new SheetWriter.Heading(nameHeading, column.title(), 22)
                            : new SheetWriter.Heading(CellGrid.formatHeading(name, column), column.title(), width));
        }
        page.header(headings);
        grid.writeRows(page, CellGrid.SPARE_ROWS, dropdowns);
    }
}
