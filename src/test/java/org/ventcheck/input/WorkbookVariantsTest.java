package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as spreadsheets really store them give the clean file's figure, or are refused by sheet and cell. */
class WorkbookVariantsTest {
    static final String BOOK = """
            [Inputs]
            Figures for 2024

            Unit|Value|Key|Source|Comment
            |Fuel gas|data.gas|purge-gas|asked Operations
            Sm3|VOLUME|data.volume|purge-gas
            [Facility]
            Key|Value
            format|<c><v>1</v></c>
            facility.id|<c t='s'><v>0</v></c>
            facility.type|Fixed
            year|<c s='5'><v>2024</v></c>
            [Gasser]
            Gas|Basis|C1|nmVOC|inert|Density (kg/Sm3)
            fuel-gas|mass percent|<c s='1'><v>0.8</v></c>|17,5|<c><v>2.4999999999999996</v></c>|<c><v>0.5</v></c>
            [Survey]
            Type|Present?|Goes to|Own id
            Purge_gas|Ja|vent 12,5 %, recycle 87,5 %|
            amine|<c t='b'><v>0</v></c>
            turret
            [My sums]
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>|anything
            """;

    private static RawWorkbook with(String volume) {
        return RawWorkbook.of(BOOK.replace("VOLUME", volume));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c><v>1200000</v></c>", "<c s='5'><v>1.2E6</v></c>", "<c><f>600000*2</f><v>1200000</v></c>",
                "<c t='str'><f>A1</f><v>1 200 000</v></c>", " 1\u00a0200\u00a0000,0 ", "1200000 sm³"
            })
    void aNumberIsReadHoweverItIsStored(String cell) {
        assertThat(FormatFixtures.methane(with(cell).file())).isCloseTo(FormatFixtures.METHANE, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><f>1+1</f></c>                     | this formula has no stored value
            <c><f>1+1</f><v></v></c>              | this formula has no stored value
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | this cell holds the error '#DIV/0!'
            <c s='2'><v>45413</v></c>             | '2024-05-01' is a date where an amount is due
            <c s='3'><v>1.5</v></c>               | '36 h' has another unit
            <c s='4'><v>5</v></c>                 | '5 Sm3/d' has another unit
            <c s='1'><v>5</v></c>                 | '500 %' has another unit
            <c><v>1E+308</v></c>                  | '1E+308' is too large
            1,200                                 | the comma in '1,200' may mark thousands or decimals
            1.200                                 | the point in '1.200' may mark thousands or decimals
            """)
    void aDoubtfulCellIsRefusedByItsAddress(String cell, String reason) {
        assertThat(FormatFixtures.faults(with(cell).file())).contains("a.xlsx:Inputs!B5: " + reason);
    }

    @Test
    void theZeroThatAProgramStoresForAFormulaIsNotTakenForItsValue() {
        RawWorkbook book = with("<c><f>600000*2</f><v>0</v></c>");
        assertThat(FormatFixtures.methane(book.file())).isZero();

        book.edit("xl/workbook.xml", "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
        assertThat(FormatFixtures.faults(book.file())).contains("Inputs!B5: this formula has no stored value");
    }

    /** Day 45366 from 30 December 1899 is 15 March 2024; the calendar of 1904 starts 1462 days later. */
    @ParameterizedTest
    @CsvSource({"45366,0", "43904,1"})
    void aDateCellIsReadByTheWorkbooksCalendar(int day, int from1904) {
        InputFile file = RawWorkbook.of(BOOK.replace("turret", "teg-regenerator|yes")
                        .replace(
                                "Sm3|VOLUME|data.volume|purge-gas",
                                "|<c s='2'><v>" + day + "</v></c>|data.verified|teg-regenerator"))
                .edit("xl/workbook.xml", "<workbookPr/>", "<workbookPr date1904='" + from1904 + "'/>")
                .file();
        assertThat(FormatFixtures.assess(file)
                        .submission()
                        .sources()
                        .get(1)
                        .data()
                        .date("verified"))
                .hasToString("2024-03-15");
    }

    @Test
    void inputsFindASourceByItsTypeOnlyWhileThatIsSure() {
        String renamed = BOOK.replace("VOLUME", "1200000").replace("87,5 %|", "87,5 %|main");
        assertThat(FormatFixtures.methane(RawWorkbook.of(renamed).file()))
                .isCloseTo(FormatFixtures.METHANE, within(1e-9));
        assertThat(FormatFixtures.faults(RawWorkbook.of(renamed.replace("turret", "purge-gas|yes|vent|spare"))
                        .file()))
                .contains("Inputs!D4: the survey has several sources of type 'purge-gas'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Ja             ; nei           ; which Survey!A2 says is not present
            Ja             ; maybe         ; Survey!B2: 'maybe' is neither yes nor no
            gas|purge-gas  ; gas|purge-gaz ; Inputs!D4: unknown source 'purge-gaz'
            Goes to        ; Goes          ; Survey!C1: unknown column 'Goes'
            Type|Present?  ; Kind|There?   ; Survey!A1: this sheet has no header row
            |mass percent| ; ||            ; Gasser!A2: this row has no basis
            """)
    void nothingThatWasFilledInIsDropped(String old, String replacement, String reason) {
        String book = BOOK.replace("VOLUME", "1200000").replace(old, replacement);
        assertThat(FormatFixtures.faults(RawWorkbook.of(book).file())).contains(reason);
    }

    @Test
    void aFindingPointsToItsCell() {
        assertThat(FormatFixtures.assess(with("").file()).findings())
                .filteredOn(finding -> finding.location().brief().equals("Survey!A2"))
                .isNotEmpty();
    }
}
