package org.ventcheck.input.form;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Term;

/** The sheets that only explain: how to fill the workbook in, and what each method takes. */
final class GuideSheets {
    private GuideSheets() {}

    static void start(Workbook book, FormSchema schema) {
        Catalogue catalogue = schema.catalogue();
        SheetWriter page = new SheetWriter(
                book,
                "Start",
                "Survey of vented and leaked gas",
                "One workbook is for one facility and one year. Fill in the yellow cells; most have a drop-down list.");
        page.widths(24, 104);
        page.next();
        page.band("The sheets, in order");
        row(page, "1  Facility", "Say which facility and year this is for.");
        row(page, "2  Outlets", "Name the flares and common vents, if sources send gas to them.");
        row(page, "3  Gases", "Give the composition of each gas that a calculation needs.");
        row(
                page,
                "4  Survey",
                "Answer yes or no for every source type. For a yes, say where the gas goes and choose a method.");
        row(page, "5  Inputs", "Give the figures that each method needs. Rows that your answers rule out turn grey.");
        if (!catalogue.sections().isEmpty()) {
            row(page, "Activity", "Optional. Further data on the facility, which other estimates are made from.");
        }
        row(
                page,
                "Parts to Analyses",
                "Optional. A field centre's platforms, meters' exports, periods, outages and dated gas analyses.");
        row(
                page,
                "The logs",
                "The sheets after those have one row for each shutdown, leak or event. You can paste them in.");
        row(page, "Methods", "For reference: what each method is and takes.");
        page.next();
        page.band("Good to know");
        row(
                page,
                "Checking",
                "Save the workbook and run: ventcheck check FILE.xlsx. Every message names its sheet and cell.");
        row(
                page,
                "Blank is not zero",
                "Leave blank what you do not know. Write 0 only where the amount really is nothing.");
        row(
                page,
                "More rows",
                "For a second source of a type, copy the type's rows on Inputs and write its own id under Source. "
                        + "If it has a log, copy that sheet too. For one more item on Activity, copy an item's rows and raise the number under Key.");
        row(
                page,
                "Your own work",
                "Formulas, sheets of your own and a column headed Comment are welcome. Keep the header rows.");
        terms(page, "Where gas can go", catalogue.destinations().values());
        terms(page, "Kinds of outlet", catalogue.outletKinds().values());
        terms(page, "Kinds of facility", catalogue.facilityTypes().values());
    }

    static void methods(Workbook book, FormSchema schema) {
        SheetWriter page = new SheetWriter(book, "Methods", "Methods", "For reference. Nothing on this sheet is read.");
        page.header(List.of(
                new SheetWriter.Heading("Method", "", 22),
                new SheetWriter.Heading("What it is", "", 40),
                new SheetWriter.Heading("What it takes", "", 76),
                new SheetWriter.Heading("Reference", "", 26)));
        for (Method method : schema.catalogue().methods().values()) {
            page.label(0, method.id());
            page.label(1, method.title());
            page.aside(
                    2,
                    method.inputs().values().stream()
                            .map(input -> input.title() + (input.unit().isEmpty() ? "" : " (" + input.unit() + ")"))
                            .collect(Collectors.joining("; ")));
            page.aside(3, method.cite());
            page.next();
        }
    }

    private static void terms(SheetWriter page, String title, Collection<Term> terms) {
        page.next();
        page.band(title);
        terms.forEach(term -> row(page, term.id(), term.title()));
    }

    private static void row(SheetWriter page, String name, String text) {
        page.label(0, name);
        page.label(1, text);
        page.next();
    }
}
