package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of a sheet that has one row for each item and one column for each key. */
final class CellGrid {
    static final int SPARE_ROWS = 8;
    private static final int ROWS_WITH_DROPDOWNS = 100;

    /** A line under each key, whose title and slot describe the column. */
    private final Map<String, FormRow> columns = new LinkedHashMap<>();

    private final List<Map<String, String>> rows = new ArrayList<>();

    Collection<FormRow> columns() {
        return columns.values();
    }

    void addColumns(List<FormRow> lines) {
        lines.forEach(line -> columns.putIfAbsent(line.key(), line));
    }

    void addRow(List<FormRow> lines) {
        addColumns(lines);
        Map<String, String> texts = new HashMap<>();
        lines.forEach(line -> texts.put(line.key(), line.text()));
        rows.add(texts);
    }

    /** Writes the rows below the header of {@code page}, and {@code spareRows} blank ones. */
    void writeRows(SheetWriter page, int spareRows, @Nullable Dropdowns dropdowns) {
        rows.addAll(Collections.nCopies(spareRows, Map.of()));
        for (int i = 0; i < rows.size(); i++) {
            int index = 0;
            for (FormRow column : columns.values()) {
                String text = rows.get(i).getOrDefault(column.key(), "");
                if (column.slot().isNumeric()) {
                    page.amount(index, text, column.slot().in(getUnit(column)));
                } else {
                    page.text(index, text);
                }
                if (dropdowns != null && rows.size() - i <= ROWS_WITH_DROPDOWNS) {
                    dropdowns.offer(page, index, column.slot());
                }
                index++;
            }
            page.next();
        }
    }

    static String formatHeading(String name, FormRow column) {
        return getUnit(column).isEmpty() ? name : name + " (" + getUnit(column) + ")";
    }

    /** The column's unit; empty if a heading's brackets cannot hold it. */
    private static String getUnit(FormRow column) {
        return column.slot().unit().matches("\\d.*|.*[()].*")
                ? ""
                : column.slot().unit();
    }
}
