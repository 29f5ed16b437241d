package org.ventcheck.pack;

import org.ventcheck.problem.Names;

/** What a pack is for. */
public enum PackKind {
    /** Takes a facility's sources to its totals, and gives a verdict. */
    METHOD,
    /** Gives a further verdict on a file that a method has read. */
    DUTIES,
    /** Gives figures to set beside the surveyed ones, and no verdict. */
    ESTIMATE,
    /** Is only there to be extended. A manifest says so by naming no kind. */
    BASE;

    public String id() {
        return Names.fold(name());
    }
}
