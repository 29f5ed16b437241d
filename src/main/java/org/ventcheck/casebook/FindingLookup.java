package org.ventcheck.casebook;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;

/** Finds findings by key. A key does not tell its year, so the open years are judged as needed, the latest first. */
final class FindingLookup {
    private final Transaction transaction;
    private final Iterator<Integer> remainingYears;
    private final Map<String, FindingCase> findingsByKey = new HashMap<>();

    FindingLookup(Transaction transaction) {
        this.transaction = transaction;
        this.remainingYears = new TreeSet<>(transaction.openYears(any -> true)).descendingIterator();
    }

    /** The finding of an open year that has the key; null if there is none. */
    @Nullable
    FindingCase find(String key) {
        while (!findingsByKey.containsKey(key) && remainingYears.hasNext()) {
            findingsByKey.putAll(transaction.findings(Set.of(remainingYears.next())));
        }
        return findingsByKey.get(key);
    }

    /** All that has happened to a finding up to now, though it be gone or its year closed. */
    List<EventEnvelope<Event.FindingStateChanged>> history(String key) {
        FindingCase finding = find(key);
        return (finding == null
                        ? transaction.ledger.live(Event.FindingStateChanged.class)
                        : transaction.ledger.live(Event.FindingStateChanged.class, finding.year()))
                .stream().filter(step -> step.event().key().equals(key)).toList();
    }
}
