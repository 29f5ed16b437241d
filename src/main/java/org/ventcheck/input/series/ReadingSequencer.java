package org.ventcheck.input.series;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.time.Readings;
import org.ventcheck.time.Span;

/**
 * Gives each reading the time that it covers, by the kind of its series. Readings come in order of time, and only those
 * of a regular series may come backwards.
 */
final class ReadingSequencer {
    private static final Set<Month> CLOCK_CHANGE_MONTHS =
            Set.of(Month.MARCH, Month.APRIL, Month.OCTOBER, Month.NOVEMBER);

    private final SeriesPlan plan;
    private final SeriesKind kind;
    private final ReadingStep step;
    private final boolean atEnd;
    private final boolean followsCalendar;
    private final SliceAccumulator slices;
    private final CounterDifferencer counter;
    private final IntervalHistogram spacings = new IntervalHistogram();
    private final KindDetector kindDetector;

    /** A reading is pending until the next, as its step ends where its neighbour's starts. */
    private @Nullable Reading pending;

    private Span pendingSpan = new Span(0, 0);

    ReadingSequencer(SeriesPlan plan, ReadingStep step, SliceAccumulator slices) {
        this.plan = plan;
        this.kind = Objects.requireNonNullElse(plan.request().kind(), SeriesKind.REGULAR);
        this.step = step;
        this.atEnd = plan.atEnd();
        this.followsCalendar = step.followsCalendar();
        this.slices = slices;
        this.counter = new CounterDifferencer(plan.request().rollover(), slices);
        this.kindDetector = new KindDetector(step, plan.header().headings().get(plan.column()));
    }

    void passOver() {
        slices.passOver();
    }

    /**
     * Takes the next reading.
     *
     * @throws BadInputException if it gives another value for the moment of the last
     */
    void add(Reading next) {
        Reading last = pending;
        if (last != null && last.moment() == next.moment()) {
            mergeDuplicate(last, next);
            return;
        }
        Span nextSpan = step.around(next, atEnd, followsCalendar ? findCalendarZone(next) : plan.zone());
        if (last != null && isStateChange(next, nextSpan, last, pendingSpan)) {
            passOver();
            return;
        } else if (last != null && isStateChange(last, pendingSpan, next, nextSpan)) {
            passOver();
        } else if (last != null) {
            spacings.add(Math.abs(next.moment() - last.moment()));
            nextSpan = emitPending(last, next, nextSpan);
        }
        pending = next;
        pendingSpan = nextSpan;
    }

    private void mergeDuplicate(Reading last, Reading next) {
        if (last.good() && next.good() && last.value() != next.value() && slices.overlapsYear(pendingSpan)) {
            throw new BadInputException(
                    plan.locate(next.line(), plan.column()),
                    "this reading differs from the one for the same moment in row " + last.line(),
                    mayBeClockChange(next)
                            ? "if the clocks changed that night, give the export's time zone, as in zone: Europe/Oslo;"
                                    + " it is read as " + plan.zone()
                            : "keep one of them; if the export holds several tags, pick one with where: {Tag: ...}");
        }
        pending = last.good() ? last : next;
        passOver();
    }

    private boolean mayBeClockChange(Reading reading) {
        ZonedDateTime time = Instant.ofEpochSecond(reading.moment()).atZone(plan.zone());
        return !followsCalendar
                && time.getDayOfWeek() == DayOfWeek.SUNDAY
                && time.getHour() <= 3
                && CLOCK_CHANGE_MONTHS.contains(time.getMonth());
    }

    /** An export in UTC may hold the facility's own days or months, stamped at the facility's midnight. */
    private ZoneId findCalendarZone(Reading reading) {
        ZoneId facilityZone = plan.request().facilityZone();
        boolean isLocalMidnight = plan.usesMetadata()
                && LocalTime.ofInstant(Instant.ofEpochSecond(reading.moment()), facilityZone)
                        .equals(LocalTime.MIDNIGHT);
        return isLocalMidnight ? facilityZone : plan.zone();
    }

    /** Whether {@code row} is a word such as Shutdown, logged within the step of the reading {@code other}. */
    private boolean isStateChange(Reading row, Span span, Reading other, Span otherSpan) {
        return Double.isNaN(row.value())
                && !Double.isNaN(other.value())
                && plan.usesMetadata()
                && !kind.isRecorded()
                && span.overlap(otherSpan) > 0;
    }

    /** Sums the pending reading, and returns the span of {@code next} as that leaves it. */
    private Span emitPending(Reading last, Reading next, Span nextSpan) {
        boolean isForwards = next.moment() > last.moment();
        Span earlier = isForwards ? pendingSpan : nextSpan;
        Span later = isForwards ? nextSpan : pendingSpan;
        long gapSeconds = later.from() - earlier.until();
        boolean closesGap = gapSeconds > 0 && (kind != SeriesKind.REGULAR || isCalendarDrift(gapSeconds));
        // The step that reaches over the other's moment is the one that is cut or extended.
        if (closesGap || (gapSeconds < 0 && earlier.overlap(later) > 0)) {
            if (atEnd) {
                later = new Span(Math.min(earlier.until(), later.until() - 1), later.until());
            } else {
                earlier = new Span(earlier.from(), Math.max(later.from(), earlier.from() + 1));
            }
        }
        if (kind == SeriesKind.INTERPOLATED) {
            slices.add(last, new Span(last.moment(), next.moment()), next.good() ? next.value() : last.value());
        } else {
            emit(last, isForwards ? earlier : later);
        }
        return isForwards ? later : earlier;
    }

    /** Days or months that are stamped in another zone than their own miss each other by an hour, or by a few days. */
    private boolean isCalendarDrift(long gapSeconds) {
        return followsCalendar && plan.usesMetadata() && gapSeconds <= step.getMaxDriftSeconds();
    }

    private void emit(Reading reading, Span span) {
        if (kind != SeriesKind.COUNTER) {
            slices.add(reading, span, reading.value());
        } else if (reading.good()) {
            counter.add(atEnd ? span.until() : reading.moment(), reading);
        } else {
            passOver();
        }
        if (reading.good()) {
            kindDetector.add(reading.moment(), reading.value());
        }
    }

    /** The commonest spacing of the rows so far; null if there is one row at most. */
    @Nullable
    ReadingStep spacing() {
        return spacings.commonest();
    }

    /** Call it after {@link #finish}. */
    SeriesKind detectKind(ReadingUnit unit) {
        return kindDetector.detect(
                unit.rate(),
                unit.rate() && unit.isRateInExport(),
                plan.request().step() == null ? spacings : null);
    }

    Readings finish() {
        if (pending != null) {
            // The last recorded value is held for as long as any other was. The time after that is a gap.
            long heldUntil = kind.isRecorded() && !atEnd ? pending.moment() + spacings.getMaxSeconds() : Long.MIN_VALUE;
            emit(pending, new Span(pendingSpan.from(), Math.max(pendingSpan.until(), heldUntil)));
        }
        counter.finish();
        return slices.finish(
                step.seconds(), Objects.requireNonNullElse(spacing(), step).seconds());
    }
}
