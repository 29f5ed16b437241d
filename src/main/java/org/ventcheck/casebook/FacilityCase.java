package org.ventcheck.casebook;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.check.Assessment;
import org.ventcheck.problem.Names;

/**
 * A current version with its findings.
 *
 * @param findings those of every pack
 */
public record FacilityCase(
        Assessment entry, EventEnvelope<Event.SubmissionReceived> receipt, List<FindingCase> findings) {
    /** Whose move it is. */
    public enum CaseStatus {
        /** The officer has a finding to take up, or an answer to weigh. */
        OPEN,
        /** All that is left has been asked. */
        WAITING,
        SETTLED;

        public String id() {
            return Names.fold(name());
        }
    }

    /** Joins each finding of {@code entry} with its history, which {@code histories} holds by key. */
    static FacilityCase create(
            Assessment entry,
            EventEnvelope<Event.SubmissionReceived> receipt,
            Map<String, List<EventEnvelope<Event.FindingStateChanged>>> histories) {
        List<FindingCase> findings = entry.findingsOfAllPacks().stream()
                .map(each -> new FindingCase(entry, receipt, each, histories.getOrDefault(each.key(), List.of())))
                .toList();
        return new FacilityCase(entry, receipt, findings);
    }

    public CaseStatus standing() {
        if (findings.stream().anyMatch(FindingCase::waitsOnOfficer)) {
            return CaseStatus.OPEN;
        }
        return count(FindingState.ASKED) > 0 ? CaseStatus.WAITING : CaseStatus.SETTLED;
    }

    public List<FindingCase> takenUp() {
        return findings.stream().filter(FindingCase::isTakenUp).toList();
    }

    /** How many of the findings that are taken up are in a state. */
    public long count(FindingState state) {
        return takenUp().stream().filter(finding -> finding.state() == state).count();
    }

    /** The first day by which an awaited answer is due. */
    public @Nullable LocalDate due() {
        return findings.stream()
                .map(FindingCase::due)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
