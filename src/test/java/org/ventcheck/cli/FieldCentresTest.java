package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts and fields in the reports of check, fleet, request and rules impact. */
class FieldCentresTest {
    /** Methane is 60 + 40 = 100 t, and 101 t with the mark-up of 1 %. */
    private static final String CENTRE = """
            format: 1
            facility:
              id: centre
              type: fixed
              parts: {process: {name: Process platform}, riser: Riser platform, quarters: {}}
              fields: {alpha: 75 %, beta: 25 %}
              permit: P-17
              latitude: "56,55"
              longitude: -3.2
            year: 2024
            sources:
              - {type: amine-regenerator, part: process, to: vent, data: {methane: 60 t, nmvoc: 0 t}}
              - {type: meg-regenerator, part: Riser, fields: Beta, to: vent, method: facility-specific, data: {methane: 40 t, nmvoc: 10 t}}
              - {type: instruments, part: quarters, to: vent, method: mark-up}
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path rig(String name, String fields, int year, int revision, int tonnes) throws IOException {
        return file(name + ".yaml", """
                format: 1
                facility: {id: rig, type: rig, fields: %s}
                year: %d
                revision: %d
                sources: [{type: amine-regenerator, to: vent, data: {methane: %d t, nmvoc: 0 t}}]
                """.formatted(fields, year, revision, tonnes));
    }

    private static Map<String, Double> methane(JsonNode rows) {
        Map<String, Double> tonnes = new LinkedHashMap<>();
        rows.forEach(row -> tonnes.put(
                row.get("id").asText(), Math.rint(row.get("methane_t").asDouble() * 1e6) / 1e6));
        return tonnes;
    }

    @Test
    void spreadsTheMarkUpInProportion() throws IOException {
        JsonNode entry = Cli.run("check", file("c.yaml", CENTRE), "--format", "json")
                .json()
                .at("/facilities/0");

        assertThat(methane(entry.get("by_part"))).isEqualTo(Map.of("process", 60.6, "riser", 40.4, "quarters", 0.0));
        // alpha has 75 % of 60 t, and beta the other 15 t and 40 t of its own.
        assertThat(methane(entry.get("by_field"))).isEqualTo(Map.of("alpha", 45.45, "beta", 55.55));
        assertThat(entry.get("latitude").asDouble()).isEqualTo(56.55);
        assertThat(entry.get("longitude").asDouble()).isEqualTo(-3.2);
        assertThat(entry.get("permit").asText()).isEqualTo("P-17");
    }

    @Test
    void everyFormatHasTheRows() throws IOException {
        Path file = file("c.yaml", CENTRE);
        for (String command : List.of("check", "fleet")) {
            for (String format : List.of("text", "html", "sarif")) {
                assertThat(Cli.run(command, file, "--format", format).out())
                        .as(command + " " + format)
                        .contains("Riser platform", "40.4", "beta", "55.");
            }
            assertThat(Cli.run(command, file, "--format", "csv", "--table", "by-part")
                            .out())
                    .contains("riser,Riser platform,40.4");
            assertThat(Cli.run(command, file, "--format", "csv", "--table", "by-field")
                            .out())
                    .contains("alpha,alpha,45.4");
        }
    }

    @Test
    void partsAndFieldsSumToTheTotals() throws IOException {
        Random random = new Random(1771);
        for (int i = 0; i < 40; i++) {
            StringBuilder text = new StringBuilder("format: 1\nyear: 2024\nfacility: {id: f" + i
                    + ", type: fixed, parts: {a: A, b: B}, fields: " + shares(random) + "}\nsources:\n");
            for (int source = random.nextInt(6); source >= 0; source--) {
                text.append("- {id: s" + source + ", part: "
                                + List.of("a", "b", "\"\"").get(random.nextInt(3)) + ", fields: " + shares(random))
                        .append(
                                switch (random.nextInt(5)) {
                                    case 0 -> ", type: instruments, to: vent, method: mark-up";
                                    case 1 -> ", type: amine-regenerator, to: vent";
                                    default ->
                                        ", type: amine-regenerator, to: {vent: 30 %, flare: 70 %}, data: {methane: "
                                                + random.nextInt(900) + " t, nmvoc: " + random.nextInt(3) + " t}";
                                })
                        .append("}\n");
            }
            file(i + ".yaml", text.toString());
        }
        JsonNode fleet = Cli.run("fleet", folder, "--format", "json").json();
        List<JsonNode> wholes =
                new ArrayList<>(fleet.get("facilities").valueStream().toList());
        wholes.add(fleet.at("/years/0"));

        assertThat(wholes).hasSize(41).allSatisfy(whole -> {
            assertThat(whole.get("by_part")).isNotEmpty();
            for (String gas : List.of("methane_t", "nmvoc_t")) {
                for (JsonNode rows : List.of(whole.get("by_part"), whole.get("by_field"))) {
                    double total = whole.get("totals").get(gas).asDouble();
                    assertThat(
                                    rows.isEmpty()
                                            ? total
                                            : rows.valueStream()
                                                    .mapToDouble(
                                                            row -> row.get(gas).asDouble())
                                                    .sum())
                            .isCloseTo(total, within(1e-6));
                }
            }
        });
    }

    private static String shares(Random random) {
        int share = random.nextInt(101);
        return List.of("\"\"", "x", "{x: " + share + " %, y: " + (100 - share) + " %}")
                .get(random.nextInt(3));
    }

    @Test
    void aRigIsOneFacilityWithAFileForEachField() throws IOException {
        rig("alpha-old", "alpha", 2024, 1, 11);
        rig("alpha", "Alpha", 2024, 2, 10);
        rig("beta", "beta", 2024, 1, 30);
        rig("beta-before", "beta", 2023, 1, 28);

        JsonNode fleet = Cli.run("fleet", folder, "--format", "json").json();
        JsonNode year = fleet.at("/years/1");

        assertThat(fleet.get("replaced").findValuesAsText("file"))
                .singleElement()
                .asString()
                .endsWith("alpha-old.yaml");
        assertThat(year.get("facilities").asInt()).isEqualTo(1);
        assertThat(year.at("/routing/0/facilities").asInt()).isEqualTo(1);
        assertThat(methane(year.get("by_field"))).isEqualTo(Map.of("alpha", 10.0, "beta", 30.0));
        assertThat(year.at("/change/activity/methane_t").asDouble()).isCloseTo(2, within(1e-9));
        assertThat(fleet.get("facilities").findValuesAsText("key")).doesNotHaveDuplicates();

        assertThat(Cli.run("request", folder).err()).contains("--field", "has 2 files in 2024", "Alpha", "beta");
        assertThat(Cli.run("request", folder, "--field", "beta").out())
                .contains("rig for beta, 2024", "30.00 t methane");
        JsonNode impact = Cli.run("rules", "impact", folder, "--rules", "no-m1771", "--format", "json")
                .json();
        assertThat(impact.toString()).contains("alpha-old.yaml");
        assertThat(impact.get("duplicates")).isEmpty();
    }

    @Test
    void aSourceIsComparedWithTheOneThatItWas() throws IOException {
        String text = """
                format: 1
                facility: {id: a, type: fixed}
                year: %d
                sources:
                  - {id: %s, type: amine-regenerator, to: vent, data: {methane: 50 t, nmvoc: 0 t}}
                  - {id: %s, type: amine-regenerator, to: flare}
                """;
        file("2023.yaml", text.formatted(2023, "one", "two"));
        file("2024.yaml", text.formatted(2024, "two", "one"));
        assertThat(Cli.run("fleet", folder).out()).contains("fleet.routing-changed");

        file("2024.yaml", text.formatted(2024, "two, was: one", "one, was: two"));
        assertThat(Cli.run("fleet", folder).out()).doesNotContain("fleet.routing-changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta: 25 %      | beta: 20 %      | 6:3: the fields' shares sum to 95 %
            beta: 25 %      | ALPHA: 25 %     | the field 'ALPHA' is repeated
            fields: Beta    | fields: [a, b]  | one field, or fields with their shares, are due here
            part: process,  | part: proces,   | unknown part 'proces'
            longitude: -3.2 | longitude: 190  | '190' is not a longitude
            """)
    void refusesASlip(String right, String wrong, String fault) throws IOException {
        Cli run = Cli.run("check", file("c.yaml", CENTRE.replace(right, wrong)));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(fault);
    }
}
