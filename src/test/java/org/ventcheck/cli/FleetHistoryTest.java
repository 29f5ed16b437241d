package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;

/** What revisions, waivers and missing submissions must not hide from {@code fleet}. */
class FleetHistoryTest {
    private static final Path DOUBTFUL = Path.of("src/test/resources/doubtful");

    @TempDir
    Path folder;

    private static List<String> warnings(JsonNode facility) {
        List<String> ids = new ArrayList<>();
        for (JsonNode finding : facility.get("findings")) {
            if (finding.get("severity").asText().equals("warning")) {
                ids.add(finding.get("id").asText());
            }
        }
        return ids;
    }

    @Test
    void secondRevisionsThatCutEveryYearAreAllInTheQueue() {
        Cli run = Cli.run("fleet", DOUBTFUL.resolve("revised-down"), "--format", "json");

        assertThat(run.exit()).isZero();
        assertThat(run.json().get("queue")).hasSize(3);
        assertThat(run.json().get("facilities"))
                .allSatisfy(each -> assertThat(warnings(each)).containsExactly("fleet.revised-down"));
    }

    @Test
    void aWaiverThatARevisionStretchesIsInTheQueue() {
        Path files = DOUBTFUL.resolve("waiver");
        JsonNode report = Cli.run("fleet", files, "--register", files.resolve("register.yaml"), "--format", "json")
                .json();

        assertThat(warnings(report.at("/facilities/0"))).containsExactly("register.waiver-outgrown");
        // The claims fell from 185 t and 122.5 t to 2 t and 1 t.
        assertThat(report.at("/queue/0/at_stake_t").asDouble()).isCloseTo(183 + 121.5, within(0.1));
    }

    /** The first revision's claim is 12 t too low, and the second's 317 t. */
    @Test
    void aWaiverDoesNotApplyAboveItsLimit() {
        String register = "src/test/resources/frozen/waiver-limits/register.yaml";
        Cli within = Cli.run("check", DOUBTFUL.resolve("waiver/r1.yaml"), "--register", register);
        Cli above = Cli.run("check", DOUBTFUL.resolve("waiver/r2.yaml"), "--register", register);

        assertThat(within.exit()).isZero();
        assertThat(above.exit()).isEqualTo(1);
        assertThat(above.out()).contains("warning register.waiver-outgrown").doesNotContain("waived error");
    }

    /** A rig emits 0.25 t of each gas for each wellbore. */
    private void rig(String id, int year, int wellbores) {
        Fixtures.write(folder, "files/" + id + year + ".yaml", """
                format: 1
                facility: {id: %s, type: rig}
                year: %d
                sources: [{type: drilling, method: wellbore-factor, data: {wellbores: %d}}]
                absent: [teg, meg, amine, produced-water, seal-oil, dry-seals, reciprocating, screw-compressor, flares,
                         leaks, crude-tanks, turret, low-pressure-separator, gas-freeing, purge-gas, instruments,
                         measured-vent, riser-bleed, gas-turbines, gas-analysers, pig-traps, corrosion-coupons,
                         flexible-risers, dbb-valves, oil-tanks]
                """.formatted(id, year, wellbores));
    }

    @Test
    void aYearIsIncompleteWithoutAFacilityThatFiledBefore() {
        List.of(2021, 2022, 2023, 2024).forEach(year -> rig("steady", year, 4));
        rig("gone", 2021, 8);
        rig("back", 2021, 12);
        rig("back", 2024, 12);
        Path files = folder.resolve("files");

        JsonNode years = Cli.run("fleet", files, "--format", "json").json().get("years");

        assertThat(years)
                .extracting(year -> year.get("not_filed").findValuesAsText("id"))
                .containsExactly(List.of(), List.of("back", "gone"), List.of("back"), List.of());
        assertThat(years)
                .extracting(year -> year.get("complete").asBoolean())
                .containsExactly(true, false, false, true);
        assertThat(years.at("/1/not_filed/1/methane_t").asDouble()).isEqualTo(2);
        for (String format : List.of("text", "html")) {
            assertThat(Cli.run("fleet", files, "--format", format).out())
                    .contains(
                            "2022 is incomplete: 2 facilities that filed before have no submission.",
                            "gone, 2022, is not filed. In 2021 it had 2.00 t methane, 2.00 t nmVOC.");
        }
    }

    @Test
    void aFacilityThatTheRegisterKnowsToHaveClosedIsNotMissed() {
        List.of(2022, 2023, 2024).forEach(year -> rig("steady", year, 4));
        rig("gone", 2022, 8);
        Path register = Fixtures.write(
                folder,
                "register.yaml",
                "{format: 1, waivers: [{facility: gone, finding: fleet.not-filed, until: 2022, reason: Scrapped}]}");

        Cli run = Cli.run("fleet", folder.resolve("files"), "--register", register);

        assertThat(run.out()).contains("By year").doesNotContain("incomplete", "register.waiver-unused");
    }
}
