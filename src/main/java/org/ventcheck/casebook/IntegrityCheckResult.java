package org.ventcheck.casebook;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.CorruptCasebookException;
import org.ventcheck.casebook.store.EventStore;
import org.ventcheck.casebook.store.EventStoreEntry;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/**
 * A book that is as it was written.
 *
 * @param head the hash of its last entry
 * @param anchor the entry whose hash was asked for; null if none was
 */
public record IntegrityCheckResult(
        int entries, int files, String head, @Nullable EventStoreEntry anchor) {
    /**
     * Checks the database, the chain and every stored file.
     *
     * @param filedHead a hash that the chain once ended in, or null
     * @throws CorruptCasebookException for the first entry or file that is wrong
     */
    static IntegrityCheckResult of(EventStore store, @Nullable String filedHead) {
        List<EventStoreEntry> entries = store.verified();
        Set<String> checked = new HashSet<>();
        for (EventStoreEntry entry : entries) {
            Ledger.read(entry).event().storedFiles().forEach((name, sha256) -> {
                try {
                    if (checked.add(sha256)) {
                        store.verifyFile(sha256);
                    }
                } catch (CorruptCasebookException e) {
                    throw new CorruptCasebookException(name + " of entry " + entry.number() + ": " + e.getMessage());
                }
            });
        }
        for (String sha256 : store.files()) {
            if (!checked.contains(sha256)) {
                throw new CorruptCasebookException("no entry names the stored file " + sha256
                        + ", so entries have been removed or the file has been added");
            }
        }
        return new IntegrityCheckResult(
                entries.size(),
                checked.size(),
                entries.isEmpty()
                        ? EventStoreEntry.START
                        : entries.get(entries.size() - 1).hash(),
                filedHead == null ? null : anchor(entries, filedHead));
    }

    private static EventStoreEntry anchor(List<EventStoreEntry> entries, String typed) {
        String hash = typed.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
        if (!hash.matches("\\p{XDigit}{64}")) {
            throw new BadInputException(
                    Location.wholeFile("--head"),
                    "this is not a whole hash",
                    "give all 64 characters that the closing printed");
        }
        return entries.stream()
                .filter(entry -> entry.hash().equals(hash))
                .findFirst()
                .orElseThrow(() -> new CorruptCasebookException("no entry has the hash " + hash
                        + ", so the chain has been rewritten or cut short since, or the hash is another book's"));
    }
}
