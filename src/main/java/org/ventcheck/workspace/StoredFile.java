package org.ventcheck.workspace;

import java.time.Instant;
import org.ventcheck.io.Sha256;

/**
 * A file's content as it was read or written at one moment.
 *
 * @param name its path from the directory, with forward slashes
 * @param bytes which the caller must not change
 */
@SuppressWarnings("ArrayRecordComponent") // contents are compared by sha256
public record StoredFile(String name, byte[] bytes, String sha256, Instant saved) {
    StoredFile(String name, byte[] bytes, Instant saved) {
        this(name, bytes, Sha256.of(bytes), saved);
    }
}
