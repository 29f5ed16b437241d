package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Submission;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.testing.Fixtures;

/** A file means the same in every format. */
class RoundTripTest {
    private static final List<FileFormat> CIRCLE =
            List.of(FileFormat.XLSX, FileFormat.CSV, FileFormat.JSON, FileFormat.YAML);

    private static final String AWKWARD = """
            format: 1
            facility: {id: "0100", name: "=1+1", operator: "'@x, \\"y\\"\\n_x0041_ \\u0001 😀 #z", type: fpso}
            year: 2024
            revision: 3
            operating-hours: 350 d
            gases:
              "no": {mole-percent: {C1: 90, C6: 4, C6+: 3, hexane: 3}}
              "1.5": {mass-percent: {methane: 50 %, nmvoc: 50}, density: 900 g/Sm3 ± 2 %}
            outlets:
              "V-1.2; a: 5 %": {kind: common-vent}
            sources:
              - {id: "a, b", type: purge-gas, to: {"V-1.2; a: 5 %": 0.25, vent: 75 %}, note: "null",
                 data: {gas: "no", volume: "1 234,5678901234567 Sm3 +/- 7,5 %"}, claimed: {methane: 900 kg}}
              - {id: "-1", type: purge-gas, to: "V-1.2; a: 5 %", evidence: 1.200 pages, approval: "2024-03-15"}
              - {type: measured-vent, measures: "V-1.2; a: 5 %", deduct: ["a, b"], data: {gas: "1.5", volume: 9e5 Sm3}}
              - {type: water-caisson, to: vent, data: {water: 1e6 m3, upstream-pressure: 2 barg, pressure: -0.2 barg}}
              - {type: large-leaks, data: {gas: "no", events: []}}
              - {type: flare-extinguished, data: {gas: "no", events: [{}, {volume: 5 Sm3}]}}
              - type: small-leaks
                data: {gas: "no", detection-limit: 3 g/h, duration: 1 yr, components: {pump: {}, valve: {surveyed: 9, leaking: 1}}}
              - {type: teg-regenerator, to: vent, data: {program: X, methane: 1 t, nmvoc: 1 t, verified: 2019-03-04}}
            absent: [purge-gas, meg]
            """;

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("facilities"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleKeepsItsValuesFindingsAndFigures(Path example) {
        assertSurvives(InputFile.read(example));
    }

    @Test
    void awkwardNamesAndValuesSurvive() {
        InputFile back = assertSurvives(FormatFixtures.file("a.yaml", AWKWARD));

        Submission read = FormatFixtures.assess(back).submission();
        assertThat(read.facility().id()).isEqualTo("0100");
        assertThat(read.facility().operator()).isEqualTo("'@x, \"y\"\n_x0041_ \u0001 😀 #z");
        assertThat(read.sources().get(0).note()).isEqualTo("null");
        assertThat(read.sources().get(1).evidence()).isEqualTo("1.200 pages");
    }

    private static InputFile assertSurvives(InputFile original) {
        InputFile file = original;
        for (FileFormat format : CIRCLE) {
            file = FormatFixtures.convert(file, format);
            assertThat(values(FormatFixtures.assess(file).submission()))
                    .as("%s", format)
                    .isEqualTo(values(FormatFixtures.assess(original).submission()));
            assertThat(FormatFixtures.outcome(file).toPrettyString())
                    .as("%s", format)
                    .isEqualTo(FormatFixtures.outcome(original).toPrettyString());
        }
        return file;
    }

    /** What a report does not show: texts, the types that are absent, and the further sections. */
    private static List<Object> values(Submission read) {
        return Arrays.asList(
                read.facility().name(),
                read.facility().operator(),
                read.revision(),
                read.absent().types().keySet(),
                read.sources().stream()
                        .map(source -> Arrays.asList(
                                source.approval(), source.evidence(), source.note(), plain(source.data())))
                        .toList(),
                plain(read.sections()));
    }

    private static Object plain(Object content) {
        if (content instanceof Data data) {
            return data.values().entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, entry -> plain(entry.getValue().content())));
        }
        if (content instanceof List<?> rows) {
            return rows.stream().map(RoundTripTest::plain).toList();
        }
        if (content instanceof Quantity amount) {
            return List.of(amount.value(), amount.spread(), amount.dimension());
        }
        return content instanceof Gas gas ? gas.name() : content;
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void anExtendingPacksAttributesAndSectionsSurvive(FileFormat format, @TempDir Path folder) throws IOException {
        Fixtures.write(folder, "pack.yaml", """
                format: 1
                id: more
                version: "1"
                extends: no-m1771
                attributes:
                  facility: {manned: {kind: yes-no, title: Manned}}
                  outlet: {height: {unit: m, title: Height}, tests: {kind: list, fields: {on: {kind: date}}}}
                  gas: {sampled: {kind: date, title: Sampled}}
                sections:
                  cranes: {kind: list, title: Cranes, fields: {reach: {unit: m}, make: {kind: choice, choices: [a, b]}}}
                """);
        Pack pack = PackLoader.load(folder);
        InputFile original = FormatFixtures.file("a.yaml", """
                format: 1
                facility: {id: a, type: fixed, attributes: {manned: ja}}
                year: 2024
                gases: {g: {mole-percent: {methane: 100}, attributes: {sampled: 15.03.2024}}}
                outlets: {o: {kind: lit-flare, attributes: {height: 300 ft, tests: [{on: 2024-01-02}]}}}
                cranes: [{reach: 40 m, make: a}, {reach: 55 m}]
                """);
        SubmissionGenerator.Content content = new SubmissionGenerator(pack).read(original);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.writeForm(content.tree(), content.edition(), content.units(), "schema.json", out);

        Submission read = SubmissionReader.read(new InputFile("a" + format.extension(), out.toByteArray()), pack, null)
                .submission();

        assertThat(read.facility().attributes().is("manned")).isTrue();
        assertThat(read.gases().get(0).attributes().date("sampled")).hasToString("2024-03-15");
        assertThat(read.outlets().get(0).attributes().input("height").in("m"))
                .isCloseTo(91.44, within(1e-9)); // 300 × 0.3048
        assertThat(read.outlets().get(0).attributes().rows("tests").get(0).date("on"))
                .hasToString("2024-01-02");
        assertThat(read.sections().rows("cranes"))
                .map(crane -> crane.input("reach").in("m"))
                .containsExactly(40.0, 55.0);
    }

    @Test
    void noCsvCellRunsAsAFormula() {
        String csv = new String(
                FormatFixtures.write(FileFormat.CSV, FormatFixtures.file("a.yaml", AWKWARD)), StandardCharsets.UTF_8);
        assertThat(csv).contains("facility,,name,'=1+1,").contains("data.pressure,-0.2,barg");
    }

    /** These were written by {@code convert} from facility.yaml; LibreOffice then opened the workbook and saved it. */
    @ParameterizedTest
    @ValueSource(strings = {"facility.xlsx", "facility.csv", "facility-libreoffice.xlsx"})
    void aFrozenFileMeansWhatItsYamlDoes(String name) {
        Path frozen = Path.of("src/test/resources/frozen/format-1");
        assertThat(FormatFixtures.outcome(InputFile.read(frozen.resolve(name))))
                .isEqualTo(FormatFixtures.outcome(InputFile.read(frozen.resolve("facility.yaml"))));
    }
}
