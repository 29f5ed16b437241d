package org.ventcheck.casebook;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.casebook.store.CasebookDatabase;

/** Writes to a book until it is stopped, and prints each change's last hash once the change is acknowledged. */
final class ContinuousWriter {
    /** The entries of one change. */
    static final int ENTRIES = 3;

    /** Now and then a file is larger than SQLite's cache, which then spills into the book before the commit. */
    private static final List<Integer> SIZES = List.of(100, 5_000, 60_000, 900_000);

    private ContinuousWriter() {}

    /** Takes the book, a seed and the most changes to make. */
    public static void main(String[] arguments) {
        CasebookDatabase book = new CasebookDatabase(Path.of(arguments[0]));
        Random random = new Random(Long.parseLong(arguments[1]));
        for (int change = 0; change < Integer.parseInt(arguments[2]); change++) {
            int size = SIZES.get(random.nextInt(SIZES.size()));
            String head = book.startOrWrite(store -> {
                Ledger ledger = new Ledger(store);
                for (int i = 0; i < ENTRIES; i++) {
                    byte[] bytes = new byte[size];
                    random.nextBytes(bytes);
                    ledger.add(
                            new Event.DocumentReceived(
                                    new Event.StoredFileReference("noise", store.keep(bytes), Map.of()), "noise"),
                            AuditStamp.of(arguments[1], null));
                }
                return ledger.head().orElseThrow().hash();
            });
            System.out.println(head);
        }
    }
}
