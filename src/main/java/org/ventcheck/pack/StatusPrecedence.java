package org.ventcheck.pack;

import java.util.Comparator;
import java.util.List;

/** The order in which the statuses of a source's intervals determine the status of its year. */
public final class StatusPrecedence {
    public static final String PARAMETER = "cut-year.status";

    /** The id of every status, in alphabetical order. A value of {@link #PARAMETER} is a permutation of them. */
    public static final List<String> STATUS_IDS =
            List.of("covered", "mark-up", "no-emission", "quantified", "unquantified");

    private StatusPrecedence() {}

    /** Compares status ids so that the one that takes precedence in {@code edition} is the minimum. */
    public static Comparator<String> getOrder(Edition edition) {
        return Comparator.comparingInt(edition.parameters().get(PARAMETER).words()::indexOf);
    }
}
