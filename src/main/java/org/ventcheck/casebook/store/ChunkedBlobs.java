package org.ventcheck.casebook.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.ventcheck.io.Sha256;

/**
 * Streams the table {@code file}, whose blobs may be larger than the heap. The JDBC driver has no incremental blob I/O, so
 * SQL splits and joins the chunks.
 */
record ChunkedBlobs(Handle handle, int chunkBytes) {

    /** SQLite loads the whole blob to cut each chunk, so smaller chunks take longer. */
    static final int CHUNK_BYTES = 16 << 20;

    /** Inserts the next {@code byteCount} bytes of {@code in} under {@code sha256}, unless that row exists. */
    void insert(String sha256, InputStream in, long byteCount) throws IOException {
        handle.execute("CREATE TEMP TABLE chunk (start INTEGER PRIMARY KEY, bytes BLOB)");
        for (long start = 0; start < byteCount; start += chunkBytes) {
            byte[] chunk = in.readNBytes((int) Math.min(chunkBytes, byteCount - start));
            handle.execute("INSERT INTO temp.chunk VALUES (?, ?)", start, chunk);
        }
        handle.execute("""
                INSERT INTO file SELECT ?, CAST(coalesce(group_concat(bytes, ''), '') AS BLOB)
                FROM (SELECT bytes FROM temp.chunk ORDER BY start) WHERE true ON CONFLICT DO NOTHING""", sha256);
        handle.execute("DROP TABLE temp.chunk");
    }

    /** Reads up to {@code byteCount} bytes from the zero-based offset {@code start}. Thread-safe. */
    byte[] read(String sha256, long start, int byteCount) {
        synchronized (handle) {
            return handle.select("SELECT substr(bytes, ?, ?) FROM file WHERE sha256 = ?", start + 1, byteCount, sha256)
                    .map((row, context) -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]))
                    .findOne()
                    .orElseThrow(() -> new CorruptCasebookException("the stored file " + sha256 + " is missing"));
        }
    }

    InputStream open(String sha256) {
        return new InputStream() {
            private ByteArrayInputStream chunk = new ByteArrayInputStream(new byte[0]);
            private long nextStart;
            private boolean lastChunk;

            private ByteArrayInputStream getChunk() {
                if (chunk.available() == 0 && !lastChunk) {
                    chunk = new ByteArrayInputStream(ChunkedBlobs.this.read(sha256, nextStart, chunkBytes));
                    lastChunk = chunk.available() < chunkBytes;
                    nextStart += chunkBytes;
                }
                return chunk;
            }

            @Override
            public int read() {
                return getChunk().read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length == 0 ? 0 : getChunk().read(buffer, offset, length);
            }
        };
    }

    String computeHash(String sha256) {
        try {
            return Sha256.of(open(sha256), Long.MAX_VALUE).sha256();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
