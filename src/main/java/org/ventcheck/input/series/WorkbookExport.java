package org.ventcheck.input.series;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.SheetRows;
import org.ventcheck.input.sheet.StreamingWorkbook;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** An export on one sheet of a workbook. Rows that are hidden or filtered away count like any other. */
public final class WorkbookExport implements Export {
    private final String file;
    private final String sheet;
    private final IOSupplier<InputStream> opener;
    private final LongConsumer progress;
    private @Nullable StreamingWorkbook book;
    private @Nullable String found;

    /**
     * @param sheet empty for the first one that has the heading
     * @param progress is told the number of each row that is read
     */
    public WorkbookExport(String file, String sheet, IOSupplier<InputStream> opener, LongConsumer progress) {
        this.file = file;
        this.sheet = sheet;
        this.opener = opener;
        this.progress = progress;
    }

    @Override
    public void scan(Predicate<String> heading, Predicate<Cells> taker) {
        StreamingWorkbook open = book == null ? open() : book;
        book = open;
        if (found == null) {
            found = sheet.isEmpty()
                    ? onlySheetWith(heading, open)
                    : Objects.requireNonNullElse(Names.match(sheet, open.sheets()), sheet);
        }
        SheetRows rows = open.rows(found);
        List<DisplayedCell> cells = rows.next();
        while (!cells.isEmpty() && taker.test(new SheetCells(cells))) {
            progress.accept(cells.get(0).location().line());
            cells = rows.next();
        }
    }

    private StreamingWorkbook open() {
        try (InputStream in = opener.get()) {
            byte[] bytes = in.readNBytes(Limits.WORKBOOK_EXPORT_BYTES + 1);
            if (bytes.length > Limits.WORKBOOK_EXPORT_BYTES) {
                throw new BadInputException(
                        file,
                        "the workbook is larger than the limit of " + (Limits.WORKBOOK_EXPORT_BYTES >> 20) + " MB",
                        "save the sheet of readings as CSV");
            }
            return StreamingWorkbook.openExport(bytes, file);
        } catch (IOException e) {
            throw Export.unreadable(file);
        }
    }

    private String onlySheetWith(Predicate<String> heading, StreamingWorkbook open) {
        List<String> having = open.sheets().stream()
                .filter(name -> Stream.generate(open.rows(name)::next)
                        .limit(ExportHeader.WITHIN)
                        .flatMap(List::stream)
                        .anyMatch(cell -> heading.test(cell.text())))
                .toList();
        if (having.size() > 1) {
            throw new BadInputException(
                    file,
                    "the column is on several sheets: "
                            + Names.list(having.stream().map(Names::quote).toList(), "and"),
                    "name one in the series, as in sheet: \"" + having.get(0) + "\"");
        }
        return having.isEmpty() ? open.sheets().get(0) : having.get(0);
    }

    @Override
    public List<String> sheets() {
        return book == null ? List.of() : book.sheets();
    }

    @Override
    public Location place(int line, int column) {
        return new Location(file, Objects.requireNonNullElse(found, sheet), line, column);
    }

    @Override
    public void close() {
        if (book != null) {
            book.close();
        }
    }

    /** A cell with an error, such as #N/A, is as good as empty. */
    private record SheetCells(List<DisplayedCell> cells) implements Export.Cells {
        @Override
        public int size() {
            return cells.get(cells.size() - 1).location().column();
        }

        @Override
        public String text(int column) {
            DisplayedCell cell = at(column);
            // A number's format may show a unit after it.
            int end = cell == null || !isStored(column) ? -1 : cell.text().indexOf(' ');
            return cell == null ? "" : end < 0 ? cell.text() : cell.text().substring(0, end);
        }

        @Override
        public String formatUnit(int column) {
            DisplayedCell cell = isStored(column) ? at(column) : null;
            int space = cell == null ? -1 : cell.text().indexOf(' ');
            return cell == null || space < 0 ? "" : cell.text().substring(space + 1);
        }

        @Override
        public boolean isStored(int column) {
            DisplayedCell cell = at(column);
            return cell != null && cell.kind() == DisplayedCell.Kind.NUMBER;
        }

        @Override
        public int line() {
            return cells.get(0).location().line();
        }

        private @Nullable DisplayedCell at(int column) {
            for (int i = Math.min(column, cells.size() - 1); i >= 0; i--) {
                if (cells.get(i).location().column() == column + 1) {
                    return cells.get(i);
                }
            }
            return null;
        }
    }
}
