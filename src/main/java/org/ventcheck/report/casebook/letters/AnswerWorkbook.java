package org.ventcheck.report.casebook.letters;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.ventcheck.casebook.AnswerWorkbookReader;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.WorkbookPostProcessor;
import org.ventcheck.report.letter.LetterModel;

/** The workbook in which an operator answers a letter: one row for each point. */
final class AnswerWorkbook {
    private static final List<String> HEADINGS = List.of(
            "Point",
            "Facility",
            "Year",
            "About",
            "What we found",
            "What we ask",
            AnswerWorkbookReader.ANSWER,
            AnswerWorkbookReader.KEY);
    private static final List<Integer> WIDTHS = List.of(7, 14, 7, 24, 46, 38, 58, 15);
    private static final int ANSWER = HEADINGS.indexOf(AnswerWorkbookReader.ANSWER);
    private static final int LINE_HEIGHT = 15;
    private static final int LEAST_LINES = 4;
    private static final int MOST_LINES = 27;

    private AnswerWorkbook() {}

    static byte[] of(Letter letter) throws IOException {
        ByteArrayOutputStream draft = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(draft, "Ventcheck", null)) {
            points(workbook.newWorksheet("Answers"), letter.points());
            guide(workbook.newWorksheet("How to answer"), letter);
        }
        return OutputFile.bytes(
                out -> WorkbookPostProcessor.copy(new SeekableInMemoryByteChannel(draft.toByteArray()), out));
    }

    private static void points(Worksheet sheet, List<FindingCase> points) {
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.pageScale(60);
        for (int c = 0; c < HEADINGS.size(); c++) {
            sheet.width(c, WIDTHS.get(c));
            sheet.inlineString(0, c, HEADINGS.get(c));
            sheet.style(0, c).bold().fontColor("FFFFFF").fillColor("134F6B").set();
        }
        for (int r = 1; r <= points.size(); r++) {
            FindingCase point = points.get(r - 1);
            String reason = LetterPhrases.findFollowUpReason(point);
            List<Object> cells = List.of(
                    r,
                    LetterPhrases.facility(point.receipt().event()),
                    point.year(),
                    LetterPhrases.formatTitle(point),
                    LetterPhrases.formatMessage(point),
                    point.finding().remedy() + (reason == null ? "" : " " + reason),
                    "",
                    point.key());
            int lines = LEAST_LINES;
            for (int c = 0; c < cells.size(); c++) {
                cell(sheet, r, c, cells.get(c));
                lines = Math.max(lines, 1 + cells.get(c).toString().length() / (WIDTHS.get(c) - 3));
            }
            sheet.rowHeight(r, Math.min(lines, MOST_LINES) * LINE_HEIGHT);
        }
    }

    /** The answer's cell is formatted as text, so that one which starts with a dash is taken for no formula. */
    private static void cell(Worksheet sheet, int row, int column, Object value) {
        StyleSetter style = sheet.style(row, column)
                .wrapText(true)
                .verticalAlignment("top")
                .horizontalAlignment("left")
                .borderStyle(BorderStyle.THIN)
                .borderColor("D5DBE0");
        if (value instanceof Integer number) {
            sheet.value(row, column, number);
        } else if (column == ANSWER) {
            style.format("@").fillColor("FFF8DC");
        } else {
            style.format("@");
            sheet.inlineString(row, column, LetterModel.sanitize(value.toString()));
        }
        style.set();
    }

    private static void guide(Worksheet sheet, Letter letter) {
        List<String> lines = List.of(
                "Answers from " + letter.operator() + " to the letter of "
                        + LetterPhrases.formatDate(letter.head().date()) + ", case " + letter.caseNumber(),
                "Write each answer in the yellow column of the sheet Answers, and return this workbook by "
                        + LetterPhrases.formatDate(letter.deadline()) + ".",
                "Leave the headings and the column " + AnswerWorkbookReader.KEY
                        + " as they are. They tie each answer to its point.",
                LetterPhrases.REVISION_REQUEST);
        sheet.width(0, 120);
        for (int r = 0; r < lines.size(); r++) {
            sheet.inlineString(r, 0, LetterModel.sanitize(lines.get(r)));
        }
        sheet.style(0, 0).bold().set();
    }
}
