package org.ventcheck.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

class DisabledRulesTest {
    private static final String FILE =
            "format: 1\nfacility: {id: a, type: rig}\nyear: %d\nsources: [{type: drilling, data: {wellbores: 1}}]\n";

    @TempDir
    Path folder;

    private List<String> findings(ExtendingPackFixture pack, int year) {
        Cli run = pack.run("check", Fixtures.write(folder, year + ".yaml", FILE.formatted(year)), "--format", "json");
        assertThat(run.err()).isEmpty();
        return run.json().at("/facilities/0/findings").findValuesAsText("id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "retired"})
    void aFindingIsNotRaisedInItsYearsAndNoRuleSeesIt(String key) {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("findings:\n  method.chosen: {" + key + ": true, from: 2024}\n"
                        + "  own.seen: {severity: note, message: Seen., remedy: None., cite: Test}\n")
                .with(
                        "plausibility/own.drl",
                        ExtendingPackFixture.rule(
                                "Own",
                                "$f : Facility() exists Finding(id == \"method.chosen\")",
                                "insert(finding(\"own.seen\", $f));"));

        assertThat(findings(pack, 2023)).contains("method.chosen", "own.seen");
        assertThat(findings(pack, 2024)).contains("survey.unanswered").doesNotContain("method.chosen", "own.seen");
        assertThat(pack.run("explain", "method.chosen").out()).contains("switched off (from 2024)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"own.first", "Its title today", "Its first title"})
    void aRuleIsSwitchedOffByItsIdOrByATitleThatItHasOrHad(String name) {
        ExtendingPackFixture.in(folder)
                .with(
                        "compliance/own.drl",
                        ExtendingPackFixture.rule("Its title today", "Facility()", "insert(new Object());")
                                .replace("@cite", "@id(\"own.first\") @formerly(\"Its first title\") @cite"));
        Path heir = Fixtures.write(
                folder,
                "heir/pack.yaml",
                "format: 1\nid: heir\nversion: \"1\"\nextends: ../proposal\nrules: {" + name
                        + ": {off: true, from: 2024}}\n");
        Pack pack = PackLoader.load(heir.getParent());

        assertThat(pack.edition(2023).rules()).containsKey("Its title today");
        assertThat(pack.edition(2024).rules()).doesNotContainKey("Its title today");
    }

    @Test
    void twoRulesOfAPackCannotShareAnId() {
        String rule = ExtendingPackFixture.rule("One", "Facility()", "insert(new Object());")
                .replace("@cite", "@id(\"same\") @cite");
        ExtendingPackFixture pack =
                ExtendingPackFixture.in(folder).with("compliance/own.drl", rule + rule.replace("One", "Two"));

        assertThat(pack.faults(pack.run("rules", "lint")))
                .containsExactly(
                        "compliance/own.drl:8:1: the rule id 'same' is taken at compliance/own.drl:1:1; give this rule another id");
    }
}
