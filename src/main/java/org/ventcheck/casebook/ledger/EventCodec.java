package org.ventcheck.casebook.ledger;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.ventcheck.casebook.store.CorruptCasebookException;
import org.ventcheck.casebook.store.EventStoreEntry;

/** Turns events into the kind and body of an entry, and back. */
final class EventCodec {
    private static final Map<Class<? extends Event>, String> KINDS = Map.ofEntries(
            Map.entry(Event.RulesSet.class, "rules"),
            Map.entry(Event.SubmissionReceived.class, "received"),
            Map.entry(Event.ConflictSettled.class, "settlement"),
            Map.entry(Event.UnreadableFileReceived.class, "unreadable"),
            Map.entry(Event.DocumentReceived.class, "document"),
            Map.entry(Event.Approved.class, "approval"),
            Map.entry(Event.StandingWaiver.class, "waiver"),
            Map.entry(Event.FindingStateChanged.class, "decision"),
            Map.entry(Event.Withdrawn.class, "withdrawal"),
            Map.entry(Event.YearClosed.class, "closed"),
            Map.entry(Event.YearReopened.class, "reopened"));

    private static final ObjectMapper JSON = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

    private EventCodec() {}

    static String kind(Class<? extends Event> type) {
        return Objects.requireNonNull(KINDS.get(type));
    }

    static String body(Event event) {
        try {
            return JSON.writeValueAsString(event);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static EventEnvelope<? extends Event> read(EventStoreEntry entry) {
        for (Map.Entry<Class<? extends Event>, String> kind : KINDS.entrySet()) {
            if (kind.getValue().equals(entry.kind())) {
                return read(entry, kind.getKey());
            }
        }
        throw new CorruptCasebookException("entry " + entry.number() + " is of an unknown kind");
    }

    static <E extends Event> EventEnvelope<E> read(EventStoreEntry entry, Class<E> type) {
        try {
            return new EventEnvelope<>(entry, JSON.readValue(entry.body(), type));
        } catch (JsonProcessingException e) {
            throw new CorruptCasebookException("entry " + entry.number() + " cannot be understood");
        }
    }
}
