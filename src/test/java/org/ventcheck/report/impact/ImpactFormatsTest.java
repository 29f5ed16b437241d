package org.ventcheck.report.impact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ventcheck.testing.ReportReader.assertAgrees;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** Every format of {@code rules impact} says what its JSON says. */
class ImpactFormatsTest {
    @TempDir
    static Path folder;

    private static ReportReader reports;
    private static JsonNode json;

    @BeforeAll
    static void proposeALowerFactorThatNobodyHasVerified() {
        Fixtures.write(folder, "pack/pack.yaml", "format: 1\nid: proposal\nversion: '1'\nextends: no-m1771\n");
        Fixtures.write(folder, "pack/catalogue/findings.yaml", "findings:\n  factor.unverified: {severity: error}\n");
        Fixtures.write(folder, "pack/parameters/water.yaml", """
                produced-water.methane:
                  values:
                    - {from: 2026, value: 12 g/m3/bar, cite: Draft, verified: false}
                """);
        reports = ReportReader.of(
                "rules",
                "impact",
                "facilities/fpso.yaml",
                "facilities/platform-with-faults.yaml",
                "--rules",
                folder.resolve("pack"),
                "--as-year",
                2026);
        json = reports.json();
    }

    @Test
    void theTablesAgree() throws IOException {
        Map<String, List<Map<String, Object>>> tables = reports.tables(folder);
        assertThat(tables.get("Facilities")).hasSize(2);
        for (int r = 0; r < 2; r++) {
            assertAgrees(
                    tables.get("Facilities").get(r),
                    json.get("facilities").get(r),
                    "Facility",
                    "/id",
                    "Verdict after",
                    "/verdict_after",
                    "Methane before (t)",
                    "/before/methane_t",
                    "Methane change (t)",
                    "/delta/methane_t",
                    "nmVOC after (t)",
                    "/after/nmvoc_t");
        }
        assertAgrees(
                tables.get("Source types").get(0),
                json.at("/source_types/0"),
                "Type",
                "/type",
                "Methane change (t)",
                "/delta/methane_t");
        assertAgrees(
                tables.get("Differences").get(0), json.at("/differences/0"), "Before", "/before", "After", "/after");
        assertAgrees(
                tables.get("Findings").get(0),
                json.at("/facilities/0/findings/0"),
                "Finding",
                "/id",
                "Message",
                "/message");
        // The platform's tank: 2.4e6 m3 × 17.5 bar × (12 − 14) g/m3/bar.
        assertThat((double) tables.get("Sources").get(0).get("Methane change (t)"))
                .isCloseTo(-84, within(1e-9));
    }

    @Test
    void thePageAgrees() {
        Document page = reports.html();
        assertThat(page.select("#flips tbody th").eachText())
                .containsExactly(json.at("/flipped/0").asText());
        assertThat(ReportReader.number(page.selectFirst("[data-gas=methane]").text()))
                .isNegative()
                .isCloseTo(json.at("/delta/methane_t").asDouble(), within(0.005));
        assertThat(page.select("#types tbody th").eachText())
                .isEqualTo(json.get("source_types").findValuesAsText("type"));
        assertThat(page.text())
                .contains(
                        json.at("/rules/sha256").asText(),
                        json.at("/against/sha256").asText(),
                        "14 g/m3/bar");
        // The pack in force has a second hash as a link of the proposal's chain, and the page says why.
        assertThat(page.select("footer dd:contains(no-m1771 2.0):contains(its own files alone) code")
                        .text())
                .isEqualTo("SHA-256 " + json.at("/rules/chain/1/sha256").asText());
    }

    @Test
    void sarifIsRefused() {
        Cli run = reports.run("--out", folder.resolve("impact.sarif"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("does not come as SARIF; write text, json, csv, html or xlsx");
        assertThat(folder.resolve("impact.sarif")).doesNotExist();
    }
}
