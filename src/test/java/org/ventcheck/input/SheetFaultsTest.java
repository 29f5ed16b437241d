package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.problem.ReadingVersion;

/** Lab sheets, logs and zips as users save them. The facilities are invented. */
class SheetFaultsTest {
    private static final Path DIRECTORY = Path.of("src/test/resources/sheets");
    /** 500,000 Sm3 × 90 mol% × 16.043 kg/kmol ÷ 23.645 Sm3/kmol. */
    private static final double LAB_METHANE = 305.3247;
    /** The twelve months sum to 528,670 Sm3, of the same gas. */
    private static final double SERIES_METHANE = 322.832;

    private static InputFile loadCase(String name) {
        return InputFile.read(DIRECTORY.resolve(name));
    }

    private static String readFacility(String directory) throws IOException {
        return Files.readString(DIRECTORY.resolve(directory).resolve("facility.yaml"));
    }

    private static InputFile attach(String facility, String name, String content) {
        return new InputFile(
                "facility.yaml",
                facility.getBytes(StandardCharsets.UTF_8),
                Attachments.inMemory(Map.of(name, content.getBytes(StandardCharsets.UTF_8))));
    }

    private static InputFile attachLabSheet(String sheet) throws IOException {
        return attach(readFacility("lab-sheet-layout"), "lab.csv", sheet);
    }

    private static InputFile attachLabSheet(String sheet, String basis) throws IOException {
        return attach(
                readFacility("lab-sheet-layout").replace("lab.csv", "lab.csv, basis: " + basis), "lab.csv", sheet);
    }

    /** Returns the findings of {@code severity}, each as its id and message. */
    private static List<String> listFindings(InputFile file, String severity) {
        return FormatFixtures.outcome(file)
                .get("findings")
                .valueStream()
                .filter(finding -> finding.get("severity").asText().equals(severity))
                .map(finding -> finding.get("id").asText() + ": "
                        + finding.get("message").asText())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "component-spellings/facility.yaml, " + LAB_METHANE,
        "lab-sheet-layout/facility.yaml, " + LAB_METHANE,
        "mass-basis-unread/facility.yaml, " + LAB_METHANE,
        "file-name-encoding/facility.zip, " + SERIES_METHANE,
        "unit-spellings/facility.yaml, " + SERIES_METHANE
    })
    void anOrdinaryFileGivesItsFigure(String name, double expectedMethane) {
        assertThat(FormatFixtures.methane(loadCase(name))).isCloseTo(expectedMethane, within(0.01));
        assertThat(listFindings(loadCase(name), "error")).isEmpty();
    }

    /** 90, 6, 3 and 1 mol% of C1, C2, C3 and N2 are 80.9079, 10.1096, 7.4128 and 1.5697 % by mass. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sampled,C1 wt%,C2 wt%,C3 wt%,N2 wt%\n2025-02-01,80.9079,10.1096,7.4128,1.5697",
                "Date,C1,C2,C3,N2\n,% m/m,% m/m,% m/m,% m/m\n2025-02-01,80.9079,10.1096,7.4128,1.5697",
                "Date,Unit,C1,C2,C3,N2\n2025-02-01,% w/w,80.9079,10.1096,7.4128,1.5697",
                "sampled,Basis,C1,C2,C3,N2\n2025-02-01,mass-percent,80.9079,10.1096,7.4128,1.5697",
                "Composition in per cent by weight\nsampled,C1,C2,C3,N2\n2025-02-01,80.9079,10.1096,7.4128,1.5697",
                "Component,Gew.-%\nC1,80.9079\nC2,10.1096\nC3,7.4128\nN2,1.5697",
                "Basis:,mass\nsampled,C1,C2,C3,N2\n2025-02-01,80.9079,10.1096,7.4128,1.5697",
                "sampled,C1,C2,C3,N2\n2025-02-01,80.9079,10.1096,7.4128,1.5697\nAll results are in wt%",
                "sampled,C1 [kg/kg],C2 [kg/kg],C3 [kg/kg],N2 [kg/kg]\n2025-02-01,0.809079,0.101096,0.074128,0.015697",
                "Prøvedato:;01.02.2025\nKomponent;Verdi;Enhet\nMetan;80,9079;vekt%\nEtan;10,1096;vekt%\nPropan;7,4128;vekt%\n"
                        + "Nitrogen;1,5697;vekt%\nH2S;i.p.;ppm\nSum;100;vekt%\nBrennverdi;40,1;MJ/Sm3",
                "Component,mol %,wt %,MW\nC1,90,80.9079,16.04\nC2,6,10.1096,30.07\nC3,3,7.4128,44.1\nN2,1,1.5697,28.01",
                "Sample no,Date,Methane,Ethane,Propane,2-m-C5,M-cy-C6,O2,Sum,Wobbe index\n7,01.02.2025,90,6,3.9,0.05,0.05,ND,100,52",
                "Date,C1,C2,C3,N2,H2S (ppm)\n2025-02-01,90,6,3,1,<0.1\nH2S is in ppm by weight",
                "Sample,Date,C1,C2,He\nA,02/01/2025,90,10,n/a\nB,08/21/2025,90,10,-\nAverage,,90,10,",
                "Analysed by mass spectrometry\nC1;C2\n90;10\nWater content 0,01 wt%",
                "C1;90\nC2;10\nTotal;100\nLiquid content (wt%);0,01",
                "Komponent;Masseandel (%)\nC1;80,9079\nC2;10,1096\nC3;7,4128\nN2;1,5697",
                "sampled,mole-percent.methane,mole-percent.ethane\n2025-02-01,90,10"
            })
    void aLabSheetIsReadOnTheBasisThatItStates(String sheet) throws IOException {
        assertThat(FormatFixtures.methane(attachLabSheet(sheet))).isCloseTo(LAB_METHANE, within(0.01));
        assertThat(listFindings(attachLabSheet(sheet), "error")).isEmpty();
    }

    @Test
    void aTraceUnitInAComponentsNameIsUsed() throws IOException {
        String facility = readFacility("lab-sheet-layout")
                .replace("analyses: {file: lab.csv}", "mole-percent: {C1: 90, C2: 10, H2S (ppm): 0.8}");
        assertThat(FormatFixtures.methane(FormatFixtures.file("a.yaml", facility)))
                .isCloseTo(LAB_METHANE, within(0.01));
    }

    @Test
    void aLabSheetInAWorkbookIsReadWithItsFindings() throws IOException {
        byte[] workbook = RawWorkbook.of(
                        "[Lab]\nComponent|% w/w\nC1|80.9079\nC2|10.1096\nC3|7.4128\nN2|<c><v>1.5697</v></c>\n")
                .edit(
                        RawWorkbook.SHEET,
                        "<row><c t='inlineStr'><is><t>N2",
                        "<row hidden='1'><c t='inlineStr'><is><t>N2")
                .bytes("", "", 0);
        InputFile file = new InputFile(
                "facility.yaml",
                readFacility("lab-sheet-layout").replace("lab.csv", "lab.xlsx").getBytes(StandardCharsets.UTF_8),
                Attachments.inMemory(Map.of("lab.xlsx", workbook)));
        assertThat(FormatFixtures.methane(file)).isCloseTo(LAB_METHANE, within(0.01));
        assertThat(FormatFixtures.remarks(file)).singleElement().asString().startsWith("data.hidden-input Lab!B5");
    }

    @Test
    void estimateRefusesAPointThatMayMarkThousands() {
        Cli run = Cli.run("estimate", DIRECTORY.resolve("thousands-typed.yaml"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("'410.000 Sm3' may mark thousands or decimals");
    }

    @Test
    void aClosedYearKeepsItsReadingOfTheBasis() {
        InputFile file = loadCase("mass-basis-unread/facility.yaml").withReadingVersion(ReadingVersion.V1);
        assertThat(FormatFixtures.methane(file)).isCloseTo(LAB_METHANE * 80.9079 / 90, within(0.01));
    }

    @Test
    void theFacilityFileGivesTheBasisOfASheetThatStatesNone() throws IOException {
        InputFile file = attachLabSheet("C1,C2,C3,N2\n80.9079,10.1096,7.4128,1.5697", "mass-percent");
        assertThat(FormatFixtures.methane(file)).isCloseTo(LAB_METHANE, within(0.01));
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void conversionKeepsTheDeclaredBasis(FileFormat format) throws IOException {
        InputFile file = attachLabSheet("C1,C2,C3,N2\n80.9079,10.1096,7.4128,1.5697", "mass-percent");
        InputFile converted =
                new InputFile("a" + format.extension(), FormatFixtures.write(format, file), file.attachments());
        assertThat(FormatFixtures.methane(converted)).isCloseTo(LAB_METHANE, within(0.01));
    }

    @Test
    void aFacilityFileThatContradictsTheSheetIsAnErrorNamingBoth() throws IOException {
        assertThat(FormatFixtures.faults(attachLabSheet("C1 (% w/w),C2 (% w/w)\n90,10", "mole-percent")))
                .contains("facility.yaml:5", "'basis' is mole-percent", "lab.csv:1:1", "C1 (% w/w)");
    }

    @Test
    void aBasisColumnThatContradictsTheHeadingsIsAnErrorNamingBoth() throws IOException {
        assertThat(listFindings(attachLabSheet("Basis,C1 (% w/w),C2 (% w/w)\nmole-percent,90,10"), "error"))
                .singleElement()
                .asString()
                .contains("data.basis-contradicted", "% w/w", "mole-percent");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sampled,C1,C2,Ethnae/2025-02-01,90,9.7,0.3 | unknown component 'Ethnae'",
                "sampled,C1,C2/2025-02-01,90,9.7,0.3 | has no heading",
                "Date,Stream,C1,C2/2025-02-01,Fuel,90,10/2025-08-01,Flare,70,30 | several sample points",
                "Reported in mol% and wt%/Date,C1,C2/2025-02-01,90,10 | both moles and mass",
                "sampled,C1,C7,C6+/2025-02-01,97,2,3 | C6+ is given beside components that it holds"
            })
    void aValueThatWouldBeLostOrMisreadIsRefused(String sheet, String expectedMessage) throws IOException {
        assertThat(FormatFixtures.faults(attachLabSheet(sheet.replace('/', '\n'))))
                .contains(expectedMessage);
    }

    @Test
    void aPlusFractionBesideItsComponentsIsAnError() throws IOException {
        assertThat(listFindings(loadCase("plus-fraction-twice/facility.yaml"), "error"))
                .singleElement()
                .asString()
                .contains("data.plus-fraction-twice", "C6+", "C7 and C8");
        assertThat(listFindings(attachLabSheet("C1,99.2\nHexanes plus,0.8\nBenzene,0.1\nToluene,0.1"), "error"))
                .singleElement()
                .asString()
                .contains("Hexanes plus", "Benzene and Toluene");
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void conversionKeepsThePlusFractionError(FileFormat format) throws IOException {
        String facility = readFacility("lab-sheet-layout")
                .replace("analyses: {file: lab.csv}", "mole-percent: {C1: 99.3, C7: 0.3, C8: 0.2, C6+: 0.7}");
        InputFile converted = FormatFixtures.convert(FormatFixtures.file("a.yaml", facility), format);
        assertThat(listFindings(converted, "error")).singleElement().asString().contains("plus-fraction-twice");
    }

    @Test
    void aTagThatIsFoundAgainIsPointedOutOnlyWhereTheRegisterIsCounted() throws IOException {
        assertThat(listFindings(loadCase("leak-found-again/facility.yaml"), "warning"))
                .anyMatch(finding -> finding.startsWith("data.leak-found-again: The tag V-1 is found leaking 2 times"));
        String facility = readFacility("leak-found-again");
        String leaks = "tag,kind,found\nPV 7,valve,2025-01-05\npv-7,valve,2025-04-01\nPV-7,valve,2025-09-01";
        assertThat(listFindings(attach(facility, "leaks.csv", leaks), "warning"))
                .anyMatch(finding -> finding.contains("PV 7 is found leaking 3 times"));
        assertThat(listFindings(attach(facility.replace("1500", "1500, leaking: 1"), "leaks.csv", leaks), "warning"))
                .noneMatch(finding -> finding.startsWith("data.leak-found-again"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "IBM850", "UTF-8"})
    void aZipIsReadInEachCodePageOfItsNames(String charset) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName(charset))) {
            zip.putNextEntry(new ZipEntry("Åsgård/facility.yaml"));
            zip.write(readFacility("lab-sheet-layout")
                    .replace("lab.csv", "prøver/gåss.csv")
                    .getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("Åsgård/prøver/gåss.csv"));
            zip.write("C1,C2\n90,10\n".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(FormatFixtures.methane(new InputFile("a.zip", bytes.toByteArray())))
                .isCloseTo(LAB_METHANE, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 000 Sm3", "10^3 Sm3", "10³ Sm³", "E3 Sm3", "e3Sm3", "x1000 Sm3", "Sm3 x 1000", "1e3 Sm3"})
    void aPowerOfTenInAHeadingScalesTheColumn(String unit) throws IOException {
        String export =
                Files.readString(DIRECTORY.resolve("unit-spellings/meter.csv")).replace("1000 Sm3", unit);
        assertThat(FormatFixtures.methane(attach(readFacility("unit-spellings"), "meter.csv", export)))
                .isCloseTo(SERIES_METHANE, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1000 Sm3)", "[1000 Sm3]", "[10^3 Sm3]", "(E3 Sm3)"})
    void aPowerOfTenInALogsHeadingScalesTheColumn(String unit) {
        String facility =
                FormatFixtures.YAML.replaceFirst("(?s)sources:.*absent", "sources: {file: sources.csv}\nabsent");
        String log = "type,to,method,data.gas,data.volume " + unit + "\npurge-gas,vent,gas-flow,fuel-gas,150\n";
        // 150,000 Sm3 × 0.5 kg/Sm3 × 80 %
        assertThat(FormatFixtures.methane(attach(facility, "sources.csv", log))).isCloseTo(60, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void aPointThatMayMarkThousandsIsAnErrorInEveryFormat(FileFormat format) {
        InputFile typed = loadCase("thousands-typed.yaml");
        for (InputFile file : List.of(typed, FormatFixtures.convert(typed, format))) {
            assertThat(listFindings(file, "error"))
                    .anyMatch(finding -> finding.startsWith("data.ambiguous-number: 410.000 Sm3"));
        }
    }

    @ParameterizedTest
    @CsvSource({"rate (g/h), 1.200", "concentration (ppm), 10.000"})
    void aPointThatMayMarkThousandsIsAnErrorInALog(String heading, String number) throws IOException {
        String leaks = "tag,kind,found," + heading + "\nV-1,valve,2025-03-01," + number;
        assertThat(listFindings(attach(readFacility("leak-found-again"), "leaks.csv", leaks), "error"))
                .singleElement()
                .asString()
                .startsWith("data.ambiguous-number: " + number);
    }
}
