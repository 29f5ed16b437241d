package org.ventcheck.pack;

import org.jspecify.annotations.Nullable;

/**
 * A pass of the rules. Its rules lie in the pack's folder of the same name.
 *
 * @param decides what the stage must settle exactly once for each subject; null if nothing
 */
public record Stage(String id, @Nullable Topic decides) {
    /** A method's rules that fill tables only when a report will show them. No pack lists it among its stages. */
    public static final Stage ON_REQUEST = new Stage("on-request", null);
}
