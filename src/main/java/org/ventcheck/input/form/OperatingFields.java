package org.ventcheck.input.form;

import java.util.List;
import java.util.stream.Stream;
import org.ventcheck.facility.SourceKey;
import org.ventcheck.input.form.FormField.Kind;

/** The slots that say how a year went: series, periods, outages and analyses. */
final class OperatingFields {
    private static final FormField WORD = FormField.of("", Kind.TEXT, "", "");

    private OperatingFields() {}

    static FormField series() {
        return FormField.of(
                        "series",
                        Kind.NAMED,
                        "Series",
                        "Optional. Exports of readings, which an input names as {series: my-series}.")
                .holding(List.of(FormField.group(
                        "series",
                        "",
                        List.of(
                                text("file", "The export", "Its path from this file's folder, like readings/vent.csv.")
                                        .eachYear(),
                                text("sheet", "Its sheet", "Only for a workbook."),
                                text("column", "Heading of the readings", ""),
                                text("unit", "Unit of the readings", "If blank, the one that the export states."),
                                FormField.list(
                                        "time",
                                        "Heading of the moments",
                                        "If blank, it is detected. Two for a date and a time.",
                                        WORD),
                                text(
                                        "step",
                                        "Time between readings",
                                        "Like 10 min, day or month. If blank, the commonest."),
                                FormField.of(
                                                "stamp",
                                                Kind.CHOICE,
                                                "Where in its step a reading is stamped",
                                                "If blank, at the start.")
                                        .offeringWords(List.of("start", "end")),
                                text(
                                        "quality",
                                        "Heading of the quality",
                                        "If blank, it is detected. Write none to use no column."),
                                FormField.list("good", "Words for a good reading", "If blank, good, ok and 192.", WORD),
                                FormField.of("where", Kind.NAMED, "Rows to read", "Optional. Like {Tag: FT-4301}.")
                                        .holding(List.of(WORD)),
                                text(
                                        "zone",
                                        "The export's time zone",
                                        "If blank, the one that the export states, or the facility's."),
                                FormField.of("header", Kind.COUNT, "Row of the headings", "If blank, it is detected."),
                                FormField.of(
                                                "kind",
                                                Kind.CHOICE,
                                                "Kind of readings",
                                                "If blank, regular: each row covers one step.")
                                        .offeringWords(
                                                List.of("regular", "counter", "held", "interpolated", "uneven-totals")),
                                FormField.of(
                                        "rollover",
                                        Kind.NUMBER,
                                        "Where a counter rolls over",
                                        "If blank, it is detected."),
                                FormField.of(
                                                "decimal",
                                                Kind.CHOICE,
                                                "Decimal mark",
                                                "If blank, the one that the numbers show.")
                                        .offeringWords(List.of("point", "comma")),
                                FormField.list(
                                        "missing",
                                        "Numbers that mark a missing reading",
                                        "Optional. Like 9999, or none.",
                                        WORD),
                                note()))));
    }

    static FormField periods(SourceKey key, FormField to, FormField method, FormField data) {
        FormField inService = FormField.of("in-service", Kind.YES_NO, "In service", "If blank, yes.");
        return FormField.list(
                key.id(),
                key.title(),
                key.help(),
                FormField.group(
                        "",
                        "",
                        List.of(
                                from(),
                                until(),
                                to,
                                FormField.of(method.key(), method.kind(), method.title(), "If blank, the source's.")
                                        .offering(method.choices()),
                                inService,
                                note(),
                                data)));
    }

    static FormField outages(FormField to) {
        return FormField.list(
                        "outages",
                        "Outages",
                        "Optional. The times in which its gas went elsewhere.",
                        FormField.group("", "", List.of(from(), until(), to, note())))
                .eachYear();
    }

    /** What a laboratory says of a composition, besides the composition. */
    static List<FormField> sample() {
        return List.of(
                FormField.of("sampled", Kind.MOMENT, "When it was sampled", ""),
                text("laboratory", "Laboratory", "Optional."),
                text("report", "The laboratory's report", "Optional."),
                FormField.of("molar-mass", Kind.AMOUNT, "Molar mass that the laboratory states", "Optional.")
                        .in("kg/kmol"),
                note());
    }

    static FormField analyses(List<FormField> composition) {
        return FormField.list(
                "analyses",
                "Analyses",
                "In place of one composition. The nearest in time holds.",
                FormField.group(
                        "",
                        "",
                        Stream.concat(sample().stream(), composition.stream()).toList()));
    }

    private static FormField from() {
        return FormField.of("from", Kind.MOMENT, "First day or moment", "If blank, the year's start.");
    }

    private static FormField until() {
        return FormField.of("until", Kind.MOMENT, "Last day or moment", "If blank, the year's end.");
    }

    private static FormField note() {
        return text("note", "Note", "Optional.");
    }

    private static FormField text(String key, String title, String help) {
        return FormField.of(key, Kind.TEXT, title, help);
    }
}
