package org.ventcheck.authoring.impact;

import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.YearRange;

/**
 * One thing that two packs say differently.
 *
 * @param kind {@code parameter}, {@code rule}, {@code function}, {@code setting}, or a catalogue section
 * @param key the part of the thing that differs, such as {@code severity}; empty for the whole
 * @param before null where the first pack has no such thing in these years
 * @param after null where the second has none
 */
public record PackDifference(
        String kind,
        String id,
        String key,
        YearRange years,
        @Nullable String before,
        @Nullable String after) {

    /** The thing's name, with the part that differs. */
    public String name() {
        return key.isEmpty() ? id : id + ": " + key;
    }
}
