package org.ventcheck.casebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.FileFormat;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.SheetRows;
import org.ventcheck.input.sheet.StreamingWorkbook;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Whitespace;

/** Reads an answer workbook by two of its column headings, wherever the operator has moved them. */
public final class AnswerWorkbookReader {
    /** The heading of the column of findings' keys. Workbooks that are out with operators have it, so it cannot change. */
    public static final String KEY = "Finding key";

    /** The heading of the column that the operator fills in. */
    public static final String ANSWER = "Your answer";

    /** An answer, with the place of its key. */
    record Answer(String key, String text, Location location) {}

    private final List<Answer> answers = new ArrayList<>();
    private final Problems problems = new Problems();
    private final List<Problem> warnings = new ArrayList<>();
    private boolean hasHeaderRow;

    /** A heading that stands in a row without the other. */
    private @Nullable DisplayedCell loneHeading;

    private AnswerWorkbookReader(InputFile file) {
        try (StreamingWorkbook book = StreamingWorkbook.open(file.bytes(), file.name())) {
            book.sheets().forEach(sheet -> scan(book.rows(sheet)));
        }
    }

    /** Whether a file is an answer workbook, even one with faults. */
    static boolean isIn(InputFile file) {
        try {
            return FileFormat.of(file.name()).orElse(null) == FileFormat.XLSX
                    && new AnswerWorkbookReader(file).hasHeading();
        } catch (BadInputException e) {
            return false;
        }
    }

    /**
     * Reads a workbook.
     *
     * @throws BadInputException with every answer that cannot be read or placed
     */
    static AnswerWorkbookReader of(InputFile file) {
        AnswerWorkbookReader rows = new AnswerWorkbookReader(file);
        if (!rows.hasHeaderRow && rows.loneHeading != null) {
            throw new BadInputException(
                    rows.loneHeading.location(),
                    "an answer workbook needs both " + Names.quote(ANSWER) + " and " + Names.quote(KEY)
                            + " in this row",
                    "put back the heading or the column that was changed");
        }
        rows.problems.throwIfAny();
        return rows;
    }

    private boolean hasHeading() {
        return hasHeaderRow || loneHeading != null;
    }

    /** The rows that are filled in. */
    List<Answer> answers() {
        return answers;
    }

    /** The places where the record may not say what the operator meant. */
    List<Problem> getWarnings() {
        return warnings;
    }

    private void scan(SheetRows rows) {
        int keyColumn = 0;
        int answerColumn = 0;
        List<DisplayedCell> header = List.of();
        for (List<DisplayedCell> row = rows.next(); !row.isEmpty(); row = rows.next()) {
            if (findColumn(row, KEY) > 0 && findColumn(row, ANSWER) > 0) {
                keyColumn = findColumn(row, KEY);
                answerColumn = findColumn(row, ANSWER);
                header = row;
                hasHeaderRow = true;
            } else if (keyColumn > 0) {
                readAnswer(findCell(row, keyColumn), findCell(row, answerColumn));
                reportUnlabelledCells(row, header, keyColumn);
            } else if (loneHeading == null) {
                loneHeading = findCell(row, Math.max(findColumn(row, KEY), findColumn(row, ANSWER)));
            }
        }
    }

    private void reportUnlabelledCells(List<DisplayedCell> row, List<DisplayedCell> header, int keyColumn) {
        for (DisplayedCell unlabelledCell : row) {
            if (findCell(row, keyColumn) != null
                    && findCell(header, unlabelledCell.location().column()) == null) {
                warnings.add(new Problem(
                        unlabelledCell.location(),
                        "this cell is under no heading, and was not recorded",
                        "if it is an answer, move it to the column " + Names.quote(ANSWER)
                                + " and receive the workbook again"));
            }
        }
    }

    private void readAnswer(@Nullable DisplayedCell key, @Nullable DisplayedCell answer) {
        if (answer == null) {
            return;
        }
        Problem fault = answer.fault();
        if (fault != null) {
            problems.addAll(List.of(fault));
        } else if (key == null || key.text().isBlank()) {
            problems.add(
                    answer.location(),
                    "this answer is in a row with no finding key",
                    "move it to the row of the finding that it answers");
        } else if (!Whitespace.strip(answer.text().replaceAll("\\p{Cc}", " ")).isBlank()) {
            answers.add(new Answer(key.text().strip().toLowerCase(Locale.ROOT), answer.text(), key.location()));
            if (answer.caveat() != null && answer.caveat() != DisplayedCell.Caveat.STALE_FORMULA) {
                warnings.add(new Problem(
                        answer.location(),
                        "some or all of this answer is struck out or hidden, and it is recorded as plain text",
                        "read it in the workbook before you decide"));
            }
        }
    }

    private static int findColumn(List<DisplayedCell> row, String heading) {
        return row.stream()
                .filter(cell -> Names.fold(cell.text()).equals(Names.fold(heading)))
                .mapToInt(cell -> cell.location().column())
                .findFirst()
                .orElse(0);
    }

    private static @Nullable DisplayedCell findCell(List<DisplayedCell> row, int column) {
        return row.stream()
                .filter(cell -> cell.location().column() == column)
                .findFirst()
                .orElse(null);
    }
}
