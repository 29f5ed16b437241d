package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.Fixtures;

/** The invented fleet, as a case officer runs it. */
class FleetCommandTest {
    private static final String FLEET = "facilities/fleet";
    private static final String REGISTER = FLEET + "/register.yaml";
    private static final Cli RUN = Cli.run("fleet", FLEET, "--register", REGISTER, "--format", "json");
    private static final JsonNode REPORT = RUN.json();
    private static final List<String> GASES = List.of("methane_t", "nmvoc_t");

    private static Stream<JsonNode> items(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false);
    }

    /** Each finding that the test accepts, as: file, id, subject. */
    private static Stream<String> findings(Predicate<JsonNode> which) {
        return items(REPORT.get("facilities"))
                .flatMap(file -> items(file.get("findings"))
                        .filter(which)
                        .map(finding -> (file.get("file")
                                                .asText()
                                                .replace(FLEET + "/", "")
                                                .replace(".yaml", "") + " "
                                        + finding.get("id").asText() + " "
                                        + finding.get("type").asText(""))
                                .strip()));
    }

    @Test
    void everyPlantedFaultIsFoundAndNothingElseStands() {
        assertThat(RUN.exit()).isEqualTo(1);
        assertThat(findings(finding -> !finding.get("severity").asText().equals("note")
                        && !finding.get("waived").asBoolean()))
                .containsExactlyInAnyOrder(
                        "2023/presto fleet.change dry-seal-primary",
                        "2024/forte fleet.change dry-seal-primary",
                        "2024/forte fleet.routing-changed dry-seal-primary",
                        "2024/fugue fleet.change purge-gas",
                        "2024/fugue fleet.source-vanished purge-gas",
                        "2024/largo fleet.copied-data dry-seal-primary",
                        "2024/largo fleet.copied-data teg-regenerator",
                        "2024/largo fleet.copied-data water-caisson",
                        "2024/largo fleet.copied-data small-leaks",
                        "2024/largo fleet.copied-data flare-extinguished",
                        "2024/legato doubt.inert-share measured-vent",
                        "2024/legato doubt.meter-too-low measured-vent",
                        "2024/legato fleet.change measured-vent",
                        "2024/presto doubt.far-too-low water-caisson",
                        "2024/presto fleet.change water-caisson",
                        "2024/rondo claim.understated",
                        "2024/rondo method.approval-invalid seal-oil-holding-tank",
                        "2024/rondo method.too-uncertain seal-oil-holding-tank",
                        "2024/rondo method.data-missing teg-regenerator",
                        "2024/sonata fleet.duplicate",
                        "2024/sonata-again fleet.duplicate");
    }

    @Test
    void notesAndWaiversStayVisible() {
        assertThat(findings(finding -> finding.get("id").asText().matches("fleet.*|register.*|.*expiring")
                        && finding.get("severity").asText().equals("note")))
                .containsExactlyInAnyOrder(
                        "2023/presto fleet.method-changed dry-seal-primary",
                        "2024/presto fleet.outlier water-caisson",
                        "2023/rondo method.approval-expiring seal-oil-holding-tank",
                        "2024/allegro method.approval-expiring seal-oil-holding-tank",
                        "2023/sonata register.waiver-unused");
        assertThat(findings(finding -> finding.get("waived").asBoolean()))
                .containsExactly("2024/cadenza method.verification-due meg-regenerator");
        assertThat(REPORT.get("waived").asInt()).isEqualTo(1);
    }

    @Test
    void theQueueHoldsJustTheFaultySubmissionsByTheirScore() {
        assertThat(items(REPORT.get("queue")).map(row -> row.get("id").asText() + " " + row.get("year")))
                .containsExactlyInAnyOrder(
                        "legato 2024",
                        "forte 2024",
                        "largo 2024",
                        "rondo 2024",
                        "presto 2023",
                        "fugue 2024",
                        "presto 2024",
                        "sonata 2024");
        assertThat(items(REPORT.get("queue")).map(row -> row.get("score").asDouble()))
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void itsJsonIsThatOfCheckWithMoreKeys() {
        JsonNode checked = Cli.run("check", FLEET, "--register", REGISTER, "--format", "json")
                .json();
        Map<JsonNode, JsonNode> byFile =
                items(checked.get("facilities")).collect(Collectors.toMap(file -> file.get("file"), file -> file));
        for (String key : List.of("format", "rules", "register", "gwp")) {
            assertThat(REPORT.get(key)).isEqualTo(checked.get(key));
        }
        assertThat(REPORT.get("facilities")).hasSize(37).allSatisfy(entry -> {
            ObjectNode own = entry.deepCopy();
            own.remove(List.of("counted", "change", "changes"));
            ArrayNode findings = own.putArray("findings");
            items(entry.get("findings"))
                    .filter(finding -> !finding.get("id").asText().startsWith("fleet."))
                    .forEach(findings::add);
            if (entry.get("id").asText().equals("sonata")) {
                own.put("verdict", "conforms"); // only the fleet sees the duplicate
            }
            assertThat(own).isEqualTo(byFile.get(entry.get("file")));
        });
    }

    @Test
    void eachFacilityIsCountedOnceAYearAndEveryRollUpSumsToThat() {
        assertThat(REPORT.at("/replaced/0/replaced_by").asText()).endsWith("andante-revised.yaml");
        assertThat(REPORT.get("years")).hasSize(3).allSatisfy(year -> {
            List<JsonNode> counted = items(REPORT.get("facilities"))
                    .filter(file -> file.get("year").equals(year.get("year"))
                            && file.get("counted").asBoolean())
                    .toList();
            assertThat(counted.stream().map(file -> file.get("id"))).hasSize(12).doesNotHaveDuplicates();
            for (String gas : GASES) {
                double total = sum(counted.stream().map(file -> file.get("totals")), gas);
                assertThat(year.get("totals").get(gas).asDouble()).isCloseTo(total, within(1e-9));
                for (String by : List.of("by_main_source", "by_operator", "by_method_class")) {
                    assertThat(sum(items(year.get(by)), gas)).as(by).isCloseTo(total, within(1e-9));
                }
            }
        });
    }

    private static double sum(Stream<JsonNode> rows, String key) {
        return rows.mapToDouble(row -> row.get(key).asDouble()).sum();
    }

    /** In 2024 Adagio, Largo and Presto vent their primary seal gas, and five others flare it. */
    @Test
    void routesAreCountedInFacilities() {
        assertThat(items(REPORT.at("/years/2/routing"))
                        .filter(row -> row.get("type").asText().equals("dry-seal-primary"))
                        .map(row -> row.get("facilities") + " " + row.get("by_fate")))
                .containsExactly("8 {\"flared\":5,\"recycled\":0,\"vented\":3}");
    }

    @ParameterizedTest
    @CsvSource({
        "dry-seals, 2500, 1100",
        "measured-vent, 1950, 1350",
        "produced-water, 2300, 600",
        "purge-gas, 1100, 1300",
        "leaks, 1250, 950",
        "unlit-flares, 1500, 600",
        "glycol-regeneration, 550, 1000",
        "seal-oil, 900, 300",
        "other, 300, 250"
    })
    void theShelfOf2014GivesEachRowOfTable44(String id, double methane, double nmvoc) {
        JsonNode rows = Cli.run("fleet", "facilities/shelf-2014.yaml", "--format", "json")
                .json()
                .at("/years/0/by_main_source");
        JsonNode row = items(rows)
                .filter(each -> each.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(row.get("methane_t").asDouble()).isCloseTo(methane, within(50.0));
        assertThat(row.get("nmvoc_t").asDouble()).isCloseTo(nmvoc, within(50.0));
    }

    /** The rig emits 1.515 t of each gas. */
    @ParameterizedTest
    @CsvSource({"ar4, 25", "ar5, 28", "ar6, 29.8", "ar6-20, 82.5", "gtp10-no, 100"})
    void eachReportNamesItsWarmingPotentials(String set, double weight) {
        for (String command : List.of("check", "fleet")) {
            JsonNode report = Cli.run(command, "facilities/rig.yaml", "--gwp", set, "--format", "json")
                    .json();
            assertThat(report.get("gwp").asText()).isEqualTo(set);
            assertThat(report.at("/facilities/0/totals/co2e_t").asDouble()).isCloseTo(1.515 * weight, within(1e-9));
            assertThat(Cli.run(command, "facilities/rig.yaml", "--gwp", set).out())
                    .contains("by " + set);
        }
    }

    @Test
    void whatCouldBeAvoidedIsATableAfterTheOtherFindings() {
        // Injection seals: 9.5 Sm3/h × 7900 h × (0.55637 + 0.2255) kg/Sm3. Table 17 has 4 recycling and 18 flaring.
        assertThat(Cli.run("check", "facilities/fpso.yaml").out().replaceAll(" +", " "))
                .containsSubsequence(
                        "note method.approval-unchecked",
                        "note reduction.avoidable, 11 times",
                        "injection-seals 58.68 t 22 of 34 M-1771, Table 17\n",
                        "teg-regenerator unknown 20 of 32 M-1771, Table 3\n");
    }

    @Test
    void anUnknownSetIsRefusedWithTheKnownOnes() {
        Cli run = Cli.run("fleet", "facilities/rig.yaml", "--gwp", "ar7");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("'ar7'", "ar4, ar5, ar6, ar6-20, gtp10-no");
    }

    @Test
    void exitCodesAreThoseOfCheck(@TempDir Path folder) {
        String[] forte = {FLEET + "/2023/forte.yaml", FLEET + "/2024/forte.yaml"};
        assertThat(Cli.run("fleet", forte[0], forte[1]).exit()).isZero();
        assertThat(Cli.run("fleet", forte[0], forte[1], "--fail-on", "warning").exit())
                .isEqualTo(1);
        Path broken = Fixtures.write(folder, "broken.yaml", "format: 1\n");
        Cli run = Cli.run("fleet", forte[0], broken, forte[1]);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).contains("fleet.routing-changed").containsIgnoringWhitespaces("1 file unreadable");
        assertThat(Cli.run("fleet", broken).exit()).isEqualTo(2);
        assertThat(Cli.run("fleet", broken, "--format", "json")
                        .json()
                        .at("/facilities/0/verdict")
                        .asText())
                .isEqualTo("unreadable");
    }

    @Test
    void aStandInThatTheFleetCannotGiveIsNotZero(@TempDir Path folder) {
        Path file = Fixtures.write(
                folder, "a.yaml", "{format: 1, facility: {id: a, type: rig}, year: 2024, sources: [{type: drilling}]}");
        JsonNode queued = Cli.run("fleet", file, "--format", "json").json().at("/queue/0");
        assertThat(queued.get("sources_without_figure").asInt()).isEqualTo(1);
        assertThat(queued.get("stand_in_t").isNull()).isTrue();
    }
}
