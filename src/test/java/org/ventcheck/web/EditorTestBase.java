package org.ventcheck.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;

/** Tests that work in the rule editor. */
abstract class EditorTestBase extends BrowserTestBase {
    static final String ACE = "ace.edit('ace')";

    void edit(Path pack) {
        workbench = WorkbenchServer.start(
                new WorkbenchServer.Configuration(folder).rules(pack).edit(true));
        browser.open(workbench.editorAddress());
        browser.see("lint", "The pack loads");
    }

    JsonNode check(String file) throws IOException {
        return new WorkbenchClient(workbench).post("/api/check", file).json().at("/facilities/0");
    }

    static String rig(int year) {
        return "format: 1\nyear: " + year + "\nfacility: {id: rig-a, type: rig}\n"
                + "sources: [{type: drilling, data: {wellbores: 4}}]\n";
    }

    static String text() {
        browser.element("text");
        return (String) browser.script("return " + ACE + ".getValue()");
    }

    /** Pastes over all that the editor holds. */
    static void paste(String text) {
        browser.element("text");
        browser.script(ACE + ".focus(); " + ACE + ".selectAll(); " + ACE + ".onPaste(arguments[0])", text);
    }

    static Object inMargin(String kind) {
        return browser.script("return [...document.querySelectorAll('.ace_gutter-cell.ace_" + kind
                + "')].map((cell) => cell.textContent).join()");
    }

    static void change(String parameter, String value, String from) {
        browser.press("parameter." + parameter, "Change");
        browser.type("new-value", value);
        browser.type("new-from", from);
        browser.type("new-cite", "Draft circular");
        browser.click("apply");
    }
}
