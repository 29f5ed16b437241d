package org.ventcheck.pack.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.Problem;
import org.ventcheck.testing.ExtendingPackFixture;

/** Each slip is told once, on its own line. A rule's conditions are on its line 4, and its conclusion on line 6. */
class LintWarningsTest {
    private static final String LARGE = "$o : Outcome(status == \"quantified\", $s : source)";
    private static final String RAISE = "insert(finding(\"own.large\", $s).with(\"methane\", $o.emission()));";
    private static final String TABLE = "own.limit: {values: [{cite: Test, table: {drilling: 1 t, oil-tanks: 2 t}}]}";

    @TempDir
    Path folder;

    private ExtendingPackFixture pack(String message, String parameters, String conditions, String conclusion) {
        return ExtendingPackFixture.in(folder)
                .manifest("findings:\n  own.large:\n    severity: note\n    message: \"" + message
                        + "\"\n    remedy: None.\n    cite: Test\n")
                .with("parameters/own.yaml", parameters)
                .with("compliance/own.drl", ExtendingPackFixture.rule("Own", conditions, conclusion));
    }

    private static List<String> told(ExtendingPackFixture pack, List<Problem> problems) {
        return problems.stream()
                .map(each -> each.toString().replace(pack.folder() + "/", "").replaceAll("(\\.\\w+:\\d+):\\d+", "$1"))
                .toList();
    }

    private static List<String> warnings(ExtendingPackFixture pack) {
        List<Problem> found = new ArrayList<>();
        found.addAll(PackLoader.load(pack.folder()).warnings());
        return told(pack, found);
    }

    static Stream<Arguments> slips() {
        String above = "$o : Outcome(status == \"quantified\", emission.of(\"methane\").above(%s), $s : source)";
        return Stream.of(
                arguments(
                        "It vents {metane}.",
                        "",
                        LARGE,
                        RAISE,
                        "pack.yaml:8: no rule fills in {metane} in the wording of 'own.large'; did you mean {methane}, as at compliance/own.drl:6?"),
                arguments(
                        "It vents {methane}.",
                        "",
                        LARGE,
                        RAISE.replace("\"methane", "\"metane"),
                        "compliance/own.drl:6: the wording of 'own.large' has no {metane}; did you mean 'methane'?"),
                arguments(
                        "{sorce} is large.",
                        "",
                        LARGE,
                        RAISE,
                        "pack.yaml:8: no rule fills in {sorce} in the wording of 'own.large'; did you mean {source}?"),
                arguments(
                        "It vents {Methane}.",
                        "",
                        LARGE,
                        RAISE,
                        "pack.yaml:8: {Methane} is never filled in, and would be printed as it is written; write a name in small letters and hyphens only"),
                arguments(
                        "Large.",
                        "",
                        LARGE,
                        "insert(finding(\"method.chosen\", $s));",
                        "compliance/own.drl:6: the wording of 'method.chosen' has {method}, which this rule does not fill in; add .with(\"method\", ...) to the finding"),
                arguments(
                        "Large.",
                        TABLE,
                        above.formatted("parameter(\"own.limit\", \"driling\")"),
                        RAISE,
                        "compliance/own.drl:4: the table 'own.limit' has no row 'driling'; did you mean 'drilling'?"),
                arguments(
                        "Large.",
                        TABLE.replace("drilling", "driling"),
                        above.formatted("parameter(\"own.limit\", source.type)"),
                        RAISE,
                        "parameters/own.yaml:1: no rule would read the row 'driling' of 'own.limit'; did you mean 'drilling'?"),
                arguments(
                        "Large.",
                        "",
                        above.formatted("constant(\"50\")"),
                        RAISE,
                        "compliance/own.drl:4: '50' is a pure number, but is held against a mass; give it a unit such as t"),
                arguments(
                        "Large.",
                        "own.limit:\n  values:\n    - {value: 50, cite: Test}",
                        above.formatted("parameter(\"own.limit\")"),
                        RAISE,
                        "parameters/own.yaml:3: '50' is a pure number, but compliance/own.drl:4 holds 'own.limit' against a mass; give it a unit such as t"),
                arguments(
                        "Large.",
                        "",
                        LARGE,
                        "Quantity m = $o.emission().of(\"methane\").times(constant(\"2\")); m.minus(constant(\"5 h\")); "
                                + RAISE,
                        "compliance/own.drl:6: '5 h' is a time, but is held against a mass; give it a unit such as t"),
                arguments(
                        "Large.",
                        "",
                        "Route(fate == \"vent\") " + LARGE,
                        RAISE,
                        "compliance/own.drl:4: 'fate' is never 'vent'; did you mean 'vented'?"),
                arguments(
                        "Large.",
                        "",
                        "Row(log == \"fuel\", word(\"fuel\") in (\"diesel\", \"petrol\")) " + LARGE,
                        RAISE,
                        "compliance/own.drl:4: 'fuel' is never 'petrol'; write one of: diesel, fuel-oil, gasoline, jet-kerosene, lpg, natural-gas"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aSlipIsToldOnItsLine(String message, String parameters, String conditions, String conclusion, String fault) {
        assertThat(warnings(pack(message, parameters, conditions, conclusion))).containsExactly(fault);
    }

    @Test
    void aNameThatAFunctionOrItsCallerFillsInIsNoSlip() {
        ExtendingPackFixture pack = pack(
                        "{methane} of {limit}", "", LARGE, "insert(large($s).with(\"methane\", $o.emission()));")
                .with(
                        "compliance/more.drl",
                        "function Finding large(Source s) { return finding(\"own.large\", s).with(\"limit\", 1); }");

        assertThat(warnings(pack)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.ventcheck.pack.load.BuiltInPacks#ids")
    void noBuiltInPackHasOne(String id) {
        assertThat(Lint.check(BuiltInPacks.load(id), true).warnings()).isEmpty();
    }

    @Test
    void suchAPackFailsLintAndStillRunsWithAWarning() {
        ExtendingPackFixture pack = pack("Large.", "", "Route(fate == \"vent\") " + LARGE, RAISE);
        Cli lint = pack.run("rules", "lint");
        Cli check = pack.run("check", "facilities/rig.yaml");

        assertThat(lint.exit()).isEqualTo(3);
        assertThat(pack.faults(lint))
                .containsExactly("compliance/own.drl:4:19: 'fate' is never 'vent'; did you mean 'vented'?");
        assertThat(check.exit()).isZero();
        assertThat(pack.faults(check))
                .containsExactly("warning: compliance/own.drl:4:19: 'fate' is never 'vent'; did you mean 'vented'?");
    }

    @Test
    void anUnlikelyYearGetsAdvice() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("findings:\n  method.chosen: {from: 2204, severity: warning}\n")
                .with(
                        "parameters/own.yaml",
                        "mark-up:\n  values:\n    - {from: 2010, value: 2 %, cite: Test}\n    - {from: 2026, value: 3 %, cite: Test}");

        assertThat(told(pack, AdvisoryLint.on(PackLoader.load(pack.folder()))))
                .containsExactly(
                        "pack.yaml:6: the year 2204 lies far ahead; check that it is meant",
                        "parameters/own.yaml:3: the year 2010 lies before 2014, the first that is reported; check that it is meant");
    }
}
