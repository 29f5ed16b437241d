package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A sheet with one question to a row: the facility's, the sources' inputs, and the pack's further sections. */
final class AnswerSheet {
    private final SheetWriter page;
    private final @Nullable Dropdowns dropdowns;
    private final boolean ofSources;

    /** With {@code ofSources}, each row also names its source and the methods that use it. */
    AnswerSheet(
            Workbook book,
            String name,
            String title,
            String instruction,
            @Nullable Dropdowns dropdowns,
            boolean ofSources) {
        this.page = new SheetWriter(book, name, title, instruction);
        this.dropdowns = dropdowns;
        this.ofSources = ofSources;
        List<SheetWriter.Heading> headings = new ArrayList<>(List.of(
                new SheetWriter.Heading(ofSources ? "Input" : "Question", "", 50),
                new SheetWriter.Heading("Value", "", ofSources ? 20 : 28),
                new SheetWriter.Heading("Unit", "May be changed", 13),
                new SheetWriter.Heading("Uncertainty", "± %, optional", 15),
                new SheetWriter.Heading("Help", "", ofSources ? 27 : 50)));
        if (ofSources) {
            headings.add(new SheetWriter.Heading("Used by", "The methods that take it", 27));
            headings.add(new SheetWriter.Heading("Source", "Its own id, or its type", 27));
        }
        headings.add(new SheetWriter.Heading("Key", "The row is read by this", 32));
        page.header(headings);
    }

    SheetWriter page() {
        return page;
    }

    void add(FormRow line, String source) {
        AmountCells split = line.split();
        FormField field = line.slot();
        page.label(0, line.title());
        if (field.isNumeric()) {
            page.number(1, split.value(), split.isNumber());
        } else if (field.kind() == FormField.Kind.DATE) {
            page.date(1, split.value());
        } else {
            page.text(1, split.value());
        }
        if (field.isNumeric() && field.kind() != FormField.Kind.COUNT) {
            page.text(2, split.unit());
            page.number(
                    3,
                    split.uncertainty(),
                    !split.uncertainty().isEmpty() && split.uncertainty().length() <= 15);
        } else {
            page.label(2, split.unit());
            page.label(3, split.uncertainty());
        }
        page.aside(4, line.help());
        if (ofSources) {
            page.aside(5, String.join(", ", line.usedBy()));
            page.aside(6, source);
        }
        page.aside(ofSources ? 7 : 5, line.key());
        if (dropdowns != null) {
            dropdowns.offer(page, 1, field);
            dropdowns.offerUnits(page, 2, field);
        }
        page.next();
    }

    /** Greys the blank inputs of sources that the survey says are absent, and of methods that it does not choose. */
    void greyUnneeded() {
        String row = "IFERROR(MATCH($G#,Survey!$G:$G,0),MATCH($G#,Survey!$B:$B,0))";
        String method = "INDEX(Survey!$F:$F," + row + ")";
        String formula = "AND($B#=\"\",$G#<>\"\",OR(INDEX(Survey!$D:$D," + row + ")=\"no\",AND(" + method
                + "<>\"\",ISERROR(SEARCH(\" \"&" + method + "&\",\",\" \"&$F#&\",\")))))";
        page.greyWhere(formula.replace("#", String.valueOf(SheetWriter.FIRST_ROW)), 0, 7);
    }
}
