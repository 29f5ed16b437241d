package org.ventcheck.input.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;

/** The header and the columns of an export, detected from its first rows. The reader and the preview both use it. */
public final class ExportLayout {
    private static final int SAMPLE_ROWS = 300;
    private static final int SAMPLE_CELLS = 200_000;

    private final ExportHeader header;
    private final List<List<String>> metadataRows;
    private final List<List<String>> rows;
    private final List<ExportColumn> columns;

    private ExportLayout(ExportHeader header, List<ExportHeader> sample, List<List<String>> titleRows) {
        this.header = header;
        int firstDataLine = sample.stream()
                .filter(row -> row.line() > header.line() && hasTimestamp(row))
                .mapToInt(ExportHeader::line)
                .findFirst()
                .orElse(header.line() + 1);
        this.metadataRows = Stream.concat(
                        titleRows.stream(),
                        sample.stream()
                                .filter(row -> row.line() < firstDataLine && row.line() != header.line())
                                .map(ExportHeader::headings))
                .toList();
        this.rows = sample.stream()
                .filter(row -> row.line() >= firstDataLine && row.width() > 0)
                .limit(SAMPLE_ROWS)
                .map(ExportHeader::headings)
                .toList();
        Map<String, Long> headingCounts =
                header.headings().stream().collect(Collectors.groupingBy(Names::fold, Collectors.counting()));
        this.columns = IntStream.range(0, header.headings().size())
                .mapToObj(index -> createColumn(index, headingCounts))
                .toList();
    }

    /**
     * Reads the first rows of {@code export}, and leaves it open.
     *
     * @param namedHeadings the headings that a series names, with that of its readings first; may be empty
     * @param headerLine the header's row number, from 1; 0 to detect it
     * @throws BadInputException if the export cannot be read
     */
    public static ExportLayout detect(Export export, List<String> namedHeadings, int headerLine) {
        List<ExportHeader> sample = new ArrayList<>();
        int[] cellCount = {0};
        export.scan(matchFirst(namedHeadings), row -> {
            sample.add(ExportHeader.of(row));
            cellCount[0] += row.size();
            return sample.size() < ExportHeader.WITHIN + (cellCount[0] < SAMPLE_CELLS ? SAMPLE_ROWS : 0);
        });
        List<ExportHeader> top = sample.subList(0, Math.min(sample.size(), ExportHeader.WITHIN));
        ExportHeader header = (headerLine > 0
                        ? top.stream().filter(row -> row.line() == headerLine).findFirst()
                        : top.stream().anyMatch(row -> countNamed(row, namedHeadings) > 0)
                                ? top.stream().max(compareByNamedHeadings(namedHeadings))
                                : listRowsAboveData(top).max(compareAsHeaders()))
                .orElse(new ExportHeader(List.of(), headerLine));
        return new ExportLayout(header, sample, export.titleRows());
    }

    static Predicate<String> matchFirst(List<String> headings) {
        return text -> !headings.isEmpty() && ExportHeader.matches(text, headings.get(0));
    }

    private static Comparator<ExportHeader> compareByNamedHeadings(List<String> namedHeadings) {
        return Comparator.<ExportHeader>comparingLong(row -> countNamed(row, namedHeadings))
                .thenComparingLong(ExportHeader::width)
                .thenComparingInt(row -> -row.line());
    }

    /** A row with one cell is a title, unless that cell follows the blank heading of the timestamps. */
    private static long countNamed(ExportHeader row, List<String> namedHeadings) {
        boolean isTitle =
                row.width() < 2 && (row.width() == 0 || !row.headings().get(0).isEmpty());
        return isTitle ? 0 : namedHeadings.stream().filter(row::has).count();
    }

    /** The header is the last of the widest rows that is not a row of units. */
    private static Comparator<ExportHeader> compareAsHeaders() {
        return Comparator.<ExportHeader, Boolean>comparing(
                        row -> row.width() > 0 && row.headings().stream().noneMatch(ReadingUnit::isFlowUnit))
                .thenComparingLong(row ->
                        row.width() + (row.width() > 0 && row.headings().get(0).isEmpty() ? 1 : 0))
                .thenComparingInt(ExportHeader::line);
    }

    /** The data start at the first row with a timestamp and a number, unless the next row has no timestamp. */
    private static Stream<ExportHeader> listRowsAboveData(List<ExportHeader> top) {
        List<ExportHeader> filled = top.stream().filter(row -> row.width() > 0).toList();
        int firstDataIndex = IntStream.range(1, filled.size())
                .filter(i -> hasTimestamp(filled.get(i))
                        && filled.get(i).width() > 1
                        && filled.get(i).headings().stream().anyMatch(ExportColumn::isNumber)
                        && (i + 1 == filled.size() || hasTimestamp(filled.get(i + 1))))
                .findFirst()
                .orElse(1);
        return filled.stream().limit(firstDataIndex).filter(row -> row.equals(filled.get(0)) || !hasTimestamp(row));
    }

    private static boolean hasTimestamp(ExportHeader row) {
        List<String> cells = row.headings();
        return IntStream.range(0, cells.size()).anyMatch(i -> ExportColumn.isTimestamp(cells.get(i), i == 0));
    }

    private ExportColumn createColumn(int index, Map<String, Long> headingCounts) {
        String heading = header.headings().get(index);
        List<String> values = rows.stream()
                .map(row -> getCell(row, index))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(ExportColumn.MAX_VALUES)
                .toList();
        boolean isUnique = !heading.isEmpty() && headingCounts.getOrDefault(Names.fold(heading), 0L) == 1;
        String name = isUnique ? heading : "column " + (index + 1);
        return new ExportColumn(index, name, heading, ExportColumn.inferType(index, heading, values), values);
    }

    static String getCell(List<String> row, int index) {
        return index < row.size() ? row.get(index) : "";
    }

    ExportHeader header() {
        return header;
    }

    /** The header's row number, from 1. */
    public int headerLine() {
        return header.line();
    }

    public List<ExportColumn> columns() {
        return columns;
    }

    /** The first rows of data. A row may be shorter or longer than the header. */
    public List<List<String>> rows() {
        return rows;
    }

    /** The rows above the data other than the header: titles, and rows of units. */
    List<List<String>> metadataRows() {
        return metadataRows;
    }

    /** Detects what the export states about the readings in the column at {@code columnIndex}. */
    public SeriesLayout detectSeries(int columnIndex) {
        return new SeriesLayout(this, columns.get(columnIndex), List.of());
    }

    /** The kind that the first rows of a column suggest. The reader applies the same test to all of its rows. */
    public SeriesKind detectKind(int columnIndex) {
        return KindDetector.detect(detectSeries(columnIndex), rows, columnIndex);
    }
}
