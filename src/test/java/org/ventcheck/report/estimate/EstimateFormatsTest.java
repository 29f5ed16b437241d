package org.ventcheck.report.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ventcheck.testing.ReportReader.assertAgrees;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** Every format of {@code estimate} says what its JSON says. */
class EstimateFormatsTest {
    private static final String HEAD = "format: 1\nyear: 2024\nfacility: {type: fixed, id: ";
    private static final String PRODUCTION = "}\nproduction: {oil: 1e6 m3, gas: 1000 MSm3}\n";

    /** The title in a table of each gas in the JSON. */
    private static final Map<String, String> GASES = Map.of(
            "methane", "methane",
            "nmvoc", "nmVOC",
            "voc", "all hydrocarbons",
            "co2", "CO2",
            "n2o", "N2O",
            "co2e", "CO2e by ar5");

    @TempDir
    static Path folder;

    private static ReportReader reports;
    private static JsonNode files;
    private static Document page;
    private static Map<String, List<Map<String, Object>>> tables;

    @BeforeAll
    static void estimateAFullFileOneWithProductionOneWithNothingAndABadOne() throws IOException {
        Fixtures.write(folder, "in/a.yaml", Files.readString(Path.of("facilities/fpso.yaml")));
        Fixtures.write(folder, "in/b.yaml", HEAD + "b" + PRODUCTION);
        Fixtures.write(folder, "in/c.yaml", HEAD + "c}\n");
        Fixtures.write(folder, "in/d.yaml", HEAD + "d}\nproduction: {gas: 5 m3}\n");
        reports = ReportReader.of("estimate", folder.resolve("in"), "--gwp", "ar5");
        files = reports.json().get("facilities");
        page = reports.html();
        tables = reports.tables(folder);
    }

    private static List<Map<String, Object>> rows(String table, JsonNode file, JsonNode pack) {
        return tables.get(table).stream()
                .filter(row -> file.get("file").asText().equals(row.get("File"))
                        && pack.get("id").asText().equals(row.get("Pack")))
                .toList();
    }

    /** Holds a table to the items that each pack has in the JSON, row by row. */
    private static void assertLists(String table, Function<JsonNode, Iterable<JsonNode>> items, String... pairs) {
        int count = 0;
        for (JsonNode file : files) {
            for (JsonNode pack : file.path("packs")) {
                List<Map<String, Object>> rows = rows(table, file, pack);
                assertThat(rows).as(table).hasSameSizeAs(items.apply(pack));
                int r = 0;
                for (JsonNode item : items.apply(pack)) {
                    assertAgrees(rows.get(r), file, "Facility", "/id", "Year", "/year");
                    assertAgrees(rows.get(r++), item, pairs);
                }
                count += r;
            }
        }
        assertThat(tables.get(table)).isNotEmpty().hasSize(count);
    }

    private static boolean isPartial(JsonNode cells, String gas) {
        return cells.path("incomplete").toString().contains('"' + gas + '"');
    }

    @Test
    void theEstimatesHaveEachFigureAndAnEmptyCellForEachBlank() {
        for (JsonNode file : files) {
            for (JsonNode pack : file.path("packs")) {
                GASES.forEach((gas, title) -> {
                    List<Map<String, Object>> rows = rows("Estimates", file, pack).stream()
                            .filter(row -> title.equals(row.get("Gas")))
                            .toList();
                    assertThat(rows).hasSize(pack.at("/sum/" + gas + "_t").isNull() ? 0 : 1);
                    rows.forEach(row -> assertFigures(row, pack, gas));
                });
            }
        }
    }

    private static void assertFigures(Map<String, Object> row, JsonNode pack, String gas) {
        List<String> partial = new ArrayList<>();
        pack.get("categories").properties().forEach(category -> {
            assertAgrees(
                    row, category.getValue(), ReportFormatters.heading(category.getKey()) + " (t)", "/" + gas + "_t");
            if (isPartial(category.getValue(), gas)) {
                partial.add(category.getKey());
            }
        });
        if (isPartial(pack.get("sum"), gas)) {
            partial.add("sum");
        }
        assertAgrees(row, pack, "Sum (t)", "/sum/" + gas + "_t");
        assertThat(row.getOrDefault("Incomplete", "")).isEqualTo(String.join(", ", partial));
    }

    @Test
    void aFileWithNoFigureKeepsARowInTheMainTable() throws IOException {
        List<Map<String, String>> rows =
                ReportReader.parse(reports.run("--format", "csv").out());
        assertThat(rows).isEqualTo(reports.csv("estimates"));
        assertThat(rows)
                .filteredOn(row -> row.get("Sum (t)").isEmpty())
                .extracting(row -> Path.of(row.get("File")).getFileName().toString())
                .containsExactly("c.yaml", "d.yaml");
        assertThat(tables.get("Unreadable")).hasSize(1);
        assertAgrees(tables.get("Unreadable").get(0), files.at("/3/errors/0"), "Line", "/line", "Message", "/message");
    }

    @Test
    void theOtherTablesListWhatTheJsonLists() {
        assertLists(
                "Methods",
                pack -> pack.get("lines"),
                "Activity",
                "/activity",
                "Method",
                "/method",
                "Methane (t)",
                "/methane_t");
        assertLists("Breakdowns", pack -> pack.get("breakdowns"), "By", "/by", "Key", "/key", "nmVOC (t)", "/nmvoc_t");
        assertLists("Findings", pack -> pack.get("findings"), "Finding", "/id", "Message", "/message", "Line", "/line");
        assertLists(
                "Thresholds", pack -> pack.at("/footprint/thresholds"), "Threshold", "/id", "Standing", "/standing");
        assertLists(
                "Footprints",
                pack -> pack.get("footprint").isNull() ? List.of() : List.of(pack.get("footprint")),
                "Direct CO2e by ar5 (t)",
                "/direct_co2e_t",
                "Direct complete",
                "/direct_complete",
                "Indirect CO2e by ar5 (t)",
                "/indirect_co2e_t");
        assertLists("Gaps", EstimateFormatsTest::gaps, "Category", "/category", "What", "/what");
    }

    private static List<JsonNode> gaps(JsonNode pack) {
        List<JsonNode> gaps = new ArrayList<>();
        pack.get("lacks").forEach(gaps::add);
        pack.get("leaves_out").forEach(gaps::add);
        return gaps;
    }

    @Test
    void theDifferencesAgreeInTheTableAndOnThePage() {
        int r = 0;
        for (int f = 0; f < files.size(); f++) {
            for (JsonNode difference : files.get(f).path("differences")) {
                Map<String, Object> row = tables.get("Differences").get(r++);
                assertAgrees(row, difference, "Pack", "/pack", "Against", "/against", "By pack (t)", "/pack_t");
                assertAgrees(row, difference, "By the other (t)", "/against_t", "Difference (%)", "/percent");
                assertAgrees(row, difference, "Largest part in", "/explained_by", "Largest part (t)", "/explained_t");
                Element shown = page.selectFirst("#f%d section[data-gas=%s] .differences [data-pack=%s] b"
                        .formatted(
                                f + 1,
                                difference.get("gas").asText(),
                                difference.get("pack").asText()));
                assertThat(ReportReader.number(shown.text()))
                        .isCloseTo(difference.get("percent").asDouble(), within(0.5));
            }
        }
        assertThat(tables.get("Differences")).isNotEmpty().hasSize(r);
    }

    @Test
    void thePageHasEachFigureAndSaysWhereThereIsNone() {
        for (int f = 0; f < 2; f++) {
            for (String gas : List.of("methane", "nmvoc", "co2", "n2o", "co2e")) {
                Element section = page.selectFirst("#f" + (f + 1) + " section[data-gas=" + gas + "]");
                List<String> columns = section.select(".packs thead .number").eachText();
                for (JsonNode pack : files.get(f).get("packs")) {
                    List<Element> cells = section.select(
                            ".packs tr:has(th:matchesOwn(^" + pack.get("id").asText() + "$)) td");
                    assertThat(cells).hasSize(pack.at("/sum/" + gas + "_t").isNull() ? 0 : columns.size());
                    for (int c = 0; c < cells.size(); c++) {
                        String column = columns.get(c).toLowerCase(Locale.ROOT);
                        assertShows(
                                cells.get(c), pack.at(column.equals("sum") ? "/sum" : "/categories/" + column), gas);
                    }
                }
            }
        }
        assertThat(page.getElementById("f3").text()).contains("No pack has enough data", "needs the section 'fuel'");
        assertThat(page.getElementById("f4").text())
                .contains(files.at("/3/errors/0/message").asText());
        assertThat(page.select("#all tbody tr")).hasSize(4);
    }

    private static void assertShows(Element cell, JsonNode cells, String gas) {
        JsonNode tonnes = cells.path(gas + "_t");
        if (tonnes.isNumber()) {
            assertThat(ReportReader.number(cell.text()))
                    .isCloseTo(tonnes.asDouble(), within(tonnes.asDouble() * 0.005));
            assertThat(cell.text().startsWith("≥")).isEqualTo(isPartial(cells, gas));
        } else {
            assertThat(cell.text()).isEqualTo("no figure");
        }
    }

    @Test
    void theChartHasAMarkForZeroAndNoneForABlank() {
        // IPCC 2006 gives no N2O from venting: zero. The API's equations have none there: a blank.
        Element venting = page.selectFirst("#f1 [data-gas=n2o] [data-category=venting]");
        assertThat(venting.select("[data-pack]").eachAttr("data-pack")).containsExactly("ipcc-2006");
        assertThat(venting.selectFirst("svg svg").attr("x"))
                .isEqualTo(venting.selectFirst("line.zero").attr("x1"));
        assertThat(venting.select(".blank").text()).isEqualTo("No figure from api-compendium");

        // 1e6 m3 of oil at 0.855 t per 1000 m3 is 855 t, which lies log10(8.55) = 0.932 of the way from 100 to 1000.
        Element chart = page.selectFirst("#f2 [data-gas=methane] .chart");
        double hundred =
                ReportReader.number(chart.selectFirst("text:matchesOwn(^100$)").attr("x"));
        double thousand =
                ReportReader.number(chart.selectFirst("text:matchesOwn(^1k$)").attr("x"));
        double mark = ReportReader.number(chart.selectFirst("[data-category=venting] [data-pack=ipcc-2006] svg svg")
                .attr("x"));
        assertThat((mark - hundred) / (thousand - hundred)).isCloseTo(0.932, within(0.01));
    }

    @Test
    void thePageAndTheLogHaveEachFinding() {
        JsonNode results = reports.run("--format", "sarif").json().at("/runs/0/results");
        int r = 0;
        for (int f = 0; f < 3; f++) {
            List<String> ids = new ArrayList<>();
            for (JsonNode pack : files.get(f).get("packs")) {
                for (JsonNode finding : pack.get("findings")) {
                    JsonNode result = results.get(r++);
                    assertThat(result.get("ruleId")).isEqualTo(finding.get("id"));
                    assertThat(result.at("/properties/pack")).isEqualTo(pack.get("id"));
                    assertThat(result.findValue("startLine")).isEqualTo(finding.get("line"));
                    ids.add(finding.get("id").asText());
                }
            }
            assertThat(page.select("#f" + (f + 1) + " [data-finding]").eachAttr("data-finding"))
                    .containsExactlyInAnyOrderElementsOf(ids);
        }
        assertThat(r).isPositive();
        assertThat(results).hasSize(r + 1);
        assertThat(results.get(r).get("ruleId").asText()).isEqualTo("input.unreadable");
    }

    @Test
    void everyPacksHashIsOnThePageAndInTheWorkbook() {
        for (String hash : files.at("/0/packs").findValuesAsText("sha256")) {
            assertThat(page.selectFirst("footer").text()).contains(hash);
            assertThat(tables.get("About").toString()).contains(hash);
        }
    }

    @Test
    void aLongPageLeavesOutDetailAndSaysSo() {
        for (int n = 1; n <= 101; n++) {
            Fixtures.write(folder, "many/%03d.yaml".formatted(n), HEAD + "f" + n + PRODUCTION);
        }
        Document many = ReportReader.of("estimate", folder.resolve("many"), "--with", "ipcc-2006")
                .html();
        assertThat(many.select("article:has(.methods)")).hasSize(10);
        assertThat(many.select("article:has(.chart)")).hasSize(100);
        assertThat(many.select("article:has(.packs)")).hasSize(101);
        assertThat(many.getElementById("all").text()).contains("first 10 files", "first 100 are shown in full");
    }
}
