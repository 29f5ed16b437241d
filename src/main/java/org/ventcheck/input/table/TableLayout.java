package org.ventcheck.input.table;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;

/** The tables that a file may hold. A table is known by its header row, whatever its sheet is called. */
enum TableLayout {
    /** Any value on a row of its own, as in CSV. */
    LONG("", "section", "key", "value"),
    INPUTS("inputs", "source", "key", "value"),
    FACILITY("facility", "key", "value"),
    SURVEY("survey", "type", "present"),
    GASES("gases", "gas", "basis"),
    OUTLETS("outlets", "outlet", "kind");

    private final String sheet;
    private final String columns;

    TableLayout(String sheet, String... columns) {
        this.sheet = sheet;
        this.columns = String.join(" ", columns);
    }

    /** The columns by which the table is known. */
    List<String> columns() {
        return List.of(columns.split(" ", -1));
    }

    /** The table that a header row of these column names begins, or null. */
    static @Nullable TableLayout of(Collection<String> names) {
        return Stream.of(values())
                .filter(layout -> names.containsAll(layout.columns()))
                .findFirst()
                .orElse(null);
    }

    /** The table that is due on a sheet of this name, or null if the name is the user's own. */
    static @Nullable TableLayout dueOn(String sheet) {
        String name = Names.fold(sheet);
        return name.equals("activity")
                ? FACILITY
                : Stream.of(values())
                        .filter(layout -> layout.sheet.equals(name))
                        .findFirst()
                        .orElse(null);
    }
}
