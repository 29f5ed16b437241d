package org.ventcheck.casebook.store;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/**
 * A casebook's file. Each use is one transaction on a connection of its own. It keeps SQLite's rollback journal, as a
 * write-ahead log would leave part of the book in a second file, and does not work on a network drive.
 */
public final class CasebookDatabase {
    private static final int BUSY_TIMEOUT_MS = 120_000;
    private static final int PRIMARY_CODE = 0xff;

    private final Path path;

    public CasebookDatabase(Path path) {
        this.path = path;
        UserFiles.reserveDatabase(path);
    }

    public Path path() {
        return path;
    }

    public Location location() {
        return Location.wholeFile(Location.nameOf(path));
    }

    public boolean exists() {
        return Files.exists(path);
    }

    /** Looks at the book as it is at one moment. */
    public <T> T read(Function<EventStore, T> work) {
        requireBook();
        return runTransaction(false, work);
    }

    /** Changes the book: all that the work adds is on the disk when this returns, and none of it if this throws. */
    public <T> T write(Function<EventStore, T> work) {
        requireBook();
        return runTransaction(true, work);
    }

    /** The same, but makes the book if there is none. */
    public <T> T startOrWrite(Function<EventStore, T> work) {
        return runTransaction(true, work);
    }

    private void requireBook() {
        if (!exists()) {
            throw new BadInputException(
                    location(),
                    "there is no such casebook",
                    "name it with --book, or start one with 'ventcheck casebook receive'");
        }
    }

    /** Closing the connection undoes whatever has not been committed. */
    private <T> T runTransaction(boolean writing, Function<EventStore, T> work) {
        if (exists() && !Files.isRegularFile(path)) {
            throw CasebookSchema.notABook(location());
        }
        try (Handle handle = Jdbi.open(() -> createConfig(writing).createConnection(getJdbcUrl()))) {
            handle.execute("PRAGMA trusted_schema = OFF");
            // EXTRA also waits for the journal's removal to reach the disk, which is the moment of commit.
            handle.execute("PRAGMA synchronous = EXTRA");
            handle.execute(writing ? "BEGIN IMMEDIATE" : "BEGIN");
            int version = CasebookSchema.version(handle, location());
            if (writing) {
                CasebookSchema.migrate(handle, version);
            }
            T result = work.apply(new EventStore(handle, version == 0 && !writing));
            handle.execute("COMMIT");
            if (Files.exists(UserFiles.getJournalPath(path))) {
                deleteStaleJournal(handle);
            }
            return result;
        } catch (JdbiException e) {
            throw translateException(e);
        }
    }

    /**
     * SQLite ignores, and leaves, the journal of a writer that was killed before its first sync. On leaving the mode PERSIST
     * it deletes the journal, but only if it gets the write lock at once, so a live writer's journal stays.
     */
    private static void deleteStaleJournal(Handle handle) {
        handle.execute("PRAGMA journal_mode = PERSIST");
        handle.execute("PRAGMA journal_mode = DELETE");
    }

    private static SQLiteConfig createConfig(boolean writing) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_TIMEOUT_MS);
        if (!writing) {
            // A reader may still have to undo what a killed writer left, so it does not ask for read-only.
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        return config;
    }

    /** As a URI, so that a question mark in a name starts no option. SQLite takes a server's name as part of the path. */
    private String getJdbcUrl() {
        URI uri = path.toAbsolutePath().toUri();
        return "jdbc:sqlite:file://" + (uri.getRawAuthority() == null ? "" : "//" + uri.getRawAuthority())
                + uri.getRawPath();
    }

    private RuntimeException translateException(JdbiException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof SQLException)) {
            cause = cause.getCause();
        }
        if (!(cause instanceof SQLException sql)) {
            return failure;
        }
        return switch (SQLiteErrorCode.getErrorCode(sql.getErrorCode() & PRIMARY_CODE)) {
            case SQLITE_NOTADB -> CasebookSchema.notABook(location());
            case SQLITE_CORRUPT, SQLITE_ERROR ->
                new CorruptCasebookException("the database is damaged: " + sql.getMessage());
            case SQLITE_BUSY, SQLITE_LOCKED ->
                createRollbackError(
                        "another program has kept the casebook busy for two minutes", "try again when it has ended");
            case SQLITE_FULL, SQLITE_IOERR ->
                createRollbackError("the disk is full or does not answer", "make room on it, and try again");
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                createRollbackError(
                        "the casebook cannot be opened or written to",
                        "check that its folder exists, and that you may write to the file and the folder");
            default ->
                createRollbackError(
                        "the casebook cannot be used: " + sql.getMessage(),
                        "check that the folder for temporary files has room");
        };
    }

    private BadInputException createRollbackError(String message, String remedy) {
        return new BadInputException(location(), message + ", so nothing was recorded", remedy);
    }
}
