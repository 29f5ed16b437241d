package org.ventcheck.facility;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;

/**
 * One entry under {@code sources}.
 *
 * @param to empty where the file does not say
 * @param measures the outlet that this source's meter is on
 * @param deduct ids of the contributors that are taken off the meter
 * @param methodLocation where the method is declared, or else the entry
 */
public record SourceEntry(
        String id,
        String type,
        Belonging belonging,
        List<Share> to,
        @Nullable String measures,
        List<String> deduct,
        @Nullable String method,
        Data data,
        Data attributes,
        @Nullable String approval,
        @Nullable String evidence,
        @Nullable String note,
        @Nullable Claim claimed,
        Location location,
        Location methodLocation) {
    /** The same source with the keys that may differ from one time of the year to another. */
    public SourceEntry during(List<Share> then, @Nullable String thenMethod, Data thenData, Location thenDeclaredAt) {
        return with(then, thenMethod, thenData, claimed, thenDeclaredAt);
    }

    public SourceEntry withoutClaim() {
        return with(to, method, data, null, methodLocation);
    }

    private SourceEntry with(
            List<Share> to, @Nullable String method, Data data, @Nullable Claim claimed, Location methodLocation) {
        return new SourceEntry(
                id,
                type,
                belonging,
                to,
                measures,
                deduct,
                method,
                data,
                attributes,
                approval,
                evidence,
                note,
                claimed,
                location,
                methodLocation);
    }
}
