package org.ventcheck.input.series;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;

/**
 * The start of an export as {@link ExportLayout} detects it, for a user who is to choose its columns.
 *
 * @param sheets empty unless it is a workbook
 * @param sheet the one that is shown
 * @param headerLine the header's row number, from 1
 * @param rows the first, each with a cell for each of {@code columns}
 */
public record ExportPreview(
        List<String> sheets, String sheet, int headerLine, List<PreviewColumn> columns, List<List<String>> rows) {
    private static final int SHOWN_ROWS = 6;
    private static final int SCANNED_ROWS = 20_000;
    private static final int MAX_COLUMNS = 500;
    private static final int MAX_CELL_LENGTH = 200;

    /**
     * A column that has a heading or a value.
     *
     * @param words its first distinct values
     * @param good those of {@code words} that mark a good reading by default
     * @param detected null if the column cannot hold readings
     */
    public record PreviewColumn(
            String name,
            ExportColumn.Type type,
            List<String> words,
            List<String> good,
            @Nullable Detection detected) {}

    /** What the reader assumes for a series of one column, where the series is silent. A text is empty if unknown. */
    public record Detection(List<String> time, String quality, String unit, String zone, boolean atEnd, String kind) {
        static Detection of(ExportLayout layout, int columnIndex) {
            SeriesLayout series = layout.detectSeries(columnIndex);
            ExportColumn quality = series.quality();
            return new Detection(
                    series.time().stream().map(ExportColumn::name).toList(),
                    quality == null ? "" : quality.name(),
                    series.unit(),
                    series.zone(),
                    series.atEnd(),
                    layout.detectKind(columnIndex).id());
        }
    }

    /**
     * Reads the start of {@code export}, and closes it.
     *
     * @param column the heading that a series names; empty if it names none yet
     * @param headerLine the header's row number; 0 to detect it
     * @throws BadInputException if it cannot be read
     */
    public static ExportPreview of(Export export, String column, int headerLine) {
        List<String> namedHeadings = column.isEmpty() ? List.of() : List.of(column);
        try (export) {
            ExportLayout layout = ExportLayout.detect(export, namedHeadings, headerLine);
            Map<ExportColumn, Set<String>> words = new LinkedHashMap<>();
            layout.columns().stream()
                    .filter(each -> !each.heading().isEmpty() || !each.values().isEmpty())
                    .limit(MAX_COLUMNS)
                    .forEach(each -> words.put(each, new LinkedHashSet<>(each.values())));
            // A rare quality word, or the second tag, may first appear far below the rows that the layout samples.
            export.scan(ExportLayout.matchFirst(namedHeadings), row -> {
                if (row.line() > layout.headerLine() + ExportHeader.WITHIN) {
                    words.forEach((each, seen) -> {
                        if (seen.size() < ExportColumn.MAX_VALUES
                                && !row.text(each.index()).isEmpty()) {
                            seen.add(row.text(each.index()));
                        }
                    });
                }
                return row.line() < SCANNED_ROWS;
            });
            String sheet = export.place(1, 1).sheet();
            return new ExportPreview(
                    export.sheets(),
                    sheet == null ? "" : sheet,
                    layout.headerLine(),
                    words.entrySet().stream()
                            .map(entry -> describeColumn(layout, entry.getKey(), entry.getValue()))
                            .toList(),
                    layout.rows().stream()
                            .limit(SHOWN_ROWS)
                            .map(row -> words.keySet().stream()
                                    .map(each -> truncateCell(ExportLayout.getCell(row, each.index())))
                                    .toList())
                            .toList());
        }
    }

    /** Whether it has a column of timestamps, as every export must. */
    public boolean isDated() {
        return columns.stream().anyMatch(column -> column.type() == ExportColumn.Type.TIMESTAMP);
    }

    private static PreviewColumn describeColumn(ExportLayout layout, ExportColumn column, Set<String> values) {
        List<String> words = values.stream().map(ExportPreview::truncateCell).toList();
        boolean mayHoldReadings = switch (column.type()) {
            case NUMBER, TEXT, EMPTY -> true;
            case TIMESTAMP, CLOCK, QUALITY, UNIT, ZONE -> false;
        };
        return new PreviewColumn(
                column.name(),
                column.type(),
                words,
                words.stream().filter(QualityClassifier::isGoodByDefault).toList(),
                mayHoldReadings ? Detection.of(layout, column.index()) : null);
    }

    private static String truncateCell(String cell) {
        return cell.length() > MAX_CELL_LENGTH ? cell.substring(0, MAX_CELL_LENGTH) : cell;
    }
}
