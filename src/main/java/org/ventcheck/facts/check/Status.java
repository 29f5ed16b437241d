package org.ventcheck.facts.check;

import org.ventcheck.problem.Names;

/** How a source ends. Reports depend on there being these five. */
public enum Status {
    NO_EMISSION,
    COVERED,
    MARK_UP,
    QUANTIFIED,
    UNQUANTIFIED;

    private final String id = Names.fold(name());

    public String id() {
        return id;
    }
}
