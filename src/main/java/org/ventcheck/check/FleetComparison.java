package org.ventcheck.check;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.facts.fleet.Priority;

/**
 * The result of comparing one submission with the others in a fleet.
 *
 * @param counted false for a duplicate that is excluded from the queue and the roll-up
 * @param closed whether the rules say that no later submission is due
 * @param findings those that the comparison raised
 * @param changes by source type, for the types that one of {@code findings} is about
 * @param change over all types that have a figure in both years; null if the previous year is not in the fleet
 * @param priority null if the submission has no open error or warning
 */
public record FleetComparison(
        boolean counted,
        boolean closed,
        List<FindingResult> findings,
        Map<String, Change> changes,
        @Nullable Change change,
        @Nullable Priority priority) {
    /** For a submission that is checked alone. */
    public static final FleetComparison NONE = new FleetComparison(true, false, List.of(), Map.of(), null, null);
}
