package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** The option {@code --gwp} of {@code status} and {@code close}. */
class CasebookGwpTest {
    /** Each year has 400 wellbores at 0.25 t of methane. Its potential is 25 in AR4 and 28 in AR5. */
    private static final double METHANE_TONNES = 100;

    @TempDir
    Path directory;

    CasebookFixture book;

    @BeforeEach
    void receiveTwoYears() {
        book = CasebookFixture.in(directory);
        for (int year : new int[] {2023, 2024}) {
            book.ok("receive", Fixtures.write(directory, year + ".yaml", """
                    format: 1
                    facility: {id: a, type: fixed}
                    year: %d
                    sources: [{type: drilling, to: vent, data: {wellbores: 400}}]
                    """.formatted(year)));
        }
    }

    private static void assertPotential(JsonNode status, String set, double potential) {
        assertThat(status.findValuesAsText("gwp")).containsOnly(set);
        assertThat(Stream.of("years", "facilities")
                        .flatMap(key -> status.path(key).valueStream()))
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.at("/totals/co2e_t").asDouble())
                        .isCloseTo(METHANE_TONNES * potential, within(1e-6)));
    }

    @Test
    void statusUsesTheChosenSet() {
        assertPotential(book.status(), "ar4", 25);
        assertPotential(book.status("--gwp", "AR5"), "ar5", 28);
    }

    @Test
    void aClosedYearKeepsItsSetUntilItIsReopened() {
        book.ok("close", 2023, "--gwp", "AR5", "--reason", "Due");

        assertPotential(book.status("--year", 2023), "ar5", 28);
        assertPotential(book.status(), "ar5", 28);
        assertPotential(book.status("--year", 2024), "ar4", 25);
        assertPotential(book.status("--year", 2023, "--gwp", "ar4"), "ar4", 25);
        assertThat(book.ok("replay", 2023)).contains("replays as it was frozen");

        book.ok("reopen", 2023, "--reason", "Appeal");
        assertPotential(book.status("--year", 2023), "ar4", 25);
    }

    @Test
    void aReportOverPacksWithDifferentDefaultsUsesOneSet() {
        book.ok("close", 2023, "--reason", "Due");
        book.ok(
                "receive",
                "--rules",
                ExtendingPackFixture.in(directory).manifest("gwp: ar5").folder());

        assertPotential(book.status("--year", 2023), "ar4", 25);
        assertPotential(book.status(), "ar5", 28);
    }

    @Test
    void anUnknownSetClosesNothing() throws IOException {
        assertThat(book.refused(2, "close", 2023, "--gwp", "ar9", "--reason", "Due"))
                .contains("unknown set of warming potentials 'ar9'");
    }
}
