package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;

/**
 * Two frozen books of invented facilities. In {@code casebook-1-versions}, of schema version 1, the last file to arrive
 * counts: a lower revision, and a second operator's file, in both the closed 2025 and the open 2026. A readable file has
 * superseded an unreadable one by its name. {@code casebook-2} is that book after a conflict, a settlement, an unreadable
 * file with its correction, a late lower revision and the closing of 2026, which
 * was reopened and closed again with AR5.
 */
class SchemaMigrationTest {
    private static final Path FROZEN = Path.of("src/test/resources/frozen");
    /** The offset of {@code user_version} in the header of an SQLite file. */
    private static final int USER_VERSION_OFFSET = 60;

    @TempDir
    Path directory;

    private CasebookFixture unpack(String sample) throws IOException {
        CasebookFixture book = CasebookFixture.in(directory);
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(FROZEN.resolve(sample + "/casebook.sqlite.gz")))) {
            Files.copy(in, book.file());
        }
        return book;
    }

    private static int readSchemaVersion(CasebookFixture book) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(book.file())).getInt(USER_VERSION_OFFSET);
    }

    private static List<String> listFiles(JsonNode status) {
        return status.path("facilities")
                .valueStream()
                .map(file -> file.path("file").asText())
                .toList();
    }

    @Test
    void readingASchema1BookChangesNeitherItsBytesNorTheVersionsThatCount() throws IOException {
        CasebookFixture book = unpack("casebook-1-versions");
        byte[] before = Files.readAllBytes(book.file());
        assertThat(book.file().toFile().setReadOnly()).isTrue();
        JsonNode status = book.status();
        assertThat(listFiles(status))
                .containsExactly(
                        "2025/a-v2/revision-1-2025.yaml",
                        "2025/my-facility-v2/operator-b-2025.yaml",
                        "2026/a-v2/revision-1.yaml",
                        "2026/my-facility-v2/operator-b.yaml");
        assertThat(status.path("conflicts")).isEmpty();
        assertThat(book.ok("replay", 2025)).contains("replays as it was frozen");
        assertThat(book.file()).hasBinaryContent(before);
        assertThat(book.file().toFile().setWritable(true)).isTrue();
    }

    /** The new file has a lower revision than one that schema version 1 has superseded, and must count all the same. */
    @Test
    void theFirstWriteMigratesTheBookAndKeepsItsClosedYear() throws IOException {
        CasebookFixture book = unpack("casebook-1-versions");
        assertThat(readSchemaVersion(book)).isEqualTo(1);
        String text = Files.readString(Path.of("src/test/resources/versions/revision-1.yaml"));
        book.ok("receive", Fixtures.write(directory, "corrected.yaml", text + "# Corrected\n"));
        assertThat(readSchemaVersion(book)).isEqualTo(2);
        assertThat(listFiles(book.status("--year", 2026)))
                .containsExactly("2026/a-v3/corrected.yaml", "2026/my-facility-v2/operator-b.yaml");
        book.ok("verify");
        assertThat(book.ok("replay", 2025)).contains("replays as it was frozen");
    }

    @Test
    void aSchema2BookVerifiesAndReplays() throws IOException {
        CasebookFixture book = unpack("casebook-2");
        book.ok(
                "verify",
                "--head",
                Files.readString(FROZEN.resolve("casebook-2/head.txt")).strip());
        assertThat(book.ok("replay", 2026)).contains("replays as it was frozen");
        JsonNode status = book.status("--year", 2026);
        assertThat(listFiles(status))
                .containsExactly("2026/a-v3/revision-3.yaml", "2026/my-facility-v2/operator-b.yaml");
        assertThat(status.findValuesAsText("gwp")).containsOnly("ar5");
        // The two files state 73.3 t and 79.4 t.
        assertThat(status.at("/years/0/totals/methane_t").asDouble()).isCloseTo(73.3 + 79.4, within(0.1));
    }
}
