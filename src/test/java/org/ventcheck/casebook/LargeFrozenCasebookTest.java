package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.testing.CasebookFixture;

/**
 * A casebook of invented facilities that release 1.0 wrote, with the status that it reported. It is never edited.
 *
 * <ul>
 *   <li>2022 to 2024 are closed under no-m1771, with approvals, answers and findings in every state; 2023 was closed twice.
 *   <li>2025 is closed under a user's method pack and pack of duties, with series, a zip and a workbook.
 *   <li>2026 is closed with the EU pack, and 2027 is open with it.
 *   <li>2024 and 2027 each have a withdrawn version, a lower revision that came later, a second operator under one
 *       facility id, and unreadable files.
 * </ul>
 */
class LargeFrozenCasebookTest {
    private static final Path SAMPLE = Path.of("src/test/resources/frozen/casebook-1-large");

    CasebookFixture book;

    @BeforeEach
    void extractBook(@TempDir Path directory) throws IOException {
        book = CasebookFixture.in(directory);
        Files.write(book.file(), decompress("casebook.sqlite.bz2"));
    }

    private static byte[] decompress(String fileName) throws IOException {
        try (InputStream in = new BZip2CompressorInputStream(Files.newInputStream(SAMPLE.resolve(fileName)))) {
            return in.readAllBytes();
        }
    }

    @Test
    void verifiesAgainstItsFiledHash() throws IOException {
        assertThat(book.ok("verify", "--head", Files.readString(SAMPLE.resolve("head.txt"))))
                .contains("nothing up to there has been rewritten");
    }

    @ParameterizedTest
    @ValueSource(ints = {2022, 2023, 2024, 2026})
    void aYearClosedUnderBuiltInPacksReplaysWithoutTrust(int year) {
        assertThat(book.ok("replay", year)).contains(year + " replays as it was frozen");
    }

    @Test
    void aYearClosedUnderAUsersPackReplaysOnlyWithTrust() throws IOException {
        assertThat(book.refused(2, "replay", 2025)).contains("'frozen'", "--trust-rules");
        assertThat(book.ok("replay", 2025, "--trust-rules")).contains("2025 replays as it was frozen");
    }

    @Test
    void givesTheRecordedStatusAndStaysUnchanged() throws IOException {
        JsonNode recorded = new ObjectMapper().readTree(decompress("status.json.bz2"));

        JsonNode status = book.status("--on", "2027-03-01", "--trust-rules");

        assertThat(ReportComparison.compareReports(recorded, status).getMismatches())
                .isEmpty();
        assertThat(book.file()).hasBinaryContent(decompress("casebook.sqlite.bz2"));
    }
}
