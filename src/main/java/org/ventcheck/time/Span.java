package org.ventcheck.time;

/** The time from one moment up to another, in seconds since 1970. */
public record Span(long from, long until) {
    public static final double SECONDS_AN_HOUR = 3600;
    public static final long SECONDS_A_DAY = 86_400;

    public long seconds() {
        return until - from;
    }

    public boolean holds(long moment) {
        return from <= moment && moment < until;
    }

    public boolean holds(Span other) {
        return from <= other.from && other.until <= until;
    }

    /** The seconds that the two have in common. */
    public long overlap(Span other) {
        return Math.max(0, Math.min(until, other.until) - Math.max(from, other.from));
    }
}
