package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.problem.Location;
import org.ventcheck.testing.Fixtures;

/** Tests that share one browser. Each has an empty folder, and a workbench on it once it calls {@link #start}. */
abstract class BrowserTestBase {
    static final Path FPSO = Path.of("facilities/fpso.yaml");

    @TempDir
    static Path downloads;

    static Browser browser;

    /** The folder that the workbench works on. */
    @TempDir
    Path folder;

    /** For files that are not in that folder. */
    @TempDir
    Path desktop;

    WorkbenchServer workbench;

    @BeforeAll
    static void openTheBrowser() {
        browser = null;
        browser = new Browser(downloads);
    }

    @BeforeEach
    void emptyTheDownloads() throws IOException {
        try (Stream<Path> files = Files.list(downloads)) {
            files.forEach(file -> file.toFile().delete());
        }
    }

    @AfterEach
    void stop() {
        browser.open("about:blank");
        if (workbench != null) {
            workbench.close();
        }
        assertThat(browser.faults()).isEmpty();
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    /** Starts the workbench, and opens one of its pages by the link with the token. */
    void start(String page) {
        start(page, setup -> setup);
    }

    void start(String page, UnaryOperator<WorkbenchServer.Configuration> more) {
        workbench = WorkbenchServer.start(more.apply(new WorkbenchServer.Configuration(folder)));
        browser.open(workbench.address().resolve(page) + "#"
                + workbench.folderAddress().getFragment());
    }

    void go(String page) {
        browser.open(workbench.address().resolve(page));
    }

    static void pasteCells(String cells) {
        browser.script(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
                browser.element("pasted"),
                cells);
    }

    Path put(String name, Path original) throws IOException {
        return Fixtures.write(folder, name, Files.readString(original));
    }

    /** The user's files in the folder. */
    List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> Location.nameOf(folder.relativize(file)))
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** What the command line makes of a file. */
    static JsonNode checked(Path file) {
        return Cli.run("check", file, "--format", "json").json().at("/facilities/0");
    }

    /** A file's text, once the page has nothing left to save. */
    String saved(String name) throws IOException {
        browser.element("desk");
        return Files.readString(folder.resolve(name));
    }
}
