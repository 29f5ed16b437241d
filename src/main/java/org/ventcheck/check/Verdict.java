package org.ventcheck.check;

import org.ventcheck.problem.Names;

/** What a check says of one file. */
public enum Verdict {
    CONFORMS,
    DOES_NOT_CONFORM,
    UNREADABLE,
    /** A pack of duties does not cover the file's year. */
    NOT_APPLICABLE;

    public static Verdict of(boolean hasError) {
        return hasError ? DOES_NOT_CONFORM : CONFORMS;
    }

    public String id() {
        return Names.fold(name());
    }
}
