package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.Fixtures;

/** An operator previews exports, corrects them and carries them into the next year, and loses nothing. */
class ExportJourneyIT extends BrowserTestBase {
    private static final String SURVEY = "2025/north.yaml";
    private static final String HEAD = "format: 1\nyear: 2025\nfacility: {id: north, type: fixed}\n";
    private static final String TWO_SERIES = HEAD + """
            series:
              first: {file: readings/vent.csv, column: A, unit: Sm3/h}
              second: {file: readings/vent.csv, column: B, unit: Sm3/h}
            """;
    private static final String EXPORT = "Time,A,B\n2025-01-01,5,7\n2025-01-02,4,6\n";

    private String readSavedValue(String pointer) throws IOException {
        browser.element("desk");
        return new WorkbenchClient(workbench)
                .read("/ui/survey?file=" + SURVEY)
                .json()
                .at("/tree" + pointer)
                .toString();
    }

    @Test
    void everyDetectedChoiceCanBeChanged() throws IOException {
        String series = "file.series.dated-title";
        Fixtures.write(folder, SURVEY, HEAD);
        start("/survey?file=" + SURVEY);
        browser.drop(Path.of("src/test/resources/preview/dated-title.csv"));
        browser.see(series + ":preview", "58,77");
        browser.see(series + ".header:hint", "row 5");
        browser.see(series + ".unit:hint", "Sm3/h");
        browser.see(series + ".quality", "As found: Kvalitet");
        browser.inspect("export-preview");
        browser.press(series + ".zone:question", "Europe/Oslo");
        assertThat(readSavedValue("/facility/zone")).isEqualTo("\"Europe/Oslo\"");

        browser.type(series + ".header", "5");
        browser.choose(series + ".time", "Tidsstempel");
        browser.type(series + ".zone", "UTC");
        browser.choose(series + ".quality", "none");
        browser.choose(series + ".kind", "held");
        browser.press(series, "Step, numbers");
        browser.choose(series + ".decimal", "comma");
        browser.type(series + ".missing", "-9999; 99999");
        browser.see(series + ":read", "No source uses this series yet");
        assertThat(readSavedValue("/series/dated-title"))
                .contains("\"header\":\"5\"", "\"time\":\"Tidsstempel\"", "\"zone\":\"UTC\"", "\"quality\":\"none\"")
                .contains("\"kind\":\"held\"", "\"decimal\":\"comma\"", "\"missing\":[\"-9999\",\"99999\"]");
        browser.choose(series + ".kind", "counter");
        browser.type(series + ".rollover", "1000000");
        assertThat(saved(SURVEY)).contains("rollover: 1000000");
        assertThat(browser.element("page").getText()).doesNotContain("Also in the file");
        browser.inspect("export-preview-changed");
    }

    @Test
    void aLabSheetKeepsItsBasisUnlessAnotherIsChosen() throws IOException {
        Fixtures.write(folder, SURVEY, HEAD + "gases: {fuel: {}}\n");
        start("/survey?file=" + SURVEY);
        browser.click("step.method");
        browser.press("file.gases.fuel", "Paste a lab sheet");
        pasteCells("Component\t% w/w\nMethane\t70\nEthane\t20\nPropane\t10\n");
        browser.see("paste", "% by mass");
        browser.choose("paste-basis", "mole-percent");
        browser.see("paste", "% by mole");
        browser.inspect("lab-sheet-basis");
        browser.click("paste-add");
        assertThat(readSavedValue("/gases/fuel/mole-percent/methane")).isEqualTo("\"70\"");
    }

    @Test
    void aCorrectionOffersReplacingFirst() throws IOException {
        Fixtures.write(folder, SURVEY, TWO_SERIES + "leaks:\n- {tag: V-1, kind: valve, found: 2025-03-02}\n");
        Fixtures.write(folder, "2025/readings/vent.csv", EXPORT);
        start("/survey?file=" + SURVEY);
        browser.drop(Fixtures.write(desktop, "corrected.csv", EXPORT.replace(",7", ",8")));
        browser.inspect("export-replace-question");
        browser.press("question", "Replace readings/vent.csv in the series first and the series second");
        browser.see("status", "readings/corrected.csv");
        assertThat(saved(SURVEY)).doesNotContain("vent.csv");

        browser.click("step.method");
        browser.press("file.series.first", "first");
        browser.upload("file.series.first:replace", Fixtures.write(desktop, "final.csv", EXPORT.replace(",7", ",9")));
        browser.see("status", "first and second now read readings/final.csv");
        assertThat(saved(SURVEY)).doesNotContain("corrected.csv");

        browser.click("step.review");
        browser.press("section.leaks", "Leak register");
        browser.press("file.leaks", "Paste from");
        pasteCells("tag\tkind\tfound\nV-1\tflange\t02.03.2025\nV-2\tvalve\t03.03.2025\n");
        browser.see("paste-correct", "Replace 1 row and add 1");
        browser.inspect("log-correction");
        browser.click("paste-correct");
        assertThat(readSavedValue("/leaks/0/kind")).isEqualTo("\"flange\"");
        assertThat(readSavedValue("/leaks/1/tag")).isEqualTo("\"V-2\"");

        for (String kind : List.of("valve", "flange")) {
            browser.drop(Fixtures.write(desktop, "leaks.csv", "tag,kind,found\nV-3," + kind + ",2025-03-04\n"));
            browser.press("question", "Replace");
            browser.see("status", kind.equals("valve") ? "logs/leaks.csv" : "logs/leaks-2.csv");
        }
        assertThat(readSavedValue("/leaks/file")).isEqualTo("\"logs/leaks-2.csv\"");
    }

    @Test
    void theFirstPageAsksBeforeItOverwrites() throws IOException {
        Fixtures.write(folder, SURVEY, TWO_SERIES);
        Fixtures.write(folder, "2025/readings/vent.csv", EXPORT);
        Fixtures.write(folder, "south/south.yaml", TWO_SERIES.replace("north", "south"));
        Fixtures.write(folder, "south/readings/vent.csv", EXPORT);
        Cli.run("convert", folder.resolve(SURVEY), desktop.resolve("north.zip"));
        start("/");
        browser.drop(desktop.resolve("north.zip"));
        browser.press("question", "Keep the survey");
        browser.see("status", "north.zip is left out");
        assertThat(folder.resolve(SURVEY)).hasContent(TWO_SERIES);

        new WorkbenchClient(workbench).change("/ui/survey/next", Map.of("file", SURVEY));
        String nextExport = EXPORT.replace("2025", "2026");
        browser.drop(Fixtures.write(desktop, "vent.csv", nextExport));
        browser.see("question", "Which survey is vent.csv for?");
        browser.inspect("upload-target-question");
        browser.press("question", "Give it to north, 2026");
        browser.see("status", "vent.csv is added to north, 2026");
        assertThat(folder.resolve("2026/readings/vent.csv")).hasContent(nextExport);
        assertThat(folder.resolve("2025/readings/vent.csv")).hasContent(EXPORT);
        assertThat(folder.resolve("south/readings/vent.csv")).hasContent(EXPORT);
    }
}
