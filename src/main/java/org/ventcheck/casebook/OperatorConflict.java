package org.ventcheck.casebook;

import java.util.List;
import java.util.stream.Collectors;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;

/** The current versions that different operators have sent for one facility and year. */
public record OperatorConflict(List<EventEnvelope<Event.SubmissionReceived>> versions) {
    public static final String REMEDY = "settle which file counts, or withdraw the one that is wrong";

    public String facility() {
        return versions.get(0).event().facility();
    }

    public int year() {
        return versions.get(0).event().year();
    }

    /** Names each operator with its file and entry, in one sentence without a full stop. */
    public String describe() {
        return versions.stream()
                .map(each ->
                        each.event().operator() + " (" + each.event().file().name() + ", entry " + each.number() + ")")
                .collect(Collectors.joining(
                        " and ", facility() + " " + year() + " has a conflict between the operators ", ""));
    }
}
