package org.ventcheck.report.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Sets parameters for a page, where a row for every cell of every table would bury the rest. */
final class ParameterRows {
    private ParameterRows() {}

    /** Neighbours that differ only in value and in the last part of their id become one row, as {@code leak.*}. */
    static List<Map<String, String>> folded(List<Map<String, String>> cells) {
        List<Map<String, String>> rows = new ArrayList<>();
        String about = "";
        int start = 0;
        while (start < cells.size()) {
            Map<String, String> shared = shared(cells.get(start));
            List<Map<String, String>> run = cells.subList(start, cells.size()).stream()
                    .takeWhile(cell -> shared(cell).equals(shared))
                    .toList();
            Map<String, String> row = new LinkedHashMap<>(run.size() == 1 ? run.get(0) : shared);
            if (run.size() > 1) {
                row.put("value", run.stream().map(ParameterRows::named).collect(Collectors.joining("; ")));
            }
            // The rows of one table share their description, which stands once.
            row.replace("about", about, "");
            about = shared.getOrDefault("about", "");
            rows.add(row);
            start += run.size();
        }
        return rows;
    }

    private static Map<String, String> shared(Map<String, String> cell) {
        Map<String, String> shared = new LinkedHashMap<>(cell);
        shared.put("id", id(cell).replaceFirst("\\.[^.]+$", ".*"));
        shared.put("value", "");
        return shared;
    }

    private static String named(Map<String, String> cell) {
        return "`" + id(cell).substring(id(cell).lastIndexOf('.') + 1) + "` " + cell.get("value");
    }

    private static String id(Map<String, String> cell) {
        return Objects.requireNonNull(cell.get("id"));
    }
}
