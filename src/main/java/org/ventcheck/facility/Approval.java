package org.ventcheck.facility;

import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/**
 * The regulator's approval of a facility's own method, in its years, both ends included.
 *
 * @param source the one source that it is for; null if it is for every source of the type
 */
public record Approval(
        String ref,
        String facility,
        String type,
        @Nullable String source,
        int firstYear,
        int lastYear,
        Location location) {
    /** Whether this is the approval that a file cites, whatever the case and spacing of its reference. */
    public boolean isCalled(String cited) {
        return Names.fold(ref).equals(Names.fold(cited));
    }

    /** Whether it is for this source in this year. */
    public boolean covers(SourceEntry entry, int year) {
        return type.equals(entry.type())
                && (source == null || Names.fold(source).equals(Names.fold(entry.id())))
                && firstYear <= year
                && year <= lastYear;
    }
}
