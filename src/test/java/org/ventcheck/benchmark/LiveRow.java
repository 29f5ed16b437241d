package org.ventcheck.benchmark;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ventcheck.benchmark.ResultTable.Figure;
import org.ventcheck.testing.Directories;
import org.ventcheck.web.Browser;

/** The time from saving a file in the example fleet's folder to its new result on the first page, in Chromium. */
final class LiveRow {
    private static final int ROUNDS = 11;
    private static final String ROW = "row.fpso.yaml";

    /** Notes the clock at the first picture of the page in which the row has the given text. */
    private static final String WATCH = """
            const [id, text] = arguments;
            window.shown = new Promise((resolve) => new MutationObserver((changes, observer) => {
              if (document.getElementById(id)?.textContent.includes(text)) {
                observer.disconnect();
                requestAnimationFrame(() => resolve(Date.now()));
              }
            }).observe(document.body, {subtree: true, childList: true, characterData: true}));
            """;

    private LiveRow() {}

    static void measure(BenchmarkContext context) throws Exception {
        Installation installed = context.installed();
        Path folder = installed.home().resolve("live");
        Directories.copy(installed.home().resolve("facilities/fleet"), folder);
        String conforming = Files.readString(installed.home().resolve(Installation.FPSO));
        Path file = Files.writeString(folder.resolve("fpso.yaml"), conforming);
        installed.checkFpso();
        Process server = installed
                .ventcheck("serve", folder.toString(), "--port", "0")
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try (BufferedReader lines = server.inputReader(StandardCharsets.UTF_8);
                Browser browser = new Browser(installed.home())) {
            lines.readLine();
            String link = String.valueOf(lines.readLine());
            browser.open(link.substring(link.indexOf("http://")));
            browser.see(ROW, "Example FPSO");
            int[] round = {0};
            Measurement.Trial save = () -> {
                // Each save changes the result: the facility's name, and by turns its 274 t of methane.
                String name = "Round " + ++round[0] + " FPSO";
                browser.script(WATCH, ROW, name);
                long start = System.currentTimeMillis();
                Files.writeString(
                        file,
                        conforming
                                .replace("Example FPSO", name)
                                .replace("410 000 Sm3", round[0] % 2 == 0 ? "410 000 Sm3" : "820 000 Sm3"));
                long end = ((Number) browser.awaitScript("window.shown.then(arguments[0])")).longValue();
                if (browser.script("return document.getElementById(arguments[0]).textContent", ROW)
                                .toString()
                                .contains("274.")
                        != (round[0] % 2 == 0)) {
                    throw new IllegalStateException("The page shows the wrong total");
                }
                return new Measurement((end - start) / 1e3, Double.NaN);
            };
            List<Measurement> times = Measurement.medians(ROUNDS, save, installed::checkFpso);
            context.figures()
                    .atMost(
                            0.5,
                            new Figure(
                                    "from saving `fpso.yaml` among 38 files to its result on the page",
                                    times.get(0).seconds() * 1000,
                                    "ms"),
                            new Figure("`check fpso.yaml`", times.get(1).seconds() * 1000, "ms"));
        } finally {
            server.destroy();
            server.waitFor();
        }
    }
}
