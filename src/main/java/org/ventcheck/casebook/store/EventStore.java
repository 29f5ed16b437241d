package org.ventcheck.casebook.store;

import java.io.IOException;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.Sha256;

/**
 * The entries and files of a book, within one transaction. Whatever is read is held to its own hash, and throws
 * {@link CorruptCasebookException} if it does not fit.
 */
public final class EventStore {
    private final Handle handle;
    private final ChunkedBlobs blobs;

    /** A file that a first write never reached has no tables, and is an empty book. */
    private final boolean blank;

    EventStore(Handle handle, boolean blank) {
        this.handle = handle;
        this.blobs = new ChunkedBlobs(handle, ChunkedBlobs.CHUNK_BYTES);
        this.blank = blank;
    }

    public Optional<EventStoreEntry> last() {
        return select("ORDER BY number DESC LIMIT 1").stream().findFirst();
    }

    public Optional<EventStoreEntry> entry(long number) {
        return select("WHERE number = ?", number).stream().findFirst();
    }

    public List<EventStoreEntry> all() {
        return select("ORDER BY number");
    }

    public List<EventStoreEntry> ofKind(String kind) {
        return select("WHERE kind = ? ORDER BY number", kind);
    }

    public List<EventStoreEntry> ofYear(String kind, int year) {
        return select("WHERE kind = ? AND year = ? ORDER BY number", kind, year);
    }

    public List<EventStoreEntry> ofFacility(String kind, String facility) {
        return select("WHERE kind = ? AND facility = ? ORDER BY number", kind, facility);
    }

    /** The years that have an entry of a kind, the earliest first. */
    public List<Integer> years(String kind) {
        return blank
                ? List.of()
                : handle.select("SELECT DISTINCT year FROM entry WHERE kind = ? AND year NOT NULL ORDER BY year", kind)
                        .mapTo(Integer.class)
                        .list();
    }

    private List<EventStoreEntry> select(String clauses, Object... values) {
        List<EventStoreEntry> entries = selectUnchecked(clauses, values);
        entries.forEach(EventStore::requireIntact);
        return entries;
    }

    private List<EventStoreEntry> selectUnchecked(String clauses, Object... values) {
        return blank
                ? List.of()
                : handle.select("SELECT * FROM entry " + clauses, values)
                        .map(EventStore::mapEntry)
                        .list();
    }

    private static void requireIntact(EventStoreEntry entry) {
        if (!entry.isIntact()) {
            throw new CorruptCasebookException("entry " + entry.number() + " has been changed since it was written");
        }
    }

    private static EventStoreEntry mapEntry(ResultSet row, StatementContext context) throws SQLException {
        return new EventStoreEntry(
                row.getLong("number"),
                row.getString("kind"),
                row.getObject("year") == null ? null : Integer.valueOf(row.getInt("year")),
                row.getString("facility"),
                row.getString("author"),
                row.getString("dated"),
                row.getString("entered"),
                row.getString("body"),
                row.getString("previous"),
                row.getString("hash"));
    }

    public EventStoreEntry append(
            String kind, @Nullable Integer year, @Nullable String facility, String body, AuditStamp stamp) {
        Optional<EventStoreEntry> last = last();
        EventStoreEntry entry = new EventStoreEntry(
                        last.map(EventStoreEntry::number).orElse(0L) + 1,
                        kind,
                        year,
                        facility,
                        stamp.by(),
                        stamp.on().toString(),
                        stamp.entered().toString(),
                        body,
                        last.map(EventStoreEntry::hash).orElse(EventStoreEntry.START),
                        "")
                .withComputedHash();
        handle.execute(
                "INSERT INTO entry VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                Stream.concat(entry.streamHashedColumns(), Stream.of(entry.hash()))
                        .toArray());
        return entry;
    }

    /** Stores bytes, once however often they come, and gives their hash. */
    public String keep(byte[] bytes) {
        String sha256 = Sha256.of(bytes);
        handle.execute("INSERT INTO file VALUES (?, ?) ON CONFLICT DO NOTHING", sha256, bytes);
        return sha256;
    }

    /** Stores {@code expected.bytes()} bytes of {@code in}. If their hash differs, it returns false and the caller must roll back. */
    public boolean keep(InputStream in, Sha256.Digest expected) throws IOException {
        blobs.insert(expected.sha256(), in, expected.bytes());
        return blobs.computeHash(expected.sha256()).equals(expected.sha256());
    }

    /** A stored file. Several threads may ask at once. */
    public byte[] file(String sha256) {
        byte[] bytes = blobs.read(sha256, 0, Integer.MAX_VALUE);
        requireHash(sha256, Sha256.of(bytes));
        return bytes;
    }

    /** Checks a stored file against its hash, without holding it in the heap. */
    public void verifyFile(String sha256) {
        requireHash(sha256, blobs.computeHash(sha256));
    }

    /** Streams a file that {@link #verifyFile} has checked. The stream is valid until the transaction ends. */
    public InputStream openFile(String sha256) {
        return blobs.open(sha256);
    }

    private static void requireHash(String expected, String actual) {
        if (!actual.equals(expected)) {
            throw new CorruptCasebookException("the stored file " + expected + " has been changed since it was stored");
        }
    }

    /** The hash of every stored file. */
    public List<String> files() {
        return blank
                ? List.of()
                : handle.select("SELECT sha256 FROM file ORDER BY rowid")
                        .mapTo(String.class)
                        .list();
    }

    /** Every entry, once each has been held to its hash and to the one before, and the database to its own rules. */
    public List<EventStoreEntry> verified() {
        List<EventStoreEntry> entries = selectUnchecked("ORDER BY number");
        String previous = EventStoreEntry.START;
        long expectedNumber = 1;
        for (EventStoreEntry entry : entries) {
            if (entry.number() != expectedNumber) {
                throw new CorruptCasebookException("entry " + expectedNumber + " is missing");
            }
            requireIntact(entry);
            if (!entry.previous().equals(previous)) {
                throw new CorruptCasebookException("entry " + expectedNumber + " does not follow the entry before it");
            }
            previous = entry.hash();
            expectedNumber++;
        }
        String first =
                handle.select("PRAGMA integrity_check(1)").mapTo(String.class).first();
        if (!first.equals("ok")) {
            throw new CorruptCasebookException("the database is damaged: " + first.replace('\n', ' '));
        }
        return entries;
    }
}
