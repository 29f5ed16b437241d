package org.ventcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.ExtendingPackFixture;

class QualifiedNameTest {
    @Test
    void aRuleFiresWhetherItNamesAFactBySimpleOrQualifiedName(@TempDir Path directory) {
        ExtendingPackFixture pack = ExtendingPackFixture.in(directory)
                .with("catalogue/findings.yaml", """
                        findings:
                          probe.simple: {severity: error, message: No approval., remedy: Apply., cite: Test}
                          probe.qualified: {severity: error, message: No approval., remedy: Apply., cite: Test}
                        """)
                .with(
                        "compliance/probe.drl",
                        ExtendingPackFixture.rule(
                                        "Simple",
                                        "$f : Facility() not Approval()",
                                        "insert(finding(\"probe.simple\", $f));")
                                + ExtendingPackFixture.rule(
                                        "Qualified",
                                        "$f : Facility() not org.ventcheck.facility.Approval()",
                                        "insert(finding(\"probe.qualified\", $f));"));

        assertThat(pack.run("check", "facilities/fpso.yaml").out()).contains("probe.simple", "probe.qualified");
    }
}
