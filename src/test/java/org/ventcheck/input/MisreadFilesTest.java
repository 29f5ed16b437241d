package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.problem.Names;

/** Whole files, all invented, that a reader easily gets wrong. Most are clean.yaml with one change. */
class MisreadFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/reading");

    private static InputFile file(String name) {
        return InputFile.read(FOLDER.resolve(name));
    }

    private static JsonNode totals(String name) {
        return FormatFixtures.outcome(file(name)).get("totals");
    }

    /** 1,200,000 Sm3 of methane at 16.043 kg/kmol and 23.645 Sm3/kmol is 814.2 t. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "scaled-format.xlsx",
                "strict.xlsx",
                "empty-style.xlsx",
                "relative-target.xlsx",
                "conditional-format.xlsx",
                "redefined-format.xlsx",
                "rich-text-unit.xlsx",
                "tab-after-colon.yaml",
                "schema-key.json"
            })
    void givesTheFigureThatItsUserSees(String name) {
        assertThat(FormatFixtures.methane(file(name))).isCloseTo(814.2, within(0.05));
        assertThat(FormatFixtures.remarks(file(name))).isEmpty();
    }

    @Test
    void elapsedHoursAreHours() {
        assertThat(totals("hours-cell.xlsx")).isEqualTo(totals("clean.yaml"));
    }

    /** Both sources now vent all of the same gas: 410,000 Sm3, and 9.5 Sm3/h for 8,400 h. */
    @Test
    void aMergedRouteHoldsForEachRow() {
        List<JsonNode> methane = FormatFixtures.outcome(file("merged-route.xlsx"))
                .get("sources")
                .valueStream()
                .map(source -> source.get("methane_t"))
                .toList();
        assertThat(methane.get(1).asDouble() / methane.get(0).asDouble()).isCloseTo(9.5 * 8400 / 410_000, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            superscript.xlsx       | D11: the raised mark in '10⁶' may be a power or a footnote
            merged-value.xlsx      | the amount '1200' is merged over the cells B
            number-became-date.csv | 23:4: '09.mai' is a date where an amount is due; a spreadsheet may have taken
            """)
    void isRefusedForItsTrueCause(String name, String reason) {
        assertThat(FormatFixtures.faults(file(name))).contains(reason).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "hidden-sheet.xlsx, 12.7, are hidden with the whole sheet, data.hidden-input",
        "struck-out.xlsx, 3.7, are struck out, data.struck-out-input"
    })
    void whatIsOutOfSightIsCountedWithAFinding(String name, double tonnes, String how, String findingId) {
        // The clean file's two leaks are 3.7 t of gas, and the hidden sheet adds one of 9 t.
        String leaks = "/sources/2/methane_t";
        double clean = FormatFixtures.outcome(file("clean.yaml")).at(leaks).asDouble();
        assertThat(FormatFixtures.outcome(file(name)).at(leaks).asDouble())
                .isCloseTo(clean * tonnes / 3.7, within(1e-9));
        assertThat(FormatFixtures.remarks(file(name)))
                .singleElement()
                .asString()
                .startsWith(findingId + " ")
                .contains(how);
    }

    @Test
    void aDateStoredInIsoFormIsRead() {
        InputFile file = file("iso-date-cell.xlsx");
        assertThat(FormatFixtures.methane(file)).isEqualTo(5);
        assertThat(FormatFixtures.assess(file)
                        .submission()
                        .sources()
                        .get(0)
                        .data()
                        .date("verified"))
                .hasToString("2023-03-15");
    }

    @ParameterizedTest
    @CsvSource({
        "point-for-thousands.yaml, 1.200 kg is read as 1.2 kg., it is 1 200 kg.",
        "point-for-thousands.xlsx, 410.000 Sm3 is read as 410 Sm3., it is 410 000 Sm3."
    })
    void aPointThatMayMarkThousandsGetsBothReadings(String name, String read, String other) {
        assertThat(FormatFixtures.remarks(file(name)))
                .singleElement()
                .asString()
                .startsWith("data.ambiguous-number ")
                .contains(read, other);
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void conversionNeitherSettlesNorAddsAnAmbiguousNumber(FileFormat format) throws IOException {
        String text = Files.readString(FOLDER.resolve("point-for-thousands.yaml"))
                .replace("9.5 Sm3/h", "9.512 Sm3/h ± 5 %")
                .replace("8400 h", "350,1250 d")
                .replace("67.2 t", "67.125 kg");
        InputFile typed = FormatFixtures.file("a.yaml", text);
        InputFile written = FormatFixtures.convert(typed, format);

        // 350,1250 d is 350.125 d, and must not be written so.
        assertThat(FormatFixtures.remarks(typed)).hasSize(3);
        assertThat(FormatFixtures.remarks(written)).hasSize(3).noneMatch(remark -> remark.contains("350"));
        assertThat(FormatFixtures.outcome(written).get("totals"))
                .isEqualTo(FormatFixtures.outcome(typed).get("totals"));
    }

    @Test
    void anIdInCurledQuotesIsTheSameFacility() {
        assertThat(Cli.run("fleet", FOLDER.resolve("quoted-id"), "--format", "json")
                        .json()
                        .findValuesAsText("id"))
                .contains("fleet.duplicate");
        assertThat(List.of("«North A»", "‘north-a’", "nor\u00adth-a", "north—a", "north-a\u200e"))
                .map(Names::fold)
                .containsOnly("north-a");
    }

    @Test
    void aTabIsReadWhereverItDoesNotIndent() {
        String tabbed = FormatFixtures.YAML
                .replace(": ", ":\t")
                .replace(", ", ",\t")
                .replace("- ", "-\t")
                .replace("\nyear", "\t# a comment\n\t\n\t# another\nyear");
        assertThat(FormatFixtures.methane(FormatFixtures.file("a.yaml", tabbed)))
                .isCloseTo(FormatFixtures.METHANE, within(1e-9));
        assertThat(FormatFixtures.faults(
                        FormatFixtures.file("a.yaml", FormatFixtures.YAML.replace("    method", "\tmethod"))))
                .contains("a.yaml:11:1: this is not valid YAML");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1200000 Sm3 | 5 kNm   | unknown unit 'kNm'; write one of: Sm3, kSm3, MSm3, GSm3, Nm3, scf, Mscf, MMscf
            volume: 1200000 Sm3 | rate: 5 Sm3/shift | MMscf over one of: s, min, h, d, week, yr, as in Sm3/h
            methane: 80 | methene: 80 | unknown component 'methene'; write one of: methane, ethane,
            methane: 80 | C88: 80 | unknown component 'C88'; write one of: methane, ethane,
            """)
    void noUnitOrComponentIsGuessed(String old, String slip, String hint) {
        assertThat(FormatFixtures.faults(FormatFixtures.file("a.yaml", FormatFixtures.YAML.replace(old, slip))))
                .contains(hint)
                .doesNotContain("did you mean", "nearest");
    }
}
