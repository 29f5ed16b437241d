package org.ventcheck.casebook.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.io.Sha256;

/** A blob that is written and read in chunks keeps every byte, including NULs and invalid UTF-8. */
class ChunkedBlobsTest {
    private static final int CHUNK_BYTES = 1000;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 999, 1000, 1001, 3000, 25_500})
    void roundTripsBinaryContent(int byteCount) throws IOException {
        byte[] content = new byte[byteCount];
        new Random(byteCount).nextBytes(content);
        for (int index = 0; index < byteCount; index += CHUNK_BYTES) {
            content[index] = 0;
        }
        String sha256 = Sha256.of(content);
        try (Handle handle = Jdbi.open("jdbc:sqlite::memory:")) {
            CasebookSchema.migrate(handle, 0);
            ChunkedBlobs blobs = new ChunkedBlobs(handle, CHUNK_BYTES);

            blobs.insert(sha256, new ByteArrayInputStream(content), byteCount);
            blobs.insert(sha256, new ByteArrayInputStream(content), byteCount);

            assertThat(blobs.open(sha256).readAllBytes()).isEqualTo(content);
            assertThat(blobs.read(sha256, 0, Integer.MAX_VALUE)).isEqualTo(content);
            assertThat(blobs.computeHash(sha256)).isEqualTo(sha256);
        }
    }
}
