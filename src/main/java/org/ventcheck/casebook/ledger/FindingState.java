package org.ventcheck.casebook.ledger;

import org.ventcheck.problem.Names;

/** Where a finding stands. A corrected one is no longer found, so it is in no report. */
public enum FindingState {
    OPEN,
    ASKED,
    ANSWERED,
    ACCEPTED,
    REJECTED,
    CORRECTED;

    public String id() {
        return Names.fold(name());
    }

    /** Whether the authority has nothing more to decide. */
    public boolean isSettled() {
        return compareTo(ACCEPTED) >= 0;
    }
}
