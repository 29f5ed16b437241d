package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ventcheck.input.FormatFixtures.CSV;
import static org.ventcheck.input.FormatFixtures.YAML;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** YAML and CSV as people really save them give the clean file's figure, or are refused with the reason. */
class TextVariantsTest {
    private static final String NORWEGIAN = CSV.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2");

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-8,false", "windows-1252,false"})
    void anyCommonEncodingIsRead(String encoding, boolean mark) {
        for (Map.Entry<String, String> sample :
                Map.of("a.yaml", YAML, "a.csv", CSV).entrySet()) {
            String text = (mark ? "\ufeff" : "")
                    + sample.getValue().replace("\n", "\r\n").replace("Sm3", "Sm³");
            InputFile file = new InputFile(sample.getKey(), text.getBytes(Charset.forName(encoding)));
            assertThat(FormatFixtures.assess(file).submission().facility().name())
                    .isEqualTo("Blåbær Øst");
            assertThat(FormatFixtures.methane(file)).isCloseTo(FormatFixtures.METHANE, within(1e-9));
        }
    }

    static Stream<Arguments> ordinary() {
        Stream<Arguments> volumes = Stream.of(
                        "1 200 000 Sm3",
                        "1\u00a0200\u00a0000\u00a0Sm3",
                        "1\u202f200\u202f000 sm3",
                        "1'200'000 Sm^3",
                        "1,200,000 SM3",
                        "1.200.000,0 Sm3",
                        "1,2 MSm3",
                        "1,2e6 Sm3",
                        "1200kSm3")
                .flatMap(volume -> Stream.of(
                        Arguments.of("a.yaml", YAML.replace("1200000 Sm3", volume)),
                        Arguments.of("a.csv", CSV.replace("1200000,Sm3", '"' + volume + "\","))));
        Stream<Arguments> yaml = Stream.of(
                        YAML.replaceAll("(\\d)\\.(\\d)", "$1,$2"),
                        YAML.replace("17.5", "17,500"),
                        YAML.toUpperCase(Locale.ROOT),
                        YAML.replace("purge-gas", " Purge_Gas").replace("gas: fuel-gas", "Gas : Fuel gas"),
                        YAML.replace(": ", ":\u00a0").replace("  ", "\u00a0\u00a0"),
                        YAML.replace("sources:\n", "sources:\n  - &first\n    id: b\n")
                                .replace("  - type", "    type")
                                .replace("absent", "  - {<<: *first, id: c}\nabsent"))
                .map(text -> Arguments.of("a.yaml", text));
        Stream<Arguments> csv = Stream.of(
                        NORWEGIAN,
                        "sep=;\n" + NORWEGIAN,
                        CSV.replace(',', '\t'),
                        CSV.toUpperCase(Locale.ROOT).replace('-', '_'),
                        CSV.replace(",", " , "),
                        "Survey, 2024; \"final\"\n\n,,,,\n" + CSV.replace("\nyear", "\n\n,,,,\nyear"),
                        CSV.replaceAll("(?m)^(.*?),(.*?),(.*?),(.*?),(.*)$", "$5,$4,$1,$3,$2"),
                        CSV.replace("\n", ",seen\n").replaceFirst("seen", "Comment"),
                        CSV.replace("absent,,,amine,", "sources,amine-regenerator,present,nei,"))
                .map(text -> Arguments.of("a.csv", text));
        return Stream.of(volumes, yaml, csv).flatMap(each -> each);
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("ordinary")
    void anOrdinaryFileGivesTheCleanFigure(String name, String text) {
        assertThat(FormatFixtures.methane(FormatFixtures.file(name, text)))
                .isCloseTo(FormatFixtures.METHANE, within(1e-9));
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                Arguments.of("a.yaml", YAML.replace("1200000", "1,200"), "a.yaml:12:35: the comma in '1,200' may mark"),
                Arguments.of("a.yaml", YAML.replace("1200000", "1, 200"), "12:38: '200 Sm3' has no value, as a comma"),
                Arguments.of("a.yaml", YAML.replace("17.5", "17, 5"), "6:44: '5' has no value, as a comma"),
                Arguments.of("a.yaml", YAML.replace("Blåbær Øst", "Blåbær, Øst"), "put a text with a comma in quotes"),
                Arguments.of("a.yaml", YAML.replace("name: Blåbær Øst", "nam: "), "did you mean 'name'?"),
                Arguments.of("a.yaml", YAML.replace("kg/Sm3", "MG/Sm3"), "may be milligrams or megagrams"),
                Arguments.of("a.yaml", YAML.replace("1200000", "1e-400"), "too small"),
                Arguments.of(
                        "a.yaml", YAML.replace("absent", "  - {id: Purge_gas, type: other}\nabsent"), "is repeated"),
                Arguments.of(
                        "a.csv", NORWEGIAN.replace("1200000", "1,200"), "a.csv:15:4: the comma in '1,200' may mark"),
                Arguments.of(
                        "a.csv", NORWEGIAN.replace("1200000", "1.200"), "a.csv:15:4: the point in '1.200' may mark"),
                Arguments.of("a.csv", CSV.replace("17.5,", "17,5"), "a.csv:8:5: '5' is in the place for the unit"),
                Arguments.of(
                        "a.csv", CSV.replace("1200000,", "1,200,"), "a.csv:15:6: 'Sm3' is in a column that has no"),
                Arguments.of("a.csv", CSV.replace("1200000", "1200 kSm3"), "has another unit than the 'Sm3' beside it"),
                Arguments.of(
                        "a.csv", CSV + "sources,drilling,data.wellbores,1.000,\n", "the point in '1.000' may mark"),
                Arguments.of("a.csv", CSV + "year,,,2023,\n", "a.csv:17:4: 'year' is given a second time"),
                Arguments.of("a.csv", CSV + "sources,,to,vent,\n", "a.csv:17:1: this row has no name"),
                Arguments.of("a.csv", CSV + "sources,purge-gas,present,no,\n", "says is not present"),
                Arguments.of("a.csv", "claimed,,methane,5,t\n" + CSV, "a.csv:1:1: this row of data is above"),
                Arguments.of("a.csv", CSV.replace("unit\n", "unitt\n"), "unknown column 'unitt'"),
                Arguments.of("a.csv", CSV.replace("Blå", "\"Blå"), "a.csv:4:1: a quote in this row is not closed"),
                Arguments.of("a.csv", "field,year\nTroll,2024\n", "no header row was found"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("doubtful")
    void whatIsInDoubtIsRefused(String name, String text, String reason) {
        assertThat(FormatFixtures.faults(FormatFixtures.file(name, text))).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-15",
                "15.03.2024",
                "15.3.2024",
                "2024/03/15",
                "15. mars 2024",
                "Mar 15, 2024",
                "15/03/2024",
                "3/15/2024"
            })
    void aDateIsReadInAnySureSpelling(String date) {
        assertThat(FormatFixtures.assess(verified(date))
                        .submission()
                        .sources()
                        .get(0)
                        .data()
                        .date("verified"))
                .hasToString("2024-03-15");
    }

    @ParameterizedTest
    @CsvSource({"03/04/2024,the day or the month first", "31.02.2024,no day of the calendar", "45366,is not a date"})
    void aDoubtfulDateIsRefused(String date, String reason) {
        assertThat(FormatFixtures.faults(verified(date))).contains(reason);
    }

    @Test
    void theManualsCsvIsRead() throws IOException {
        String csv = Files.readString(Path.of("docs/workbooks.md")).split("```(csv\n)?", -1)[3];
        assertThat(FormatFixtures.outcome(FormatFixtures.file("a.csv", csv))
                        .at("/sources/0/uncertainty_percent")
                        .asDouble())
                .isCloseTo(5, within(1e-9));
    }

    private static InputFile verified(String date) {
        return FormatFixtures.file(
                "a.yaml",
                YAML.replace(
                        "sources:\n", "sources:\n  - {type: teg-regenerator, data: {verified: '" + date + "'}}\n"));
    }
}
