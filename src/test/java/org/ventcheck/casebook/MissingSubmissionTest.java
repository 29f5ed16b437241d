package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** Which submissions a book awaits. */
class MissingSubmissionTest {
    @TempDir
    Path folder;

    private void rig(String id, int year, String more) throws IOException {
        Fixtures.write(
                folder,
                "in/" + (id + year + more).replaceAll("\\W", "") + ".yaml",
                Files.readString(CasebookFixture.FLEET.resolve("2024/coda.yaml"))
                        .replace("id: coda, name: Coda, operator: Example Drilling", "id: " + id + more)
                        .replace("year: 2024", "year: " + year));
    }

    private CasebookFixture received() {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", folder.resolve("in"));
        return book;
    }

    private static List<String> awaited(JsonNode status) {
        return status.path("not_filed")
                .valueStream()
                .map(each -> each.path("id").asText() + " " + each.path("year") + " " + each.path("fields"))
                .toList();
    }

    @Test
    void eachOfARigsFieldsIsNamedAndItsOperatorReminded() throws IOException {
        rig("coda", 2023, ", fields: Alto, operator: North");
        rig("coda", 2023, ", fields: Basso, operator: South");
        CasebookFixture book = received();

        assertThat(awaited(book.status("--year", 2024)))
                .containsExactly("coda 2024 [\"Alto\"]", "coda 2024 [\"Basso\"]");
        assertThat(book.run("status", "--year", 2024).out()).contains("Alto", "Basso");
        assertThat(book.ok("letters", "--year", 2024, "--out", folder.resolve("out")))
                .contains("north.docx", "south.docx");
    }

    @Test
    void aRigThatHasMovedToAnotherFieldHasFiled() throws IOException {
        rig("coda", 2023, ", fields: Alto");
        rig("coda", 2024, ", fields: Basso");

        assertThat(awaited(received().status("--year", 2024))).isEmpty();
    }

    @Test
    void aFacilityIsMissedInEveryYearOfAGapWhetherOneYearIsShownOrAll() throws IOException {
        for (int year = 2016; year <= 2024; year++) {
            rig("steady", year, "");
        }
        rig("back", 2016, "");
        rig("back", 2023, "");
        rig("gone", 2016, "");
        CasebookFixture book = received();
        JsonNode all = book.status();

        for (int year = 2018; year <= 2022; year++) {
            JsonNode one = book.status("--year", year);
            assertThat(one.at("/years/0/not_filed").findValuesAsText("id")).containsExactly("back");
            assertThat(one.at("/years/0")).isEqualTo(all.at("/years/" + (year - 2016)));
            assertThat(awaited(one)).containsExactly("back " + year + " []");
            assertThat(awaited(all)).contains("back " + year + " []");
            assertThat(one.path("facilities").findValuesAsText("id")).doesNotContain("fleet.not-filed");
        }
    }
}
