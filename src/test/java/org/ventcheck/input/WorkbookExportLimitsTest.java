package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.SheetRows;
import org.ventcheck.input.sheet.StreamingWorkbook;
import org.ventcheck.problem.BadInputException;

/** An export's largest sheet is checked while it is read. That must give what checking it beforehand gives. */
class WorkbookExportLimitsTest {
    /** The rows make the sheet the largest part, and longer than one block of the search for ranges. */
    private static RawWorkbook createWorkbook() {
        return RawWorkbook.of(
                "[Readings]\nTime|Flow\n" + "2025-01-01|<c><v>5</v></c>\n".repeat(1000) + "last|<c>MARKER</c>\n");
    }

    private static List<List<DisplayedCell>> readRows(StreamingWorkbook workbook) {
        try (workbook) {
            return Stream.generate(workbook.rows("Readings")::next)
                    .takeWhile(row -> !row.isEmpty())
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "<v>MARKER</v>, 1, 2000, digits in a number",
        "<v>1<!--MARKER--></v>, x, 400000, bytes in one value",
        "MARKER, <a>, 40, levels of nesting",
        "<is>MARKER</is>, <a/>, 200000, damaged",
        "</c></row>MARKER<row><c>, <row/>, 3000001, limit of"
    })
    void aSheetBeyondALimitIsRefused(String cell, String repeated, int count, String expectedMessage) {
        byte[] bytes = createWorkbook().edit(RawWorkbook.SHEET, "MARKER", cell).bytes("MARKER", repeated, count);
        assertThatThrownBy(() -> readRows(StreamingWorkbook.openExport(bytes, "a.xlsx")))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.problems().get(0).message()).contains(expectedMessage));
    }

    @Test
    void aLongSheetGivesEachRowInOrderBeforeItsFailure() {
        byte[] bytes = createWorkbook()
                .edit(RawWorkbook.SHEET, "MARKER</c></row>", "</c></row>MARKER<row><c><c/></c></row>")
                .bytes("MARKER", "<row><c><v>1</v></c></row>", 50_000);
        try (StreamingWorkbook workbook = StreamingWorkbook.openExport(bytes, "a.xlsx")) {
            SheetRows rows = workbook.rows("Readings");
            assertThat(IntStream.generate(() -> rows.next().get(0).location().line())
                            .limit(51_002)
                            .toArray())
                    .isEqualTo(IntStream.rangeClosed(1, 51_002).toArray());
            assertThatThrownBy(rows::next).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void aDocumentTypeIsRefused() {
        byte[] bytes = createWorkbook()
                .edit(RawWorkbook.SHEET, "<worksheet>", "<!DOCTYPE worksheet><worksheet>")
                .bytes("MARKER", "", 0);
        assertThatThrownBy(() -> readRows(StreamingWorkbook.openExport(bytes, "a.xlsx")))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.problems().get(0).message()).contains("document type"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<v>1<![CDATA[2]]>.5</v>", "<f>1+1</f><v></v>", "<f>1+1</f><v>2</v>"})
    void theRowsAreThoseOfAWorkbookThatIsCheckedBeforehand(String cell) {
        byte[] bytes = createWorkbook()
                .edit(
                        RawWorkbook.SHEET,
                        "</sheetData>",
                        "</sheetData><mergeCells><mergeCell ref='B2:B3'/></mergeCells>")
                .bytes("MARKER", cell, 1);
        List<List<DisplayedCell>> rows = readRows(StreamingWorkbook.openExport(bytes, "a.xlsx"));
        assertThat(rows).hasSize(1002).isEqualTo(readRows(StreamingWorkbook.open(bytes, "a.xlsx")));
        assertThat(rows.get(2).get(1).merge()).isEqualTo("B2:B3");
    }
}
