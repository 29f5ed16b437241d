package org.ventcheck.input.series;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ventcheck.problem.Names;

/** What the numbers of a series mean: the values of its key {@code kind}. */
public enum SeriesKind {
    /** Each row is the mean rate or the total of one step. */
    REGULAR,
    /** Each row is a running total. */
    COUNTER,
    /** Each row is a rate that applies until the next row. */
    HELD,
    /** Each row is an instantaneous rate, which changes linearly to that of the next row. */
    INTERPOLATED,
    /** Each row is the total until the next row, or since the previous one. */
    UNEVEN_TOTALS;

    public static final List<String> IDS =
            Stream.of(values()).map(SeriesKind::id).toList();

    /** Returns the kind with {@code id}, which is one of {@link #IDS}. */
    public static SeriesKind parse(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public String id() {
        return Names.fold(name());
    }

    boolean acceptsUnit(ReadingUnit unit) {
        return this == REGULAR || unit.rate() == isRecorded();
    }

    boolean isRecorded() {
        return this == HELD || this == INTERPOLATED;
    }
}
