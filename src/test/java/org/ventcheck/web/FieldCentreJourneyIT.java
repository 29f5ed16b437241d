package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.ventcheck.testing.Fixtures;

/** An operator takes a year's exports, lab sheets and logs through the survey. */
class FieldCentreJourneyIT extends BrowserTestBase {
    private static final Path EXAMPLE = Path.of("facilities/field-centre");
    private static final String SURVEY = "2025/example-centre-2025.yaml";
    /** The example without its dates, readings, gases, logs and fields. Other journeys type in answers such as these. */
    private static final String PLAIN_ANSWERS = """
            format: 1
            facility: {id: example-centre, type: fixed, parts: {process: {}, old: {}}}
            year: 2025
            outlets:
              new-flare: {kind: lit-flare}
              main-vent: {kind: common-vent}
              vru: {kind: recovery}
            sources:
            - {type: measured-vent, measures: main-vent, method: metered, data: {gas: vent-gas, inert-rate: 11 Sm3/h}}
            - {type: water-caisson, part: process, to: vent, method: pressure-drop, data: {upstream-pressure: 2.5 bara}}
            - {type: dry-seal-primary, part: old, to: vent, data: {gas: fuel-gas, supply: 177 Sm3/h, duration: 7797 h}}
            - {type: flare-extinguished, part: old, method: unlit-periods, data: {gas: fuel-gas}}
            - type: small-leaks
              part: process
              method: ogi-leak-no-leak
              data: {gas: fuel-gas, detection-limit: 3 g/h, duration: 8256 h}
            - {type: dry-seal-crossover, part: old, to: vent, data: {primary: dry-seal-primary, labyrinth: false}}
            - {type: teg-degassing-tank, part: process, to: vru, method: facility-specific, data: {methane: 87 t, nmvoc: 43.5 t}}
            - {type: water-degassing-tank, part: process, to: recycle, data: {pressure: 2.5 bara}}
            - {type: instruments, part: process, to: vent, method: mark-up}
            """;

    private static final String VENT = "file.sources.0";
    private static final String CAISSON = "file.sources.1";
    private static final String SEALS = "file.sources.2";
    private static final String EVENTS = "file.sources.3.data.events";
    private static final String LEAKS = "file.sources.4";
    private static final String LAB_SHEET = """
            Example Lab, gas analyses
            Komponent\tEnhet\t09.02.2025\t14.05.2025\t09.09.2025\t08.11.2025
            Metan\tmol%\t79,939\t71,66\t81,289\t80,559
            Etan\tmol%\t7,052\t11,885\t6,854\t8,017
            Propan\tmol%\t4,131\t8,567\t3,762\t4,961
            i-Butan\tmol%\t0,838\t1,679\t1,334\t0,566
            n-Butan\tmol%\t1,796\t1,288\t1,636\t1,545
            neo-Pentan\tmol%\t0,01\t0,01\t0,01\t0,01
            C6\tmol%\t0,377\t0,346\t0,365\t0,384
            C8\tmol%\t0,02\t0,02\t0,02\t0,02
            Benzen\tppm\t300\t300\t300\t300
            Nitrogen\tmol%\t1,99\t0,758\t0,925\t1,086
            CO2\tmol%\t3,797\t3,737\t3,755\t2,802
            Helium\tppm\t200\t200\t200\t200
            Oksygen\tmol%\t<0,01\t<0,01\t<0,01\t<0,01
            Sum\tmol%\t100\t100\t100\t100
            """;

    @Test
    void fromTheExportsToTheZip() throws IOException {
        Fixtures.write(folder, SURVEY, PLAIN_ANSWERS);
        start("/survey?file=" + SURVEY);
        describeTheFacility();
        routeTheGas();
        pasteTheGases();
        dropTheExports();
        giveTheData();

        browser.doubleClick(browser.element("save-zip"));
        JsonNode own = checked(browser.downloaded("example-centre-2025.zip"));
        JsonNode example = checked(EXAMPLE.resolve("centre.yaml"));
        for (String figure :
                List.of("/totals/methane_t", "/totals/nmvoc_t", "/by_field/1/methane_t", "/by_part/1/methane_t")) {
            assertThat(own.at(figure).asDouble())
                    .as(figure)
                    .isPositive()
                    .isCloseTo(example.at(figure).asDouble(), withinPercentage(1e-6));
        }
        assertThat(files()).containsExactly(SURVEY, "2025/readings/vent.csv", "2025/readings/water.csv");
        browser.click("to-report");
        browser.seeInReport("Over the year");
        browser.inspect("field-centre-report");
        go("/");
        browser.see("page", "example-centre");
        assertThat(browser.element("page").getText())
                .as("an export is no submission")
                .doesNotContain("unreadable");
    }

    private static void describeTheFacility() throws IOException {
        browser.type("file.facility.zone", "Europe/Oslo");
        browser.type("file.facility.fields", "alpha: 70 %; beta: 20 %");
        browser.see("file.facility.fields:notes", "sum to 90 %");
        browser.type("file.facility.fields", "alpha: 70 %; beta: 30 %");
        browser.type("file.part-ids.1", "riser");
        browser.doubleClick(browser.element("add-part"));
        assertThat(browser.has("file.part-ids.3")).isFalse();
        browser.press("file.shutdowns", "Add a row");
        browser.type("file.shutdowns.0.from", "15.08.2025");
        browser.type("file.shutdowns.0.until", "04.09.2025");
        browser.inspect("field-centre-facility");
        browser.click("step.disposal");
    }

    private static void routeTheGas() throws IOException {
        browser.press("file.outlets.vru", "Outages");
        browser.press("file.outlets.vru", "Add an outage");
        browser.type("file.outlets.vru.outages.0.from", "2025-04-16");
        browser.type("file.outlets.vru.outages.0.until", "2025-05-22");
        browser.choose("file.outlets.vru.outages.0.to", "vent");
        browser.press(SEALS, "Changes during the year");
        browser.press(SEALS, "Add a period");
        browser.type(SEALS + ".periods.0.from", "2025-06-04");
        browser.choose(SEALS + ".periods.0.to", "new-flare");
        browser.type("file.outlet-names.0", "hp-flare");
        assertThat(browser.value(SEALS + ".periods.0.to")).isEqualTo("hp-flare");
        browser.inspect("field-centre-disposal");
        browser.click("next");
    }

    private static void pasteTheGases() throws IOException {
        browser.press("page", "Add a gas");
        browser.type("file.gas-names.0", "fuel-gas");
        browser.press("file.gases.fuel-gas", "Paste a lab sheet");
        pasteCells("Time\tFlow\n2025-01-01\t5\n");
        browser.see("paste", "No gas component is named");
        pasteCells("C1\tC2\tC3\tnC4\tN2\tCO2\n82\t8\t4\t2\t1\t3\n");
        browser.click("paste-add");
        assertThat(browser.value("file.gases.fuel-gas.mole-percent.methane")).isEqualTo("82");

        browser.press("page", "Add a gas");
        browser.type("file.gas-names.1", "vent-gas");
        for (int time = 0; time < 2; time++) {
            browser.press("file.gases.vent-gas", "Paste a lab sheet");
            pasteCells(LAB_SHEET);
            browser.see("paste", "0.005");
            if (time == 1) {
                browser.inspect("field-centre-lab-sheet");
            }
            browser.doubleClick(browser.element("paste-add"));
            browser.see("file.gases.vent-gas.analyses", "Edit 4");
            assertThat(browser.has("file.gases.vent-gas.analyses.4:open")).isFalse();
        }
    }

    private void dropTheExports() throws IOException {
        browser.drop(Fixtures.write(desktop, "notes.csv", "Name,Role\nA,B\n"));
        browser.see("failures", "no export of readings");
        browser.drop(EXAMPLE.resolve("readings/vent.csv"));
        browser.see("file.series.vent:preview", "77.3");
        assertThat(browser.value("file.series.vent.column")).isEqualTo("FT-4301");
        browser.see("file.series.vent.quality", "As found: Status");
        browser.type("file.series.vent.unit", "Sm3/h");

        browser.element("desk");
        String first = browser.openTab(workbench.address().resolve("/survey?file=" + SURVEY));
        browser.see("saved", "as you type");
        browser.drop(EXAMPLE.resolve("readings/vent.csv"));
        browser.see("status", "reads this file already");
        browser.upload("add-export", EXAMPLE.resolve("readings/water.csv"));
        browser.type("file.series.water.unit", "m3");
        browser.element("desk");
        browser.backTo(first);
        browser.await("the other tab's series", () -> "m3".equals(browser.value("file.series.water.unit")));
    }

    private void giveTheData() throws IOException {
        browser.choose(VENT + ".part", "process");
        browser.click(VENT + ".data.volume:series");
        browser.choose(VENT + ".data.volume.series", "vent");
        browser.type("file.series-names.0", "vent-flow");
        browser.see("file.series.vent-flow:read", "Good readings cover 96.22 %");
        browser.click(CAISSON + ".data.water:series");
        browser.choose(CAISSON + ".data.water.series", "water");
        browser.press(CAISSON, "Reported figures");
        browser.type(CAISSON + ".fields", "beta");

        String log = Files.readString(EXAMPLE.resolve("logs/flare.csv")).replace(',', '\t');
        browser.press(EVENTS, "Paste from");
        pasteCells(log.replace(" (Sm3/d)", ""));
        browser.see("paste", "Row 1");
        pasteCells(log);
        browser.see("paste", "29000 Sm3/d");
        browser.doubleClick(browser.element("paste-add"));
        browser.press(EVENTS, "Paste from");
        pasteCells(log);
        browser.see("paste-count", "Already in the list: 3");
        browser.click("paste-cancel");

        browser.press(LEAKS, "Changes during the year");
        browser.press(LEAKS + ".periods", "Paste from");
        pasteCells("""
                from\tuntil\tdata.components.valve.surveyed\tdata.components.valve.leaking\t\
                data.components.flange.surveyed\tdata.components.flange.leaking
                \t30.06.2025\t1500\t10\t3400\t12
                01.07.2025\t\t1500\t10\t3400\t12
                """);
        browser.click("paste-add");
        browser.type(LEAKS + ".periods.1.data.components.valve.leaking", "14");
        browser.inspect("field-centre-method");
    }

    @Test
    void aLongLogIsDrawnAPageAtATime() throws IOException {
        Fixtures.write(folder, "a.yaml", "format: 1\nfacility: {id: a, type: fixed}\nyear: 2025\n");
        start("/survey?file=a.yaml");
        browser.click("step.review");
        browser.press("section.leaks", "Leak register");
        browser.press("file.leaks", "Paste from");
        pasteCells(leaks(900).replace("V-777\tvalve", "V-777\tvlave"));
        browser.see("paste", "Row 777");
        browser.click("paste-add");
        assertThat(browser.element("file.leaks").findElements(By.cssSelector("tbody tr")))
                .hasSize(20);
        browser.press("panel", "Unknown");
        assertThat(browser.focused()).isEqualTo("file.leaks.776.kind");
        browser.choose("file.leaks.776.kind", "valve");
        browser.inspect("long-log");

        browser.press("file.leaks", "Paste from");
        pasteCells(leaks(1500));
        browser.see("paste-count", "1500 rows");
        assertThat(browser.has("paste-add")).isFalse();
        browser.click("paste-keep");
        browser.see("status", "logs/leaks.tsv");
        assertThat(saved("a.yaml")).contains("logs/leaks.tsv").doesNotContain("V-1");
        assertThat(checked(folder.resolve("a.yaml")).at("/attachments")).hasSize(1);
    }

    @Test
    void aSurveyThatCameAloneIsGivenItsFiles() throws IOException {
        put(SURVEY, EXAMPLE.resolve("centre.yaml"));
        start("/survey?file=" + SURVEY);
        browser.see("panel", "There is no file");
        browser.drop(
                EXAMPLE.resolve("readings/vent.csv"),
                EXAMPLE.resolve("logs/flare.csv"),
                EXAMPLE.resolve("readings/water.csv"));
        browser.see("verdict", "Conforms");
        assertThat(saved(SURVEY)).isEqualTo(Files.readString(EXAMPLE.resolve("centre.yaml")));
        browser.click("step.method");
        browser.press("file.series.vent-flow", "vent-flow");
        assertThat(browser.element("page").getText()).doesNotContain("Also in the file");
        browser.inspect("field-centre-series");
    }

    private static String leaks(int rows) {
        return IntStream.rangeClosed(1, rows)
                .mapToObj(row -> "V-" + row + "\tvalve\t"
                        + LocalDateTime.of(2025, 1, 1, 0, 0).plusHours(row))
                .collect(Collectors.joining("\n", "tag\tkind\tfound\n", "\n"));
    }
}
