package org.ventcheck.report.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** A year's sums are marked incomplete if a facility's file is missing or unreadable. */
class IncompleteSumsTest {
    @TempDir
    Path directory;

    private ReportReader reports;

    @BeforeEach
    void copyTwoFacilitiesForTwoYears() throws IOException {
        for (String name : List.of("2023/adagio.yaml", "2023/forte.yaml", "2024/adagio.yaml", "2024/forte.yaml")) {
            Fixtures.write(directory, name, Files.readString(Path.of("facilities/fleet", name)));
        }
        reports = ReportReader.of("fleet", directory);
    }

    @Test
    void aFleetWithEveryFileIsComplete() throws IOException {
        assertIncompleteYears();
    }

    @Test
    void aMissingFileMarksItsYear() throws IOException {
        Files.delete(directory.resolve("2024/forte.yaml"));

        assertIncompleteYears("2024");
        assertThat(reports.run("--table", "crt").out())
                .contains("2024, summed over 1 submission (incomplete)", "≥", "is not filed")
                .doesNotContain("2 submissions (incomplete)");
    }

    @Test
    void anUnreadableFileOfANewFacilityMarksTheYearThatItStates() throws IOException {
        Fixtures.write(directory, "new.yaml", "format: 1\nfacility: {id: new, type: fixd}\nyear: 2024\n");

        assertIncompleteYears("2024");
        assertThat(reports.run().out()).contains("2024 is incomplete: 1 file cannot be read.");
    }

    @Test
    void aFileThatCannotBeParsedMarksEveryYear() throws IOException {
        Fixtures.write(directory, "new.yaml", "format: 1\nfacility: {id: new\n");

        assertIncompleteYears("2023", "2024");
    }

    private void assertIncompleteYears(String... years) throws IOException {
        List<String> expected = List.of(years);
        for (String table : List.of("crt", "nfr")) {
            assertThat(reports.csv(table))
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(row.get("Incomplete").contains("nmVOC"))
                            .as("%s: %s", table, row)
                            .isEqualTo(expected.contains(row.get("Year"))));
        }
        for (String table : List.of("years", "roll-up")) {
            for (Map<String, String> row : reports.csv(table)) {
                assertThat(row).containsEntry("Complete", expected.contains(row.get("Year")) ? "no" : "yes");
            }
        }
        assertThat(reports.json().path("years")).hasSize(2).allSatisfy(year -> {
            boolean isIncomplete = expected.contains(year.path("year").asText());
            assertThat(year.path("complete").asBoolean()).isEqualTo(!isIncomplete);
            assertThat(year.at("/tables/crt/0").has("incomplete_cells")).isEqualTo(isIncomplete);
        });
    }
}
