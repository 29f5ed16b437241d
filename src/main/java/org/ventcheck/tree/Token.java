package org.ventcheck.tree;

import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;

/**
 * One parser event of YAML or JSON.
 *
 * @param text a scalar's value, or the name that an alias refers to
 * @param isNull whether a scalar is spelled as null, which makes a value blank but leaves a key as typed
 */
record Token(
        Kind kind,
        String text,
        boolean isNull,
        Location location,
        @Nullable String anchor,
        @Nullable String tag) {
    enum Kind {
        SCALAR,
        ALIAS,
        MAPPING,
        SEQUENCE,
        /** Closes a mapping, a sequence or the input. */
        END
    }
}
