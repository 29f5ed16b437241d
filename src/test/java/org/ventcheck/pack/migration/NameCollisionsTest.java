package org.ventcheck.pack.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** Packs that were written for the first release, with names that the built-in packs have since gained. */
class NameCollisionsTest {
    private static final Path STORED = Path.of("src/test/resources/frozen/later-names");
    private static final String RECOVERY = "Gas sent to a recovery unit is recycled";

    @TempDir
    Path folder;

    private Pack heir(String more) {
        return PackLoader.load(
                Fixtures.write(folder, "pack.yaml", "format: 1\nid: heir\nversion: \"1\"\nextends: no-m1771\n" + more)
                        .getParent());
    }

    @Test
    void aStoredPackMeansWhatItMeant() {
        Cli run = Cli.run(
                "check", STORED.resolve("facility.yaml"), "--rules", STORED.resolve("pack"), "--format", "json");

        assertThat(run.err()).isEmpty();
        JsonNode facility = run.json().at("/facilities/0");
        assertThat(facility.at("/sources/0/status").asText()).isEqualTo("no-emission");
        // Half of 100,000 Sm3 is methane, at 0.6785 kg/Sm3. Its own inert-rate deducts nothing, and its benzene is
        // inert.
        assertThat(facility.at("/sources/1/methane_t").asDouble()).isCloseTo(33.925, within(0.001));
        assertThat(facility.at("/sources/1/nmvoc_t").asText()).isEqualTo("0.0");
        assertThat(facility.get("findings")
                        .valueStream()
                        .filter(finding -> finding.get("id").asText().equals("method.amine-unverified"))
                        .map(finding -> finding.get("message").asText()))
                .containsExactly("90 kg was notified.");
    }

    @Test
    void whatGivesWayStaysUnderAnotherNameAndIsWholeInTheParent() {
        Pack pack = PackLoader.load(STORED.resolve("pack"));

        assertThat(pack.findingIds()).contains("no-m1771.method.amine-unverified");
        assertThat(pack.latest()
                        .parameters()
                        .get("flare-meter.uncertainty-limit")
                        .shown())
                .isEqualTo("5 %");
        assertThat(pack.latest()
                        .parameters()
                        .get("own.flare-meter.uncertainty-limit")
                        .shown())
                .isEqualTo("10 kg");
        assertThat(pack.latest()
                        .catalogue()
                        .findings()
                        .get("method.amine-unverified")
                        .pack())
                .isEqualTo("later-names");
        assertThat(pack.latest()
                        .catalogue()
                        .findings()
                        .get("no-m1771.method.amine-unverified")
                        .pack())
                .isEqualTo("no-m1771");
        assertThat(pack.latest().rules()).doesNotContainKey(RECOVERY);
        assertThat(pack.parent().orElseThrow().latest().rules()).containsKey(RECOVERY);
    }

    /** The keys are those that the last release of format 1 gave. */
    @Test
    void bothFindingsOfOneIdKeepTheirKeys() {
        Path amine = Fixtures.write(folder, "amine.yaml", """
                format: 1
                facility: {id: am, type: fixed}
                year: 2024
                sources:
                  - {id: a, type: amine-regenerator, to: vent, data: {program: ProMax, methane: 5 t, nmvoc: 1 t}}
                """);

        Cli run = Cli.run(
                "check", STORED.resolve("facility.yaml"), amine, "--rules", STORED.resolve("pack"), "--format", "json");

        assertThat(run.json().findParents("key"))
                .extracting(finding ->
                        finding.path("id").asText() + " " + finding.get("key").asText())
                .contains("method.amine-unverified 355c2dca64c9", "no-m1771.method.amine-unverified f947f0b564c9");
    }

    @Test
    void lessThanAWholeDefinitionChangesTheBuiltInOne() {
        Pack pack = heir("""
                outlet-kinds: {recovery: {title: Gjenvinning}}
                components: {benzene: {aliases: [BZ]}}
                findings: {method.amine-unverified: {severity: error}}
                """);
        Catalogue catalogue = pack.latest().catalogue();

        assertThat(pack.latest().rules()).containsKey(RECOVERY);
        assertThat(catalogue.gasReader().find("BZ").countsAs()).isEqualTo("nmvoc");
        assertThat(catalogue.findings().get("method.amine-unverified").message())
                .contains("{program}");
    }

    @Test
    void aTitleOfTheFirstReleaseIsStillTaken() {
        Fixtures.write(
                folder, "compliance/a.drl", ExtendingPackFixture.rule("Vented gas is emitted", "Facility()", ""));

        assertThatThrownBy(() -> heir(""))
                .isInstanceOf(FaultyPackException.class)
                .hasMessageContaining("is taken at");
    }

    @Test
    void aRuleStaysOnIfABuiltInRuleWithItsIdIsSwitchedOff() {
        RuleText builtIn = Objects.requireNonNull(
                BuiltInPacks.load("no-m1771").latest().rules().get(RECOVERY));
        Fixtures.write(
                folder,
                "compliance/a.drl",
                "rule \"%s\" @id(\"%s\") @cite(\"Test\") when Facility() then end".formatted(RECOVERY, builtIn.id()));

        assertThat(heir("").latest().rules().get(RECOVERY))
                .extracting(RuleText::stage, RuleText::id)
                .containsExactly("compliance", builtIn.id() + ".own");
    }
}
