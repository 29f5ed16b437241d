package org.ventcheck.input.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.SheetRows;
import org.ventcheck.input.sheet.StreamingWorkbook;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** Reads an XLSX workbook into a located tree. Sheets that hold none of our tables are the user's own, and are left. */
public final class WorkbookReader {
    private static final Object ONE_LARGE_AT_A_TIME = new Object();

    private WorkbookReader() {}

    /**
     * Reads the bytes. Faults that leave the rest readable go to {@code problems}.
     *
     * @throws BadInputException if there is no tree to be had
     */
    public static Node read(byte[] bytes, String file, Problems problems) {
        try (StreamingWorkbook book = StreamingWorkbook.open(bytes, file)) {
            if (!book.isLarge()) {
                return tree(book, file, problems);
            }
            synchronized (ONE_LARGE_AT_A_TIME) {
                return tree(book, file, problems);
            }
        }
    }

    private static Node tree(StreamingWorkbook book, String file, Problems problems) {
        TableTreeBuilder tables = new TableTreeBuilder(problems);
        LogRows.ValueCounter budget = new LogRows.ValueCounter();
        // Our own sheets come first, as they say which of the others are logs.
        for (String sheet : book.sheets().stream()
                .sorted(Comparator.comparing(name -> TableLayout.dueOn(name) == null))
                .toList()) {
            TableScanner log = tables.logs().table(sheet, budget);
            TableScanner table = log == null ? tables.table() : log;
            TableLayout due = TableLayout.dueOn(sheet);
            scan(book.rows(sheet), table::accept);
            if ((due != null || log != null) && table.skippedAll()) {
                problems.add(
                        new Location(file, sheet, 1, 1),
                        "this sheet has no header row",
                        "put back the row that names the columns"
                                + (due == null ? "" : " " + String.join(", ", due.columns())));
            } else if (table.skippedRowsBelow(LogSheets.OWN_COLUMN)) {
                problems.add(
                        new Location(file, sheet, 1, 1),
                        "this sheet has rows, but no other sheet says which list they are",
                        "write its name as the value of a key like leaks[] or data.events[], or delete the sheet");
            }
        }
        tables.logs().require(book.sheets());
        if (tables.isEmpty()) {
            throw new BadInputException(
                    file,
                    "no sheet of this workbook holds a facility's survey",
                    "start from the one that 'ventcheck new --out survey.xlsx' writes, and keep its header rows");
        }
        return tables.finish(false);
    }

    static void scan(SheetRows rows, Predicate<List<DisplayedCell>> rowConsumer) {
        List<DisplayedCell> row = rows.next();
        while (!row.isEmpty() && rowConsumer.test(row)) {
            row = rows.next();
        }
    }
}
