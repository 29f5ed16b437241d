package org.ventcheck.fleet;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.pack.Edition;
import org.ventcheck.quantity.Tonnes;

/**
 * One year of a fleet, summed. Each list of rows sums to the totals. No stand-in is in any of it.
 *
 * @param submissions more than the facilities if one has a file for each field
 * @param incomplete how many of the submissions have incomplete totals
 * @param notFiled the last submission before this year of each facility that is missing from it, the largest first
 * @param unreadable how many unreadable files are of this year, or of an unknown one
 * @param rowsByDimension the rows by {@code main source}, {@code operator}, {@code method class}, {@code field} and
 *     {@code part}. The last two are empty if no file names any
 * @param routing for each source type that any facility has, in the catalogue's order
 * @param change from the year before, over the types that a facility has a figure for in both; null if there are none
 */
public record RollUp(
        int year,
        Edition edition,
        int facilities,
        int submissions,
        int incomplete,
        List<Assessment> notFiled,
        List<Conflict> conflicts,
        long unreadable,
        Tonnes totals,
        double co2e,
        Map<String, List<Row>> rowsByDimension,
        List<Routing> routing,
        @Nullable Change change) {
    /**
     * One part of the totals.
     *
     * @param tonnes without a gas of which nothing is known but that some source has no figure
     * @param facilities how many have any source in it
     * @param unquantified how many of those sources have no figure, and so are missing from the tonnes
     */
    public record Row(String id, String title, Tonnes tonnes, int facilities, int unquantified) {}

    /**
     * What the facilities that have a source type do with its gas. One that splits it counts under each fate.
     *
     * @param byFate how many facilities, by a word such as recycled, flared or vented. Metered gas is vented.
     */
    public record Routing(String type, String title, int facilities, Map<String, Integer> byFate) {
        public int countFacilities(String fate) {
            return byFate.getOrDefault(fate, 0);
        }
    }

    /** Two operators' files for one facility and year. Only {@code counted} is in the sums. */
    public record Conflict(Assessment counted, Assessment excluded) {}

    RollUp withUnreadable(long fileCount) {
        return new RollUp(
                year,
                edition,
                facilities,
                submissions,
                incomplete,
                notFiled,
                conflicts,
                fileCount,
                totals,
                co2e,
                rowsByDimension,
                routing,
                change);
    }

    /** Whether a submission is missing, unreadable or in conflict, so that any row may lack tonnes. */
    public boolean lacksSubmission() {
        return !notFiled.isEmpty() || !conflicts.isEmpty() || unreadable > 0;
    }

    /** Whether every source has a figure, and no submission is lacking. */
    public boolean complete() {
        return incomplete == 0 && !lacksSubmission();
    }

    /** Every fate that a type has, in the order of the alphabet. */
    public List<String> fates() {
        return routing.stream()
                .flatMap(row -> row.byFate().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
