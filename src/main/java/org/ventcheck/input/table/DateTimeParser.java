package org.ventcheck.input.table;

import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.QuantityException;

/**
 * A text that matches one of the date formats, with or without a time of day. Its fields are not validated until it is
 * resolved, as the order of day and month may depend on the other rows of its column.
 */
public record DateTimeParser(
        String text,
        Form form,
        TemporalAccessor date,
        @Nullable TemporalAccessor time) {
    private static final String EXAMPLE = "write it like 2025-03-02 14:30 or 02.03.2025 14:30";
    private static final int FIRST_YEAR = 1900;
    private static final int MONTH_COUNT = 12;
    private static final List<String> MONTH_NAMES = List.of(
            "january february march april may june july august september october november december",
            "januar februar mars april mai juni juli august september oktober november desember");
    private static final DateTimeFormatter MONTH_NAME = buildMonthName();
    private static final String CLOCK = "H[:][.]mm[:ss[.n][,n]][.ss[.n][,n]][ ]<half>[ ]['UTC'][XXX][X]";
    private static final DateTimeFormatter ISO_TIME = buildFormatter("'T'" + CLOCK);
    private static final DateTimeFormatter SPACED_TIME = buildFormatter("[,] ['kl'[.][ ]]" + CLOCK);
    private static final Pattern SPACES = Pattern.compile("\\h+");

    /** The formats, with the slow ones last. Only an export may leave out the century or the day. */
    public enum Form {
        FULL("uuuu[-][/][.]M[-][/][.]d", "d.M.uuuu"),
        /** Parsed with the day first, which {@link DateTimeParser#resolve} may swap. */
        EITHER_ORDER("d[-][/]M[-][/]uuuu"),
        EITHER_ORDER_SHORT_YEAR("d[-][/]M[-][/]uu"),
        SHORT_YEAR("d.M.uu"),
        NAMED_MONTH("d[.][ ][-]<month>[ ][-]uuuu", "d-<month>-uu", "<month> d[,] uuuu"),
        MONTH_ONLY("uuuu[-][/][.]M", "M[-][/][.]uuuu", "<month>[ ][-]uuuu", "<month>[ ][-]uu");

        @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable list
        private final List<String> patterns;

        Form(String... patterns) {
            this.patterns = List.of(patterns);
        }
    }

    /** Which comes first in a date such as 01/02/2025. */
    public enum Order {
        UNKNOWN,
        DAY,
        MONTH
    }

    private static final List<Map.Entry<Form, DateTimeFormatter>> DATES = Stream.of(Form.values())
            .flatMap(form -> form.patterns.stream().map(pattern -> Map.entry(form, buildFormatter(pattern))))
            .toList();

    /** Builds a formatter from a pattern of java.time, in which a month's name and AM or PM need no locale data. */
    private static DateTimeFormatter buildFormatter(String pattern) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        for (String part : pattern.split("[<>]", -1)) {
            switch (part) {
                case "month" -> builder.append(MONTH_NAME);
                case "half" ->
                    builder.optionalStart()
                            .appendText(AMPM_OF_DAY, Map.of(0L, "AM", 1L, "PM"))
                            .optionalEnd();
                default -> builder.appendPattern(part);
            }
        }
        return builder.toFormatter(Locale.ROOT);
    }

    /** A month's name, or its first three letters or more. The longest are tried first. */
    private static DateTimeFormatter buildMonthName() {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
        for (int length = "september".length(); length >= 3; length--) {
            for (String language : MONTH_NAMES) {
                Map<Long, String> names = new HashMap<>();
                long month = 0;
                for (String name : language.split(" ", -1)) {
                    month++;
                    if (name.length() >= length) {
                        names.put(month, name.substring(0, length));
                    }
                }
                builder.optionalStart().appendText(MONTH_OF_YEAR, names).optionalEnd();
            }
        }
        return builder.appendPattern("[.]").toFormatter(Locale.ROOT);
    }

    /** Returns null if {@code text} matches no format. */
    public static @Nullable DateTimeParser match(String text) {
        String spaced = ZoneNames.replaceAbbreviation(SPACES.matcher(text).replaceAll(" "));
        for (Map.Entry<Form, DateTimeFormatter> format : DATES) {
            ParsePosition end = new ParsePosition(0);
            TemporalAccessor date = format.getValue().parseUnresolved(spaced, end);
            if (date == null || !date.isSupported(MONTH_OF_YEAR)) {
                continue;
            }
            String rest = spaced.substring(end.getIndex());
            TemporalAccessor time = rest.isEmpty() || format.getKey() == Form.MONTH_ONLY ? null : matchTime(rest);
            if (rest.isEmpty() || time != null) {
                return new DateTimeParser(text, format.getKey(), date, time);
            }
        }
        return null;
    }

    private static @Nullable TemporalAccessor matchTime(String text) {
        ParsePosition end = new ParsePosition(0);
        try {
            TemporalAccessor time =
                    (Character.toUpperCase(text.charAt(0)) == 'T' ? ISO_TIME : SPACED_TIME).parseUnresolved(text, end);
            return end.getIndex() == text.length() ? time : null;
        } catch (DateTimeException e) {
            return null; // an offset of over 23 hours
        }
    }

    /**
     * Parses a date that stands alone, as {@link #resolve} does.
     *
     * @throws QuantityException if {@code text} is no date, or could be two
     */
    public static Temporal parse(String text) {
        DateTimeParser date = match(text);
        if (date == null || date.form == Form.SHORT_YEAR || date.form == Form.MONTH_ONLY) {
            throw refuse(text, "is not a date");
        }
        boolean isSymmetric = date.date.getLong(DAY_OF_MONTH) == date.date.getLong(MONTH_OF_YEAR);
        Order order = isSymmetric ? Order.DAY : date.findOrder();
        return date.resolve(date.form == Form.EITHER_ORDER_SHORT_YEAR ? Order.UNKNOWN : order);
    }

    public boolean hasEitherOrder() {
        return form == Form.EITHER_ORDER || form == Form.EITHER_ORDER_SHORT_YEAR;
    }

    /** The order that this date shows by a number above 12. */
    public Order findOrder() {
        if (!hasEitherOrder()) {
            return Order.UNKNOWN;
        }
        return date.getLong(DAY_OF_MONTH) > MONTH_COUNT
                ? Order.DAY
                : date.getLong(MONTH_OF_YEAR) > MONTH_COUNT ? Order.MONTH : Order.UNKNOWN;
    }

    /**
     * Returns a {@link LocalDate}, a {@link LocalDateTime} or an {@link OffsetDateTime}. A month gives its first day.
     *
     * @throws QuantityException if a field is out of range, or {@code order} is needed and unknown
     */
    public Temporal resolve(Order order) {
        if (hasEitherOrder() && order == Order.UNKNOWN) {
            throw refuse(text, "may have the day or the month first");
        }
        boolean isSwapped = hasEitherOrder() && order == Order.MONTH;
        LocalDate day;
        try {
            int first = form == Form.MONTH_ONLY ? 1 : Math.toIntExact(date.getLong(DAY_OF_MONTH));
            int second = Math.toIntExact(date.getLong(MONTH_OF_YEAR));
            day = LocalDate.of(date.get(YEAR), isSwapped ? first : second, isSwapped ? second : first);
        } catch (DateTimeException | ArithmeticException e) {
            throw refuse(text, "is no day of the calendar");
        }
        try {
            return time == null ? day : resolveTime(day, time);
        } catch (DateTimeException e) {
            throw refuse(text, "has no valid time of day");
        }
    }

    private Temporal resolveTime(LocalDate day, TemporalAccessor clock) {
        long hour = clock.getLong(HOUR_OF_DAY);
        int minute = clock.get(MINUTE_OF_HOUR);
        int second = clock.isSupported(SECOND_OF_MINUTE) ? clock.get(SECOND_OF_MINUTE) : 0;
        if (clock.isSupported(AMPM_OF_DAY)) {
            hour = CLOCK_HOUR_OF_AMPM.checkValidValue(hour) % 12 + 12 * clock.getLong(AMPM_OF_DAY);
        }
        // Logs write the end of a day as 24:00.
        LocalDateTime local = hour == 24 && minute + second == 0
                ? day.plusDays(1).atStartOfDay()
                : day.atTime(HOUR_OF_DAY.checkValidIntValue(hour), minute, second);
        if (clock.isSupported(OFFSET_SECONDS)) {
            return local.atOffset(ZoneOffset.ofTotalSeconds(clock.get(OFFSET_SECONDS)));
        }
        return text.toUpperCase(Locale.ROOT).endsWith("UTC") ? local.atOffset(ZoneOffset.UTC) : local;
    }

    /**
     * Returns {@code moment}, which {@code text} spells.
     *
     * @throws QuantityException if its year is too far off for a facility's logs and readings
     */
    public static Temporal requirePlausibleYear(Temporal moment, String text) {
        int year = moment.get(YEAR);
        if (year < FIRST_YEAR || year > Limits.LAST_YEAR) {
            throw new QuantityException(Names.quote(text) + " lies in the year " + year, "correct its year");
        }
        return moment;
    }

    /** Spells a result of {@link #resolve} as 2025-03-02 14:30+01:00, which parses back to it. */
    public static String format(Temporal moment) {
        return moment.toString().replace('T', ' ');
    }

    public static QuantityException refuse(String text, String reason) {
        return new QuantityException(Names.quote(text) + " " + reason, EXAMPLE);
    }
}
