package org.ventcheck.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** A waiver's {@code given-for}, against the 21.06 t that are at stake. It may grow by 10 %. */
class WaiverBaselineTest {
    /** 19 t may grow to 20.9 t, and 19.2 t to 21.12 t. */
    @ParameterizedTest
    @CsvSource({"19 t, 1", "19200 kg, 0", "30 t, 0", "0 t, 1"})
    void growthIsMeasuredFromTheStatedTonnes(String givenFor, int warningCount, @TempDir Path directory)
            throws IOException {
        String register = Files.readString(Path.of("src/test/resources/frozen/waiver-baselines/register.yaml"));
        Path file = Fixtures.write(directory, "register.yaml", register.replace("19 t", givenFor));

        JsonNode rondo = Cli.run("fleet", "facilities/fleet/2024/rondo.yaml", "--register", file, "--format", "json")
                .json()
                .at("/facilities/0");

        assertThat(CasebookFixture.findings(rondo, "register.waiver-outgrown")).hasSize(warningCount);
        assertThat(CasebookFixture.findings(rondo, "method.too-uncertain")
                        .get(0)
                        .path("waived")
                        .asBoolean())
                .isEqualTo(warningCount == 0);
    }
}
