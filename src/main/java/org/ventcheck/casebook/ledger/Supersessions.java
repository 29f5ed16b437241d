package org.ventcheck.casebook.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The recorded decisions on which entry supersedes which. They are made at receipt or by a settlement and never derived
 * again, so a change to the version policy cannot change a stored book.
 */
public record Supersessions(List<EventEnvelope<Event.ConflictSettled>> settlements) {
    /** Whether {@code candidate} supersedes {@code other}, as long as it is not withdrawn. */
    public boolean supersedes(
            EventEnvelope<Event.SubmissionReceived> candidate, EventEnvelope<Event.SubmissionReceived> other) {
        return contains(candidate.event().supersedes(), other)
                || contains(other.event().supersededBy(), candidate)
                || supersedesInSchema1(candidate.event(), other.event())
                || settlements.stream()
                        .map(EventEnvelope::event)
                        .anyMatch(each -> each.entry() == candidate.number() && contains(each.supersedes(), other));
    }

    private static boolean supersedesInSchema1(Event.SubmissionReceived candidate, Event.SubmissionReceived other) {
        return candidate.supersedes() == null
                && other.supersedes() == null
                && (candidate.version() == other.version()
                        ? candidate.revision() > other.revision()
                        : candidate.version() > other.version())
                && candidate.rivals(other);
    }

    /** Whether {@code candidate}, a version or a document, supersedes an unreadable file. */
    static boolean supersedesUnreadable(
            EventEnvelope<? extends Event.FileScoped> candidate, EventEnvelope<Event.UnreadableFileReceived> other) {
        if (candidate.event() instanceof Event.SubmissionReceived version && version.supersedes() != null) {
            return contains(version.supersedes(), other);
        }
        // An entry of schema version 1 is superseded by a later file of its facility and year, or else of its name.
        Event.UnreadableFileReceived unreadable = other.event();
        if (unreadable.revision() != null || candidate.number() < other.number()) {
            return false;
        }
        return unreadable.toVersion().isIdentified()
                ? candidate.event().bearsOn(unreadable.year(), unreadable.facility())
                : candidate
                        .event()
                        .file()
                        .name()
                        .equalsIgnoreCase(unreadable.file().name());
    }

    private static boolean contains(@Nullable List<Long> entryNumbers, EventEnvelope<?> entry) {
        return entryNumbers != null && entryNumbers.contains(entry.number());
    }
}
