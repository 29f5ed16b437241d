package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.ventcheck.quantity.Unit;
import org.ventcheck.quantity.Units;

/** The workbook's drop-down lists. Their words are kept down the first column of a hidden sheet. */
final class Dropdowns {
    static final List<String> YES_NO = List.of("yes", "no");
    private static final String SHEET = "Lists";
    private static final List<String> PER_TIME = List.of("h", "d", "yr");

    private final FormSchema schema;
    private final int gasRows;
    private final int outletRows;
    private final List<String> sourceIds;
    private final Map<List<String>, String> ranges = new HashMap<>();
    private final Map<String, List<String>> units = new HashMap<>();
    private final List<String> words = new ArrayList<>();

    /** The lists of gases and outlets follow so many rows of their sheets. */
    Dropdowns(FormSchema schema, int gasRows, int outletRows, List<String> sourceIds) {
        this.schema = schema;
        this.gasRows = gasRows;
        this.outletRows = outletRows;
        this.sourceIds = sourceIds;
    }

    /** Gives the cell in the current row the list that its slot has, if it has one. */
    void offer(SheetWriter page, int column, FormField field) {
        switch (field.kind()) {
            case YES_NO -> offer(page, column, YES_NO, true);
            case CHOICE -> offer(page, column, field.words(), true);
            case SOURCE -> offer(page, column, sourceIds, false);
            case GAS -> list(page, column, firstColumn("Gases", gasRows), false);
            case OUTLET -> list(page, column, firstColumn("Outlets", outletRows), false);
            case LIST -> offer(page, column, List.of("none"), false);
            case ROUTE ->
                list(page, column, "'" + SHEET + "'!$B$1:$B$" + (field.choices().size() + outletRows), false);
            default -> {}
        }
    }

    /** With {@code closed}, the spreadsheet warns of any other answer. */
    void offer(SheetWriter page, int column, List<String> choices, boolean closed) {
        if (!choices.isEmpty()) {
            String range = ranges.computeIfAbsent(choices, key -> {
                words.addAll(choices);
                return "'" + SHEET + "'!$A$" + (words.size() - choices.size() + 1) + ":$A$" + words.size();
            });
            list(page, column, range, closed);
        }
    }

    void offerUnits(SheetWriter page, int column, FormField field) {
        if (field.kind() == FormField.Kind.NUMBER) {
            offer(page, column, List.of("%"), false);
        } else if (field.kind() == FormField.Kind.AMOUNT) {
            offer(page, column, units.computeIfAbsent(field.unit(), this::alternatives), false);
        }
    }

    /** Units like the example: those with another first part, and for a rate those with another time. */
    private List<String> alternatives(String example) {
        Units all = schema.edition().units();
        int slash = example.indexOf('/');
        String per = slash < 0 ? "" : example.substring(slash);
        String first = example.substring(0, example.length() - per.length());
        Map<Unit, String> names = new LinkedHashMap<>();
        names.put(all.parse(example), example);
        if (!first.isEmpty()) {
            List<String> endings = per.isEmpty() || !PER_TIME.contains(per.substring(1))
                    ? List.of(per)
                    : PER_TIME.stream().map(time -> "/" + time).toList();
            for (String name : all.names(all.parse(first).dimension())) {
                boolean vague =
                        per.isEmpty() ? Units.isVague(name) : all.parse(name).offset() != 0;
                if (!vague) {
                    endings.forEach(ending -> names.putIfAbsent(all.parse(name + ending), name + ending));
                }
            }
        }
        return List.copyOf(names.values());
    }

    private static String firstColumn(String sheet, int rows) {
        return "'" + sheet + "'!$A$" + SheetWriter.FIRST_ROW + ":$A$" + (SheetWriter.FIRST_ROW + rows - 1);
    }

    private static void list(SheetWriter page, int column, String range, boolean closed) {
        page.sheet()
                .range(page.row(), column, page.row(), column)
                .validateWithListByFormula(range)
                .showErrorMessage(closed)
                .errorStyle(DataValidationErrorStyle.WARNING)
                .errorTitle("Not in the list")
                .error("Choose one of the words in the drop-down list.");
    }

    /** Writes the hidden sheet. Its second column has the destinations, and after them whatever outlets are named. */
    void finish(Workbook book) {
        Worksheet sheet = book.newWorksheet(SHEET);
        sheet.setVisibilityState(VisibilityState.HIDDEN);
        for (int i = 0; i < words.size(); i++) {
            sheet.value(i, 0, words.get(i));
        }
        int row = 0;
        for (String destination : schema.catalogue().destinations().keySet()) {
            sheet.value(row++, 1, destination);
        }
        for (int i = 0; i < outletRows; i++) {
            sheet.formula(row++, 1, "INDEX('Outlets'!$A:$A," + (SheetWriter.FIRST_ROW + i) + ")&amp;\"\"");
        }
    }
}
