package org.ventcheck.casebook.store;

import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** The book's tables. A book's version is the number of migrations that it has had; a released one is never edited. */
final class CasebookSchema {
    /** "VENT", in the file's header. */
    private static final int APPLICATION = 0x56454e54;

    private static final List<List<String>> MIGRATIONS = List.of(
            List.of(
                    "CREATE TABLE file (sha256 TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT",
                    """
            CREATE TABLE entry (
              number INTEGER PRIMARY KEY, kind TEXT NOT NULL, year INTEGER, facility TEXT, author TEXT NOT NULL,
              dated TEXT NOT NULL, entered TEXT NOT NULL, body TEXT NOT NULL, previous TEXT NOT NULL, hash TEXT NOT NULL
            ) STRICT""",
                    "CREATE INDEX entry_by_year ON entry (kind, year)",
                    "CREATE INDEX entry_by_facility ON entry (kind, facility)",
                    forbid("UPDATE", "entry"),
                    forbid("DELETE", "entry"),
                    forbid("UPDATE", "file"),
                    forbid("DELETE", "file")),
            // Version 2 changes no table. It adds settlements, recorded supersessions, and a closing's warming
            // potentials and reading version, which version 1 would misread.
            List.of());

    private CasebookSchema() {}

    private static String forbid(String change, String table) {
        return "CREATE TRIGGER no_" + change.toLowerCase(Locale.ROOT) + "_of_" + table + " BEFORE " + change + " ON "
                + table + " BEGIN SELECT RAISE(ABORT, 'a casebook is only added to'); END";
    }

    /**
     * The book's version, which is 0 for an empty file.
     *
     * @throws BadInputException if the file is another program's, or a later release's
     */
    static int version(Handle handle, Location book) {
        int version = number(handle, "PRAGMA user_version");
        boolean empty = version == 0 && number(handle, "SELECT count(*) FROM sqlite_schema") == 0;
        if (!empty && (version <= 0 || number(handle, "PRAGMA application_id") != APPLICATION)) {
            throw notABook(book);
        }
        if (version > MIGRATIONS.size()) {
            throw new BadInputException(
                    book,
                    "this casebook is of version " + version + ", and this Ventcheck knows only up to "
                            + MIGRATIONS.size(),
                    "open it with a newer Ventcheck; it has not been changed");
        }
        return version;
    }

    static BadInputException notABook(Location book) {
        return new BadInputException(book, "this file is not a casebook", "name the casebook's file with --book");
    }

    /** Brings a book up to date, within the transaction that is about to write to it. */
    static void migrate(Handle handle, int from) {
        for (int version = from + 1; version <= MIGRATIONS.size(); version++) {
            MIGRATIONS.get(version - 1).forEach(handle::execute);
            handle.execute("PRAGMA application_id = " + APPLICATION);
            handle.execute("PRAGMA user_version = " + version);
        }
    }

    private static int number(Handle handle, String query) {
        return handle.createQuery(query).mapTo(Integer.class).one();
    }
}
