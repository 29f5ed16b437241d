package org.ventcheck.report.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ventcheck.testing.ReportReader.assertAgrees;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** Every format of {@code fleet} says what its JSON says. */
class FleetFormatsTest {
    @TempDir
    static Path folder;

    private static JsonNode json;
    private static Document page;
    private static Map<String, List<Map<String, Object>>> tables;

    private static void file(String id, int year, int revision, String sources) {
        Fixtures.write(
                folder, "in/%s-%d-%d.yaml".formatted(id, year, revision), """
                format: 1
                facility: {id: %s, operator: Example, type: fixed}
                year: %d
                revision: %d
                sources: [%s]
                absent: [amine]
                """.formatted(id, year, revision, sources));
    }

    private static String tank(int methane) {
        return "{type: teg-degassing-tank, to: vent, method: facility-specific, data: {methane: %d t, nmvoc: 10 t}}"
                .formatted(methane);
    }

    @BeforeAll
    static void runAFleet() throws IOException {
        file("a", 2023, 1, tank(200));
        file("a", 2024, 1, tank(1));
        file("a", 2024, 2, tank(50));
        file("b", 2024, 1, "{type: teg-degassing-tank, to: recycle}, {type: teg-regenerator, to: vent}");
        Fixtures.write(folder, "in/broken.yaml", "format: 1\nyear: 2023\n");
        ReportReader reports = ReportReader.of("fleet", folder.resolve("in"), "facilities/fpso.yaml");
        json = reports.json();
        page = reports.html();
        tables = reports.tables(folder);
    }

    private static List<Map<String, Object>> rows(String table, String header, Object value) {
        return tables.get(table).stream()
                .filter(row -> value.equals(row.get(header)))
                .toList();
    }

    @Test
    void theQueueIsInTheSameOrderEverywhere() {
        JsonNode queue = json.get("queue");
        assertThat(queue.size()).isGreaterThan(2);
        for (int r = 0; r < queue.size(); r++) {
            assertAgrees(
                    tables.get("Facilities").get(r),
                    queue.get(r),
                    "Rank",
                    "/rank",
                    "File",
                    "/file",
                    "Score (t)",
                    "/score",
                    "At stake (t)",
                    "/at_stake_t",
                    "Errors",
                    "/errors",
                    "Warnings",
                    "/warnings");
        }
        assertThat(page.select(".queue tbody tr").eachAttr("data-facility")).isEqualTo(queue.findValuesAsText("id"));
    }

    @Test
    void everyFileHasItsTotalsAndAllItsFindings() {
        assertThat(tables.get("Facilities")).hasSize(json.get("facilities").size());
        for (JsonNode file : json.get("facilities")) {
            String name = file.get("file").asText();
            assertAgrees(
                    rows("Facilities", "File", name).get(0),
                    file,
                    "Verdict",
                    "/verdict",
                    "Counted",
                    "/counted",
                    "Methane (t)",
                    "/totals/methane_t");
            assertThat(rows("Findings", "File", name))
                    .extracting(row -> row.get("Message"))
                    .containsExactlyElementsOf(file.path("findings").findValuesAsText("message"));
            assertThat(page.text()).contains(name, file.path("sha256").asText(name));
        }
        assertThat(page.select("[data-finding=fleet.change]")).hasSize(1);
    }

    @Test
    void theRollUpAgrees() {
        JsonNode year = json.at("/years/1");
        assertAgrees(
                tables.get("Years").get(1),
                year,
                "Year",
                "/year",
                "Incomplete",
                "/incomplete",
                "nmVOC (t)",
                "/totals/nmvoc_t",
                "Methane from activity (t)",
                "/change/activity/methane_t");
        List<Map<String, Object>> rows = rows("Roll-up", "Year", 2024.0);
        List<Element> shown = page.selectFirst("table.sums").select("tbody tr");
        assertThat(shown).hasSize(year.get("by_main_source").size());
        for (int r = 0; r < shown.size(); r++) {
            JsonNode row = year.get("by_main_source").get(r);
            assertAgrees(
                    rows.get(r),
                    row,
                    "Row",
                    "/title",
                    "Methane (t)",
                    "/methane_t",
                    "Sources with no figure",
                    "/sources_without_figure");
            assertThat(ReportReader.number(shown.get(r).selectFirst(".number").text()))
                    .isCloseTo(row.get("methane_t").asDouble(), within(0.1));
            assertThat(shown.get(r).text().contains("≥"))
                    .isEqualTo(row.get("sources_without_figure").asInt() > 0);
        }
    }

    @Test
    void aChangeIsShownWithItsCauses() {
        // From 200 t to the 50 t of the second revision, by the same method and route.
        assertThat(rows("Changes", "Type", "teg-degassing-tank").get(0))
                .containsEntry("Change (t)", -150.0)
                .containsEntry("From activity (t)", -150.0)
                .containsEntry("From routing (t)", 0.0);
        assertThat(page.select("tr").eachText())
                .contains("a teg-degassing-tank 2024 methane −150.00 −150.00 0.00 0.00 0.00");
    }

    @Test
    void theGridTellsTonnesFromRecycledUnknownAndAbsent() {
        assertThat(cell("a", "TEG degassing tank")).isEqualTo("60");
        assertThat(cell("b", "TEG degassing tank")).isEqualTo("rec");
        assertThat(cell("b", "TEG regenerator")).isEqualTo("?");
        assertThat(cell("example-fpso", "TEG regenerator")).isEqualTo("•");
        assertThat(cell("example-fpso", "Drilling")).isEmpty();
    }

    private static String cell(String facility, String type) {
        Element grid = page.selectFirst("table.grid");
        int column = grid.select("thead th").eachText().indexOf(type);
        return grid.selectFirst("tr[data-facility=" + facility + "]")
                .child(column)
                .text();
    }

    @Test
    void whatIsLeftOutIsSaid() {
        assertThat(List.of(page.text(), tables.get("Left out").toString()))
                .allSatisfy(text -> assertThat(text)
                        .contains("a-2024-1.yaml (revision 1) is replaced", "broken.yaml is unreadable"));
    }

    @Test
    void aRowWhoseOnlySourceHasNoFigureIsUnknownEverywhere() throws IOException {
        Path file = folder.resolve("in/b-2024-1.yaml");
        ReportReader alone = ReportReader.of("fleet", file);
        JsonNode operator = alone.json().at("/years/0/by_operator/0");
        assertThat(operator.get("methane_t").isNull()).isTrue();
        assertThat(alone.json().at("/years/0/by_main_source/0/methane_t").asDouble(-1))
                .isZero();
        assertThat(alone.html().select("table.sums tr").eachText()).contains("Example unknown unknown");
        assertThat(Cli.run("fleet", file).out()).containsPattern("Glycol regeneration +1 +unknown +unknown +- +1");
        assertThat(Cli.run("fleet", file, "--format", "csv", "--table", "roll-up")
                        .out())
                .contains("2024,main source,Glycol regeneration,,,1,1");
    }
}
