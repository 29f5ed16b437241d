package org.ventcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/** What the casebook's page shows besides the journey, and who may ask for it. */
class CasebookRoutesTest {
    @TempDir
    Path folder;

    private WorkbenchServer serve(Path book) {
        return WorkbenchServer.start(new WorkbenchServer.Configuration(folder).book(book, false));
    }

    @Test
    void theBookOpensOnlyWithTheToken() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        try (WorkbenchServer workbench = serve(book.file())) {
            WorkbenchClient client = new WorkbenchClient(workbench);

            assertThat(client.get("/ui/book/view").status()).isEqualTo(403);
            assertThat(List.of("receive", "decide", "close", "stored", "log"))
                    .allSatisfy(act -> assertThat(
                                    client.post("/ui/book/" + act, "{}").status())
                            .isEqualTo(403));
            assertThat(client.read("/ui/book/view").status()).isEqualTo(200);
            assertThat(book.file()).doesNotExist();
        }
    }

    @Test
    void aFileThatIsNoBookIsRefusedAtTheStart() {
        Path other = Fixtures.write(folder, "notes.txt", "Remember the meeting. ".repeat(20));

        assertThatThrownBy(() -> serve(other)).hasMessageContaining("not a casebook");
    }

    @Test
    void nothingWaitsInAClosedYear() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", CasebookFixture.FLEET.resolve("2024/rondo.yaml"));
        try (WorkbenchServer workbench = serve(book.file())) {
            WorkbenchClient client = new WorkbenchClient(workbench);
            assertThat(client.read("/ui/book/view").json().path("html").asText())
                    .contains("Waiting for you");

            book.ok("close", 2024, "--reason", "The inventory is due");

            assertThat(client.read("/ui/book/view").json().path("html").asText())
                    .contains("Undecided at closing", "Unanswered at closing")
                    .doesNotContain("Waiting for");
        }
    }

    @Test
    void theBoardShowsWhatIsOverdueNotFiledAndUnreadableAsText() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        String rondo = Files.readString(CasebookFixture.FLEET.resolve("2024/rondo.yaml"))
                .replace("name: Rondo", "name: '<img src=x>'");
        book.run(
                "receive",
                CasebookFixture.FLEET.resolve("2023/forte.yaml"),
                Fixtures.write(folder, "rondo.yaml", rondo),
                Fixtures.write(folder, "broken.yaml", "<img src=y>: ["));
        String key = book.key("rondo", "claim.understated");
        book.ok("decide", key, "--as", "asked", "--reason", "<img src=z>", "--on", "2025-03-20", "--due", "2025-04-17");

        try (WorkbenchServer workbench = serve(book.file())) {
            WorkbenchClient client = new WorkbenchClient(workbench);
            Document board =
                    Jsoup.parse(client.read("/ui/book/view").json().path("html").asText());
            Document finding = Jsoup.parse(client.read("/ui/book/view?view=finding&key=" + key)
                    .json()
                    .path("html")
                    .asText());

            assertThat(board.select("#overdue").text())
                    .isEqualTo("<img src=x>: The submission as a whole, due 2025-04-17");
            assertThat(board.select("#not-filed").text()).isEqualTo("Forte, Example North");
            assertThat(client.read("/ui/book/view?view=letters")
                            .json()
                            .path("html")
                            .asText())
                    .contains("This is a reminder to send what is missing.")
                    .doesNotContain(">0 points");
            assertThat(board.select("#unreadable").text()).contains("broken.yaml");
            assertThat(finding.select("#history").text()).contains("<img src=z>");
            assertThat(board.select("img")).isEmpty();
            assertThat(finding.select("img")).isEmpty();
            assertThat(client.read("/ui/book/view?view=../frame").status()).isEqualTo(404);
        }
    }
}
