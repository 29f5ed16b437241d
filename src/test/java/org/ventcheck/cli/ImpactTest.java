package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.authoring.impact.PackComparison;
import org.ventcheck.check.Checker;
import org.ventcheck.input.InputFile;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** {@code rules impact}, on facilities whose figures can be worked out by head: a wellbore gives 0.25 t of each gas. */
class ImpactTest {
    private static final String DOUBLED = "drilling.methane: {values: [{from: 2026, value: 0.5 t, cite: Test}]}\n";

    @TempDir
    Path folder;

    private Path facility(String file, String id, int wellbores, String more) {
        String absent = Fixtures.CHECKER.pack().latest().catalogue().sourceTypes().keySet().stream()
                .filter(type -> !type.equals("drilling") && !type.equals("instruments"))
                .collect(Collectors.joining(", "));
        return Fixtures.write(folder, "files/" + file + ".yaml", """
                format: 1
                facility: {id: %s, type: rig}
                year: 2024
                sources:
                  - {type: drilling, to: vent, method: wellbore-factor, data: {wellbores: %d}}
                  - {type: instruments, to: vent}
                absent: [%s]
                """.formatted(id, wellbores, absent) + more);
    }

    private Cli impact(ExtendingPackFixture pack, String options) {
        return pack.run(
                Stream.concat(Stream.of("rules", "impact", folder.resolve("files")), Stream.of(options.split(" ")))
                        .toArray());
    }

    private ExtendingPackFixture doubled() {
        facility("a", "small", 40, "claimed: {methane: 10.1 t, nmvoc: 10.1 t}");
        facility("b", "large", 400, "");
        facility("c", "idle", 0, "");
        return ExtendingPackFixture.in(folder).with("parameters/a.yaml", DOUBLED);
    }

    @Test
    void showsFlipsFindingsAndTonnesLargestFirst() {
        Cli run = impact(doubled(), "--as-year 2026 --format json");
        JsonNode impact = run.json();

        assertThat(run.exit()).isZero();
        assertThat(impact.get("flipped").toString()).isEqualTo("[\"small\"]");
        // 440 wellbores × 0.25 t more, and 1 % of that.
        assertThat(impact.at("/delta/methane_t").asDouble()).isCloseTo(111.1, within(1e-9));
        assertThat(impact.at("/delta/nmvoc_t").asDouble()).isZero();
        assertThat(impact.get("complete").asBoolean()).isTrue();
        assertThat(impact.get("compared").asInt()).isEqualTo(3);
        assertThat(impact.get("facilities")
                        .valueStream()
                        .map(each -> each.get("id").asText()))
                .containsExactly("large", "small");
        assertThat(impact.get("source_types").findValuesAsText("type")).containsExactly("drilling", "(mark-up)");
        assertThat(impact.at("/source_types/0/delta/methane_t").asDouble()).isCloseTo(110, within(1e-9));
        assertThat(impact.get("findings").toString())
                .contains("{\"id\":\"claim.understated\",\"change\":\"new error\",\"findings\":1,");
        assertThat(impact.get("differences").toString())
                .isEqualTo(
                        "[{\"kind\":\"parameter\",\"id\":\"drilling.methane\",\"key\":null,\"from\":2026,\"until\":2026,\"before\":\"0.25 t\",\"after\":\"0.5 t\"}]");
    }

    @Test
    void theTextSaysTheSame() {
        assertThat(impact(doubled(), "--as-year 2026").out().replaceAll("\\s+", " "))
                .contains(
                        "It affects 2 of 3 submissions, and 1 verdict flips. Totals move by +111.10 t methane",
                        "small 2024 conforms does not conform claim.understated",
                        "large 2024 +101.00 0.00 small 2024 +10.10 0.00");
    }

    @Test
    void theFilesOfARigAreToldApartByTheirFields() {
        facility("a", "rig, fields: alpha", 40, "");
        facility("b", "rig, fields: beta", 400, "");
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder).with("parameters/a.yaml", DOUBLED);

        for (String format : List.of("text", "html")) {
            assertThat(impact(pack, "--as-year 2026 --format " + format).out())
                    .contains("rig for alpha", "rig for beta");
        }
        assertThat(impact(pack, "--as-year 2026 --format csv --table sources").out())
                .contains("Fields", "alpha", "beta");
    }

    @Test
    void withoutAsYearNothingMovesAndTheTextSaysWhy() {
        assertThat(impact(doubled(), "--format text").out()).contains("It affects 0 of 3", "add --as-year 2026");
    }

    @Test
    void theOtherWayRoundFindingsGo() {
        Path proposal = doubled().folder();
        JsonNode impact = impact(
                        new ExtendingPackFixture(Path.of("no-m1771")),
                        "--against " + proposal + " --as-year 2026 --format json")
                .json();

        assertThat(impact.at("/delta/methane_t").asDouble()).isCloseTo(-111.1, within(1e-9));
        assertThat(impact.findValuesAsText("change")).contains("gone error");
    }

    @Test
    void aFigureThatIsLostIsNotTakenForACut() {
        facility("a", "a", 40, "");
        ExtendingPackFixture pack =
                ExtendingPackFixture.in(folder).manifest("methods: {wellbore-factor: {inputs: {depth: {unit: m}}}}");
        JsonNode impact = impact(pack, "--format json").json();

        assertThat(impact.get("complete").asBoolean()).isFalse();
        assertThat(impact.at("/facilities/0/sources/0/status_after").asText()).isEqualTo("unquantified");
        assertThat(impact.at("/facilities/0/sources/0/after/methane_t").isNull())
                .isTrue();
        assertThat(impact(pack, "--format text").out()).contains("-10.10*", "only one of the packs");
    }

    @Test
    void aGasThatNoSourceHasAFigureForIsNotShownAsUnchanged() {
        ExtendingPackFixture pack = doubled().manifest("emissions: {h2s: {title: H2S}}");
        JsonNode delta = impact(pack, "--as-year 2026 --format json").json().get("delta");

        assertThat(delta.get("h2s_t").isNull()).isTrue();
        assertThat(delta.get("methane_t").asDouble()).isCloseTo(111.1, within(1e-9));
        assertThat(impact(pack, "--as-year 2026").out().replaceAll("\\s+", " ")).contains("an unknown amount of H2S");
    }

    @Test
    void filesThatCannotCountAreNamed() {
        ExtendingPackFixture pack = doubled().manifest("attributes: {outlet: {height: {unit: m}}}");
        facility("d", "large", 800, "revision: 2");
        facility("e", "new", 4, "outlets: {stack: {kind: common-vent, attributes: {height: 9 m}}}");
        Fixtures.write(folder, "files/f.yaml", "format: 1");
        Cli run = impact(pack, "--as-year 2026 --format json");
        JsonNode impact = run.json();

        assertThat(run.exit()).isEqualTo(2);
        // (800 + 40) × 0.25 t × 1.01; the file that only the proposal reads moves nothing.
        assertThat(impact.at("/delta/methane_t").asDouble()).isCloseTo(212.1, within(1e-9));
        assertThat(impact.at("/superseded/0").asText()).endsWith("b.yaml");
        assertThat(impact.at("/unreadable/0/file").asText()).endsWith("f.yaml");
        assertThat(impact.get("flipped").toString()).isEqualTo("[\"new\",\"small\"]");
        assertThat(impact.findValuesAsText("verdict_before")).contains("unreadable");
    }

    @Test
    void aRevisionReplacesAFileThatSpellsTheIdOtherwise() {
        ExtendingPackFixture pack = doubled();
        facility("d", "LARGE", 800, "revision: 2");
        JsonNode impact = impact(pack, "--as-year 2026 --format json").json();

        assertThat(impact.at("/superseded/0").asText()).endsWith("b.yaml");
        // (800 + 40) × 0.25 t × 1.01
        assertThat(impact.at("/delta/methane_t").asDouble()).isCloseTo(212.1, within(1e-9));
    }

    @Test
    void aWaivedErrorFlipsNoVerdict() {
        Path register = Fixtures.write(folder, "register.yaml", """
                format: 1
                waivers: [{facility: small, finding: claim.understated, from: 2024, until: 2024, reason: Test}]
                """);

        assertThat(impact(doubled(), "--as-year 2026 --format json --register " + register)
                        .json()
                        .get("flipped"))
                .isEmpty();
    }

    @Test
    void theRegisterInUseIsNotSaidToBePassedOver() {
        Path register = Fixtures.write(folder, "files/register.yaml", "format: 1\nwaivers: []\n");

        assertThat(impact(doubled(), "--format json").err()).contains("only --register applies one");
        assertThat(impact(doubled(), "--register " + register).err()).isEmpty();
    }

    @Test
    void aYearThatIsNotCoveredIsRefused() {
        Cli run = impact(doubled(), "--as-year 26");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith("--as-year: the pack no-m1771 does not cover the year 26");
    }

    @Test
    void differencesCoverTheCatalogueAndTheRulesByYear() {
        Pack pack = PackLoader.load(ExtendingPackFixture.in(folder)
                .manifest("""
                findings: {method.chosen: {from: 2026, until: 2027, severity: error}}
                destinations: {sea: {title: To sea}}
                rules: {Vented gas is emitted: {off: true, from: 2028}}
                """)
                .with("disposal/a.drl", ExtendingPackFixture.rule("Mine", "Leg()", ""))
                .folder());

        assertThat(PackComparison.between(Fixtures.CHECKER.pack(), pack, null))
                .map(each -> String.join(
                        "|", each.kind(), each.name(), each.years().toString(), each.before(), each.after()))
                .containsExactlyInAnyOrder(
                        "finding|method.chosen: severity|2026 to 2027|note|error",
                        "destination|sea|from 2014|null|To sea",
                        "rule|Vented gas is emitted|from 2028|in force|null",
                        "rule|Mine|from 2014|null|in force");
    }

    @Test
    void anUnsavedPackCanBeLintedTestedAndStudied() {
        Path saved = ExtendingPackFixture.in(folder).folder();
        PackFiles draft = PackFiles.read(saved)
                .with("parameters/a.yaml", DOUBLED)
                .with("a.cases.yaml", "cases: [{name: A, expect: {totals: {methane: 1 t}}}]");
        List<InputFile> files = List.of(InputFile.read(facility("a", "a", 40, "")));

        assertThat(PackAuthoringService.lint(draft).faults()).isEmpty();
        assertThat(PackAuthoringService.lint(draft.with("parameters/a.yaml", DOUBLED.replace("0.5 t", "0.5 h")))
                        .faults())
                .hasSize(1);
        assertThat(PackAuthoringService.test(draft).failed()).hasSize(1);
        assertThat(PackAuthoringService.impact(Fixtures.CHECKER, Checker.trying(PackLoader.load(draft)), files, 2026)
                        .total()
                        .delta("methane"))
                .isCloseTo(10.1, within(1e-9));
        assertThat(saved.resolve("parameters")).doesNotExist();
    }
}
