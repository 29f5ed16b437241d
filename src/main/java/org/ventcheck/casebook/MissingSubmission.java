package org.ventcheck.casebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.check.Assessment;
import org.ventcheck.facility.Identity;

/**
 * A submission that has not come for a year. A facility that files for each field is awaited once for each.
 *
 * @param last the one for the latest year before it
 */
public record MissingSubmission(Event.SubmissionReceived last, int year) {
    /**
     * Those of some years: the year after a facility's last, and any year between two of its own. Unlike a fleet's own
     * list, this one is there for a year in which nobody has filed yet.
     */
    static List<MissingSubmission> in(
            Collection<Integer> years, List<Assessment> entries, SubmissionVersionSelector selection) {
        Map<String, NavigableSet<Integer>> filed = selection.files().stream()
                .map(EventEnvelope::event)
                .collect(Collectors.groupingBy(
                        file -> Identity.key(file.facility()),
                        Collectors.mapping(Event.SubmissionReceived::year, Collectors.toCollection(TreeSet::new))));
        List<MissingSubmission> awaited = new ArrayList<>();
        for (Assessment entry : entries) {
            if (entry.fleet().counted() && !entry.fleet().closed()) {
                Event.SubmissionReceived last = selection.receipt(entry.file()).event();
                Integer next = Objects.requireNonNull(filed.get(Identity.key(last.facility())))
                        .higher(last.year());
                years.stream()
                        .filter(year -> year > last.year() && (next == null ? year == last.year() + 1 : year < next))
                        .forEach(year -> awaited.add(new MissingSubmission(last, year)));
            }
        }
        awaited.sort(Comparator.comparingInt(MissingSubmission::year)
                .thenComparing(each -> Identity.key(each.last().facility()))
                .thenComparing(each -> each.last().fields().toString()));
        return List.copyOf(awaited);
    }
}
