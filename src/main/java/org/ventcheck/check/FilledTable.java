package org.ventcheck.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.TableType;

/**
 * A table of the catalogue, as the rules filled it for one facility or for several.
 *
 * @param rows in the order to show them
 */
public record FilledTable(TableType type, List<TableRow> rows) {
    /**
     * One row.
     *
     * @param id what the rules know it by; it is not shown
     * @param cells one for each column, in their order
     */
    public record TableRow(String id, List<CellValue> cells) {}

    /**
     * What a cell holds: a number in its column's unit, or else a text, which is empty for a blank.
     *
     * @param whole false if a figure is unknown, or is missing from the sum
     */
    public record CellValue(@Nullable Double number, String text, boolean whole) {
        public static final CellValue BLANK = new CellValue(null, "", true);
        private static final Pattern SEPARATOR = Pattern.compile("; ");

        /** The number, else the text; null for a blank. */
        public @Nullable Object value() {
            return text.isEmpty() ? number : text;
        }

        /** Combines {@code parts} of one cell. Numbers are summed and take precedence over words; texts are listed once each. */
        static CellValue combine(List<CellValue> parts, TableType table, TableType.Heading column) {
            CellValue first = parts.get(0);
            double sum = 0;
            boolean hasNumber = false;
            boolean allWhole = true;
            boolean sameText = true;
            for (CellValue part : parts) {
                if (part.number != null) {
                    sum += part.number;
                    hasNumber = true;
                }
                allWhole &= part.whole;
                sameText &= part.text.equals(first.text);
            }
            if (hasNumber) {
                return new CellValue(sum, "", allWhole);
            }
            return new CellValue(null, sameText ? first.text : combineTexts(parts, table, column), allWhole);
        }

        private static String combineTexts(List<CellValue> parts, TableType table, TableType.Heading column) {
            TreeSet<String> texts = new TreeSet<>();
            for (CellValue part : parts) {
                if (!part.text.isEmpty()) {
                    texts.addAll(column.numeric() ? List.of(part.text) : List.of(SEPARATOR.split(part.text, -1)));
                }
            }
            return column.numeric()
                    ? Collections.min(texts, Comparator.comparingInt(table.words()::indexOf))
                    : String.join("; ", texts);
        }
    }

    public String id() {
        return type.id();
    }

    /** What a row holds in the column of that id. */
    public CellValue cell(TableRow row, String column) {
        return row.cells().get(List.copyOf(type.columns().keySet()).indexOf(column));
    }

    /** This and another facility's table of the same type, summed row by row. */
    public FilledTable plus(FilledTable other) {
        List<TableType.Heading> columns = List.copyOf(type.columns().values());
        Map<String, TableRow> sums = new LinkedHashMap<>();
        Stream.concat(rows.stream(), other.rows.stream())
                .forEach(row -> sums.merge(
                        row.id(),
                        row,
                        (a, b) -> new TableRow(
                                a.id(),
                                IntStream.range(0, columns.size())
                                        .mapToObj(i -> CellValue.combine(
                                                List.of(
                                                        a.cells().get(i),
                                                        b.cells().get(i)),
                                                type,
                                                columns.get(i)))
                                        .toList())));
        return new FilledTable(type, List.copyOf(sums.values()));
    }
}
