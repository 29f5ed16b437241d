package org.ventcheck.input.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell.Caveat;
import org.ventcheck.input.sheet.StoredRowReader.Batch;
import org.ventcheck.input.sheet.StoredRowReader.StoredRow;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/**
 * The rows of one sheet, from the top down. At most two batches of them are held in memory. In a long sheet, another
 * thread parses the next batch while the caller takes the current one.
 */
public final class SheetRows {
    private final StoredRowReader reader;
    private final String file;
    private final boolean isSheetHidden;
    private final StoredCell.Settings settings;
    private final SheetRanges ranges;
    private Batch batch = new Batch(List.of(), false, null);
    private int rowIndex;
    private @Nullable CompletableFuture<Batch> nextBatch;

    /** What the sheets of a workbook have in common. */
    record WorkbookContext(CellStyles styles, List<CellText> strings, StoredCell.Settings settings) {}

    SheetRows(XMLStreamReader xml, Location sheet, boolean isSheetHidden, WorkbookContext context, SheetRanges ranges) {
        this.reader = new StoredRowReader(xml, sheet, context);
        this.file = sheet.file();
        this.isSheetHidden = isSheetHidden;
        this.settings = context.settings();
        this.ranges = ranges;
    }

    /**
     * The cells of the next row that holds anything, from left to right; none after the last row.
     *
     * @throws BadInputException if the sheet is damaged or beyond a limit
     */
    public List<DisplayedCell> next() {
        return StreamingWorkbook.reading(file, this::findNextRow);
    }

    private List<DisplayedCell> findNextRow() {
        while (rowIndex < batch.rows().size() || advanceBatch()) {
            List<DisplayedCell> cells = displayRow(batch.rows().get(rowIndex++));
            if (!cells.isEmpty()) {
                return cells;
            }
        }
        if (batch.failure() != null) {
            throw batch.failure();
        }
        return List.of();
    }

    /** Moves to the next batch, and returns whether there is one with rows. */
    private boolean advanceBatch() {
        if (batch.isLast()) {
            return false;
        }
        // A caller that only looks for the header stops within the first batch, and starts no thread.
        boolean isFirst = batch.rows().isEmpty();
        try {
            batch = nextBatch == null ? reader.readBatch() : nextBatch.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof Error error ? error : new AssertionError("readBatch threw an exception", e);
        }
        rowIndex = 0;
        nextBatch = isFirst || batch.isLast() ? null : CompletableFuture.supplyAsync(reader::readBatch);
        return !batch.rows().isEmpty();
    }

    private List<DisplayedCell> displayRow(StoredRow row) {
        ranges.enter(row.number());
        List<DisplayedCell> cells = new ArrayList<>(row.cells().size());
        for (StoredCell stored : row.cells()) {
            DisplayedCell cell =
                    stored.seen(settings, ranges.rulesAt(stored.at().column()));
            if (!cell.isEmpty()) {
                cells.add(cell.with(findCaveat(cell, row)));
            }
        }
        return ranges.merged(cells);
    }

    private @Nullable Caveat findCaveat(DisplayedCell cell, StoredRow row) {
        if (isSheetHidden) {
            return Caveat.HIDDEN_SHEET;
        }
        if (row.isHidden()) {
            return Caveat.HIDDEN_ROW;
        }
        if (reader.isColumnHidden(cell.location().column())) {
            return Caveat.HIDDEN_COLUMN;
        }
        return !reader.showsZeros()
                        && cell.kind() == DisplayedCell.Kind.NUMBER
                        && cell.text().matches("0( .*)?")
                ? Caveat.INVISIBLE
                : null;
    }
}
