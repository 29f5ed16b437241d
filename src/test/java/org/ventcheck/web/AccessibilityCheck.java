package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Holds the page to axe's rules of access and to the screen's width, and leaves its pictures in target/screenshots. */
record AccessibilityCheck(Browser browser) {
    private static final int NARROW = 390;

    private static final String FAULTS_OF_ACCESS = """
            const done = arguments[0];
            const ids = [...document.querySelectorAll('[id]')].map((element) => element.id);
            const faults = ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => 'repeated id: ' + id);
            axe.run(document, {iframes: false, resultTypes: ['violations']}).then(({violations}) => done([
              ...faults,
              ...violations.map(({id, nodes}) => `${id} (${nodes.length}): ${nodes[0].html} ${nodes[0].failureSummary}`),
            ]), (error) => done([String(error)]));
            """;

    private static final String IS_TOO_WIDE =
            "return document.documentElement.scrollWidth > document.documentElement.clientWidth";

    void run(String name) throws IOException {

        browser.script("scrollTo(0, 0)");
        assertThat(faultsOfAccess()).as(name).isEmpty();
        if (browser.has("report")) {
            List<?> faults = browser.inReport(body -> faultsOfAccess());
            assertThat(faults).as("the report on " + name).isEmpty();
        }
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        for (int width : List.of(NARROW, Browser.WIDE)) {
            browser.resize(width, 900);
            browser.script("scrollTo(0, 0)");
            assertThat(browser.script(IS_TOO_WIDE))
                    .as(name + " is wider than " + width)
                    .isEqualTo(false);
            if (browser.script("return document.querySelector('iframe')") == null) {
                browser.resize(
                        width,
                        Math.min(
                                2400,
                                ((Number) browser.script("return document.documentElement.scrollHeight")).intValue()));
            }
            // A frame takes its new size a little after its page does.
            browser.awaitScript("setTimeout(arguments[0], document.querySelector('iframe') ? 300 : 0)");
            Files.write(
                    folder.resolve(name + (width == Browser.WIDE ? "-wide.png" : "-narrow.png")), browser.picture());
        }
        browser.resize(Browser.WIDE, 900);
    }

    private List<?> faultsOfAccess() {
        try (InputStream axe = Objects.requireNonNull(Browser.class.getResourceAsStream("/axe.min.js"))) {
            if (Boolean.TRUE.equals(browser.script("return typeof axe === 'undefined'"))) {
                browser.script(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
            }
            return (List<?>) browser.awaitScript(FAULTS_OF_ACCESS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
