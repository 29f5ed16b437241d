package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;

/** Nothing that an operator has typed is lost or misread, whatever the slip. */
class InputErrorJourneyIT extends BrowserTestBase {
    private static final String VOLUME = "file.sources.0.data.volume";

    private void startOnTheMethodStep() {
        start("/survey?file=fpso.yaml");
        browser.click("step.method");
    }

    @Test
    void aNumberThatCanBeReadInTwoWaysIsAskedAbout() throws IOException {
        Path file = put("fpso.yaml", FPSO);
        startOnTheMethodStep();

        browser.type(VOLUME, "410.000");
        browser.see(VOLUME + ":notes", "Which do you mean by 410.000 Sm3?");
        browser.see("verdict", "1 answer needed");
        assertThat(browser.value(VOLUME)).isEqualTo("410.000 Sm3");
        assertThat(checked(file).path("verdict").asText()).isEqualTo("unreadable");
        browser.inspect("survey-which");
        browser.press(VOLUME + ":notes", "410 000 Sm3");
        browser.see("verdict", "Conforms");

        String hours = "file.sources.1.data.duration";
        browser.type(hours, "8.400");
        assertThat(browser.element(hours + ":notes").findElements(By.tagName("button")))
                .map(WebElement::getText)
                .containsExactly("8 400 h", "8.4 h");
        browser.press(hours + ":notes", "8 400 h");
        assertThat(saved("fpso.yaml")).contains("volume: 410 000 Sm3", "rate: 5 Sm3/h, duration: 8 400 h");

        String count = "file.sources.15.data.components.valve.surveyed";
        browser.type(count, "2.000");
        browser.see(count + ":notes", "Which do you mean");
        browser.click("save-xlsx");
        assertThat(Cli.run("check", browser.downloaded("example-fpso-2024.xlsx"))
                        .err())
                .contains("'2.000' may mark thousands or decimals");
    }

    @Test
    void renamingAndMarkingAbsentLoseNothing() throws IOException {
        String text = Files.readString(FPSO)
                .replace("  vent-gas:\n", "  vent-gas:   # sampled in May\n    # by the laboratory\n")
                .replace("{kind: lit-flare}", "{kind: lit-flare}  # on the boom")
                .replace("  - type: water-caisson\n", "  - type: water-caisson  # aft\n");
        Fixtures.write(folder, "fpso.yaml", text);
        startOnTheMethodStep();

        browser.press("page", "vent-gas");
        browser.type("file.gas-names.2", "mast-gas");
        browser.click("step.disposal");
        browser.type("file.outlet-names.0", "boom");
        String renamed = text.replace("vent-gas", "mast-gas").replace("hp-flare", "boom");
        assertThat(saved("fpso.yaml")).isEqualTo(renamed);

        browser.click("step.survey");
        browser.click("type.water-caisson.absent");
        browser.see("type.water-caisson", "They come back if you choose Present");
        assertThat(saved("fpso.yaml")).doesNotContain("2.1e6 m3");
        browser.click("type.water-caisson.present");
        assertThat(saved("fpso.yaml")).isEqualTo(renamed);

        browser.click("type.water-caisson.absent");
        browser.element("desk");
        browser.reload();
        browser.click("type.water-caisson.present");
        assertThat(saved("fpso.yaml")).contains("2.1e6 m3");
    }

    @Test
    void nextYearAsksForEachAmountThatItBlanks() throws IOException {
        put("2024/fpso.yaml", FPSO);
        start("/survey?file=2024/fpso.yaml");
        browser.doubleClick(browser.element("next-year"));
        String next = "2025/example-fpso-2025.yaml";
        browser.see("saved", next);
        assertThat(files()).containsExactly("2024/fpso.yaml", next);

        browser.click("step.review");
        assertThat(browser.element("section.dehydration").getText())
                .contains("1 to fill in", "It was 551 MSm3 in 2024")
                .doesNotContain("given");
        browser.press("section.dehydration", "Leave blank");
        assertThat(browser.element("section.dehydration").getText()).doesNotContain("given", "to fill in");

        browser.click("step.method");
        assertThat(browser.element("file.sources.7.data.supply").isDisplayed())
                .as("a flared seal that another source draws on")
                .isTrue();
        browser.see("panel", "The method “Log of unlit periods” lacks “Unlit periods”, so the source has no figure.");
        browser.inspect("survey-next-year");
        browser.type(VOLUME, "410000");
        browser.type("file.sources.6.data.upstream-pressure", "1.5");
        assertThat(saved(next)).contains("upstream-pressure: 1.5 barg", "inert: 175 000 Sm3 in 2024");
        browser.reload();
        browser.see("file.sources.0.data.inert:earlier", "Fill in. It was 175 000 Sm3 in 2024");
        browser.see("panel", "is not filled in. It was");

        // Every other amount is given again as it was, and the two lists of events are left blank.
        browser.script("""
                for (const field of document.querySelectorAll('.marked input:not([id$=inert])')) {
                  field.value = /It was (.*) in 2024/.exec(document.getElementById(field.id + ':earlier').textContent)[1]
                      .replace('8784', '8760').replaceAll('\\u00a0', ' ');
                  field.dispatchEvent(new Event('input', {bubbles: true}));
                }""");
        for (String events : List.of("file.sources.13.data.events", "file.sources.14.data.events")) {
            browser.press(events, "There were none");
        }
        browser.see("verdict", "Does not conform");
        browser.see("step.method", "1 to fill in");
        assertThat(checked(folder.resolve(next)).path("findings").findValuesAsText("message"))
                .contains("'inert' is not filled in. It was 175 000 Sm3 in 2024.");
        browser.type("file.sources.0.data.inert", "175000");
        browser.see("verdict", "Conforms");
    }

    @Test
    void anAmbiguousNumberThatTheFileHasIsAskedAbout() throws IOException {
        Fixtures.write(folder, "fpso.yaml", Files.readString(FPSO).replace("410 000 Sm3", "410.000 Sm3"));
        startOnTheMethodStep();
        browser.see(VOLUME + ":notes", "Which do you mean by 410.000 Sm3?");
        browser.press(VOLUME + ":notes", "410 000 Sm3");
        assertThat(saved("fpso.yaml")).contains("volume: 410 000 Sm3");
    }

    @Test
    void nothingIsOverwrittenUnasked() throws IOException {
        Path file = put("fpso.yaml", FPSO);
        startOnTheMethodStep();
        Files.writeString(file, Files.readString(FPSO).replace("410 000 Sm3", "411 000 Sm3"));
        browser.await("the page to follow", () -> browser.value(VOLUME).equals("411 000 Sm3"));

        int port = workbench.address().getPort();
        workbench.close();
        browser.type(VOLUME, "412000");
        browser.see("saved", "not in fpso.yaml yet");
        workbench = WorkbenchServer.start(new WorkbenchServer.Configuration(folder).port(port));
        browser.see("saved", "are saved in fpso.yaml");
        assertThat(saved("fpso.yaml")).contains("412000 Sm3");
        assertThat(browser.element("failures").getText()).isEmpty();

        workbench.close();
        browser.type(VOLUME, "413000");
        String theirs = Files.readString(file).replace("412000", "414000");
        Files.writeString(file, theirs);
        workbench = WorkbenchServer.start(new WorkbenchServer.Configuration(folder).port(port));
        browser.see("conflict", "changed elsewhere");
        browser.inspect("survey-conflict");
        assertThat(file).hasContent(theirs);
        browser.click("keep-mine");
        assertThat(saved("fpso.yaml")).contains("413000 Sm3");

        browser.click("to-report");
        browser.press("versions", "Bring back");
        browser.see("status", "is back");
        assertThat(file).hasContent(theirs);
    }

    @Test
    void aWorkbookIsFollowedAndNeverRewritten() throws IOException {
        Path workbook = folder.resolve("fpso.xlsx");
        Cli.run("convert", FPSO, workbook);
        start("/survey?file=fpso.xlsx");
        browser.see("read-only", "never rewrites a workbook");
        assertThat(browser.element("file.facility.name").isEnabled()).isFalse();

        String renamed = Files.readString(FPSO).replace("Example FPSO", "Saved in Excel");
        Cli.run("convert", Fixtures.write(desktop, "a.yaml", renamed), workbook, "--force");
        byte[] before = Files.readAllBytes(workbook);
        browser.see("desk", "Survey of Saved in Excel");
        browser.click("revise");
        browser.see("saved", "example-fpso-2024-revision-2.yaml");
        browser.see("verdict", "Conforms");
        assertThat(workbook).hasBinaryContent(before);
    }

    @Test
    void remediesForSeriesPeriodsAndLogsNameTheFormsFields() {
        Fixtures.write(folder, "vent.csv", "Time,Flow\n2024-01-01,5\n2024-01-02,6\n");
        Fixtures.write(folder, "series.yaml", """
                {format: 1, year: 2024, facility: {id: a, type: fixed}, series: {flow: {file: vent.csv, column: Flow}}}""");
        Fixtures.write(folder, "period.yaml", """
                {format: 1, year: 2024, facility: {id: b, type: fixed}, sources: [{type: purge-gas, to: vent,
                 periods: [{from: 2024-01-01, until: 2024-06-01, to: flare}, {from: 2024-06-01, to: vent}]}]}""");
        Fixtures.write(folder, "logs.yaml", "{format: 1, year: 2026, facility: {id: c, type: fixed}}");
        start("/survey?file=series.yaml", setup -> setup.with(List.of(Path.of("rules/eu-2024-1787"))));
        browser.see("panel", "as in Sm3/h for “Unit of the readings”, or count for “Unit of the readings”");
        go("/survey?file=period.yaml");
        browser.see("panel", "under “Until”");
        go("/survey?file=logs.yaml#review");
        browser.see("page", "The file has no log “Leak register”");
        browser.see("page", "tick “There were none” under “Leak register”");
    }

    @Test
    void remediesNameTheFormsFields() throws IOException {
        put("fpso.yaml", Path.of("facilities/platform-with-faults.yaml"));
        Fixtures.write(folder, "rig.yaml", """
                {format: 1, year: 2024, facility: {id: rig, type: rig},
                 sources: [{type: purge-gas, to: vent, method: gas-flow}, {type: instruments},
                           {type: gas-analysers, to: vent},
                           {type: pig-traps, to: vent, method: facility-specific, data: {methane: 1 t, nmvoc: 1 t}}]}""");
        start("/");
        browser.element("desk");
        StringBuilder said = new StringBuilder();
        for (String file : List.of("fpso.yaml", "rig.yaml")) {
            go("/survey?file=" + file);
            for (String step : List.of("survey", "disposal", "method", "review")) {
                browser.click("step." + step);
                browser.see("step-title", step.equals("review") ? "Totals" : step.substring(1));
                said.append(
                        browser.script(
                                "return [...document.querySelectorAll('.finding .muted')].map((each) => each.textContent + '\\n').join('')"));
            }
        }

        assertThat(said.toString())
                .contains("under “Reference of the approval”", "“The gas goes to”", "Fill in: “")
                .doesNotContainPattern("--|'[a-z-]+'|under (data|sources|absent|outlets)|(method|to|labyrinth): ");
    }
}
