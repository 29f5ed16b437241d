package org.ventcheck.input.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.ventcheck.time.Span;

/**
 * The time that one reading covers. Whole days and months are those of the calendar, whatever their length.
 *
 * @param seconds for months, those of average ones
 */
public record ReadingStep(long seconds) {
    private static final long DAY = Span.SECONDS_A_DAY;
    private static final long MONTH = DAY * 1461 / 48;
    private static final long CLOCK_CHANGE = 3600;
    private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);

    /** How far some calendar months can lie from as many average ones. */
    private static final long MONTH_LEEWAY = 3 * DAY;

    public static final ReadingStep A_MONTH = new ReadingStep(MONTH);

    /** The seconds of the step that two rows so far apart suggest. */
    static long suggestedBy(long spacing) {
        if (spacing < DAY - CLOCK_CHANGE) {
            return spacing;
        }
        long months = (spacing + MONTH / 2) / MONTH;
        if (months > 0 && Math.abs(spacing - months * MONTH) <= MONTH_LEEWAY) {
            return months * MONTH;
        }
        long days = (spacing + DAY / 2) / DAY;
        return Math.abs(spacing - days * DAY) == CLOCK_CHANGE ? days * DAY : spacing;
    }

    /** Whether it is whole days or months. */
    boolean followsCalendar() {
        return seconds % DAY == 0 || seconds % MONTH == 0;
    }

    /** How far a calendar step that is stamped in another zone may fall short of the next. */
    long getMaxDriftSeconds() {
        return CLOCK_CHANGE + (seconds % MONTH == 0 ? MONTH_LEEWAY : 0);
    }

    /** The time that a row covers, before its neighbours are heeded. */
    Span around(Reading row, boolean atEnd, ZoneId zone) {
        long moment = row.moment();
        if (!followsCalendar()) {
            return atEnd ? new Span(moment - seconds, moment) : new Span(moment, moment + seconds);
        }
        boolean months = seconds % MONTH == 0;
        boolean bare = row.bare();
        ZonedDateTime time = Instant.ofEpochSecond(moment).atZone(zone);
        // A month's last day names that month, and its first ends the month before.
        LocalTime clock = time.toLocalTime();
        boolean namesDay = bare || clock.equals(LocalTime.MIDNIGHT) || !clock.isBefore(LAST_MINUTE);
        boolean lastDay = months && namesDay && time.plusDays(1).getDayOfMonth() == 1;
        boolean wholeDay = lastDay || (bare && atEnd && !(months && time.getDayOfMonth() == 1));
        ZonedDateTime fixed = wholeDay ? time.toLocalDate().plusDays(1).atStartOfDay(zone) : time;
        int sign = atEnd || lastDay ? -1 : 1;
        // Counted from the time as it was written, so that neighbours meet across a change of the clocks.
        LocalDateTime written = fixed.toLocalDateTime().minusSeconds(wholeDay ? 0 : row.skipped());
        long other = (months ? written.plusMonths(sign * (seconds / MONTH)) : written.plusDays(sign * (seconds / DAY)))
                .atZone(zone)
                .toEpochSecond();
        return new Span(Math.min(other, fixed.toEpochSecond()), Math.max(other, fixed.toEpochSecond()));
    }
}
