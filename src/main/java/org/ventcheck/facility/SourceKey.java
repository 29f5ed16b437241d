package org.ventcheck.facility;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ventcheck.problem.Names;

/** The keys of an entry under {@code sources}, in a file's order. Readers, forms and the workbench take them from here. */
public enum SourceKey {
    ID(Shape.CELL, "Own id", "Needed only where a type has several sources."),
    TYPE(Shape.CELL, "Source type", ""),
    TO(Shape.CELL, "Where the gas goes", ""),
    MEASURES(Shape.CELL, "The outlet that its meter is on", ""),
    DEDUCT(Shape.CELL, "Sources to take off the meter", ""),
    METHOD(Shape.CELL, "Method", "If blank, the rules choose."),
    DATA(Shape.NESTED, "", ""),
    PERIODS(Shape.NESTED, "Periods", "Optional. The parts of the year in which something differs."),
    PART(Shape.CELL, "Part", "Optional. The platform that it is on."),
    FIELDS(Shape.CELL, "Fields", "Optional. Only if they differ from the facility's."),
    WAS(Shape.CELL, "Last year's id", "Optional. Only if the id has changed."),
    APPROVAL(Shape.CELL, "Approval", "The regulator's reference for the method."),
    EVIDENCE(Shape.CELL, "Evidence", "The document behind the figures."),
    NOTE(Shape.CELL, "Note", ""),
    ATTRIBUTES(Shape.NESTED, "", ""),
    CLAIMED(Shape.NESTED, "Claimed", "Optional. What you report for this source.");

    /** Whether a value fits one cell of a workbook's survey, so that the key may head a column there. */
    private enum Shape {
        CELL,
        NESTED
    }

    public static final List<String> ALL = ids(key -> true);
    public static final List<String> COLUMNS = ids(key -> key.shape == Shape.CELL);

    /** The keys that a blank form only mentions. It asks for those from the type to the data. */
    public static final List<String> EXTRAS = ids(key -> key.compareTo(TYPE) < 0 || key.compareTo(DATA) > 0);

    private final Shape shape;
    private final String title;
    private final String help;

    SourceKey(Shape shape, String title, String help) {
        this.shape = shape;
        this.title = title;
        this.help = help;
    }

    private static List<String> ids(Predicate<SourceKey> which) {
        return Stream.of(values()).filter(which).map(SourceKey::id).toList();
    }

    public String id() {
        return Names.fold(name());
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }
}
