package org.ventcheck.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** What a pack can add to its parent, and in which years it holds. */
class PackExtensionTest {
    private static final Path FROZEN = Path.of("src/test/resources/frozen/format-1");

    /** 100 t of each gas from the wells, and 1,000 m3 × 10 bar × 14 g = 0.14 t of methane from the water. */
    private static final String SOURCES = """
            sources:
              - {id: wells, type: drilling, to: vent, data: {wellbores: 400}}
              - {id: water, type: water-caisson, to: vent, data: {water: 1000 m3, upstream-pressure: 11 bara}}
              - {type: instruments, to: vent}
            """;

    @TempDir
    Path folder;

    private Cli check(ExtendingPackFixture pack, int year, String rest) {
        String text = "format: 1\nfacility: {id: a, type: fixed}\nyear: " + year + "\n" + rest;
        return pack.run("check", Fixtures.write(folder, "a.yaml", text), "--format", "json");
    }

    private static List<String> severities(Cli run, String id) {
        return run.json()
                .at("/facilities/0/findings")
                .valueStream()
                .filter(finding -> finding.get("id").asText().equals(id))
                .map(finding -> finding.get("severity").asText())
                .distinct()
                .toList();
    }

    /** (100 + 0.14) × 1.01, and from 2026 (100 + 0.12) × 1.03. */
    @ParameterizedTest
    @CsvSource({"2022, 101.1414, 0", "2025, 101.1414, 0", "2026, 103.1236, 1", "2040, 103.1236, 1"})
    void aLaterValueLeavesEarlierYearsAlone(int year, double methane, int unverified) {
        Cli run = check(new ExtendingPackFixture(FROZEN.resolve("pack-of-parameters")), year, SOURCES);

        assertThat(run.json().at("/facilities/0/totals/methane_t").asDouble()).isCloseTo(methane, within(1e-9));
        assertThat(severities(run, "factor.unverified")).hasSize(unverified);
    }

    /** 1,000 Sm3 at 1 kg/Sm3 is 1 t of gas, and a tenth of that is H2S. */
    @Test
    void aNewGasIsUnknownUntilAComponentCountsAsIt() {
        String file = """
                gases: {sour: {mass-percent: {methane: 90, H2S: 10}, density: 1 kg/Sm3}}
                sources: [{type: purge-gas, to: vent, method: gas-flow, data: {gas: sour, volume: 1000 Sm3}}]
                """;
        String gas = "emissions: {h2s: {title: H2S}}\n";
        String figure = "/facilities/0/sources/0/h2s_t";
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder).manifest(gas);

        assertThat(check(pack, 2026, file).json().at(figure).isNull()).isTrue();
        pack.manifest(gas + "components: {hydrogen-sulphide: {counts-as: h2s}}");
        assertThat(check(pack, 2026, file).json().at(figure).asDouble()).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void aNewGasThatNoFormulaGivesIsUnknownInAFleetToo() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder).manifest("emissions: {h2s: {title: H2S}}");
        JsonNode year = pack.run("fleet", "facilities/rig.yaml", "--format", "json")
                .json()
                .at("/years/0");

        assertThat(year.at("/totals/h2s_t").isNull()).isTrue();
        assertThat(year.at("/by_method_class/0/methane_t").asDouble()).isCloseTo(1.5, within(1e-9)); // 6 × 0.25 t
        assertThat(year.at("/by_method_class/0/h2s_t").isNull()).isTrue();
        assertThat(pack.run("fleet", "facilities/rig.yaml", "--format", "html").out())
                .contains("data-gas=\"methane\"")
                .doesNotContain("data-gas=\"h2s\"");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true, CRLF", "UTF-8, false, CR", "windows-1252, false, CRLF", "UTF-16LE, true, CRLF"})
    void aPackIsTheSameHoweverItsEditorSavesIt(String charset, boolean mark, String end) throws IOException {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with("parameters/a.yaml", "mark-up.rate:\n  values: [{from: 2026, value: 3 %, cite: Høring §2}]\n")
                .with("compliance/a.drl", "// På høring\n" + ExtendingPackFixture.rule("Målt", "Facility()", ""));
        String plain = PackLoader.load(pack.folder()).sha256();
        for (String name : List.of("pack.yaml", "parameters/a.yaml", "compliance/a.drl")) {
            Path file = pack.folder().resolve(name);
            String text = Files.readString(file).replace("\n", end.equals("CR") ? "\r" : "\r\n");
            Files.writeString(file, (mark ? "\ufeff" : "") + text, Charset.forName(charset));
        }

        assertThat(PackLoader.load(pack.folder()).sha256()).isEqualTo(plain);
    }

    @Test
    void theFrozenPackOpensAndPassesItsCases() {
        Cli run = new ExtendingPackFixture(FROZEN.resolve("pack")).run("rules", "test");

        assertThat(run.out() + run.err())
                .startsWith("frozen 1: 3 cases, 3 passed")
                .doesNotContain("No case fires");
    }

    @Test
    void reportsNameTheChainAndItsHashWhichCasesAreNoPartOf() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder);
        JsonNode rules = check(pack, 2024, "").json().get("rules");
        String hash = rules.get("sha256").asText();

        assertThat(rules.get("chain").findValuesAsText("id")).containsExactly("common", "no-m1771", "proposal");
        assertThat(pack.run("check", "facilities/rig.yaml").out())
                .contains("proposal 0.1, which extends no-m1771", hash);
        assertThat(PackLoader.load(pack.with("a.cases.yaml", "cases: []").folder())
                        .sha256())
                .isEqualTo(hash);
        assertThat(PackLoader.load(pack.manifest("title: Other").folder()).sha256())
                .isNotEqualTo(hash);
    }

    @ParameterizedTest
    @CsvSource({"2025, note", "2026, warning", "2028, error", "2030, "})
    void severitiesAndRulesHoldByYearInAnyOrderOfWriting(int year, String severity) {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder).manifest("""
                findings:
                  method.chosen: [{from: 2028, severity: error}, {from: 2026, severity: warning}]
                rules:
                  A method that the rules chose is noted: {off: true, from: 2030}
                """);

        assertThat(severities(check(pack, year, SOURCES), "method.chosen"))
                .isEqualTo(Stream.ofNullable(severity).toList());
    }

    @Test
    void aSourceTypeIsUnknownOutsideItsYears() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder).manifest("""
                source-types:
                  gas-filter: {from: 2026, methods: [mark-up]}
                  turret: {from: 2027, retired: true}
                """);

        assertThat(check(pack, 2025, "absent: [gas-filter, turret]").err())
                .contains("'gas-filter'")
                .doesNotContain("group 'turret'");
        assertThat(check(pack, 2026, "absent: [gas-filter, turret]").err()).isEmpty();
        assertThat(check(pack, 2027, "absent: [gas-filter, turret]").err())
                .contains("unknown source type or group 'turret'");
    }

    @Test
    void aConditionIsNotTestedOutsideItsRulesYearsAndAYearWithNoValueIsAFault() {
        String rule = ExtendingPackFixture.rule(
                "Large",
                "Outcome(status == \"quantified\", $s : source, emission.of(\"methane\").above(parameter(\"limit\")))",
                "insert(finding(\"large\", $s));");
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("findings: {large: {severity: warning, message: Large., remedy: Less., cite: Test}}")
                .with("parameters/a.yaml", "limit: {values: [{from: 2026, until: 2027, value: 50 t, cite: Test}]}")
                .with("compliance/a.drl", rule.replace("when", "@from(2026) when"));

        assertThat(severities(check(pack, 2022, SOURCES), "large")).isEmpty();
        assertThat(severities(check(pack, 2026, SOURCES), "large")).containsExactly("warning");
        Cli late = check(pack, 2028, SOURCES);
        assertThat(late.exit()).isEqualTo(3);
        assertThat(late.err()).contains("the rule \"Large\"", "the parameter 'limit' has no value for 2028");
    }

    @Test
    void rulesBesideASubmissionAreNotLoaded() {
        ExtendingPackFixture beside = ExtendingPackFixture.in(folder).with("compliance/a.drl", "not a rule");
        Path file =
                Fixtures.write(beside.folder(), "a.yaml", "format: 1\nfacility: {id: a, type: fixed}\nyear: 2024\n");

        assertThat(Cli.run("check", file, "--format", "json")
                        .json()
                        .at("/rules/id")
                        .asText())
                .isEqualTo("no-m1771");
        assertThat(Cli.run("check", beside.folder(), "--format", "json")
                        .json()
                        .at("/rules/id")
                        .asText())
                .isEqualTo("no-m1771");
    }
}
