package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.HiddenCells;
import org.ventcheck.input.sheet.StreamingWorkbook;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** Reads a log that is a file of its own: CSV, or a sheet of a workbook. */
public final class LogFile {
    private final String file;
    private final Collection<String> keys;
    private final boolean analyses;
    private final LogRows.ValueCounter budget;
    private final Problems problems;
    private final List<TableScanner.Row> rows = new ArrayList<>();
    private final TableScanner scanner;

    /**
     * Starts on one file.
     *
     * @param keys those of an item, by which the header is found
     * @param analyses whether the other headings are a gas's components
     */
    public LogFile(
            String file, Collection<String> keys, boolean analyses, LogRows.ValueCounter budget, Problems problems) {
        this.file = file;
        this.keys = keys;
        this.analyses = analyses;
        this.budget = budget;
        this.problems = problems;
        this.scanner = new TableScanner(this::begin, problems);
    }

    private TableScanner.@Nullable RowHandler begin(List<ColumnHeader> headings) {
        if (known(headings) < (analyses ? 1 : Math.min(2, keys.size()))
                && !headings.stream().allMatch(this::isKnown)) {
            return null;
        }
        for (ColumnHeader column : headings) {
            if (!analyses && !isKnown(column) && !column.isProse()) {
                problems.add(
                        column.location(),
                        "unknown column " + Names.quote(column.words()),
                        "start its heading with # if it is for your own use; otherwise "
                                + Names.suggest(column.words(), keys));
            }
        }
        return new TableScanner.RowHandler() {
            @Override
            public boolean reads(ColumnHeader column) {
                return analyses ? !column.isProse() : isKnown(column);
            }

            @Override
            public void add(TableScanner.Row row) {
                budget.spend(row.cells().size() + 1, row.location());
                rows.add(row);
            }
        };
    }

    private long known(List<ColumnHeader> headings) {
        return headings.stream().filter(this::isKnown).count();
    }

    private boolean isKnown(ColumnHeader column) {
        return Names.match(column.name().split("[.\\[]", 2)[0], keys) != null;
    }

    /** The items. Faults that leave the rest readable are recorded. */
    public List<Node> ofCsv(String text) {
        TextDecoder.requireShortLines(text, file);
        CsvDialect dialect = CsvReader.splitTopLines(text)
                .max(Comparator.comparingLong(this::countKnownFields))
                .map(CsvDialect.SplitLine::dialect)
                .orElse(new CsvDialect(','));
        CsvReader.scan(text, dialect, file, scanner::accept);
        return items(Location.of(file, 1, 1), dialect.separator() == ';');
    }

    private long countKnownFields(CsvDialect.SplitLine line) {
        return known(line.fields().stream()
                .limit(Limits.PROBLEMS)
                .map(heading -> ColumnHeader.of(DisplayedCell.ofText(heading, Location.wholeFile(file))))
                .toList());
    }

    /** The same. The sheet is null for the only one. */
    public List<Node> ofWorkbook(byte[] bytes, @Nullable String sheet, Location namedAt) {
        String name = scanSheet(bytes, file, sheet, namedAt, scanner::accept);
        return items(new Location(file, name, 1, 1), false);
    }

    /** Passes each row of {@code sheet} to {@code rowConsumer}, and returns the sheet's name as the workbook spells it. */
    public static String scanSheet(
            byte[] bytes,
            String file,
            @Nullable String sheet,
            Location namedAt,
            Predicate<List<DisplayedCell>> rowConsumer) {
        try (StreamingWorkbook book = StreamingWorkbook.open(bytes, file)) {
            List<String> sheets = book.sheets();
            String name = sheet != null ? Names.match(sheet, sheets) : sheets.size() == 1 ? sheets.get(0) : null;
            if (name == null) {
                throw new BadInputException(
                        namedAt,
                        sheet == null
                                ? "the workbook has several sheets"
                                : "the workbook has no sheet " + Names.quote(sheet),
                        "write one of these under 'sheet': " + String.join(", ", sheets));
            }
            WorkbookReader.scan(book.rows(name), rowConsumer);
            return name;
        }
    }

    private List<Node> items(Location start, boolean semicolons) {
        if (!scanner.hasHeader()) {
            throw new BadInputException(
                    start,
                    "no header row was found in this log",
                    "head its columns with keys from: " + String.join(", ", keys));
        }
        AmountCellParser amounts = new AmountCellParser(problems);
        HiddenCells hidden = new HiddenCells();
        NodeBuilder.BuildContext shared = new NodeBuilder.BuildContext(problems);
        List<NodeBuilder> items = new ArrayList<>();
        new LogRows(amounts, hidden, problems).fill(rows, analyses, row -> {
            items.add(new NodeBuilder("row", row.location(), shared));
            return items.get(items.size() - 1);
        });
        amounts.refuseDoubtful(semicolons);
        hidden.remarkOn(problems);
        return items.stream().map(NodeBuilder::finish).toList();
    }
}
