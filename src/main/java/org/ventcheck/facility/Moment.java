package org.ventcheck.facility;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Unit;
import org.ventcheck.quantity.Units;

/**
 * A point in time on the facility's own clock. A bare date stands for its first moment, or, where it ends a span, for
 * its last.
 */
public record Moment(ZonedDateTime time, Precision precision) implements Comparable<Moment> {
    /** The zone of a file that names none. It is never the machine's. */
    public static final ZoneId DEFAULT_ZONE = ZoneId.of("UTC");

    private static final double NANOS_AN_HOUR = 3.6e12;

    /** How much of a moment was written. */
    public enum Precision {
        TIME,
        START_OF_DAY,
        /** The time is then the midnight that follows the day. */
        END_OF_DAY
    }

    public static Moment at(ZonedDateTime time) {
        return new Moment(time, Precision.TIME);
    }

    public static Moment startOf(LocalDate day, ZoneId zone) {
        return new Moment(day.atStartOfDay(zone), Precision.START_OF_DAY);
    }

    public static Moment endOf(LocalDate day, ZoneId zone) {
        return new Moment(day.plusDays(1).atStartOfDay(zone), Precision.END_OF_DAY);
    }

    public Instant instant() {
        return time.toInstant();
    }

    public long epochSecond() {
        return time.toEpochSecond();
    }

    /** The local day that it belongs to. */
    public LocalDate day() {
        return time.toLocalDate().minusDays(precision == Precision.END_OF_DAY ? 1 : 0);
    }

    public int year() {
        return day().getYear();
    }

    public boolean isAfter(Moment other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Moment other) {
        return compareTo(other) < 0;
    }

    /** A bare date's last moment, as a deadline needs it. Any other moment stays as it is. */
    public Moment atLatest() {
        return precision == Precision.START_OF_DAY ? endOf(day(), time.getZone()) : this;
    }

    /** Whether this moment has a time of day, as opposed to a bare date. */
    public boolean hasTimeOfDay() {
        return precision == Precision.TIME;
    }

    /** As {@link #deadline}, but a {@code limit} in hours runs from the end of the clock hour: 05:00 for 04:00 and 04:59. */
    public Moment deadlineFromEndOfHour(Quantity limit) {
        return precision == Precision.END_OF_DAY || calendarPeriod(limit) != null
                ? deadline(limit)
                : at(time.truncatedTo(ChronoUnit.HOURS).plusHours(1)).deadline(limit);
    }

    /**
     * This moment if it has a time of day or its day is a working day, or else the end of the next working day.
     *
     * @param weekend English names of the days of the week that are not working days
     * @param holidays ISO dates that are not working days
     * @throws QuantityException if an entry of either list is invalid, or {@code weekend} has all seven days
     */
    public Moment toWorkingDay(List<String> weekend, List<String> holidays) {
        List<DayOfWeek> weekendDays =
                weekend.stream().map(Moment::parseDayOfWeek).distinct().toList();
        if (weekendDays.size() == DayOfWeek.values().length) {
            throw new QuantityException("the weekend has all seven days", "leave at least one working day");
        }
        List<LocalDate> holidayDates =
                holidays.stream().map(Moment::parseHoliday).toList();
        LocalDate date = day();
        while (weekendDays.contains(date.getDayOfWeek()) || holidayDates.contains(date)) {
            date = date.plusDays(1);
        }
        return hasTimeOfDay() || date.equals(day()) ? this : endOf(date, time.getZone());
    }

    private static DayOfWeek parseDayOfWeek(String name) {
        try {
            return DayOfWeek.valueOf(name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new QuantityException(Names.quote(name) + " is not a day of the week", "write it like saturday");
        }
    }

    private static LocalDate parseHoliday(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new QuantityException(
                    "the holiday " + Names.quote(text) + " is not a date", "write it like 2026-05-01");
        }
    }

    /** The calendar days from this moment's day to another's. They are negative if that comes first. */
    public long daysTo(Moment other) {
        return other.day().toEpochDay() - day().toEpochDay();
    }

    /** The later of the two. */
    public Moment atLeast(Moment other) {
        return isBefore(other) ? other : this;
    }

    /** The earlier of the two. */
    public Moment atMost(Moment other) {
        return isAfter(other) ? other : this;
    }

    /** The time that passes from this moment to another, clock changes counted. It is negative if that comes first. */
    public Quantity until(Moment other) {
        Duration passed = Duration.between(time, other.time);
        double hours = passed.getSeconds() / 3600.0 + passed.getNano() / NANOS_AN_HOUR;
        return Quantity.stated(hours, Dimension.TIME, Origin.constant(Numbers.format(hours, 5) + " h"), null);
    }

    /**
     * The last moment within a limit that runs from this one. A limit in hours is elapsed time. One in whole days, weeks,
     * months or years ends with its last local day.
     */
    public Moment deadline(Quantity limit) {
        Period period = calendarPeriod(limit);
        return period == null
                ? at(time.plusSeconds(Math.round(limit.in("s"))))
                : endOf(day().plus(period), time.getZone());
    }

    /** The first moment within a limit that runs back from this one, counted as {@link #deadline} counts. */
    public Moment earlier(Quantity limit) {
        Period period = calendarPeriod(limit);
        return period == null
                ? at(time.minusSeconds(Math.round(limit.in("s"))))
                : startOf(day().minus(period), time.getZone());
    }

    /** Null unless the limit was written as a whole number of days or of a longer unit. */
    private static @Nullable Period calendarPeriod(Quantity limit) {
        if (limit.operation() == Quantity.Operation.NAMED) {
            return calendarPeriod(limit.operands().get(0));
        }
        Origin origin = limit.origin();
        if (origin == null || !limit.dimension().equals(Dimension.TIME)) {
            return null;
        }
        Amount written = Amount.parse(origin.text());
        Unit unit = Units.COMMON_YEAR.parse(written.unit());
        int count = (int) written.number();
        if (count != written.number()
                || unit.factor() < Units.COMMON_YEAR.parse("d").factor()) {
            return null;
        } else if (unit.equals(Units.COMMON_YEAR.parse("yr"))) {
            return Period.ofYears(count);
        }
        return unit.equals(Units.COMMON_YEAR.parse("month"))
                ? Period.ofMonths(count)
                : Period.ofDays((int) Math.round(limit.in("d")));
    }

    /** A day's end comes before the next day's first moment, though no time lies between them. */
    @Override
    public int compareTo(Moment other) {
        int order = instant().compareTo(other.instant());
        return order != 0
                ? order
                : Boolean.compare(other.precision == Precision.END_OF_DAY, precision == Precision.END_OF_DAY);
    }

    /** {@code 2025-03-02}, or {@code 2025-03-02 01:00}, with the offset only in an hour that the clock repeats. */
    @Override
    public String toString() {
        if (precision != Precision.TIME) {
            return day().toString();
        }
        boolean repeated = time.getZone()
                        .getRules()
                        .getValidOffsets(time.toLocalDateTime())
                        .size()
                > 1;
        return day() + " " + time.toLocalTime() + (repeated ? time.getOffset().getId() : "");
    }
}
