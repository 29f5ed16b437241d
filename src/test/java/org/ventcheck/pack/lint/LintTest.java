package org.ventcheck.pack.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ventcheck.pack.lint.InvalidRuleFixtures.RULES;
import static org.ventcheck.pack.lint.InvalidRuleFixtures.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Topic;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** Each mistake is told once, at its own file and line, in plain words. */
class LintTest {
    private static final String NUMBERS = "parameters/a.yaml";

    @TempDir
    Path folder;

    private static Arguments manifest(String more, String fault) {
        return file("pack.yaml", ExtendingPackFixture.MANIFEST + more, fault);
    }

    private static Arguments value(String id, String value, String fault) {
        return file(NUMBERS, id + ":\n  values:\n    - " + value + "\n", fault);
    }

    static Stream<Arguments> parameters() {
        String rate = "mark-up.rate";
        return Stream.of(
                value(
                        "mark-up.rat",
                        "{value: 3 %, cite: x}",
                        "1:1: unknown parameter 'mark-up.rat'; did you mean 'mark-up.rate'?"),
                value(
                        "ogi.leak-factor.valv.at-3",
                        "{value: 3 g/h, cite: x}",
                        "1:1: unknown parameter 'ogi.leak-factor.valv.at-3'; did you mean 'ogi.leak-factor.valve.at-3'?"),
                value("uplift", "{value: 3 %, cite: x}", "1:1: unknown parameter 'uplift'"),
                value(rate, "{from: 26, value: 3 %, cite: x}", "3:8: '26' is not a year"),
                value("gwp.ar7.metane", "{value: 30, cite: x}", "1:1: unknown gas 'metane'; did you mean 'methane'?"),
                value("gwp.ar7.methane", "{value: 30 t, cite: x}", "3:7: a warming potential is a bare number"),
                value(rate, "{value: 3 %}", "3:7: the parameter 'mark-up.rate' has no citation"),
                value(rate, "{valeu: 3 %, value: 3 %, cite: x}", "3:8: unknown key 'valeu'; did you mean 'value'?"),
                value(
                        rate,
                        "{value: 3 kg, cite: x}",
                        "3:7: the parameter 'mark-up.rate' is given as '3 kg', but that is a mass where"),
                value(
                        rate,
                        "{value: 3, cite: x}",
                        "3:7: the parameter 'mark-up.rate' is given as '3', but with no unit that means 300 %; write 3 %"),
                value(
                        rate,
                        "{value: -3 %, cite: x}",
                        "3:7: the parameter 'mark-up.rate' is given as '-3 %', but that is a negative amount"),
                value(
                        "drilling.methane",
                        "{value: 3 tonnez, cite: x}",
                        "3:7: unknown unit 'tonnez'; write a unit from"),
                value(
                        rate,
                        "{from: 2026, until: 2028, value: 2 %, cite: x}\n    - {from: 2028, value: 3 %, cite: x}",
                        "4:7: the years of 'mark-up.rate' overlap: from 2028 here, and 2026 to 2028 at parameters/a.yaml:3:7"),
                value(
                        rate,
                        "{from: 2026, value: 2 %, cite: x}\n    - {from: 2026, value: 3 %, cite: x}",
                        "4:7: the years of 'mark-up.rate' overlap"));
    }

    static Stream<Arguments> catalogue() {
        return Stream.of(
                manifest("gwp: AR5\n", "5:1: there is no set of warming potentials 'AR5' in 2014; did you mean 'ar5'?"),
                manifest(
                        "source-types:\n  gas-filter: {title: Gas filter}\n",
                        "6:3: the source type 'gas-filter' has no method"),
                manifest(
                        "source-types:\n  gas-filter: {methods: [gas-flw]}\n",
                        "6:26: unknown method 'gas-flw'; did you mean 'gas-flow'?"),
                manifest(
                        "source-types:\n  driling: {always: false}\n",
                        "6:3: unknown source type 'driling'; did you mean 'drilling'?"),
                manifest(
                        "methods:\n  by-guess: {inputs: {mass: {unit: t}}}\n",
                        "6:3: the method 'by-guess' has no rule; write its formula in calculation/"),
                manifest(
                        "findings:\n  method.chosn: {severity: error}\n",
                        "6:3: unknown finding 'method.chosn'; did you mean 'method.chosen'?"),
                manifest(
                        "findings:\n  method.chosen:\n    - {from: 2026, severity: error}\n    - {from: 2026, severity: note}\n",
                        "8:7: the years of 'method.chosen' overlap"),
                manifest(
                        "rules:\n  Vented gas is emited: {off: true}\n",
                        "6:3: unknown rule \"Vented gas is emited\"; did you mean 'Vented gas is emitted'?"),
                file(
                        "pack.yaml",
                        ExtendingPackFixture.MANIFEST.replace("no-m1771", "no-m1711"),
                        "4:1: unknown built-in pack 'no-m1711'; did you mean 'no-m1771'?"),
                file(
                        "pack.yaml",
                        ExtendingPackFixture.MANIFEST.replace("proposal", "no-m1771"),
                        "4:1: this pack has the id of one that it extends"),
                file("a.cases.yaml", "cases:\n  - {name: A, expect: {}}\n", "2:15: this case expects nothing"));
    }

    static Stream<Arguments> misplaced() {
        String rate = "mark-up.rate: {values: [{from: 2026, value: 3 %, cite: x}]}";
        return Stream.of(
                file(NUMBERS + ".txt", rate, " with this ending the file would have no effect; rename it to a.yaml"),
                file("compliance/a.DRL", "", " with this ending the file would have no effect; rename it to a.drl"),
                file(NUMBERS, "mark-up.rate: 3 %", "1:15: the parameter 'mark-up.rate' needs a list of values"),
                file(
                        NUMBERS,
                        "mark-up.rate: {value: 3 %}",
                        "1:15: the parameter 'mark-up.rate' needs a list of values"),
                file(NUMBERS, "parameters:\n  " + rate, "1:1: a file of parameters has no heading"),
                file("catalogue/a.yaml", rate, "1:1: parameters do not belong in this file"),
                manifest("parameters:\n  " + rate, "5:1: parameters do not belong in this file"),
                manifest(
                        "findings:\n  method.chosen: error",
                        "6:18: one word is not enough here; write it like {severity:"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource({
        "org.ventcheck.pack.lint.InvalidRuleFixtures#syntax",
        "org.ventcheck.pack.lint.InvalidRuleFixtures#misspeltInRules",
        "org.ventcheck.pack.lint.InvalidRuleFixtures#misuse",
        "org.ventcheck.pack.lint.InvalidRuleFixtures#everydayWriting",
        "org.ventcheck.pack.lint.InvalidRuleFixtures#definitions",
        "misplaced",
        "parameters",
        "catalogue"
    })
    void aMistakeIsToldAtItsLine(String name, String text, String fault) {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder).with(name, text);
        Cli run = pack.run("rules", "lint");

        assertThat(pack.faults(run)).singleElement().asString().startsWith(fault);
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).doesNotContain("org.ventcheck", "ventcheckrules", "java.lang", "Lambda", "Exception");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check facilities/rig.yaml",
                "explain facilities/rig.yaml",
                "rules list",
                "rules test",
                "rules impact facilities/rig.yaml"
            })
    void everyLoadLintsAndTellsAllFaultsAtOnce(String command) {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with(NUMBERS, "mark-up.rate: {values: [{value: 3 t, cite: x}]}")
                .with(RULES, ExtendingPackFixture.rule("A", "Source(type == \"driling\")", ""));
        Cli run = pack.run((Object[]) command.split(" "));

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("a.drl:4:20: unknown source type", "a.yaml:1:25: the parameter");
    }

    /** The compiler that gives the lines refuses some sound rules, and must not be heard on those. */
    @ParameterizedTest
    @CsvSource({"no-m1771, survey", "activity, review", "emep-1999, review"})
    void oneSlipInACopyOfABuiltInPackIsTheOnlyFault(String id, String stage) throws IOException {
        Path copy = folder.resolve("copy");
        Directories.copy(Path.of("rules", id), copy);
        Fixtures.write(copy, stage + "/slip.drl", ExtendingPackFixture.rule("A", "Facility(yeer > 2026)", ""));

        assertThat(Cli.run("rules", "lint", "--rules", copy).err().lines())
                .singleElement()
                .asString()
                .contains("slip.drl:4:14: Facility has no field 'yeer'");
    }

    @Test
    void anAttributeThatIsTakenForAFieldIsPointedTo() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("attributes: {facility: {built: {kind: count}}}")
                .with(RULES, ExtendingPackFixture.rule("A", "Facility(built > 2026)", ""));

        assertThat(pack.faults(pack.run("rules", "lint")))
                .containsExactly(RULES + ":4:14: Facility has no field 'built'; write attributes.input(\"built\")");
    }

    @Test
    void adviceDoesNotStopAPack() {
        Cli run = ExtendingPackFixture.in(folder)
                .with(NUMBERS, """
                        mark-up.rate: {values: [{value: 3 %, cite: x}]}
                        late: {values: [{from: 2026, value: 1 t, cite: x}]}
                        spare: {values: [{value: 1 t, cite: x}]}
                        gwp.ar7.methane: {values: [{value: 30, cite: x}]}
                        """)
                .with(RULES, ExtendingPackFixture.rule("A", "Facility(year > 2025)", "parameter(\"late\");"))
                .run("rules", "lint");

        assertThat(run.exit()).isZero();
        assertThat(run.out().lines().filter(line -> line.startsWith("advice")))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("a.drl:1:1: this rule is in force in 2014, when 'late' has no value"),
                        line -> assertThat(line)
                                .contains("a.yaml:1:25: this value of 'mark-up.rate' changes past years too"),
                        line -> assertThat(line).contains("a.yaml:3:1: no rule names the parameter 'spare'"));
    }

    @Test
    void advisesOfARuleWhoseFindingHasEnded() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("findings: {own.old: {until: 2025, severity: note, message: Old., remedy: None., cite: x}}")
                .with(RULES, ExtendingPackFixture.rule("A", "$f : Facility()", "insert(finding(\"own.old\", $f));"));
        assertThat(pack.run("rules", "lint").out())
                .contains("this rule is in force in 2026, when 'own.old' is not in use");
    }

    /** Lint knows these words without the classes that hold them, as {@code pack} may not import {@code facts}. */
    @Test
    void lintKnowsEveryStatusAndDecision() throws ClassNotFoundException {
        String statuses = Stream.of(Status.values())
                .map(status -> '"' + status.id() + '"')
                .collect(Collectors.joining(", "));
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .with(RULES, ExtendingPackFixture.rule("A", "Outcome(status in (" + statuses + "))", ""));

        assertThat(PackLoader.load(pack.folder()).id()).isEqualTo("proposal");
        for (String fact : Stream.of(Topic.values())
                .flatMap(topic -> topic.facts().stream())
                .toList()) {
            assertThat(Class.forName("org.ventcheck.facts.check." + fact)).isAssignableTo(Decision.class);
        }
    }
}
