package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.CasebookFixture;

/**
 * A book of the first version, which is never edited. It holds a rig's 2024, with an attachment and a pack of duties, and
 * an entry of every kind. Its packs are its own, so it needs trust once the installation's have changed.
 */
class FrozenCasebookTest {
    private static final Path SAMPLE = Path.of("src/test/resources/frozen/casebook-1");

    @TempDir
    Path folder;

    CasebookFixture book;

    @BeforeEach
    void unpackIt() throws IOException {
        book = CasebookFixture.in(folder);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(SAMPLE.resolve("casebook.sqlite.gz")))) {
            Files.copy(in, book.file());
        }
    }

    private static String head() throws IOException {
        return Files.readString(SAMPLE.resolve("head.txt")).strip();
    }

    @Test
    void itVerifiesReplaysAndExportsUntouched() throws IOException {
        byte[] before = Files.readAllBytes(book.file());

        book.ok("verify", "--head", head());
        assertThat(book.ok("replay", 2024, "--trust-rules")).contains("replays as it was frozen");
        book.ok("export", folder.resolve("export"));

        assertThat(folder.resolve("export/submissions/2024/coda-v2/spills.csv")).isNotEmptyFile();
        assertThat(book.log().stream().map(entry -> entry.path("action").asText()))
                .contains("rules", "received", "unreadable", "approved", "waived", "asked", "answered", "accepted")
                .contains("rejected", "corrected", "reopened", "withdrawn", "year-closed", "year-reopened");
        assertThat(book.file()).hasBinaryContent(before);
    }

    @Test
    void itStillTakesWork() throws IOException {
        // Eight wellbores at 0.25 t each, and a mark-up of 1 %.
        assertThat(book.status("--trust-rules").at("/years/0/totals/methane_t").asDouble())
                .isCloseTo(8 * 0.25 * 1.01, within(1e-9));

        book.ok("reopen", 2024, "--reason", "Appeal", "--trust-rules");
        book.ok("receive", CasebookFixture.FLEET.resolve("2024/rondo.yaml"), "--rules", "no-m1771", "--with", "none");
        book.ok("verify", "--head", head());
    }
}
