package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.ventcheck.testing.Fixtures;

/** Policy staff tighten a pack of duties, and write a rule with the keyboard. */
class DutiesJourneyIT extends EditorTestBase {
    private static final String DUTIES = """
            format: 1
            id: notices
            version: "0.1"
            kind: duties
            sections:
              gas-releases:
                kind: list
                key: id
                fields: {id: {kind: text}, start: {kind: moment}, notified: {kind: moment, optional: true}}
            findings:
              notice.late: {severity: error, about: Late., message: It is late., remedy: Notify., cite: Draft, basis: policy}
            """;

    private static final String DUTY = """
            rule "A release is notified in time"
                @cite("Draft circular")
            when
                $release : Row(log == "gas-releases", late("start", "notified", parameter("notice.within")))
            then
                insert(finding("notice.late", $release));
            end
            """;

    /** Notified after 30 hours. */
    private static final String RELEASES =
            "gas-releases: [{id: R-1, start: 2024-03-01 10:00, notified: 2024-03-02 16:00}]";

    @Test
    void aPackOfDutiesThatExtendsAFolderIsEditedWhileTheWorkbenchChecks() throws IOException {
        Path base = Fixtures.write(desktop, "base/pack.yaml", DUTIES).getParent();
        Fixtures.write(base, "compliance/notices.drl", DUTY);
        Fixtures.write(base, "parameters/limits.yaml", "notice.within: {values: [{value: 48 h, cite: Circular}]}\n");
        Fixtures.write(
                base,
                "compliance/notices.cases.yaml",
                "cases: [{name: In time, given: {year: 2024, " + RELEASES
                        + "}, expect: {findings: {notice.late: []}}}]\n");
        String manifest = "format: 1\nid: stricter\nversion: \"0.1\"\nextends: ../base\n";
        Path pack = Fixtures.write(desktop, "stricter/pack.yaml", manifest).getParent();
        Fixtures.write(folder, "rig.yaml", rig(2024) + RELEASES);
        edit(pack);
        assertThat(check(rig(2024) + RELEASES).toString()).contains("stricter").doesNotContain("notice.late");

        change("notice.within", "24 h", "2024");
        browser.see("parameter.notice.within", "this pack");
        browser.click("tab.cases");
        browser.see("cases", "come out otherwise: 1 of 1");
        browser.press("cases", "../base/compliance/notices.cases.yaml");
        assertThat(text()).contains("In time");
        browser.click("tab.impact");
        browser.seeInReport("notice.late");
        browser.choose("against", "saved");
        browser.element("impact");
        browser.seeInReport("notice.late");
        browser.doubleClick(browser.element("save"));
        browser.see("status", "Saved: parameters/changes.yaml. No rule went wrong on 1 case.");
        assertThat(browser.element("failures").getText()).isEmpty();
        assertThat(check(rig(2024) + RELEASES).toString()).contains("notice.late");

        aNewerFaultStopsSaveAndNotTheParameters(pack, manifest);
        writeWithTheKeyboard();

        workbench.close();
        workbench = null;
        browser.see("connection", "does not answer");
        browser.keys("x");
        browser.see("lint", "The pack is not checked. Ventcheck does not answer.");
    }

    private static void aNewerFaultStopsSaveAndNotTheParameters(Path pack, String manifest) {
        String slip = manifest + "findings:\n  notice.late: {message: \"{metane} was let out.\"}\n";
        browser.click("tab.files");
        browser.press("page", "pack.yaml");
        paste(slip);
        browser.see("messages", "metane");
        browser.click("save");
        browser.see("failures", "metane");
        assertThat(pack.resolve("pack.yaml")).hasContent(manifest);

        browser.click("tab.parameters");
        browser.reload();
        browser.press("parameter.notice.within", "Take back");
        browser.see("parameter.notice.within", "Circular, all years");

        browser.click("tab.files");
        browser.doubleClick(browser.element("page").findElement(By.xpath(".//button[starts-with(., 'Discard')]")));
        assertThat(text()).isEqualTo(manifest);
        browser.reload();
        browser.press("discarded", "Undo");
        assertThat(text()).isEqualTo(slip);
        browser.press("page", "Discard the edits");
        browser.see("lint", "The pack loads");
    }

    private static void writeWithTheKeyboard() throws IOException {
        browser.element("new-file").sendKeys("compliance/more.drl", Keys.ENTER);
        browser.keys("rule \"More\"\nwhen\n$release : Sect");
        assertThat(text())
                .as("Enter takes no offer that was not chosen")
                .isEqualTo("rule \"More\"\nwhen\n$release : Sect");
        assertThat(offered()).contains("Section");
        complete("$release : Row(pend", "$release : Row(pending()");
        complete("$f : Facility(typ", "$f : Facility(type");
        complete("$s : Source()\nthen\n$s.data().inpu", "$s : Source()\nthen\n$s.data().input()");
        complete("Row(late(\"a\", \"b\", parame", "Row(late(\"a\", \"b\", parameter()");
        complete("Row(late(\"a\", \"b\", parameter(\"notice.", "Row(late(\"a\", \"b\", parameter(\"notice.within");
        complete("then\ninsert(finding(\"notice.", "then\ninsert(finding(\"notice.late");
        assertThat(browser.script("return document.querySelector('#ace .ace_keyword').textContent"))
                .isEqualTo("rule");

        // Windows sends AltGr+E, the euro sign, as Ctrl+Alt+E, which Ace would take for a command.
        assertThat(browser.script("""
                return document.getElementById('text').dispatchEvent(new KeyboardEvent('keydown',
                    {key: '€', code: 'KeyE', keyCode: 69, ctrlKey: true, altKey: true, bubbles: true, cancelable: true}))
                """)).as("the key is left to type").isEqualTo(true);

        paste(DUTY.replace("in time", "soon"));
        browser.keys(Keys.chord(Keys.CONTROL, "f"));
        browser.keys("release");
        browser.see("code", "of 4");
        browser.keys(Keys.ESCAPE);
        browser.keys(Keys.ESCAPE);
        browser.keys(Keys.TAB);
        assertThat(browser.script("return document.getElementById('code').contains(document.activeElement)"))
                .as("the keyboard is in the editor")
                .isEqualTo(false);
        paste("rule \"More\"\nwhen\n    $release : Row(");
        browser.keys(Keys.chord(Keys.CONTROL, Keys.SPACE));
        assertThat(offered()).isNotEmpty();
        browser.inspect("rules-completion");
    }

    private static String offered() {
        String list =
                "return " + ACE + ".completer?.popup?.isOpen ? " + ACE + ".completer.popup.container.textContent : ''";
        browser.await("the offers", () -> !"".equals(browser.script(list)));
        return (String) browser.script(list);
    }

    /** Takes the first offer after the start of a rule. */
    private static void complete(String typed, String completed) {
        String head = "rule \"More\"\nwhen\n";
        paste(head + typed);
        browser.keys(Keys.chord(Keys.CONTROL, Keys.SPACE));
        offered();
        browser.keys(Keys.ENTER);
        assertThat(text()).isEqualTo(head + completed);
    }
}
