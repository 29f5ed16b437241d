package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ReportReader;

/** The reports as files in a browser, where their own content security policy holds. */
class ReportPagesIT {
    @TempDir
    static Path folder;

    private static Browser browser;

    /**
     * Facility n vents n tonnes of methane with no approval. The first has no figure at all. The other types are
     * absent, as axe takes twenty seconds over a page with a finding for each of them.
     */
    @BeforeAll
    static void start() {
        browser = new Browser(folder);
        List<String> absent = Fixtures.CHECKER.pack().latest().catalogue().sourceTypes().keySet().stream()
                .filter(type -> !type.equals("teg-degassing-tank"))
                .toList();
        for (int n = 0; n < 32; n++) {
            Fixtures.write(folder, "fleet/f" + n + ".yaml", """
                    format: 1
                    facility: {id: f%d, name: '<img src=x onerror=alert(1)> %d', type: fixed}
                    year: %d
                    sources: [{type: teg-degassing-tank, to: vent%s}]
                    absent: %s
                    """.formatted(
                            n,
                            n,
                            2023 + n % 2,
                            n == 0 ? "" : ", method: facility-specific, data: {methane: " + n + " t, nmvoc: 0 t}",
                            absent));
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static void open(String name, Object... command) throws IOException {
        Path page = folder.resolve(name + ".html");
        ReportReader.of(command).run("--out", page);
        browser.open(page.toUri());
        browser.inspect("report-" + name);
        assertThat(browser.faults()).isEmpty();
    }

    private static void focus(String selector) {
        browser.script("document.querySelector(arguments[0]).focus()", selector);
    }

    private static List<String> visibleRows() {
        return ((List<?>)
                        browser.script(
                                "return [...document.querySelectorAll('.queue tbody tr')].filter((row) => row.offsetHeight).map((row) => row.dataset.facility)"))
                .stream().map(String::valueOf).toList();
    }

    @Test
    void aFigureOpensToItsWorkingByKeyboard() throws IOException {
        open("check", "check", "facilities/fpso.yaml");
        assertThat(browser.element("f1").getText()).doesNotContain("produced-water.methane");
        focus("[data-source=water-caisson] a.opens");
        browser.keys(Keys.ENTER);
        assertThat(browser.element("f1").getText()).contains("produced-water.methane", "2.1e6 m3");
        browser.keys(Keys.SPACE);
        assertThat(browser.element("f1").getText()).doesNotContain("produced-water.methane");
        browser.press("f1", "Open all workings");
        browser.inspect("report-check-workings");
        assertThat(browser.element("f1-total").getText()).contains("mark-up.rate");
    }

    @Test
    void anEstimateOpensToItsWorking() throws IOException {
        open("estimate", "estimate", "facilities/fpso.yaml");
        assertThat(browser.element("f1").getText()).doesNotContain("Inputs and factors");
        focus(".methods [data-pack=ipcc-2006] a.opens");
        browser.keys(Keys.ENTER);
        assertThat(browser.element("f1").getText()).contains("Inputs and factors");
        browser.inspect("report-estimate-working");
    }

    @Test
    void theListOfABatchComesFirstAndItsLandmarksDifferThoughItsFacilitiesDoNot() throws IOException {
        String rig = Files.readString(Path.of("facilities/rig.yaml"));
        Path twin = Fixtures.write(folder, "twin.yaml", rig + "# Sent again\n");
        for (String command : List.of("check", "estimate")) {
            open(command + "-twins", command, "facilities/rig.yaml", twin);
            assertThat(browser.script("return document.querySelectorAll('nav.contents').length"))
                    .isEqualTo(2L);
            assertThat(browser.script("return document.querySelector('h1').textContent"))
                    .isEqualTo(command.equals("check") ? "2 files checked" : "Estimates for 2 files");
        }
    }

    @Test
    void theQueueFoldsSortsAndFilters() throws IOException {
        open("fleet", "fleet", folder.resolve("fleet"));
        assertThat(visibleRows()).hasSize(25).startsWith("f31");
        focus(".scroll:has(.queue) + button");
        browser.keys(Keys.ENTER);
        assertThat(visibleRows()).hasSize(32);

        // By tonnes at stake, as numbers, with the unknown last in both directions.
        focus(".queue th.number button");
        browser.keys(Keys.ENTER);
        assertThat(visibleRows()).startsWith("f31", "f30").endsWith("f1", "f0");
        browser.keys(Keys.ENTER);
        assertThat(visibleRows()).startsWith("f1", "f2").endsWith("f31", "f0");

        focus("input[type=search]");
        browser.keys("(1)> 3");
        assertThat(visibleRows()).containsExactly("f3", "f30", "f31");
        browser.keys(Keys.TAB);
        browser.keys("2023");
        assertThat(visibleRows()).containsExactly("f30");
    }
}
