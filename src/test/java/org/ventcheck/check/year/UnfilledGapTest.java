package org.ventcheck.check.year;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;

/** A series with a gap, under a pack that has no rule to fill it. */
class UnfilledGapTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volume: {series: flow}                  | volume
            volume: 9000 Sm3, inert: {series: flow} | inert
            """)
    void theSourceHasNoFigureAndTheFindingNamesTheGap(String data, String input) {
        Path pack = Fixtures.write(folder, "pack/pack.yaml", """
                        format: 1
                        id: no-filling
                        version: "1"
                        extends: no-m1771
                        rules:
                          A gap is filled at the mean rate of its month: {off: true}
                          A month with no good reading is filled at the mean rate of the year: {off: true}
                        """).getParent();
        Fixtures.write(folder, "flow.csv", "Month,Flow\n2025-01-01,100\n2025-02-01,100\n");
        Path file = Fixtures.write(folder, "a.yaml", """
                format: 1
                facility: {id: gapped, type: fixed}
                year: 2025
                series: {flow: {file: flow.csv, column: Flow, time: Month, unit: Sm3, step: month, stamp: start}}
                gases: {pure: {mole-percent: {C1: 100}}}
                sources: [{type: measured-vent, method: metered, data: {gas: pure, %s}}]
                """.formatted(data));
        Cli run = Cli.run("check", file, "--rules", pack, "--format", "json");
        JsonNode facility = run.json().at("/facilities/0");

        assertThat(facility.at("/sources/0/status").asText()).as(run.err()).isEqualTo("unquantified");
        assertThat(facility.get("findings").findValuesAsText("message"))
                .contains("The method metered lacks " + input + " for the gaps in the series flow (no rule of the pack"
                        + " fills them), so the source has no figure.");
    }
}
