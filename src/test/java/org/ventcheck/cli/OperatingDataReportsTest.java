package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each command shows of a year that is cut. */
class OperatingDataReportsTest {
    private static final String FILE = "src/test/resources/frozen/operating-data-1/facility.yaml";

    @ParameterizedTest
    @ValueSource(strings = {"check", "fleet"})
    void theJsonHasThePeriodsOfEachSourceThatIsCut(String command) {
        JsonNode sources = Cli.run(command, FILE, "--format", "json").json().at("/facilities/0/sources");
        JsonNode periods = sources.at("/1/periods");

        assertThat(periods.findValuesAsText("from"))
                .containsExactly("2025-01-01", "2025-01-11", "2025-11-21", "2025-12-01");
        assertThat(periods.findValuesAsText("until"))
                .containsExactly("2025-01-10", "2025-11-20", "2025-11-30", "2025-12-31");
        assertThat(periods.findValuesAsText("fate"))
                .containsExactly("vented", "recycled", "not in service", "not in service");
        assertThat(periods.at("/0/methane_t").asDouble()).isCloseTo(10, within(1e-9));
        assertThat(periods.at("/2/note").asText()).isEqualTo("Overhaul");
        assertThat(sources.get(2).has("periods")).isFalse();
    }

    @Test
    void theTextShowsThePeriodsAndTheSeries() {
        assertThat(Cli.run("check", FILE).out())
                .containsPattern("amine-regenerator +2025-01-01 +2025-01-10 +vented +facility-specific +10.00")
                .containsPattern("measured-vent +flow +flow.csv +11 +100 %");
    }

    @Test
    void explainTracesAFigureToItsReadingsAndAnalyses() {
        assertThat(Cli.run("explain", FILE, "measured-vent").out())
                .contains(
                        "2025-01-01 to 2025-01-31",
                        "Example Lab, R-1",
                        "11 rows in the year, 11 good",
                        "accuracy of flow = 100 % ± 5 %")
                .containsPattern("2025-02 +1 +1 +0 +0 +1 000 +0")
                .containsOnlyOnce("flow = 11 000 Sm3 (flow.csv, column FT-1");
    }

    @Test
    void theOtherMethodsGetTheYearsVolumeAndItsMeanGas() {
        // 1000 Sm3 of methane and 10 000 Sm3 that are half methane, at 0.6785 kg/Sm3.
        assertThat(Cli.run("estimate", FILE, "--with", "api-compendium").out())
                .containsPattern("api-compendium +≥?4.07");
    }
}
