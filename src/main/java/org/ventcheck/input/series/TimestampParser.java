package org.ventcheck.input.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjusters;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.DateTimeParser;
import org.ventcheck.input.table.DateTimeParser.Order;
import org.ventcheck.input.table.ZoneNames;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.time.Span;

/**
 * Reads the moments of one column. The rows of a day share their date, so only the time of day is read anew for each.
 */
final class TimestampParser {
    /** The offset of a moment that has none. */
    static final int LOCAL = Integer.MIN_VALUE;

    private static final Pattern CLOCK =
            Pattern.compile("[ T]([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?(?![\\d:])(?!.*[AaPp][Mm])");
    private static final Pattern MIDNIGHT = Pattern.compile("[ T]00:00(:00)?$");
    private static final Pattern ISO_DATE = Pattern.compile("^\\d{4}-\\d\\d-\\d\\d[ T]?");
    private static final Pattern REGION_SUFFIX = Pattern.compile(" ?\\[?" + ZoneNames.REGION.pattern() + "]?$");
    private static final Pattern COMPACT =
            Pattern.compile("(20\\d\\d)([01]\\d)([0-3]\\d)(?:[ T]?(\\d\\d)(\\d\\d)(\\d\\d)?)?");

    /** Seconds, milliseconds, microseconds or nanoseconds since 1970, for the years 2001 to 2033. */
    private static final Pattern EPOCH = Pattern.compile("1\\d{9}(\\d{3}){0,3}([.,]\\d+)?");

    /** Days since {@link #SERIAL_ORIGIN}, for the years 2009 to 2064. */
    private static final Pattern SERIAL = Pattern.compile("[45]\\d{4}([.,]\\d+)?");

    private static final LocalDateTime SERIAL_ORIGIN = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final int EPOCH_SECOND_DIGITS = 10;
    private static final int FIRST_YEAR = 1970;
    private static final int LONGEST = 60;

    private final boolean atEnd;
    private Order order = Order.UNKNOWN;

    /** The last text that was read in full: its length, or -1 if none can be like it, and what stands around its time of day. */
    private int length = -1;

    private String beforeClock = "";
    private String afterClock = "";
    private @Nullable DateTimeParser lastParsed;
    private long midnight;
    private long local;
    private int offset;
    private boolean bare;

    /** @param atEnd whether a moment ends its step, so that a month's name stands for its last day */
    TimestampParser(boolean atEnd) {
        this.atEnd = atEnd;
    }

    /** The last moment on its own clock, in seconds since 1970. */
    long local() {
        return local;
    }

    int offset() {
        return offset;
    }

    /** Whether it was a date alone. */
    boolean bare() {
        return bare;
    }

    /** The last timestamp's fields; null if it had the date of the one before it. */
    @Nullable
    DateTimeParser lastParsed() {
        return lastParsed;
    }

    Order order() {
        return order;
    }

    /**
     * Reads a moment.
     *
     * @return false if its day and month cannot yet be told apart
     * @throws QuantityException if it is no moment
     */
    boolean read(String text) {
        lastParsed = null;
        if (isLikeTheLast(text)) {
            return true;
        }
        DateTimeParser date = match(text);
        if (date == null) {
            throw DateTimeParser.refuse(text, "is not a date");
        }
        learnOrder(date);
        lastParsed = date;
        if (date.hasEitherOrder() && order == Order.UNKNOWN) {
            return false;
        }
        Temporal moment = DateTimeParser.requirePlausibleYear(date.resolve(order), text);
        moment = date.form() == DateTimeParser.Form.MONTH_ONLY && atEnd
                ? moment.with(TemporalAdjusters.lastDayOfMonth())
                : moment;
        bare = moment instanceof LocalDate;
        offset = moment instanceof OffsetDateTime exact ? exact.getOffset().getTotalSeconds() : LOCAL;
        LocalDateTime time = moment instanceof LocalDate day ? day.atStartOfDay() : LocalDateTime.from(moment);
        local = time.toEpochSecond(ZoneOffset.UTC);
        Matcher clock = CLOCK.matcher(text);
        length = !bare && clock.find() ? text.length() : -1;
        if (length >= 0) {
            beforeClock = text.substring(0, clock.start() + 1);
            afterClock = text.substring(clock.end());
            midnight = local - time.toLocalTime().toSecondOfDay();
        }
        return true;
    }

    /** Whether {@code text} is a timestamp of a plausible year, in either order of day and month. */
    static boolean matches(String text) {
        DateTimeParser date = text.chars().anyMatch(Character::isDigit) ? match(text) : null;
        try {
            return date != null
                    && DateTimeParser.requirePlausibleYear(
                                            date.resolve(date.findOrder() == Order.MONTH ? Order.MONTH : Order.DAY),
                                            text)
                                    .get(ChronoField.YEAR)
                            >= FIRST_YEAR;
        } catch (QuantityException e) {
            return false;
        }
    }

    /** A spreadsheet stores a date with its midnight, and a time of day with a date that means nothing. */
    static String join(String date, String clock) {
        String day = date.endsWith(":00") ? MIDNIGHT.matcher(date).replaceFirst("") : date;
        String time = clock.indexOf('-') < 0 ? clock : ISO_DATE.matcher(clock).replaceFirst("");
        boolean isHour = !time.isEmpty() && time.length() <= 2 && Character.isDigit(time.charAt(0));
        return (day + " " + time + (isHour ? ":00" : "")).strip();
    }

    /** A region's name is dropped, as {@link SeriesLayout} takes it as the zone of the whole column. */
    private static @Nullable DateTimeParser match(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String spelled = spellNumeric(text);
        return DateTimeParser.match(
                spelled != null ? spelled : REGION_SUFFIX.matcher(text).replaceFirst(""));
    }

    /** Spells a compact date, an epoch time or a spreadsheet's serial number as ISO 8601; null for any other text. */
    private static @Nullable String spellNumeric(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return compact.replaceFirst(
                    compact.group(4) == null
                            ? "$1-$2-$3"
                            : compact.group(6) == null ? "$1-$2-$3 $4:$5" : "$1-$2-$3 $4:$5:$6");
        } else if (EPOCH.matcher(text).matches()) {
            return Instant.ofEpochSecond(Long.parseLong(text.substring(0, EPOCH_SECOND_DIGITS)))
                    .toString();
        } else if (!SERIAL.matcher(text).matches()) {
            return null;
        }
        double days = Double.parseDouble(text.replace(',', '.'));
        return SERIAL_ORIGIN.plusSeconds(Math.round(days * Span.SECONDS_A_DAY)).toString();
    }

    private boolean isLikeTheLast(String text) {
        if (text.length() != length || !text.startsWith(beforeClock) || !text.endsWith(afterClock)) {
            return false;
        }
        int clockStart = beforeClock.length();
        int clockEnd = length - afterClock.length();
        int seconds = 0;
        for (int at = clockStart, unit = 3600; at < clockEnd; at += 3, unit /= 60) {
            int tens = text.charAt(at) - '0';
            int ones = text.charAt(at + 1) - '0';
            boolean digits = tens >= 0 && tens <= 5 && ones >= 0 && ones <= 9;
            if (!digits || (at > clockStart && text.charAt(at - 1) != ':')) {
                return false;
            }
            seconds += unit * (10 * tens + ones);
        }
        local = midnight + seconds;
        return seconds < Span.SECONDS_A_DAY;
    }

    private void learnOrder(DateTimeParser date) {
        Order shown = date.findOrder();
        if (order == Order.UNKNOWN) {
            order = shown;
        } else if (shown != Order.UNKNOWN && shown != order) {
            throw new QuantityException(
                    Names.quote(date.text()) + " has the " + Names.fold(shown.name())
                            + " first, and earlier rows do not",
                    "export the dates in one spelling, such as 2025-03-02");
        }
    }
}
