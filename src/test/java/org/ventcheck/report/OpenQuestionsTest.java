package org.ventcheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;

/** A file that conforms, but has a warning, never looks clean to a reader. */
class OpenQuestionsTest {
    private static final String DOUBTFUL = "src/test/resources/doubtful/meter-gap.yaml";

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void textAndPagesSaySoAndNothingElseChanges(String command) {
        Cli text = Cli.run(command, DOUBTFUL);

        assertThat(text.exit()).isZero();
        assertThat(String.join(" ", text.out().lines().limit(2).toList())).contains("with questions open");
        assertThat(Cli.run(command, DOUBTFUL, "--format", "html").out())
                .contains("class=\"verdict questioned\"", "with questions open</strong>")
                .doesNotContain("class=\"badge conforms\"");
        assertThat(Cli.run(command, DOUBTFUL, "--format", "json")
                        .json()
                        .at("/facilities/0/verdict")
                        .asText())
                .isEqualTo("conforms");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void amongSeveralOnlyTheDoubtfulOneIsMarked(String command) {
        assertThat(Cli.run(command, DOUBTFUL, "facilities/rig.yaml", "--format", "html")
                        .out())
                .contains(
                        "2 conforming (1 with questions open)",
                        "<span class=\"badge questioned\">conforms, questions open</span>",
                        "<span class=\"badge conforms\">conforms</span>");
    }

    @Test
    void aCleanFileAndItsNotesPutNothingAtStakeThatIsNotAskedFor() {
        assertThat(Cli.run("check", "facilities/fpso.yaml").out())
                .contains("note method.approval-unchecked")
                .doesNotContain("questions open", "At stake in all", "At stake: 6.20 t methane");
    }

    /** Each source has two errors, and the claim's gap of 12 t is part of the same 15 t. */
    @Test
    void theTonnesAtStakeAreGivenOnce(@TempDir Path folder) {
        Path file = Fixtures.write(folder, "a.yaml", """
                format: 1
                facility: {id: a, type: fixed}
                year: 2024
                sources:
                  - {id: one, type: other, data: {methane: 9 t, nmvoc: 1 t}}
                  - {id: two, type: other, data: {methane: 4 t, nmvoc: 1 t}}
                claimed: {methane: 1 t, nmvoc: 2 t}
                """);

        assertThat(Cli.run("check", file).out()).containsOnlyOnce("At stake in all: 15.00 t");
        assertThat(Cli.run("check", file, "--format", "html").out()).containsPattern("stake\">15(\\.0+)?&nbsp;t");
    }
}
