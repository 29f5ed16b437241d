package org.ventcheck.casebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;

/** Records decisions on findings, all or none. */
record DecisionService(Transaction transaction) {
    void decide(DecisionRequest request) {
        String reason = Transaction.normalizeReason(request.reason());
        validateRequest(request);
        List<FindingCase> findings = findByKeys(request.keys());
        for (FindingCase finding : findings) {
            Event.FindingStateChanged step =
                    finding.step(request.state(), request.state(), reason, request.due(), null);
            if (finding.last().filter(last -> last.event().equals(step)).isPresent()) {
                transaction.remarks.add(
                        finding.key() + " is " + request.state().id() + " already, for the same reason.");
            } else {
                requireSeen(finding, request.seen());
                transaction.add(step);
            }
        }
        if (request.state() == FindingState.ACCEPTED) {
            requireWaived(findings);
        }
    }

    private void validateRequest(DecisionRequest request) {
        LocalDate due = request.due();
        if (request.state() == FindingState.CORRECTED) {
            throw new BadInputException("--as", "only a new version corrects a finding", "receive the corrected file");
        } else if (request.keys().isEmpty()) {
            throw new BadInputException("KEY", "no finding is chosen", "choose at least one");
        } else if (due != null && request.state() != FindingState.ASKED) {
            throw new BadInputException(
                    "--due", "only a finding that is asked has a deadline", "leave the deadline out");
        } else if (due != null && due.isBefore(transaction.stamp.on())) {
            throw new BadInputException(
                    "--due",
                    "the deadline " + due + " is before the day of the question, " + transaction.stamp.on(),
                    "give a later deadline, or date the entry on the day that you asked");
        }
    }

    private List<FindingCase> findByKeys(List<String> typedKeys) {
        FindingLookup lookup = new FindingLookup(transaction);
        List<FindingCase> found = new ArrayList<>();
        List<Problem> unknown = new ArrayList<>();
        for (String key : typedKeys.stream()
                .map(each -> each.strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList()) {
            FindingCase finding = lookup.find(key);
            if (finding == null) {
                unknown.add(describeUnknownKey(key, !lookup.history(key).isEmpty()));
            } else {
                found.add(finding);
            }
        }
        if (!unknown.isEmpty()) {
            throw new BadInputException(unknown);
        }
        return found;
    }

    private Problem describeUnknownKey(String key, boolean corrected) {
        for (EventEnvelope<Event.YearClosed> closing :
                transaction.ledger.closed().values()) {
            if (YearClosureService.containsFindingKey(transaction.ledger, closing, key)) {
                transaction.requireOpen(closing.event().year(), key);
            }
        }
        return new Problem(
                Location.wholeFile(key),
                (corrected ? "this finding has been corrected" : "no finding has this key")
                        + ", so nothing was recorded",
                "take the keys from the casebook's status");
    }

    private static void requireSeen(FindingCase finding, @Nullable Long seen) {
        long latest = Math.max(
                finding.receipt().number(),
                finding.last().map(EventEnvelope::number).orElse(0L));
        if (seen != null && latest > seen) {
            throw new BadInputException(
                    finding.key(),
                    "this finding or its file has changed since you looked, in entry " + latest
                            + ", so nothing was recorded",
                    "look at it again, and then decide");
        }
    }

    /** The pack says what a waiver reaches, so it has the last word on what can be accepted. */
    private void requireWaived(List<FindingCase> accepted) {
        Map<String, FindingCase> after =
                transaction.findings(accepted.stream().map(FindingCase::year).collect(Collectors.toSet()));
        for (FindingCase each : accepted) {
            FindingCase updated = after.get(each.key());
            if (updated != null && !updated.finding().waived()) {
                throw new BadInputException(
                        each.key(),
                        "the rules do not let " + each.finding().id() + " be accepted, so nothing was recorded",
                        each.finding().remedy());
            }
        }
    }
}
