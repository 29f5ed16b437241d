package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.SheetRows;
import org.ventcheck.input.sheet.StreamingWorkbook;

/** Each way in which a cell can show something other than it holds. */
class DisplayedCellTest {
    private static final String STYLES = "xl/styles.xml";
    private static final String VOLUME = "<c s='0'><v>1200000</v></c>";
    private static final String VOLUME_ROW = "<row><c t='inlineStr'><is><t>Sm3</t>";

    private static List<DisplayedCell> cells(RawWorkbook raw) {
        List<DisplayedCell> cells = new ArrayList<>();
        try (StreamingWorkbook book = StreamingWorkbook.open(raw.bytes("", "", 0), "a.xlsx")) {
            SheetRows rows = book.rows(book.sheets().get(0));
            for (List<DisplayedCell> row = rows.next(); !row.isEmpty(); row = rows.next()) {
                cells.addAll(row);
            }
        }
        return cells;
    }

    private static String seen(RawWorkbook book) {
        DisplayedCell cell = cells(book).get(0);
        return (cell.fault() == null ? cell.text() : "refused") + (cell.caveat() == null ? "" : ", " + cell.caveat());
    }

    private static String escaped(String code) {
        return code.replace("<", "&lt;");
    }

    private static RawWorkbook survey(String volume) {
        return RawWorkbook.of(WorkbookVariantsTest.BOOK.replace("VOLUME", volume));
    }

    /** Day 45366 is 15 March 2024, and 350 days are 8,400 hours. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#,##0," kSm3"`                               | 1200000  | 1200 kSm3
            0.0,," MSm3"                                  | 1200000  | 1.2 MSm3
            0,.0" kSm3"                                   | 1200000  | 1200 kSm3
            `#,##0,`                                      | 1200000  | refused
            `#,##0`                                       | 1200.4   | 1200.4
            `#\\ ###\\ ##0`                               | 1200000  | 1200000
            [>=1000000]0.0,," MSm3";[>=1000]0," kSm3";0" Sm3" | 2000000 | 2 MSm3
            [>=1000000]0.0,," MSm3";[>=1000]0," kSm3";0" Sm3" | 2000 | 2 kSm3
            [>=1000000]0.0,," MSm3";[>=1000]0," kSm3";0" Sm3" | 20   | 20 Sm3
            [<1]0%;0                                      | 0.5      | 50 %
            [<1]0%;0                                      | 5        | 5
            0" kg";(0" t")                                | -5       | -5 t
            0" t";-0" t";"- t"                            | 0        | 0 t
            0.0;-0.0;"0"                                  | 0        | 0
            0;-0;"nil"                                    | 0        | 0
            [<0.01]"<0,01";0.00                           | 0.004    | 0.004
            [<0.001]"< 0.1 %";0.0%                        | 0.0004   | 0.04 %
            0" t";-0" t";"-"                              | 0        | 0 t
            `_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)` | 0        | 0
            0;-0;"n/a"                                    | 0        | refused
            0;-0;;@                                       | 0        | 0, INVISIBLE
            ;;;                                           | 5        | 5, INVISIBLE
            "ja";;"nei"                                   | 1        | ja
            "1200"                                        | 5        | refused
            0"000"                                        | 5        | refused
            0\\.0                                         | 55       | refused
            "0."0                                         | 5        | refused
            \\-0                                          | 5        | refused
            0" %"                                         | 5        | 5 %
            0%%                                           | 5        | refused
            0" a;b"                                       | 5        | 5 a;b
            General" h"                                   | 5        | 5 h
            [Red][$-414]0.00E+00                          | 1200     | 1200
            `# ?/8`                                       | 1.5      | 1.5
            @                                             | 1.5      | 1.5
            [h]:mm                                        | 350      | 8400 h
            [hh]:mm:ss.00                                 | 350.020833333333 | 8400.5 h
            [mm]:ss                                       | 0.5      | 720 min
            h:mm AM/PM                                    | 0.75     | 18:00:00
            mmm                                           | 45366    | 2024-03-15
            dd.mm.yyyy;@                                  | 45366.25 | 2024-03-15 06:00:00
            dd.mm.yyyy hh:mm                              | 45366    | 2024-03-15 00:00:00
            dd.mm.yyyy hh:mm                              | 45366.0416666666 | 2024-03-15 01:00:00
            yyyy-mm-dd                                    | 1        | 1900-01-01
            yyyy-mm-dd                                    | -1       | refused
            General                                       | NaN      | refused
            """)
    void aNumberIsWhatItsFormatShows(String format, String held, String shown) {
        assertThat(seen(RawWorkbook.of("[A]\n<c><v>" + held + "</v></c>").edit(STYLES, "General", escaped(format))))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0%       | 12
            @" kg"     | 12 kg
            @"000"     | refused
            ;;;        | 12, INVISIBLE
            0;0;0;"13" | refused
            """)
    void aTextIsWhatItsFormatShows(String format, String shown) {
        assertThat(seen(RawWorkbook.of("[A]\n12").edit(STYLES, "General", format)))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Sm      | <vertAlign val='superscript'/> | 3    | Sm3
            CH      | <vertAlign val='subscript'/>   | 4    | CH4
            1200    | <vertAlign val='superscript'/> | 1    | 1200¹
            `1 200 `| <vertAlign val='superscript'/> | 123  | 1 200 ¹²³
            1200    | <vertAlign val='superscript'/> | a    | 1200^a
            1200    | <vertAlign val='subscript'/>   | 1    | 1200^1
            2       | <vertAlign val='superscript'/> | nd   | 2nd
            12      | <b/>                           | 00   | 1200
            12      | <strike val='0'/>              | 00   | 1200
            1300    | <strike/>                      | 1200 | refused
            1       | <color theme='0'/>             | 000  | refused
            vent    | <strike/>                      | s    | vents, STRUCK_OUT
            """)
    void aPartInAFontOfItsOwnNeverJoinsANumberUnseen(String first, String font, String second, String shown) {
        String runs = "<r><t>%s</t></r><r><rPr>%s</rPr><t>%s</t></r><rPh><t>x</t></rPh>".formatted(first, font, second);
        assertThat(seen(RawWorkbook.of("[A]\n<c t='inlineStr'><is>" + runs + "</is></c>")))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <numFmt formatCode='0.00'/>      | A1  | expression | TRUE | 5
            <numFmt formatCode='0%'/>        | A1  | expression | B1   | refused
            <numFmt formatCode='0%'/>        | B:C | expression | B1   | 5
            <numFmt formatCode='0%'/>        | A:A | cellIs     | 4    | refused
            <numFmt formatCode='0%'/>        | A:A | cellIs     | 5    | 5
            <numFmt formatCode=';;;'/>       | A1  | cellIs     | 4    | 5, INVISIBLE
            <font><strike/></font>           | A1  | expression | B1   | 5, MAYBE_HIDDEN
            <font><strike/></font>           | C3 A1:B2 | cellIs | 4   | 5, STRUCK_OUT
            <font><color rgb='FFFFFFFF'/></font> | A1 | cellIs  | 4    | 5, INVISIBLE
            <font><color rgb='FFFF0000'/></font> | A1 | cellIs  | 4    | 5
            """)
    void aConditionalFormatCountsWhereItMayHold(String style, String range, String type, String formula, String shown) {
        String rule = "<conditionalFormatting sqref='%s'><cfRule type='%s' operator='greaterThan' dxfId='0'>"
                + "<formula>%s</formula></cfRule></conditionalFormatting>";
        assertThat(seen(RawWorkbook.of("[A]\n<c><v>5</v></c>")
                        .edit(STYLES, "</cellXfs>", "</cellXfs><dxfs><dxf>" + style + "</dxf></dxfs>")
                        .edit(
                                RawWorkbook.SHEET,
                                "</sheetData>",
                                "</sheetData>" + rule.formatted(range, type, formula))))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ROW          | <row hidden='1'>                                                | filtered rows, and they are counted: A5, B5.
            ROW          | <row ht='0'>                                                    | filtered rows, and they are counted: A5, B5.
            <sheetData>  | <cols><col min='2' max='2' hidden='true'/></cols><sheetData>    | hidden columns, and they are counted: B4, B5.
            <sheetData>  | <cols><col min='1' max='1' width='0'/></cols><sheetData>        | hidden columns, and they are counted: A5.
            <sheetData>  | <cols><col min='3' max='5' hidden='1'/></cols><sheetData>       |
            <sheetData>  | <sheetViews><sheetView showZeros='0'/></sheetViews><sheetData>  |
            </sheetData> | <row hidden='1'><c r='C9' t='s'><v>0</v></c></row></sheetData>  |
            """)
    void aHiddenAnswerIsCountedWithAWarningAndAHiddenQuestionIsNot(String old, String replacement, String warning) {
        boolean row = old.equals("ROW");
        InputFile file = survey(VOLUME)
                .edit(
                        RawWorkbook.SHEET,
                        row ? VOLUME_ROW : old,
                        row ? VOLUME_ROW.replace("<row>", replacement) : replacement)
                .file();

        assertThat(FormatFixtures.methane(file)).isCloseTo(FormatFixtures.METHANE, within(1e-9));
        assertThat(FormatFixtures.remarks(file))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.endsWith(warning));
    }

    @Test
    void aValueInTheColourOfItsCellIsInvisible() {
        RawWorkbook book = RawWorkbook.of("[A]\n<c><v>5</v></c>")
                .edit(STYLES, "<cellXfs>", "<fonts><font><color theme='0'/></font></fonts><cellXfs>");
        assertThat(seen(book)).isEqualTo("5, INVISIBLE");

        String fill = "<fill><patternFill patternType='solid'><fgColor rgb='FF17405C'/></patternFill></fill>";
        assertThat(seen(book.edit(STYLES, "<cellXfs>", "<fills>" + fill + "</fills><cellXfs>")))
                .isEqualTo("5");
    }

    @ParameterizedTest
    @CsvSource({"fullCalcOnLoad='1', 1", "calcMode='manual' calcOnSave='0', 1", "calcMode='manual', 0"})
    void aFormulaThatMayBeOutOfDateIsCountedWithAWarning(String settings, int warnings) {
        InputFile file = survey("<c><f>600000*2</f><v>1200000</v></c>")
                .edit("xl/workbook.xml", "</sheets>", "</sheets><calcPr " + settings + "/>")
                .file();
        assertThat(FormatFixtures.methane(file)).isCloseTo(FormatFixtures.METHANE, within(1e-9));
        assertThat(FormatFixtures.remarks(file))
                .hasSize(warnings)
                .allMatch(text -> text.startsWith("data.stale-formula Inputs!B5"));
    }

    @Test
    void aStoredNumberIsNeverAmbiguous() {
        InputFile file = survey("<c><v>1.234</v></c>").file();
        // 1.234 Sm3 in place of 1,200,000
        assertThat(FormatFixtures.methane(file)).isCloseTo(FormatFixtures.METHANE * 1.234 / 1_200_000, within(1e-9));
        assertThat(FormatFixtures.remarks(file)).isEmpty();
    }

    @Test
    void aMergedWordHoldsDownItsColumnAndHidesWhatLiesUnderIt() {
        RawWorkbook book = RawWorkbook.of(
                        WorkbookVariantsTest.BOOK.replace("VOLUME|data.volume|purge-gas", "1200000|data.volume|turret"))
                .edit(RawWorkbook.SHEET, "</sheetData>", "</sheetData>" + merges("A1:E1", "D4:D5", "E4:E5"));
        assertThat(FormatFixtures.methane(book.file())).isCloseTo(FormatFixtures.METHANE, within(1e-9));
    }

    @Test
    void anAmountMergedOverTwoComponentsIsRefused() {
        RawWorkbook book =
                survey(VOLUME).edit("xl/worksheets/sheet3.xml", "</sheetData>", "</sheetData>" + merges("D2:E2"));
        assertThat(FormatFixtures.faults(book.file()))
                .contains("Gasser!E2: the amount '17,5' is merged over the cells D2:E2");
    }

    private static String merges(String... ranges) {
        return "<mergeCells><mergeCell ref='" + String.join("'/><mergeCell ref='", ranges) + "'/></mergeCells>";
    }

    @Test
    void aSheetsMomentsAreStreamed() {
        RawWorkbook raw =
                RawWorkbook.of("[A]\n<c s='2'><v>45366.5</v></c>\n\n<c t='d'><v>2024-03-15T12:59:59.999Z</v></c>");
        assertThat(cells(raw))
                .map(cell -> cell.location().cell() + " " + cell.text())
                .containsExactly("A1 2024-03-15 12:00:00", "A3 2024-03-15 13:00:00");
        try (StreamingWorkbook book = StreamingWorkbook.open(raw.bytes("", "", 0), "a.xlsx")) {
            assertThatThrownBy(() -> book.rows("2025")).hasMessageContaining("the workbook has no sheet '2025'");
        }
    }
}
