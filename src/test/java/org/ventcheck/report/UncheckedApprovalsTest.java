package org.ventcheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** A verdict that rests on an approval which no register confirms says so. */
class UncheckedApprovalsTest {
    private static final String PENDING = "src/test/resources/doubtful/approval-unchecked.yaml";
    private static final String QUALIFICATION = "subject to approvals that were not checked";

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void everyFormatQualifiesTheVerdictAndTheExitCodeStays(String command) throws IOException {
        ReportReader reports = ReportReader.of(command, PENDING);

        Cli text = reports.run();
        assertThat(text.exit()).isZero();
        assertThat(String.join(" ", text.out().lines().limit(2).toList())).contains(QUALIFICATION);
        assertThat(reports.html().select("p.verdict strong").text()).contains(QUALIFICATION);
        assertThat(reports.json().at("/facilities/0/verdict").asText()).isEqualTo("conforms");
        assertThat(reports.json().at("/facilities/0/approvals_checked")).hasToString("false");
        assertThat(reports.run("--format", "sarif").json().at("/runs/0/properties/verdicts/0/approvals_checked"))
                .hasToString("false");
        assertThat(reports.csv("facilities").get(0)).containsEntry("Approvals checked", "no");
        assertThat(reports.csv("sources").get(0)).containsEntry("Approvals checked", "no");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void aFileThatCitesNoApprovalIsNotQualified(String command) {
        ReportReader reports = ReportReader.of(command, "facilities/fpso.yaml", "facilities/rig.yaml");

        assertThat(reports.json().findValuesAsText("approvals_checked")).containsExactly("false", "true");
        assertThat(reports.html().text()).contains("2 conforming (1 " + QUALIFICATION + ")");
    }

    @Test
    void diffQualifiesTheNewVersionsVerdict(@TempDir Path directory) throws IOException {
        Path revised = Fixtures.write(
                directory, "a.yaml", Files.readString(Path.of(PENDING)).replace("5 t", "6 t"));

        assertThat(ReportReader.of("diff", PENDING, revised).html().text()).contains(QUALIFICATION);
    }

    @Test
    void aRegisterRemovesTheQualification(@TempDir Path directory) {
        Path register = Fixtures.write(directory, "register.yaml", """
                format: 1
                approvals: [{ref: pending, facility: a, type: amine-regenerator, from: 2026, until: 2027}]
                """);
        ReportReader reports = ReportReader.of("check", PENDING, "--register", register);

        assertThat(reports.run().out()).contains("conforms").doesNotContain(QUALIFICATION);
        assertThat(reports.json().at("/facilities/0/approvals_checked")).hasToString("true");
    }
}
