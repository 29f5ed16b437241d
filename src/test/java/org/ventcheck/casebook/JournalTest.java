package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.casebook.store.CasebookDatabase;
import org.ventcheck.testing.CasebookFixture;

/** What a reader does with the rollback journal. */
class JournalTest {
    CasebookFixture book;
    Path journal;

    @BeforeEach
    void createBook(@TempDir Path directory) {
        book = CasebookFixture.in(directory);
        book.ok("receive", "--rules", "no-m1771");
        journal = Path.of(book.file() + "-journal");
    }

    /** Until its first sync, a journal's header starts with zeros in place of the magic number. */
    @Test
    void verifyDeletesTheJournalOfAWriterKilledBeforeItsFirstSync() throws IOException {
        byte[] before = Files.readAllBytes(book.file());
        Files.write(journal, new byte[4616]);

        book.ok("verify");

        assertThat(journal).doesNotExist();
        assertThat(book.file()).hasBinaryContent(before);
    }

    @Test
    void verifyKeepsTheJournalOfALiveWriter() {
        new CasebookDatabase(book.file()).write(store -> {
            store.append("reopened", 2024, null, "{\"year\":2024,\"reason\":\"Test\"}", AuditStamp.of("Officer", null));
            assertThat(book.ok("verify")).contains("1 entry");
            return assertThat(journal).exists();
        });

        assertThat(book.ok("verify")).contains("2 entries");
    }
}
