package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.ventcheck.report.Format;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.Fixtures;

/** A regulator checks what has been submitted. */
class RegulatorJourneyIT extends BrowserTestBase {
    private static final Path FLEET = Path.of("facilities/fleet");

    @Test
    void filesAreKnownByWhatTheyAre() throws IOException {
        start("/");
        browser.see("welcome", "No facility files yet");
        browser.inspect("folder-empty");

        int chosen = 0;
        for (String year : List.of("2022", "2023", "2024")) {
            try (Stream<Path> listed = Files.list(FLEET.resolve(year))) {
                Path[] files = listed.toArray(Path[]::new);
                browser.upload("files", files);
                chosen += files.length;
                browser.see("count", chosen + " facility files");
            }
        }
        assertThat(files()).hasSize(38);

        browser.drop(FLEET);
        browser.see("status", "fleet/register.yaml is added. 38 files are in the folder already.");
        browser.see("register", "fleet/register.yaml");
        browser.inspect("folder");

        String rondo = Files.readString(FLEET.resolve("2024/rondo.yaml"));
        String corrected = rondo.replace("name: Rondo", "name: Rondo Corrected");
        browser.drop(Fixtures.write(desktop, "from the operator.yaml", corrected));
        browser.see("status", "replaces 2024/rondo.yaml");
        browser.see("row.2024/rondo.yaml", "Rondo Corrected");
        assertThat(files()).hasSize(39);

        browser.doubleClick(browser.element("row.2024/adagio.yaml").findElement(By.tagName("button")));
        browser.see("status", "2024/adagio.yaml is removed.");
        assertThat(files()).hasSize(38);

        restart();
        browser.press("removed", "Removed files (1)");
        browser.press("removed", "Bring back");
        browser.see("count", "38 facility files");
        assertThat(folder.resolve("2024/adagio.yaml")).hasSameBinaryContentAs(FLEET.resolve("2024/adagio.yaml"));
        browser.press("row.2024/rondo.yaml", "Rondo Corrected");
        browser.press("versions", "Bring back");
        browser.see("status", "is back");
        assertThat(folder.resolve("2024/rondo.yaml")).hasContent(rondo);
    }

    /** Stops the server under the open page, and starts another in its place. */
    private void restart() {
        int port = workbench.address().getPort();
        workbench.close();
        browser.see("connection", "Ventcheck does not answer");
        workbench = WorkbenchServer.start(new WorkbenchServer.Configuration(folder).port(port));
        browser.await(
                "the page to recover",
                () -> browser.element("connection").getText().isEmpty());
    }

    @Test
    void oneVerdictFromTheQueueToTheWorkingAndBack() throws IOException {
        Directories.copy(FLEET, folder.resolve("fleet"));
        start("/check");
        browser.inspect("fleet");
        browser.inReport(body -> {
            body.findElement(By.cssSelector("input[type=search]")).sendKeys("sonata");
            browser.await(
                    "the links",
                    () -> !body.findElements(By.linkText("Working")).isEmpty());
            assertThat(queued(body)).isNotEmpty().allMatch(file -> file.contains("sonata"));
            body.findElement(By.cssSelector(".queue [data-file='fleet/2024/sonata.yaml'] .to-working"))
                    .click();
            return "";
        });
        browser.see("verdict", "does not conform");
        assertThat(browser.report()).contains("The three steps", "fleet.duplicate");
        browser.inspect("file");
        browser.click("back");
        browser.await(
                "the filter to be back",
                () -> browser.inReport(RegulatorJourneyIT::queued).stream().allMatch(file -> file.contains("sonata")));

        browser.click("download.json");
        JsonNode fleet = WorkbenchClient.MAPPER.readTree(
                browser.downloaded("fleet-2022-2024-report.json").toFile());
        List<String> compared = List.of("fleet/2024/sonata.yaml", "fleet/2024/forte.yaml", "fleet/2024/andante.yaml");
        for (String name : compared) {
            JsonNode entry = fleet.path("facilities")
                    .valueStream()
                    .filter(each -> each.path("file").asText().equals(name))
                    .findAny()
                    .orElseThrow();
            go("/file?name=" + name);
            browser.see("verdict", entry.path("verdict").asText().replace('-', ' '));
            assertThat(browser.report()).contains(entry.path("findings").findValuesAsText("id"));
        }
        go("/survey?file=fleet/2024/sonata.yaml");
        browser.see("verdict", "Does not conform");
        go("/file?name=fleet/2023/andante.yaml");
        browser.see("left-out", "This file is replaced by a later revision, fleet/2023/andante-revised.yaml");
        browser.see("verdict", "replaced");
    }

    private static List<String> queued(WebElement body) {
        return body.findElements(By.cssSelector(".queue tbody tr:not([hidden])")).stream()
                .map(row -> row.getDomAttribute("data-file"))
                .toList();
    }

    @Test
    void thePageFollowsItsFileAndOutlivesTheServer() throws IOException {
        Path file = put("fpso.yaml", FPSO);
        start("/file?name=fpso.yaml");
        browser.see("verdict", "conforms");

        Files.writeString(file, Files.readString(FPSO).replace("volume: 410 000 Sm3", "volume: much"));
        browser.see("verdict", "unreadable");
        browser.seeInReport("'much' is not a finite number");
        browser.press("versions", "Bring back");
        browser.see("verdict", "conforms");

        String print = browser.element("print").getDomProperty("href");
        restart();
        assertThat(new WorkbenchClient(workbench).get(print).text()).contains("Example FPSO");
        for (Format format : Format.values()) {
            browser.click(format == Format.CSV ? "table.sources" : "download." + format.id());
            String name = "example-fpso-2024-" + (format == Format.CSV ? "sources." : "report.") + format.extension();
            assertThat(Files.readString(browser.downloaded(name), StandardCharsets.ISO_8859_1))
                    .contains(format == Format.XLSX ? "xl/workbook.xml" : "water-caisson");
        }
        assertThat(browser.element("failures").getText()).isEmpty();
    }

    @Test
    void whatIsNotTakenIsNamedWithItsCauseAndTheRestLoad() throws IOException {
        Path post = Fixtures.write(desktop, "post/fpso.yaml", Files.readString(FPSO))
                .getParent();
        Fixtures.write(post, "letter.pdf", "%PDF-1.7");
        Fixtures.write(post, "register.yaml", "format: 1\napprovals: [{ref: A-1\n");
        Fixtures.write(post, "<img src=x>.yaml", "format: 1\nyear: <i>soon</i>\n");
        Fixtures.write(post, "~$fpso.xlsx", "a lock file");
        Files.write(post.resolve("huge.xlsx"), new byte[21 * 1024 * 1024]);
        start("/");

        browser.drop(post);
        browser.see("status", "2 files are added. 3 files are not taken.");
        browser.reload();

        assertThat(browser.element("not-taken").getText())
                .containsPattern("post/letter.pdf Ventcheck does not read this kind of file")
                .containsPattern("post/huge.xlsx The file is larger than the limit of 20 MB")
                .containsPattern("post/register.yaml:\\d+:\\d+ \\S");
        assertThat(files()).containsExactly("post/-img src=x-.yaml", "post/fpso.yaml");
        browser.see("row.post/fpso.yaml", "conforms");
        browser.inspect("folder-not-taken");
        browser.press("year.0", "post/-img");
        browser.seeInReport("'<i>soon</i>' is not a whole number");

        go("/");
        browser.press("not-taken", "Clear this list");
        browser.upload(
                "folder",
                Fixtures.write(desktop, "more/deep/rig.yaml", Files.readString(Path.of("facilities/rig.yaml")))
                        .getParent()
                        .getParent());
        browser.see("row.more/deep/rig.yaml", "Example Rig");
        assertThat(browser.has("not-taken")).isFalse();
    }

    @Test
    void whatTheFirstReleaseKeptInTheBrowserIsMovedInOnce() throws IOException {
        workbench = WorkbenchServer.start(new WorkbenchServer.Configuration(folder));
        go("/");
        browser.see("connection", "needs the token");
        browser.inspect("no-token");
        browser.awaitScript("""
                const [kept, done] = [JSON.parse(arguments[0]), arguments[1]];
                Object.entries(kept.localStorage).forEach(([key, value]) => localStorage.setItem(key, JSON.stringify(value)));
                const opening = indexedDB.open('ventcheck', 1);
                opening.onupgradeneeded = () => opening.result.createObjectStore('uploads');
                opening.onsuccess = () => {
                  const writing = opening.result.transaction('uploads', 'readwrite');
                  writing.objectStore('uploads').put(kept.uploads, 'all');
                  writing.oncomplete = () => done();
                };
                """, Files.readString(Path.of("src/test/resources/frozen/browser-1/storage.json")));

        browser.open(workbench.folderAddress());
        browser.see("status", "The folder now has what this browser held: 3 files.");
        assertThat(files()).containsExactly("2023/rig-b-2023.yaml", "2024/rig.yaml", "register.yaml");
        assertThat(folder.resolve("2023/rig-b-2023.yaml")).content().contains("wellbores: 5  # by the drilling log");
        assertThat(browser.value("gwp")).isEqualTo("ar6");

        browser.press("row.2024/rig.yaml", "Remove");
        browser.see("status", "is removed");
        browser.reload();
        browser.see("count", "1 facility file");
    }
}
