package org.ventcheck.problem;

/**
 * The version of the readers' behaviour. A closed year is replayed with the version that it was closed with, and
 * everything else is read with {@link #CURRENT}. A casebook stores the constants' names.
 */
public enum ReadingVersion {
    /** Ignores the units, statuses, zones and bases that an attachment states, and does not detect a series' kind. */
    V1,
    V2;

    public static final ReadingVersion CURRENT = V2;

    public boolean isAtLeast(ReadingVersion other) {
        return compareTo(other) >= 0;
    }
}
