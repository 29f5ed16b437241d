package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.ventcheck.testing.Fixtures;

/** Policy staff change a factor, write rules and make slips. */
class PolicyJourneyIT extends EditorTestBase {
    private static final String MANIFEST = "format: 1\nid: proposal-2026\nversion: \"0.1\"\nextends: no-m1771\n";
    private static final String PARAMETERS = """
            # What the draft circular changes.
            mark-up.rate:
              values:
                - {from: 2026, value: 3 %, cite: Draft circular}  # still under debate
            """;
    private static final String RULE = """
            rule "A rig is noted"
                @cite("Draft circular")
            when
                $facility : Facility(tipe == "rig")
            then
                insert(finding("rig.noted", $facility));
            end
            """;
    private static final String FINDING = """
            findings:
              rig.noted: {severity: note, about: A rig., message: It is a rig., remedy: None., cite: Draft, basis: policy}
            """;
    private static final String CASES = """
            cases:
              - name: A rig gets the note
                given: {facility: {id: a, type: rig}}
                expect: {findings: {rig.noted: [facility]}}
            """;

    private static final String RIGS = "compliance/rigs.drl";
    private static final String SOUND_RULE = RULE.replace("tipe", "type");

    /** It compiles, and goes wrong only when it runs: tonnes and hours cannot be added. */
    private static final String RULE_THAT_GOES_WRONG = SOUND_RULE.replace(
            "    insert(", "    Quantity tonnes = parameter(\"drilling.methane\"); tonnes.plus(year());\n    insert(");

    @Test
    void fromAFormAndAFaultyRuleToASavedPack() throws IOException {
        Path pack =
                Fixtures.write(desktop, "pack/pack.yaml", MANIFEST + FINDING).getParent();
        Path parameters = Fixtures.write(pack, "parameters/draft.yaml", PARAMETERS);
        Fixtures.write(pack, "compliance/rigs.cases.yaml", CASES);
        edit(pack);
        assertThat(browser.script("return location.hash")).isEqualTo("");

        changeAFactorAndTakeAValueBack();
        seeItsImpact();
        browser.click("tab.cases");
        browser.see("cases", "0 passed, 1 failed");
        browser.inspect("rules-cases");
        addARule(pack);
        assertThat(parameters).hasContent(PARAMETERS);

        Files.writeString(parameters, PARAMETERS + "# A colleague's line\n");
        browser.see("lint", "parameters/draft.yaml has changed");
        browser.click("save");
        browser.see("failures", "has changed on disk");
        assertThat(pack.resolve(RIGS)).doesNotExist();
        browser.press("lint", "parameters/draft.yaml has changed");
        browser.inspect("rules-conflict");
        browser.press("conflict", "Keep mine");
        // Both clicks come before the server can answer.
        browser.script("arguments[0].click(); arguments[0].click()", browser.element("save"));
        browser.see("status", "Saved: parameters/draft.yaml, compliance/rigs.drl. No rule went wrong on");
        assertThat(browser.element("failures").getText()).isEmpty();
        assertThat(browser.element("status").getText()).doesNotContain("did not give");

        assertThat(parameters).hasContent(PARAMETERS + """
                drilling.methane:
                  values:
                    - {from: 2026, value: 2 t, cite: Draft circular}
                """);
        JsonNode next = check(rig(2026));
        assertThat(next.at("/totals/methane_t").asDouble()).isEqualTo(8); // 4 wellbores × 2 t
        assertThat(next.path("findings").findValuesAsText("id")).contains("rig.noted");
    }

    private static void changeAFactorAndTakeAValueBack() throws IOException {
        String row = "parameter.drilling.methane";
        browser.type("seek", "wellbore");
        assertThat(browser.has("parameter.mark-up.rate")).isFalse();
        browser.type("year", "2026");
        change("drilling.methane", "2 h", "2026");
        browser.see(row, "is due");
        browser.inspect("rules-parameter-refused");
        browser.element("new-value").sendKeys(Keys.BACK_SPACE, "t", Keys.ENTER);
        browser.see(row, "this pack");
        change("drilling.methane", "3 t", "2028");
        browser.see(row, "from 2028");
        assertThat(browser.element(row).getText())
                .containsSubsequence("2014 to 2025", "0.25 t", "2026 to 2027", "2 t", "from 2028", "3 t");
        browser.type("year", "20x6");
        browser.see(
                "year-fault",
                "'20x6' is not a reporting year. Write it like 2026. The values shown are those of 2026.");
        browser.inspect("rules-parameters");
        browser.type("year", "2026");

        browser.press(row, "Take back 3 t");
        browser.see("status", "is taken back");
        browser.see(row, "from 2026");
        assertThat(browser.element(row).getText()).doesNotContain("3 t");
    }

    private void seeItsImpact() throws IOException {
        browser.click("tab.impact");
        browser.upload("files", Fixtures.write(desktop, "rig.yaml", rig(2024)));
        browser.see("page", "1 facility file");
        assertThat(browser.value("as-year")).isEmpty();
        assertThat(browser.report()).as("by the rules of the file's own year").doesNotContain("+7.00");
        browser.press("turning", "Apply the rules of 2026");
        browser.seeInReport("+7.00"); // 4 wellbores × (2 t - 0.25 t)
        browser.inspect("rules-impact");
        browser.press("impact", "JSON");
        assertThat(browser.downloaded("impact.json")).content().contains("rig-a");
    }

    private static void addARule(Path pack) throws IOException {
        browser.click("tab.files");
        browser.element("new-file").sendKeys(RIGS, Keys.ENTER);
        paste(RULE);
        browser.see("messages", RIGS + ", line 4");
        browser.await("the fault in the margin", () -> "4".equals(inMargin("error")));
        browser.inspect("rules-files");
        browser.click("save");
        browser.see("status", "Nothing is saved");

        browser.reload();
        assertThat(text()).isEqualTo(RULE);
        // No case of the pack's own has a platform, so only an inherited one can show this fault.
        paste(RULE_THAT_GOES_WRONG.replace("== \"rig\"", "!= \"rig\""));
        browser.see("lint", "The pack loads");
        browser.click("save");
        browser.see("failures", "shows this fault");
        browser.see("status", "Nothing is saved");
        browser.see("lint", "cannot be saved");
        browser.await("the fault in the margin", () -> "1".equals(inMargin("error")));
        browser.inspect("rules-refused");
        assertThat(pack.resolve(RIGS)).doesNotExist();

        paste(SOUND_RULE);
        browser.see("lint", "The pack loads");
    }
}
