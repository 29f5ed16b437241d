package org.ventcheck.casebook.ledger;

import java.time.LocalDate;
import org.ventcheck.casebook.store.EventStoreEntry;

/** An entry with what it says. */
public record EventEnvelope<E extends Event>(EventStoreEntry entry, E event) {
    public long number() {
        return entry.number();
    }

    public String by() {
        return entry.author();
    }

    public LocalDate on() {
        return LocalDate.parse(entry.dated());
    }
}
