package org.ventcheck.report.check;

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
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** Every format of {@code check} says what its JSON says. */
class CheckFormatsTest {
    @TempDir
    static Path folder;

    private static ReportReader reports;
    private static JsonNode json;
    private static Map<String, List<Map<String, Object>>> tables;

    @BeforeAll
    static void checkOneFileOfEachVerdict() throws IOException {
        Path register = Fixtures.write(folder, "register.yaml", """
                format: 1
                approvals:
                  - {ref: APP-2023-014, facility: example-fpso, type: reciprocating-separator-chamber, from: 2023, until: 2026}
                waivers:
                  - {facility: example-platform, finding: method.simulation-unverified, source: teg-regenerator,
                     from: 2023, until: 2023, reason: Sampling point is being installed}
                """);
        Path broken = Fixtures.write(folder, "broken.yaml", "format: 1\nfacility: {id: b, type: fixed}\nyear: soon\n");
        reports = ReportReader.of(
                "check",
                "facilities/fpso.yaml",
                "facilities/platform-with-faults.yaml",
                broken,
                "--register",
                register);
        json = reports.json();
        tables = reports.tables(folder);
        assertThat(json.findValuesAsText("verdict"))
                .containsExactlyInAnyOrder("conforms", "does-not-conform", "unreadable");
    }

    private static List<Map<String, Object>> rows(String table, JsonNode file) {
        return tables.get(table).stream()
                .filter(row -> row.get("File").equals(file.get("file").asText()))
                .toList();
    }

    @Test
    void aFacilitysRowHasItsVerdictAndTotals() {
        for (JsonNode file : json.get("facilities")) {
            assertThat(rows("Facilities", file)).hasSize(1);
            assertAgrees(
                    rows("Facilities", file).get(0),
                    file,
                    "Facility",
                    "/id",
                    "Year",
                    "/year",
                    "Verdict",
                    "/verdict",
                    "Complete",
                    "/complete",
                    "Methane (t)",
                    "/totals/methane_t",
                    "nmVOC (t)",
                    "/totals/nmvoc_t",
                    "CO2e by ar4 (t)",
                    "/totals/co2e_t",
                    "Mark-up methane (t)",
                    "/mark_up/methane_t",
                    "File SHA-256",
                    "/sha256");
        }
    }

    @Test
    void sourcesHaveTheirFiguresOrAnEmptyCellAndAddUpToTheTotal() {
        for (JsonNode file : json.get("facilities")) {
            List<Map<String, Object>> rows = rows("Sources", file);
            // One more for the mark-up, or for a file that has no sources to show.
            assertThat(rows).hasSize(file.path("sources").size() + 1);
            for (int s = 0; s < file.path("sources").size(); s++) {
                assertAgrees(
                        rows.get(s),
                        file.get("sources").get(s),
                        "Source",
                        "/id",
                        "Type",
                        "/type",
                        "Status",
                        "/status",
                        "Method",
                        "/method",
                        "Methane (t)",
                        "/methane_t",
                        "nmVOC (t)",
                        "/nmvoc_t",
                        "Uncertainty (%)",
                        "/uncertainty_percent");
            }
            assertThat(rows.stream()
                            .mapToDouble(row -> (double) row.getOrDefault("Methane (t)", 0.0))
                            .sum())
                    .isCloseTo(file.at("/totals/methane_t").asDouble(), within(1e-9));
        }
        assertThat(tables.get("Sources"))
                .filteredOn(row -> "unquantified".equals(row.get("Status")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row).doesNotContainKey("Methane (t)"));
    }

    @Test
    void findingsAndFaultsHaveARowEach() {
        for (JsonNode file : json.get("facilities")) {
            assertThat(rows("Findings", file)).hasSize(file.path("findings").size());
            for (int f = 0; f < file.path("findings").size(); f++) {
                assertAgrees(
                        rows("Findings", file).get(f),
                        file.get("findings").get(f),
                        "Finding",
                        "/id",
                        "Severity",
                        "/severity",
                        "Source",
                        "/source",
                        "Message",
                        "/message",
                        "Remedy",
                        "/remedy",
                        "Line",
                        "/line",
                        "Waived",
                        "/waived",
                        "Reason for waiver",
                        "/waiver/reason",
                        "Methane at stake (t)",
                        "/at_stake/methane_t");
            }
            assertThat(rows("Unreadable", file)).hasSize(file.path("errors").size());
        }
    }

    @Test
    void findingsOfOneKindShareTheirRemedyAndKeepTheirOwnWords() {
        ReportReader shelf = ReportReader.of("check", "facilities/shelf-2014.yaml");
        Document page = shelf.html();
        assertThat(page.select(".findings > li:has([data-finding=method.unapproved])"))
                .singleElement()
                .satisfies(group -> assertThat(group.text()).containsOnlyOnce("To do:"));
        assertThat(page.select(".tabled [data-finding=reduction.avoidable]")).hasSizeGreaterThan(1);
        for (JsonNode finding : shelf.json().at("/facilities/0/findings")) {
            String id = "[data-finding=" + finding.get("id").asText() + "]";
            Elements group = page.select(".findings > li" + id + ", .findings > li:has(" + id + ")");
            // A row of a table has its message as its title.
            assertThat(group.text() + group.select("tr").eachAttr("title"))
                    .contains(
                            finding.get("message").asText(),
                            finding.get("remedy").asText(),
                            finding.get("citation").asText());
        }
    }

    @Test
    void thePageHasTheVerdictsFiguresAndFindings() {
        Document page = reports.html();
        int number = 0;
        for (JsonNode file : json.get("facilities")) {
            Element part = page.getElementById("f" + ++number);
            assertThat(part.selectFirst(".verdict").classNames())
                    .contains(file.get("verdict").asText());
            assertThat(part.select("[data-finding]").eachAttr("data-finding"))
                    .containsExactlyInAnyOrderElementsOf(file.path("findings").findValuesAsText("id"));
            file.path("errors")
                    .forEach(error -> assertThat(part.text())
                            .contains(error.get("message").asText()));
            if (file.has("totals")) {
                assertThat(ReportReader.number(
                                part.selectFirst("[data-gas=nmvoc]").text()))
                        .isCloseTo(file.at("/totals/nmvoc_t").asDouble(), within(0.005));
                assertThat(part.text()).contains(file.get("sha256").asText());
            }
            for (JsonNode source : file.path("sources")) {
                String shown = part.selectFirst(
                                "[data-source=" + source.get("id").asText() + "] .number")
                        .text();
                switch (source.get("status").asText()) {
                    case "quantified" ->
                        assertThat(ReportReader.number(shown))
                                .isCloseTo(source.get("methane_t").asDouble(), within(0.0051));
                    case "unquantified" -> assertThat(shown).isEqualTo("unknown");
                    default -> assertThat(shown).isIn("no emission", "in another figure", "in the mark-up");
                }
            }
        }
        assertThat(page.select("#all tbody tr")).hasSize(3);
        assertThat(page.text()).contains("Waived until 2023: Sampling point is being installed");
    }

    @Test
    void thePageAndTheWorkbookNameThePackAndTheRegisterByTheirHashes() {
        String[] hashes = {
            json.at("/rules/sha256").asText(), json.at("/register/sha256").asText()
        };
        assertThat(reports.html().selectFirst("footer").text()).contains(hashes);
        assertThat(tables.get("About").toString()).contains(hashes);
    }

    @Test
    void aFigureOpensToItsWorkingAndCitations() {
        Document page = ReportReader.of("check", "facilities/fpso.yaml").html();
        String target = page.selectFirst("[data-source=water-caisson] a.opens").attr("href");
        assertThat(page.selectFirst(target).text()).contains("2.1e6 m3", "produced-water.methane", "§4.2.4");
    }

    @Test
    void aClaimStandsBesideItsRecalculation() {
        // 2.4e6 m3 × (20 − 2.5) bar × 14 g/m3/bar = 588 t, of which nothing is claimed.
        assertThat(ReportReader.of("check", "facilities/platform-with-faults.yaml")
                        .html()
                        .select(".claims tr")
                        .eachText())
                .contains("Produced water degassing tank methane 0.00 588.00 −100.0 % −588.00");
    }
}
