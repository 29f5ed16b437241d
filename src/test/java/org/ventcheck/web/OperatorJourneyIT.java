package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.tree.YamlPatch;

/** An operator fills in the guided survey. */
class OperatorJourneyIT extends BrowserTestBase {
    @Test
    void fromABlankSurveyToAConformingFile() throws IOException {
        start("/");
        browser.click("new");
        describeTheFacility();
        answerTheSurvey();
        routeTheGas();
        giveTheData();

        String first = browser.openTab(workbench.address().resolve("/survey?file=2024/rig-a-2024.yaml"));
        browser.click("new");
        begin("rig-b");
        browser.see("saved", "2024/rig-b-2024.yaml");
        browser.upload("open", FPSO);
        browser.see("saved", "2024/fpso.yaml");
        browser.backTo(first);
        browser.reload();
        assertThat(browser.value("file.sources.0.data.rate")).isEqualTo("10 Sm3/h");
        browser.see("verdict", "Conforms");
        assertThat(files()).containsExactly("2024/fpso.yaml", "2024/rig-a-2024.yaml", "2024/rig-b-2024.yaml");

        browser.click("save-xlsx");
        for (Path file : List.of(folder.resolve("2024/rig-a-2024.yaml"), browser.downloaded("rig-a-2024.xlsx"))) {
            JsonNode report = checked(file);
            assertThat(report.path("verdict").asText()).isEqualTo("conforms");
            assertThat(report.at("/totals/methane_t").asDouble()).isCloseTo(6.5, within(1e-9));
        }
        browser.click("next");
        browser.press("page", "Download the report");
        assertThat(browser.downloaded("rig-a-2024-report.html")).content().contains("rig-a", "6.50");

        browser.click("new");
        begin("RIG A");
        browser.see("status", "The folder had this survey already");
        browser.see("total.methane", "6.50 t");
    }

    @Test
    void aRigsSecondFieldGetsASurveyOfItsOwn() throws IOException {
        String first = "format: 1\nfacility: {id: rig-a, type: mobile, fields: alpha}\nyear: 2024\n";
        Fixtures.write(folder, "2024/rig-a-2024.yaml", first);
        start("/survey");
        browser.type("new.field", "beta");
        begin("rig-a");
        browser.see("verdict", "Does not conform");
        assertThat(browser.element("file.facility.fields").getDomProperty("value"))
                .isEqualTo("beta");
        assertThat(folder.resolve("2024/rig-a-2024.yaml")).hasContent(first);

        go("/survey");
        browser.type("new.field", "Beta");
        begin("rig-a");
        browser.see("status", "The folder had this survey already");
    }

    private static void begin(String id) {
        browser.type("new.id", id);
        browser.keys("Mobile", Keys.TAB);
        assertThat(browser.focused()).isEqualTo("new.year");
        browser.keys("2024", Keys.ENTER);
    }

    /** By the keyboard alone. */
    private static void describeTheFacility() throws IOException {
        browser.element("begin");
        browser.inspect("survey-new");
        begin("rig-a");
        browser.see("verdict", "Does not conform");
        browser.see("total.methane", "no figure yet");
        browser.element("next").sendKeys(Keys.ENTER);
        browser.await("the next step's title to have the focus", () -> "step-title".equals(browser.focused()));
    }

    private static void answerTheSurvey() throws IOException {
        assertThat(browser.has("type.turret")).as("a question for ships alone").isFalse();
        browser.element("type.purge-gas.present").sendKeys(Keys.SPACE);
        browser.click("type.drilling.present");
        assertThat(browser.script(
                        "arguments[0].click(); return document.getElementById('type.instruments').textContent",
                        browser.element("type.instruments.present")))
                .asString()
                .as("a question just answered, before the next check")
                .contains("Add another")
                .doesNotContain("does not say");
        browser.inspect("survey-step-1");
        for (WebElement group :
                browser.element("page").findElements(By.xpath(".//section[.//button[starts-with(., 'None of')]]"))) {
            browser.press(group.getDomAttribute("id"), "None of");
        }
        browser.see("step.survey", "43 of 43");
        browser.click("next");
    }

    private static void routeTheGas() {
        browser.press("page", "Add an outlet");
        browser.choose("file.outlets.outlet.kind", "common-vent");
        browser.choose("file.sources.0.to", "outlet");
        browser.type("file.outlet-names.0", "mast");
        assertThat(browser.focused()).as("after a new name and Tab").isEqualTo("file.outlets.mast.kind");
        assertThat(browser.value("file.sources.0.to")).isEqualTo("mast");
        browser.choose("file.sources.0.to", "*");
        browser.type("file.sources.0.to.mast", "50");
        browser.see("file.sources.0.to:notes", "The shares sum to 50 %");
        browser.type("file.sources.0.to.recycle", "50");
        browser.choose("file.sources.2.to", "recycle");
        assertThat(browser.element("file.sources.1.to").isDisplayed())
                .as("drilling's destination")
                .isFalse();
        browser.click("next");
    }

    private static void giveTheData() {
        browser.type("file.sources.1.data.wellbores", "2");
        assertThat(browser.element("file.sources.2.method").isDisplayed())
                .as("a recycled source's method")
                .isFalse();
        // 2 wellbores × 0.25 t
        browser.see("total.methane", "0.50 t");
        browser.see("panel", "Incomplete");

        browser.press("page", "Add a gas");
        browser.choose("file.gas-bases.0", "mass-percent");
        browser.choose("file.sources.0.data.gas", "gas");
        browser.element("file.gas-names.0").sendKeys(Keys.chord(Keys.CONTROL, "a"), "fuel");
        browser.click("file.gases.gas.mass-percent.methane");
        browser.keys("60");
        assertThat(browser.value("file.gases.fuel.mass-percent.methane")).isEqualTo("60");
        browser.type("file.gases.fuel.density", "1");
        browser.type("file.gases.fuel.mass-percent.nmvoc", "40");
        browser.type("file.sources.0.data.rate", "10 m3/h");
        browser.see("file.sources.0.data.rate:notes", "Sm3/h");
        assertThat(browser.element("file.sources.0.data.volume").isEnabled()).isFalse();
        browser.type("file.sources.0.data.rate", "10");
        browser.element("file.sources.0.data.duration").sendKeys("2000");
        // 10 Sm3/h × 2000 h × 1 kg/Sm3 × 50 % vented = 10 t of gas: 6 t methane and 4 t nmVOC, and 0.5 t of each as
        // above
        browser.see("total.methane", "6.50 t");
        browser.see("total.nmvoc", "4.50 t");
    }

    @Test
    void anOpenedFileIsSavedWithAllThatItHeld() throws IOException {
        String text =
                Files.readString(FPSO) + "remarks: {by: <b>Kari</b>, __proto__: [1, 2]}  # no question asks for this\n";
        Fixtures.write(folder, "fpso.yaml", text);
        start("/survey?file=fpso.yaml");
        browser.press("panel", "Unknown key 'remarks'");
        browser.see("file.remarks", "<b>Kari</b>");
        browser.click("step.method");
        browser.type("file.sources.6.data.water", "2.2e6");
        assertThat(saved("fpso.yaml")).isEqualTo(text.replace("2.1e6 m3", "2.2e6 m3"));
        browser.click("undo");
        assertThat(saved("fpso.yaml")).isEqualTo(text);

        browser.click("step.review");
        browser.press("file.remarks", "Remove");
        browser.see("verdict", "Conforms");
        browser.press("page", "Fuel burnt");
        browser.type("file.fuel.1.liquid-volume", "2500");
        browser.inspect("survey-totals");
        browser.click("save-xlsx");
        Path back = desktop.resolve("back.yaml");
        Cli.run("convert", browser.downloaded("example-fpso-2024.xlsx"), back);
        assertThat(back).content().contains("liquid-volume: 2500 m3", "gas-oil-ratio: 200 Sm3/m3", "built: 2004");
        for (String step : List.of("facility", "disposal", "method")) {
            browser.click("step." + step);
            browser.see("step-title", step.substring(1));
            browser.inspect("survey-" + step);
        }

        Fixtures.write(folder, "fpso.yaml", "year: 2023\nyear: 2024\n");
        browser.see("failures", "fpso.yaml:2:1");
    }

    /** The pack's catalogue requires five logs. */
    @Test
    void theRequiredLogsComeFirst() throws IOException {
        put("fpso.yaml", FPSO);
        start("/survey?file=fpso.yaml", setup -> setup.with(List.of(Path.of("rules/eu-2024-1787"))));
        browser.click("step.review");
        browser.element("section.leak-surveys");
        String order = String.valueOf(
                browser.script(
                        "return [...document.querySelectorAll('details[id^=section] strong')].map((each) => each.textContent).join('|')"));
        assertThat(order)
                .startsWith("Leak register|Leak surveys")
                .contains(
                        "|Venting and flaring events|Inspections of flares|Measurements of the whole site|Production|");
        browser.inspect("survey-required-logs");
    }

    @Test
    void aPackOfDutiesAsksForItsLogAndGivesItsOwnVerdict() throws IOException {
        put("fpso.yaml", FPSO);
        start("/survey?file=fpso.yaml", setup -> setup.with(List.of(Path.of("src/test/resources/duties/notices"))));
        browser.click("step.review");
        browser.press("section.spills", "spills");
        browser.press("file.spills", "Add a row");
        browser.keys("S-1", Keys.TAB, "valve", Keys.TAB, "2024-03-02 14:30");
        browser.see("panel", "was not notified in time");
        assertThat(browser.element("verdict").getText())
                .containsPattern("(?s)no-m1771.*Conforms.*notices.*Does not conform");

        go("/");
        browser.see("row.fpso.yaml", "does not conform notices");
        assertThat(browser.element("with.notices").isSelected()).isTrue();
        browser.press("row.fpso.yaml", "Example FPSO");
        browser.seeInReport("Does not conform to notices");
    }

    @Test
    void theQuestionsComeFromThePack() throws IOException {
        Path pack = Fixtures.write(desktop, "pack/pack.yaml", """
                        format: 1
                        id: curious
                        version: "1"
                        extends: no-m1771
                        attributes:
                          outlet:
                            height: {unit: m, optional: true, title: Height}
                        sections:
                          visit:
                            kind: group
                            optional: true
                            title: Site visit
                            fields:
                              held: {kind: yes-no, title: A visit was held}
                              day: {kind: date, when: held, title: Day}
                              season: {kind: choice, choices: [summer, winter], title: Season}
                              worst: {kind: source, title: Worst source}
                              score: {kind: number, title: Score}
                              rounds: {kind: list, title: Rounds, fields: {guide: {kind: text, title: Guide}}}
                              decks: {kind: table, title: Decks, choices: [upper, lower], fields: {leaks: {kind: count, title: Leaks}}}
                        """).getParent();
        put("fpso.yaml", FPSO);
        start("/survey?file=fpso.yaml", setup -> setup.rules(pack));
        browser.click("step.disposal");
        browser.type("file.outlets.main-vent.attributes.height", "40");
        browser.click("step.review");
        browser.press("page", "Site visit");
        assertThat(browser.has("file.visit.day")).isFalse();
        browser.choose("file.visit.held", "true");
        browser.type("file.visit.day", "2024-03-15");
        browser.choose("file.visit.season", "winter");
        browser.choose("file.visit.worst", "export-seals");
        browser.type("file.visit.score", "0.5");
        browser.press("file.visit.rounds", "Add a row");
        browser.keys("Ola");
        browser.type("file.visit.decks.lower.leaks", "3");
        browser.click("step.survey");
        browser.type("file.sources.7.id", "gas-export");
        browser.see("verdict", "Conforms");

        JsonNode saved = YamlPatch.read(saved("fpso.yaml"), "saved");
        assertThat(saved.at("/outlets/main-vent/attributes/height").asText()).isEqualTo("40 m");
        assertThat(saved.at("/sources/8/data/primary").asText()).isEqualTo("gas-export");
        assertThat(saved.get("visit")).isEqualTo(YamlPatch.read("""
                    {held: true, day: 2024-03-15, season: winter, worst: gas-export, score: 0.5,
                     rounds: [{guide: Ola}], decks: {lower: {leaks: 3}}}
                    """, "expected"));
    }
}
