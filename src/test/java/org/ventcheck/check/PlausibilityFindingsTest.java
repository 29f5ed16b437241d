package org.ventcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.pack.Severity;
import org.ventcheck.testing.Fixtures;

/** Whole files of an invented platform, each with one thing that should, or should not, raise a question. */
class PlausibilityFindingsTest {
    private static List<FindingResult> open(String name) {
        Assessment result = (Assessment) Fixtures.CHECKER.check(Path.of("src/test/resources/doubtful", name + ".yaml"));
        return result.findings().stream()
                .filter(finding -> finding.standsAt(Severity.WARNING))
                .toList();
    }

    /**
     * A standard cubic metre of methane weighs 0.6785 kg. The stakes are 210,000 Sm3 × 52 %, 68.3 Sm3/h × (8,310 h −
     * 6,300 h) × 52 %, 12 Sm3/h × 8,000 h × 82 %, and 400,000 Sm3 × 82 %.
     */
    @ParameterizedTest
    @CsvSource({
        "nitrogen-twice, doubt.inert-twice, 16, 74.09",
        "meter-gap, doubt.short-coverage, 16, 48.44",
        "sidestream, doubt.zero, 47, 53.41",
        "flare-uncertain, method.too-uncertain, 47, 222.55",
        "no-leaks, doubt.far-too-low, 42,"
    })
    void oneWarningPointsAtTheSource(String file, String id, int line, Double methane) {
        assertThat(open(file)).singleElement().satisfies(finding -> {
            assertThat(finding.id()).isEqualTo(id);
            assertThat(finding.severity()).isEqualTo(Severity.WARNING);
            assertThat(finding.location().line()).isEqualTo(line);
            if (methane != null) {
                assertThat(finding.atStake().of("methane").value()).isCloseTo(methane, within(0.01));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-campaigns", "program-version", "amine-verified"})
    void anHonestFileRaisesNoQuestion(String file) {
        assertThat(open(file)).isEmpty();
    }
}
