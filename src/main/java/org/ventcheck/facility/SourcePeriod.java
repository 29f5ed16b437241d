package org.ventcheck.facility;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.time.Span;

/**
 * A part of the year in which some of a source's keys differ from its own.
 *
 * @param to empty where the source's own holds
 * @param method null where the source's own holds
 */
public record SourcePeriod(
        Span span,
        List<Share> to,
        @Nullable String method,
        Data data,
        @Nullable String note,
        boolean inService,
        Location location,
        Location methodLocation) {
    public SourcePeriod with(Data other) {
        return new SourcePeriod(span, to, method, other, note, inService, location, methodLocation);
    }
}
