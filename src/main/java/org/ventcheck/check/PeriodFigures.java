package org.ventcheck.check;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Moment;
import org.ventcheck.facts.check.Status;
import org.ventcheck.quantity.Tonnes;

/**
 * What reports say of one piece of a source's year. It holds no working, so that a whole fleet's fit in memory.
 *
 * @param inService whether it holds any of the source's time in service
 * @param note that of the file's period in which it lies
 * @param fate what becomes of the gas, in a few words
 * @param method the method in effect; null where there is none, or none is needed
 * @param emission its part of the source's figure; null if it has no figure
 */
public record PeriodFigures(
        Moment from,
        Moment until,
        boolean inService,
        @Nullable String note,
        Status status,
        String fate,
        @Nullable String method,
        @Nullable Tonnes emission) {

    /** {@code 2025-01-01 to 2025-06-03}. */
    public String dates() {
        return from + " to " + until;
    }
}
