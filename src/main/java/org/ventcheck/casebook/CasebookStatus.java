package org.ventcheck.casebook;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.pack.Severity;

/**
 * Where the work stands, for one year or for all.
 *
 * @param years those that are shown, the earliest first
 * @param cases the queue in its order, then the rest
 * @param notFiled the submissions that the shown years lack
 * @param unreadable the files for which no readable one has come
 * @param conflicts those of the open years, which keep them from closing
 * @param corrected the history of each finding that is gone
 * @param closed the closing of each shown year that is closed
 * @param today the day by which an answer is overdue or not
 * @param entries how many the book has
 */
public record CasebookStatus(
        List<Integer> years,
        FleetResult fleet,
        List<FacilityCase> cases,
        List<MissingSubmission> notFiled,
        List<EventEnvelope<Event.UnreadableFileReceived>> unreadable,
        List<OperatorConflict> conflicts,
        List<List<EventEnvelope<Event.FindingStateChanged>>> corrected,
        List<EventEnvelope<Event.YearClosed>> closed,
        LocalDate today,
        long entries,
        String head) {
    public Stream<FindingCase> findings() {
        return cases.stream().flatMap(each -> each.findings().stream());
    }

    public boolean isClosed(int year) {
        return closed.stream().anyMatch(closing -> closing.event().year() == year);
    }

    /** The findings of open years whose answer is late, the longest overdue first. */
    public List<FindingCase> overdue() {
        return findings()
                .filter(finding -> finding.isOverdue(today) && !isClosed(finding.year()))
                .sorted(Comparator.comparing(finding -> Objects.requireNonNull(finding.due())))
                .toList();
    }

    /** The errors that keep a year from closing. */
    public List<FindingCase> unsettledErrors() {
        return findings()
                .filter(each -> each.finding().severity() == Severity.ERROR
                        && !each.state().isSettled())
                .toList();
    }

    public long count(FacilityCase.CaseStatus standing) {
        return cases.stream().filter(each -> each.standing() == standing).count();
    }
}
