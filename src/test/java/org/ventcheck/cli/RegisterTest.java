package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.io.Sha256;
import org.ventcheck.testing.Fixtures;

class RegisterTest {
    private static final String RIG = "facilities/rig.yaml";
    private static final String FROZEN = "src/test/resources/frozen/format-1/register.yaml";

    @TempDir
    Path folder;

    @Test
    void aRegisterOfTheFirstFormatOpensAndIsNamedInTheReport() throws IOException {
        JsonNode report = Cli.run(
                        "check", "facilities/platform-with-faults.yaml", "--register", FROZEN, "--format", "json")
                .json();
        assertThat(report.at("/register/file").asText()).isEqualTo(FROZEN);
        assertThat(report.at("/register/sha256").asText()).isEqualTo(Sha256.of(Files.readAllBytes(Path.of(FROZEN))));
        assertThat(report.at("/facilities/0/findings"))
                .anyMatch(finding -> finding.get("id").asText().equals("method.approval-invalid"))
                .filteredOn(finding -> finding.get("waived").asBoolean())
                .extracting(finding -> finding.at("/waiver/reason").asText())
                .containsExactlyInAnyOrder("Sampling point is being installed", "Survey under way");
        Cli fpso = Cli.run("check", "facilities/fpso.yaml", "--register", FROZEN, "--fail-on", "warning");
        assertThat(fpso.exit()).isZero();
        assertThat(fpso.out()).doesNotContain("method.approval-");
    }

    @Test
    void everyFaultOfARegisterIsReportedAtOnceAndNothingIsChecked() {
        Path register = Fixtures.write(folder, "register.yaml", """
                format: 1
                approvals:
                  - {ref: A, facility: a, type: driling, from: 2025, until: 2024}
                  - {facility: a, type: drilling, from: 24}
                waivers:
                  - {facility: a, finding: method.unaproved, until: 2024}
                  - {facility: a, finding: method.unapproved, reason: For ever}
                """);
        Cli run = Cli.run("check", RIG, "--register", register);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).hasSize(7);
        assertThat(run.err())
                .containsSubsequence(
                        ":3:",
                        "did you mean 'drilling'?",
                        "'until' is before 'from'",
                        ":4:",
                        "'ref' is missing",
                        "'24' is not a year",
                        ":6:",
                        "'reason' is missing",
                        "did you mean 'method.unapproved'?",
                        ":7:",
                        "'until' is missing");
    }

    @Test
    void aFacilityFileIsNoRegister() {
        assertThat(Cli.run("check", RIG, "--register", RIG).err()).contains("this is not a register");
        assertThat(Cli.run("check", RIG, "--register", folder.resolve("none.yaml"))
                        .exit())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"waivers", "approvals"})
    void aSubmissionCannotWaiveOrApproveAnything(String key) throws IOException {
        Fixtures.write(folder, "rig.yaml", Files.readString(Path.of(RIG)) + key + ": []\n");
        Cli run = Cli.run("fleet", folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("unknown key '" + key + "'");
    }

    @Test
    void aRegisterAmongTheSubmissionsWaivesNothingUnlessItIsNamed() {
        assertThat(Cli.run("fleet", "facilities/fleet", "--format", "json")
                        .json()
                        .get("waived")
                        .asInt())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void theRegisterInUseMayLieAmongTheSubmissions(String command) throws IOException {
        Path rig = Files.copy(Path.of(RIG), folder.resolve("rig.yaml"));
        Path register = Fixtures.write(folder, "register.yaml", "format: 1\nwaivers: []\n");
        for (Cli run : List.of(
                Cli.run(command, folder, "--register", register),
                Cli.run(command, register, rig, "--register", register))) {
            assertThat(run.err()).isEmpty();
            assertThat(run.exit()).isZero();
        }
        assertThat(Cli.run(command, folder).err()).contains("only --register applies one");
        assertThat(Cli.run(command, register, "--register", register).err()).contains("not a facility file");
    }

    @Test
    void aYearMayEndInThePointThatASpreadsheetGivesIt() {
        Path register = Fixtures.write(folder, "register.json", """
                {"format": 1.0, "approvals": [{"ref": "APP-2023-014", "facility": "example-fpso",
                  "type": "reciprocating-separator-chamber", "from": 2023.0, "until": 2024.0}]}
                """);
        assertThat(Cli.run("check", "facilities/fpso.yaml", "--register", register)
                        .out())
                .contains("2024 is the last year of the approval APP-2023-014");
    }

    @Test
    void aMistypedReferenceIsSetBesideTheOneThatCoversTheSource() {
        Path register = Fixtures.write(folder, "register.yaml", """
                format: 1
                approvals: [{ref: APP-2023-14, facility: example-fpso, type: reciprocating-separator-chamber}]
                """);
        Cli run = Cli.run("check", "facilities/fpso.yaml", "--register", register);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).containsIgnoringWhitespaces("The source is covered by APP-2023-14.");
    }

    @Test
    void theFleetListsAWaiverForAFacilityThatItLacks() {
        Path register = Fixtures.write(folder, "register.yaml", """
                format: 1
                waivers:
                  - {facility: exampel-rig, finding: doubt.zero, source: drilling, until: 2024, reason: Idle}
                  - {facility: long-gone, finding: doubt.zero, source: drilling, until: 2019, reason: Idle}
                """);
        assertThat(Cli.run("fleet", RIG, "--register", register).out())
                .contains("exampel-rig")
                .doesNotContain("long-gone");
    }

    @Test
    void aReportNeverOverwritesTheRegister() throws IOException {
        Path register = Fixtures.write(folder, "register.txt", "format: 1\n");
        for (String command : List.of("check", "fleet", "request")) {
            assertThat(Cli.run(command, RIG, "--register", register, "--out", register)
                            .exit())
                    .isEqualTo(2);
        }
        assertThat(Files.readString(register)).isEqualTo("format: 1\n");
    }

    @Test
    void aSourceIsKnownHoweverItsIdIsSpelt() {
        Path register = Fixtures.write(folder, "register.yaml", """
                format: 1
                approvals:
                  - {ref: APP-2023-014, facility: example-fpso, type: reciprocating-separator-chamber,
                     source: Reciprocating Separator Chamber}
                waivers:
                  - {facility: example-fpso, finding: factor.unverified, source: Small_Leaks, until: 2024, reason: Known}
                """);
        Cli run = Cli.run("check", "facilities/fpso.yaml", "--register", register);
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("1 waived").doesNotContain("register.waiver-unused");
    }
}
