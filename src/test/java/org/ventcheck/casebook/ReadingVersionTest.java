package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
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
 * A casebook of invented facilities that release 1.0 closed over files which later releases read differently.
 *
 * <ul>
 *   <li>2023 has an export and a lab sheet in UTF-16 without a byte-order mark.
 *   <li>2024 has facility files in that encoding, in Mac Roman, in a DOS code page, and in mixed encodings.
 *   <li>2025 has counters, sentinels, stated units and zones, and lab sheets by mass.
 *   <li>2026 has ambiguous numbers, and releases and deadlines under the EU pack.
 * </ul>
 */
class ReadingVersionTest {
    private static final Path SAMPLE = Path.of("src/test/resources/frozen/casebook-1-misread");

    CasebookFixture book;

    @BeforeEach
    void extractBook(@TempDir Path directory) throws IOException {
        book = CasebookFixture.in(directory);
        try (InputStream in =
                new BZip2CompressorInputStream(Files.newInputStream(SAMPLE.resolve("casebook.sqlite.bz2")))) {
            Files.copy(in, book.file());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2023, 2024, 2025, 2026})
    void aClosedYearReplaysWithItsReadingVersion(int year) {
        assertThat(book.ok("replay", year)).contains(year + " replays as it was frozen");
    }

    private double readMeterMethane(String facility) {
        JsonNode source = book.status("--year", 2025, "--facility", facility).at("/facilities/0/sources/0");
        assertThat(source.path("id").asText()).isEqualTo("meter");
        return source.path("methane_t").asDouble();
    }

    @Test
    void aReopenedYearIsReadAndClosedWithTheCurrentVersion() throws IOException {
        assertThat(readMeterMethane("mass-basis-unread")).isCloseTo(274.480, within(1e-3));

        book.ok("reopen", 2025, "--reason", "The lab sheet is by mass");
        book.ok("close", 2025, "--reason", "The inventory is due");

        // The sheet is 90 % methane by mole: 500 000 Sm3 × 0.9 × 0.6785 kg/Sm3.
        assertThat(readMeterMethane("mass-basis-unread")).isCloseTo(305.325, within(0.05));
        assertThat(book.ok("replay", 2025)).contains("replays as it was frozen");
        book.ok("verify", "--head", Files.readString(SAMPLE.resolve("head.txt")).strip());
    }
}
