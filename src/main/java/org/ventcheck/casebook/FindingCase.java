package org.ventcheck.casebook;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.pack.Severity;
import org.ventcheck.quantity.Emission;

/**
 * A finding of a current version, with all that has happened to it.
 *
 * @param history the earliest first
 */
public record FindingCase(
        Assessment entry,
        EventEnvelope<Event.SubmissionReceived> receipt,
        FindingResult finding,
        List<EventEnvelope<Event.FindingStateChanged>> history) {
    public String key() {
        return finding.key();
    }

    public int year() {
        return receipt.event().year();
    }

    public Optional<EventEnvelope<Event.FindingStateChanged>> last() {
        return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
    }

    /** The latest step that did this. */
    public Optional<EventEnvelope<Event.FindingStateChanged>> last(FindingState action) {
        return history.stream().filter(step -> step.event().action() == action).reduce((earlier, later) -> later);
    }

    public FindingState state() {
        if (finding.waived()) {
            return FindingState.ACCEPTED;
        }
        return last().map(step -> step.event().state())
                .filter(state -> state != FindingState.ACCEPTED && state != FindingState.CORRECTED)
                .orElse(FindingState.OPEN);
    }

    /** Whether it is part of the officer's work: an error, a warning, or a note that someone has taken up. */
    public boolean isTakenUp() {
        return finding.severity() != Severity.NOTE || !history.isEmpty();
    }

    /** Whether the next move is the officer's. */
    public boolean waitsOnOfficer() {
        return isTakenUp() && (state() == FindingState.OPEN || state() == FindingState.ANSWERED);
    }

    /** The day by which the operator is to answer, while the answer is awaited. */
    public @Nullable LocalDate due() {
        String due =
                state() == FindingState.ASKED ? last().orElseThrow().event().due() : null;
        return due == null ? null : LocalDate.parse(due);
    }

    public boolean isOverdue(LocalDate today) {
        LocalDate due = due();
        return due != null && due.isBefore(today);
    }

    /** The tonnes at stake of all gases together; null if they are not known. */
    public @Nullable Double stake() {
        Emission stake = finding.atStake();
        return stake == null ? null : Double.valueOf(stake.tonnes());
    }

    /** The keys by which a waiver names it. */
    Map<String, String> about() {
        Map<String, String> about = new TreeMap<>();
        about.put("facility", receipt.event().facility());
        receipt.event().fields().stream().findFirst().ifPresent(field -> about.put("field", field));
        about.put("finding", finding.id());
        if (finding.source() != null) {
            about.put("source", finding.source());
        } else if (finding.type() != null) {
            about.put("type", finding.type());
        }
        if (finding.log() != null) {
            about.put("log", finding.log());
        }
        if (!finding.anchor().row().isEmpty()) {
            about.put("row", String.join("\n", finding.anchor().row()));
        }
        return about;
    }

    Event.FindingStateChanged step(FindingState action, String reason) {
        return step(action, action, reason, null, null);
    }

    Event.FindingStateChanged step(
            FindingState action, FindingState state, String reason, @Nullable LocalDate due, @Nullable Long waiver) {
        return new Event.FindingStateChanged(
                key(),
                year(),
                about(),
                finding.message(),
                action,
                state,
                reason,
                due == null ? null : due.toString(),
                stake(),
                null,
                waiver,
                false);
    }
}
