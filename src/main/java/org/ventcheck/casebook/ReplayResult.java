package org.ventcheck.casebook;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;

/**
 * A closed year, calculated again.
 *
 * @param figures how many numbers of the frozen report were compared
 * @param findings how many findings it has
 */
public record ReplayResult(
        EventEnvelope<Event.YearClosed> closing, int figures, int findings, List<Mismatch> mismatches) {
    /**
     * One thing that differs.
     *
     * @param frozen null if the frozen report lacks it
     * @param replayed null if the replay lacks it
     */
    public record Mismatch(
            String what, @Nullable String frozen, @Nullable String replayed) {}
}
