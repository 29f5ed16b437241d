package org.ventcheck.input.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.DateTimeParser;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.time.Span;

/** Turns the local times of a column into moments. The order of the rows tells a repeated hour apart. */
final class LocalTimeResolver {
    /** How the rows of an export follow each other. */
    enum RowOrder {
        RISING,
        FALLING,
        MIXED
    }

    private final ZoneId zone;
    private final RowOrder order;
    private final Span year;
    private final boolean isHourEnding;
    private final Set<Long> seenOnce = new HashSet<>();

    /** Local times that all have one offset. */
    private Span steady = new Span(0, 0);

    private int offset;
    private @Nullable ZoneOffsetTransition repeating;
    private long lastRepeated;
    private boolean secondTime;
    private long previous;
    private boolean daysApart = true;
    private int skipped;

    /** @param isHourEnding whether a time may name the instant of a clock change by the clock that it ends */
    LocalTimeResolver(ZoneId zone, RowOrder order, Span year, boolean isHourEnding) {
        this.isHourEnding = isHourEnding;
        this.zone = zone;
        this.order = order;
        this.year = year;
    }

    /**
     * The moment of a local time, both in seconds since 1970.
     *
     * @param daily whether a reading covers days or months, so that its time only says when its day turns
     * @throws QuantityException if the zone skips it in the reporting year, and the readings are not daily
     */
    long moment(long local, boolean bare, boolean daily) {
        if (local != previous) {
            daysApart = Math.abs(local - previous) >= Span.SECONDS_A_DAY;
            previous = local;
        }
        skipped = 0;
        if (steady.holds(local)) {
            return local - offset;
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
        ZoneRules rules = zone.getRules();
        ZoneOffsetTransition change = rules.getTransition(time);
        ZoneOffsetTransition ended = isHourEnding && !daily ? findEndedClock(time) : null;
        if (ended != null && ended.isGap()) {
            return ended.toEpochSecond();
        }
        change = ended != null && order != RowOrder.MIXED ? ended : change;
        if (change == null) {
            offset = rules.getOffset(time).getTotalSeconds();
            ZoneOffsetTransition before = rules.previousTransition(Instant.ofEpochSecond(local - offset + 1));
            ZoneOffsetTransition after = rules.nextTransition(Instant.ofEpochSecond(local - offset));
            steady = new Span(
                    before == null ? Long.MIN_VALUE : localTimes(before).max().orElseThrow() + 1,
                    after == null ? Long.MAX_VALUE : localTimes(after).min().orElseThrow());
            return local - offset;
        }
        if (bare || (daily && daysApart) || !year.holds(change.toEpochSecond())) {
            skipped = change.isGap() && !bare ? (int) change.getDuration().toSeconds() : 0;
            return time.atZone(zone).toEpochSecond();
        }
        if (change.isGap()) {
            throw new QuantityException(
                    DateTimeParser.format(time) + " is skipped when the clocks change in " + zone,
                    "if the export has no summer time, give the series its own zone, as in zone: UTC or zone: \"+01:00\"");
        }
        boolean later = isSecondTime(local, change) != (order == RowOrder.FALLING);
        return local - (later ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds();
    }

    /** The clock change that happens when the old clock shows {@code time}, if any. */
    private @Nullable ZoneOffsetTransition findEndedClock(LocalDateTime time) {
        return Stream.of(time, time.minusSeconds(1))
                .map(zone.getRules()::getTransition)
                .filter(change -> change != null && change.getDateTimeBefore().equals(time))
                .findFirst()
                .orElse(null);
    }

    /** The seconds by which the last local time was put forward, as the zone skips it. */
    int skipped() {
        return skipped;
    }

    private boolean isSecondTime(long local, ZoneOffsetTransition change) {
        if (order == RowOrder.MIXED) {
            return !seenOnce.add(local) && seenOnce.remove(local);
        }
        boolean turned = order == RowOrder.RISING ? local <= lastRepeated : local >= lastRepeated;
        secondTime = change.equals(repeating) && (secondTime || turned);
        repeating = change;
        lastRepeated = local;
        return secondTime;
    }

    private static LongStream localTimes(ZoneOffsetTransition change) {
        return Stream.of(change.getDateTimeBefore(), change.getDateTimeAfter())
                .mapToLong(time -> time.toEpochSecond(ZoneOffset.UTC));
    }
}
