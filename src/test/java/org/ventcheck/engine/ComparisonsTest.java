package org.ventcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.ExtendingPackFixture;

/** Equal values are equal anywhere in a rule. The example rig drills 6 wellbores, at 0.25 t of each gas for each. */
class ComparisonsTest {
    private static final String DRILLING =
            "Outcome(status == \"quantified\", $s : source, $e : emission, $m : emission.of(\"methane\")";

    @Test
    void amountsAndTextsAreComparedByValue(@TempDir Path folder) {
        Map<String, String> conditions = new LinkedHashMap<>();
        conditions.put("yes-in-numbers", ", source.data.input(\"wellbores\") in (number(6), number(7)))");
        conditions.put("yes-in-units", ", emission.of(\"methane\") in (constant(\"1500 kg\"), constant(\"2 t\")))");
        conditions.put("no-not-in", ", emission.of(\"methane\") not in (constant(\"1.5 t\"), constant(\"2 t\")))");
        conditions.put("yes-equal", ", emission.of(\"methane\") == emission.of(\"nmvoc\"))");
        conditions.put("no-unequal", ", emission.of(\"methane\") != emission.of(\"nmvoc\"))");
        conditions.put("no-other-dimension", ", emission.of(\"methane\") == number(1.5))");
        conditions.put("yes-rounding", ", number(0.1).plus(number(0.2)) == number(0.3), source != null)");
        conditions.put("yes-joined", ") Generated(emission.of(\"nmvoc\") == $m)");
        conditions.put("yes-emissions", ") Generated(emission == $e)");
        conditions.put("yes-function", ", isHalfOf(emission.of(\"nmvoc\"), constant(\"3 t\")))");
        StringBuilder rules = new StringBuilder(
                "function boolean isHalfOf(Quantity part, Quantity whole) { return part.plus(part) == whole; }\n");
        conditions.forEach((name, test) -> rules.append(ExtendingPackFixture.rule(name, DRILLING + test, hit(name))));
        rules.append(ExtendingPackFixture.rule(
                "Conclusions",
                DRILLING + ")",
                "if ($m == constant(\"1.5 t\")) { " + hit("yes-amount") + " } if ($m != $e.of(\"nmvoc\")) { "
                        + hit("no-amount") + " } if ($s.id().substring(1) == \"rilling\") { " + hit("yes-text")
                        + " }"));
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("findings: {hit: {severity: note, message: '{what}', remedy: None., cite: Draft}}")
                .with("compliance/a.drl", rules.toString());

        assertThat(pack.run("check", "facilities/rig.yaml", "--format", "json")
                        .json()
                        .findValuesAsText("message"))
                .containsExactlyInAnyOrder(
                        "yes-in-numbers",
                        "yes-in-units",
                        "yes-equal",
                        "yes-rounding",
                        "yes-joined",
                        "yes-emissions",
                        "yes-function",
                        "yes-amount",
                        "yes-text");
    }

    private static String hit(String what) {
        return "insert(finding(\"hit\", $s).with(\"what\", \"" + what + "\"));";
    }
}
