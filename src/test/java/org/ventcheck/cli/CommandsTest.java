package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.report.Terminal;
import org.ventcheck.testing.Fixtures;
import picocli.CommandLine;

class CommandsTest {
    @Test
    void everyCommandsHelpHasAnExample() {
        ConsoleStreams streams = new ConsoleStreams(
                OutputStream.nullOutputStream(), new PrintWriter(new StringWriter()), Terminal.PLAIN);
        hasExamples(RootCommand.commandLine(streams));
    }

    private static void hasExamples(CommandLine command) {
        assertThat(command.getUsageMessage()).containsPattern("Examples?:\\R +ventcheck ");
        command.getSubcommands().values().forEach(CommandsTest::hasExamples);
    }

    @Test
    void aWarningFailsARunOnlyWhenAsked(@TempDir Path folder) throws IOException {
        String overstated = Files.readString(Path.of("facilities/rig.yaml")).replace("methane: 1.5 t", "methane: 9 t");
        Path file = Fixtures.write(folder, "rig.yaml", overstated);
        assertThat(Cli.run("check", file).exit()).isZero();
        assertThat(Cli.run("check", file, "--fail-on", "warning").exit()).isEqualTo(1);
    }

    @Test
    void textGivesVerdictFindingsSourcesAndTotalsInThatOrder() {
        String text = Cli.run("check", "facilities/platform-with-faults.yaml").out();
        assertThat(text.lines().findFirst().orElseThrow())
                .endsWith("does not conform to no-m1771 2.0, with questions open");
        assertThat(text)
                .containsSubsequence(
                        "error claim.understated",
                        "error method.unapproved",
                        "warning ",
                        "note ",
                        "Sources",
                        "Totals (incomplete)");
        assertThat(text.lines()).allMatch(line -> line.length() <= Terminal.PLAIN.width());
    }

    @Test
    void explainGivesTheDecisionsAndTheWorking() {
        Cli run = Cli.run("explain", "facilities/platform-with-faults.yaml", "water-degassing-tank");
        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "A type is present if the file lists a source of it",
                        "Gas sent to the flare is vented if every declared flare is unlit",
                        "A declared method stands if the type allows it",
                        "pressure drop = 17.5 bar", // 20 − 2.5
                        "= 588 t", // 2.4 × 17.5 × 14
                        "water × pressure drop × produced-water.methane",
                        "water = 2.4e6 m3 (line 26)",
                        "produced-water.methane = 14 g/m3/bar (M-1771 §4.2.4)");
    }

    @Test
    void explainNamesTheNearestSource() {
        Cli run = Cli.run("explain", "facilities/rig.yaml", "driling");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("'drilling'");
    }

    @Test
    void withNoCommandTheCommandsAreListed() {
        Cli run = Cli.run();
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Commands:", "estimate");
        assertThat(Cli.run("rules").err()).contains("Commands:", "impact");
    }

    @Test
    void anEmptyNameIsNotTheCurrentFolder() {
        for (Cli run : List.of(Cli.run("check", ""), Cli.run("rules", "lint", "--rules", ""))) {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("the name is empty");
        }
    }

    @Test
    void aGasThatIsNotClaimedIsLeftBlank(@TempDir Path folder) {
        Path file = Fixtures.write(
                folder, "a.yaml", "{format: 1, facility: {id: a, type: rig}, year: 2024, claimed: {methane: 3 t}}");
        assertThat(Cli.run("check", file).out()).containsPattern("claimed +3.00 +-\\R");
    }
}
