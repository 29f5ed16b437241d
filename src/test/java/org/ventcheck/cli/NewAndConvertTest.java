package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.testing.Fixtures;

/** The commands that make facility files, and the search of a folder that holds them. */
class NewAndConvertTest {
    private static final Path FPSO = Path.of("facilities/fpso.yaml");

    @TempDir
    Path folder;

    private static JsonNode check(Path file) {
        Cli result = Cli.run("check", file, "--format", "json");
        assertThat(result.exit()).as(result.err()).isLessThan(2);
        return result.json().at("/facilities/0");
    }

    private JsonNode asJson(Path file) throws IOException {
        Path json = folder.resolve("converted.json");
        assertThat(Cli.run("convert", file, json, "--force").err()).isEmpty();
        return new ObjectMapper().readTree(json.toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yaml", "a.xlsx", "a.csv", "a.json"})
    void aBlankSurveyAnswersNothing(String name) {
        assertThat(Cli.run("new", "--out", folder.resolve(name), "--type", "FPSO", "--year", 2024)
                        .exit())
                .isZero();

        JsonNode result = check(folder.resolve(name));
        assertThat(result.get("findings").findValuesAsText("id")).hasSize(43).containsOnly("survey.unanswered");
        assertThat(result.get("year").asInt()).isEqualTo(2024);
    }

    @Test
    void everyCommentedLineOfABlankSurveyIsReadyToUse() throws IOException {
        Path file = folder.resolve("a.yaml");
        Cli.run("new", "--out", file);
        String blank = Files.readString(file);
        assertThat(blank).startsWith("# yaml-language-server: $schema=no-m1771.schema.json\n");
        assertThat(folder.resolve("no-m1771.schema.json")).content().contains("draft-07");
        assertThat(blank).contains("## TEG regenerator.", "# Glycol circulation rate: in m3/h. For glycol-analysis.");

        Files.writeString(file, blank.replaceAll("(?m)^  # ", "  "));

        assertThat(check(file).get("findings").findValuesAsText("id"))
                .filteredOn("survey.contradiction"::equals)
                .hasSize(43);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yaml", "a.xlsx", "a.csv", "a.json"})
    void nextYearKeepsTheSurveyAndNoYearlyFigure(String name) throws IOException {
        Path file = folder.resolve(name);
        assertThat(Cli.run("new", "--from", FPSO, "--out", file).exit()).isZero();

        JsonNode result = check(file);
        assertThat(result.get("year").asInt()).isEqualTo(2025);
        assertThat(result.get("verdict").asText()).isEqualTo("does-not-conform");
        // The tanks' volume and inspection interval are the same every year, so their figure stands.
        assertThat(result.get("sources")
                        .valueStream()
                        .filter(source -> source.get("methane_t").asDouble() > 0))
                .map(source -> source.get("id").asText())
                .containsExactly("crude-tank-inspection");
        assertThat(result.get("findings").findValuesAsText("id"))
                .contains("method.data-missing")
                .doesNotContain("survey.unanswered");
        JsonNode now = asJson(file);
        JsonNode before = asJson(FPSO);
        for (String kept : List.of("type", "to", "method", "approval", "measures", "deduct")) {
            assertThat(now.get("sources").findValues(kept))
                    .isNotEmpty()
                    .isEqualTo(before.get("sources").findValues(kept));
        }
        // A table holds a number, without the spaces between its thousands.
        assertThat(now.findValuesAsText("tank-volume")).singleElement().isIn("140 000 m3", "140000 m3");
        assertThat(Stream.of("claimed", "volume", "duration", "surveyed", "events")
                        .flatMap(key -> now.findValues(key).stream()))
                .allMatch(value -> !value.toString().matches(".*(\\d|\\[).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yaml", "a.xlsx", "a.csv", "a.json"})
    void nextYearKeepsTheFurtherSectionsWithoutTheirAmounts(String name) throws IOException {
        Cli.run("new", "--from", FPSO, "--out", folder.resolve(name));

        JsonNode now = asJson(folder.resolve(name));
        assertThat(now.get("fuel").findValuesAsText("fuel")).containsExactly("natural-gas", "diesel");
        assertThat(now.at("/fuel/1/density").asText()).isEqualTo("850 kg/m3");
        assertThat(now.at("/production/crude").asText()).isEqualTo("medium");
        assertThat(now.at("/plant/vessels").asInt()).isEqualTo(24);
        assertThat(now.get("flaring")).hasSize(1);
        assertThat(Stream.of("oil", "injected", "gas-volume", "liquid-volume", "energy")
                        .flatMap(key -> now.findValues(key).stream()))
                .noneMatch(value -> value.toString().matches(".*\\d.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yaml", "a.xlsx", "a.csv", "a.json"})
    void nextYearMarksEachAmountThatItBlanks(String name) throws IOException {
        Path file = folder.resolve(name);
        Cli.run("new", "--from", FPSO, "--out", file);

        assertThat(check(file).get("findings").findValuesAsText("message"))
                .contains(
                        "'inert' is not filled in. It was 175 000 Sm3 in 2024.",
                        "'supply' is not filled in. It was 240 Sm3/h in 2024.",
                        "'events' is not filled in. It was 2 rows in 2024.",
                        "'components.valve.leaking' is not filled in. It was 9 in 2024.",
                        "'fuel[2].liquid-volume' is not filled in. It was 2400 m3 in 2024.",
                        "'claimed.methane' is not filled in. It was 274.5 t in 2024.");
        if (name.endsWith(".yaml") || name.endsWith(".csv")) {
            assertThat(file).content().containsPattern("inert[:,].*was 175 000 Sm3 in 2024");
        }
        Path later = folder.resolve("later.json");
        Cli.run("new", "--from", file, "--out", later);
        assertThat(asJson(later).get("to-fill")).isEqualTo(asJson(file).get("to-fill"));
    }

    @Test
    void aMarkEndsWhenItsAmountIsGivenOrItsLineIsDeleted() throws IOException {
        Path file = folder.resolve("a.yaml");
        Cli.run("new", "--from", FPSO, "--out", file);
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceFirst("(?m)^( +inert:) +#", "$1 170 000 Sm3 #")
                        .replaceFirst("  sources.export-seals.data.supply: .*\n", ""));

        assertThat(check(file).get("findings").findValuesAsText("message"))
                .anyMatch(message -> message.startsWith("'vent-flow' is not filled in"))
                .noneMatch(message -> message.matches("'(inert|supply)' is not filled in.*"));
    }

    @Test
    void nextYearsTableAsksInLastYearsUnits() throws IOException {
        Path csv = folder.resolve("a.csv");
        Path book = folder.resolve("a.xlsx");
        Cli.run("new", "--from", FPSO, "--out", csv);
        Cli.run("new", "--from", FPSO, "--out", book);

        Files.writeString(
                csv,
                Files.readString(csv)
                        .replace("water-caisson,data.upstream-pressure,,", "water-caisson,data.upstream-pressure,2,")
                        .replace("flaring,,[1].volume,,", "flaring,,[1].volume,7,"));
        JsonNode filled = asJson(csv);
        assertThat(filled.at("/sources/6/data/upstream-pressure").asText()).isEqualTo("2 barg");
        assertThat(filled.at("/flaring/0/volume").asText()).isEqualTo("7 MSm3");
        try (ReadableWorkbook sheets = new ReadableWorkbook(book.toFile())) {
            assertThat(sheets.findSheet("Activity").orElseThrow().read())
                    .filteredOn(
                            row -> row.getCellCount() > 5 && row.getCellText(5).equals("production.gas"))
                    .map(row -> row.getCellText(2))
                    .containsExactly("MSm3");
        }
    }

    @Test
    void nothingIsOverwrittenUnlessAsked() throws IOException {
        Path taken = Fixtures.write(folder, "taken.csv", "a year's work");
        for (Cli refused : List.of(Cli.run("convert", FPSO, taken), Cli.run("new", "--out", taken))) {
            assertThat(refused.exit()).isEqualTo(2);
            assertThat(refused.err()).contains("exists already", "--force");
        }
        assertThat(Cli.run("convert", Fixtures.write(folder, "bad.yaml", "year: x"), taken, "--force")
                        .exit())
                .isEqualTo(2);
        assertThat(taken).hasContent("a year's work");

        assertThat(Cli.run("convert", FPSO, taken, "--force").exit()).isZero();
        assertThat(Files.readString(taken)).contains("facility,,id,example-fpso");
        assertThat(Cli.run("new", "--from", taken, "--out", taken, "--force").err())
                .contains("would overwrite an input");
    }

    @ParameterizedTest
    @CsvSource({
        "a.pdf,--id,a,which format",
        "a.yaml,--type,ship,unknown facility type",
        "a.yaml,--year,1999,does not cover"
    })
    void aWrongArgumentWritesNothing(String name, String option, String value, String reason) {
        Cli result = Cli.run("new", "--out", folder.resolve(name), option, value);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(reason);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theSchemaTakesGoodFilesAndFindsSlips() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Cli.run("schema", "--with", "eu-2024-1787").out());
        Cli.run("new", "--out", folder.resolve("blank.yaml"));
        Cli.run("new", "--from", FPSO, "--out", folder.resolve("next.yaml"));
        for (Path file :
                FacilityFiles.find(List.of(Path.of("facilities"), folder), null).files()) {
            assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                    .as("%s", file)
                    .isEmpty();
        }
        String operating = Files.readString(Path.of("src/test/resources/frozen/operating-1/facility.yaml"));
        assertThat(schema.validate(operating, InputFormat.YAML)).isEmpty();
        assertThat(schema.validate(operating.replace("in-service", "in-use"), InputFormat.YAML))
                .isNotEmpty();
        assertThat(schema.validate(operating.replace("{series:", "{serie:"), InputFormat.YAML))
                .isNotEmpty();
        String good = Files.readString(FPSO);
        Map.of(
                        "type: purge-gas",
                        "type: purge",
                        "supply: 240",
                        "water: 240",
                        "rate: 5 Sm3/h",
                        "rate: 5",
                        "year:",
                        "yr:")
                .forEach((old, slip) -> assertThat(schema.validate(good.replace(old, slip), InputFormat.YAML))
                        .as(slip)
                        .isNotEmpty());
    }

    @Test
    void theSchemaTakesEveryShorthandThatIsRead() {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Cli.run("schema").out());
        for (String shorthand : List.of(
                "absent: amine",
                "$schema: ./no-m1771.schema.json",
                "operating-hours: '8400:00'",
                "sources: {type: purge-gas, note: true}",
                "sources: [{type: large-leaks, data: {events: none}}, null]",
                "sources: [{type: large-leaks, method: investigation, data: {events: ingen}}]",
                "sources: [{type: large-leaks, data: {events: {mass: 5 kg}}}]",
                "sources: [{type: large-leaks, data: {events: [present]}}]",
                "sources: [{type: small-leaks, data: {components: {pump: present}}}]",
                "outlets: {v: {kind: common-vent}}\nsources: [{type: turret, to: v}, "
                        + "{type: measured-vent, measures: v, deduct: turret}]")) {
            String text = "format: 1\nfacility: {id: a, type: fixed}\nyear: 2024\n" + shorthand + "\n";
            check(Fixtures.write(folder, "a.yaml", text));
            assertThat(schema.validate(text, InputFormat.YAML)).as(shorthand).isEmpty();
            String slip = text.replaceAll("amine|none|ingen|present|purge-gas", "nonsense");
            assertThat(schema.validate(slip, InputFormat.YAML).isEmpty())
                    .as(slip)
                    .isEqualTo(slip.equals(text));
        }
    }

    @Test
    void aFolderSearchNamesWhatItPassesOver() throws IOException {
        Cli.run("convert", FPSO, folder.resolve("A.XLSX"));
        Cli.run("convert", FPSO, folder.resolve("b.csv"));
        List<String> others = List.of("~$A.XLSX", ".hidden.yaml", ".old/a.yaml", "x.schema.json");
        others.forEach(name -> Fixtures.write(folder, name, "not a facility"));
        Fixtures.write(folder, "decisions.yaml", "format: 1\nwaivers: []\n");
        Files.createSymbolicLink(folder.resolve("loop"), folder);

        Cli result = Cli.run("check", folder, "--format", "json");

        assertThat(result.exit()).isZero();
        assertThat(result.json().get("facilities")).hasSize(2);
        assertThat(result.err())
                .contains(
                        "~$A.XLSX: passed over, as it is a spreadsheet's lock file",
                        ".hidden.yaml: passed over, as it is a hidden file",
                        ".old: passed over, as it is a hidden folder",
                        "decisions.yaml: passed over, as it is a register",
                        "x.schema.json: passed over",
                        "loop: passed over");
        assertThat(Cli.run("check", folder.resolve("decisions.yaml")).err()).contains("this is a register");
    }
}
