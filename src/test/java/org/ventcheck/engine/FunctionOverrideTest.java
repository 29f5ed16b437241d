package org.ventcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** A function that overrides an inherited one applies to its own pack's rules, and only to those. */
class FunctionOverrideTest {

    private static String createRule(String findingId, String function) {
        return ExtendingPackFixture.rule(
                findingId, "$f : Facility(" + function + "(this))", "insert(finding(\"" + findingId + "\", $f));");
    }

    @Test
    void conditionsWithEqualTextCallTheFunctionOfTheirOwnPack(@TempDir Path directory) {
        ExtendingPackFixture.in(directory)
                .with("catalogue/findings.yaml", """
                        findings:
                          parent.direct: {severity: error, message: Test., remedy: Test., cite: Test}
                          parent.indirect: {severity: error, message: Test., remedy: Test., cite: Test}
                          child.direct: {severity: error, message: Test., remedy: Test., cite: Test}
                          child.indirect: {severity: error, message: Test., remedy: Test., cite: Test}
                        """)
                .with(
                        "compliance/parent.drl",
                        """
                        function boolean isFlagged(Facility facility) { return false; }
                        function boolean callsIsFlagged(Facility facility) { return isFlagged(facility); }
                        """
                                + createRule("parent.direct", "isFlagged")
                                + createRule("parent.indirect", "callsIsFlagged"));
        Path child = directory.resolve("child");
        Fixtures.write(child, "pack.yaml", "{format: 1, id: child, version: '1', extends: ../proposal}");
        Fixtures.write(
                child,
                "compliance/child.drl",
                // The literal has 10 characters only if the compiler leaves it as written.
                "function boolean isFlagged(Facility facility) { return \"isFlagged(\".length() == 10; }\n"
                        + createRule("child.direct", "isFlagged")
                        + createRule("child.indirect", "callsIsFlagged"));

        Cli run = Cli.run("check", "facilities/fpso.yaml", "--rules", child);

        assertThat(run.out())
                .as(run.err())
                .contains("child.direct", "child.indirect")
                .doesNotContain("parent.direct", "parent.indirect");
    }
}
