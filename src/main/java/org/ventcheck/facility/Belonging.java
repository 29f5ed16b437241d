package org.ventcheck.facility;

import org.jspecify.annotations.Nullable;

/**
 * Where a source's tonnes are booked.
 *
 * @param part the id of the platform that it stands on
 * @param fields its own, or else the facility's
 * @param was the id that it had last year
 */
public record Belonging(
        @Nullable String part, FieldShares fields, @Nullable String was) {
    public static final Belonging NONE = new Belonging(null, FieldShares.NONE, null);
}
