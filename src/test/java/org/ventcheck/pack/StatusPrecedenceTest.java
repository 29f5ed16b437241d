package org.ventcheck.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.facts.check.Status;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

class StatusPrecedenceTest {
    @TempDir
    Path directory;

    private ExtendingPackFixture createPack(String words) {
        return ExtendingPackFixture.in(directory)
                .with(
                        "parameters/a.yaml",
                        "cut-year.status: {values: [{from: 2024, value: [" + words + "], cite: Test}]}");
    }

    @Test
    void theStatusIdsAreThoseOfTheEnum() {
        assertThat(StatusPrecedence.STATUS_IDS)
                .isEqualTo(Stream.of(Status.values()).map(Status::id).sorted().toList());
    }

    @Test
    void thePackDeterminesTheStatusOfAPartitionedYear() {
        Path file = Fixtures.write(directory, "a.yaml", """
                format: 1
                facility: {id: a, type: fixed}
                year: 2024
                sources: [{type: instruments, to: recycle, periods: [{from: 2024-07-01, to: vent}]}]
                """);
        String status = "/facilities/0/sources/0/status";
        ExtendingPackFixture pack = createPack("unquantified, quantified, no-emission, mark-up, covered");

        assertThat(Cli.run("check", file, "--format", "json").json().at(status).asText())
                .isEqualTo("mark-up");
        assertThat(pack.run("check", file, "--format", "json").json().at(status).asText())
                .isEqualTo("no-emission");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unquantified, quantified, mark-up, covered",
                "unquantified, quantified, mark-up, covered, covered",
                "unquantified, quantified, markup, covered, no-emission",
                "unquantified, quantified, mark-up, covered, no-emission, covered"
            })
    void lintRefusesAListThatIsNoPermutation(String words) {
        Cli run = createPack(words).run("rules", "lint");

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("a.yaml:1", "each status is due exactly once");
    }
}
