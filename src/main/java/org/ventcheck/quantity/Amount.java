package org.ventcheck.quantity;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An amount as it was written, taken apart: {@code 25 000 Sm3/d ± 7.5 %}.
 *
 * @param unit the unit's text, empty for a bare number
 * @param uncertainty as a fraction of the amount, or null where none is stated
 */
public record Amount(double number, String unit, @Nullable Double uncertainty) {
    /** The pattern of a power of ten after a number, as in 1.2 × 10⁶. */
    public static final String POWER = "\\h?[×x·*]\\h?10(?:\\^[-+]?\\d{1,2}|[⁺⁻]?[⁰¹²³⁴-⁹]{1,2})";

    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0\\u202f\\u2009\\u2007]+");
    private static final Pattern NUMBER = Pattern.compile("[\\d.,][\\d.,'’ ]*+([eE][-+]?\\d+)?");
    private static final String MONTH = "(jan|feb|mar|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cs])\\p{L}{0,6}";
    /** What a spreadsheet makes of a number such as 9.5, in Norwegian and in English. */
    private static final Pattern DATE = Pattern.compile("(?is)\\d{4}-\\d\\d-\\d\\d.*"
            + "|\\d\\d?([./-])\\d\\d?\\1(\\d\\d){1,2}( .*)?"
            + "|\\d\\d?[./-] ?" + MONTH + "([ ./-].*)?|" + MONTH + "[./-] ?\\d{1,4}( .*)?");

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final Pattern TIMES_TEN = Pattern.compile("(?<=\\d)" + POWER);
    private static final Pattern HOURS = Pattern.compile("(\\d[\\d ]{0,8}):([0-5]\\d)(?::([0-5]\\d))?(?![\\d:.,])(.*)");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)\\.(inf|nan).*");
    private static final int PLAIN_DIGITS = 15;
    private static final int LONGEST = 200;
    /** In base units. A unit can be built to any size, and within these no formula overflows. */
    private static final double LARGEST = 1e30;

    /**
     * Takes the text apart. The number may be negative; its unit is not looked up yet.
     *
     * @throws QuantityException if it does not start with a number, or the uncertainty is malformed
     */
    public static Amount parse(String written) {
        if (written.length() > LONGEST) {
            throw new QuantityException("this text is too long to be an amount", "write a number and its unit");
        }
        Amount plain = plain(written);
        return plain != null ? plain : any(written);
    }

    /** A short cut past the patterns for what most amounts are: a few digits, and a unit of one word. */
    static @Nullable Amount plain(String written) {
        int space = written.indexOf(' ');
        int end = space < 0 ? written.length() : space;
        int point = written.indexOf('.');
        if (end == 0 || end > PLAIN_DIGITS || point == 0 || end == written.length() - 1) {
            return null;
        }
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            boolean digit = c >= '0' && c <= '9';
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '%' || c == '/';
            boolean fits = i < end
                    ? digit || i == point
                    : i == end || (i == end + 1 ? letter && c != 'e' && c != 'E' : letter || digit);
            if (!fits) {
                return null;
            }
        }
        return new Amount(
                Double.parseDouble(written.substring(0, end)), space < 0 ? "" : written.substring(end + 1), null);
    }

    static Amount any(String written) {
        String text = SPACES.matcher(written).replaceAll(" ").strip().replace("+/-", "±");
        if (isDate(text)) {
            throw new QuantityException(
                    "'" + text + "' is a date where an amount is due",
                    "a spreadsheet may have taken the number for one; format the cell as a number and type it again");
        }
        int mark = text.indexOf('±');
        Double uncertainty =
                mark < 0 ? null : uncertainty(text.substring(mark + 1).strip());
        String amount = mark < 0 ? text : text.substring(0, mark).strip();
        boolean negative = amount.startsWith("-") || amount.startsWith("−");
        String unsigned = negative || amount.startsWith("+") ? amount.substring(1) : amount;
        unsigned = TIMES_TEN.matcher(unsigned).replaceFirst(power -> "e" + exponent(power.group()));
        Matcher hours = HOURS.matcher(unsigned);
        if (hours.matches()) {
            return new Amount((negative ? -1 : 1) * hours(hours), "h", uncertainty);
        }
        Matcher number = NUMBER.matcher(unsigned);
        if (!number.lookingAt() || NOT_FINITE.matcher(unsigned).matches()) {
            throw new QuantityException(
                    "'" + amount + "' is not a finite number",
                    "write the amount in digits, or leave it out if unknown");
        }
        if (startsRaised(unsigned.substring(number.end()))) {
            throw new QuantityException(
                    "the raised mark in '" + amount + "' may be a power or a footnote",
                    "write the number alone, as 1000000 or 1e6");
        }
        double size = Numbers.parse(number.group().strip());
        return new Amount(
                negative && size != 0 ? -size : size,
                unsigned.substring(number.end()).strip(),
                uncertainty);
    }

    /** Whether the text is a date, which is what a spreadsheet may turn a number into. */
    public static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }

    /** Whether what follows a number starts with a raised mark. */
    public static boolean startsRaised(String rest) {
        return !rest.isEmpty() && (rest.charAt(0) == '^' || RAISED.indexOf(rest.charAt(0)) >= 0);
    }

    private static String exponent(String power) {
        StringBuilder level = new StringBuilder();
        for (char c : power.substring(power.indexOf("10") + 2).replace("^", "").toCharArray()) {
            level.append(RAISED.indexOf(c) < 0 ? c : "0123456789+-".charAt(RAISED.indexOf(c)));
        }
        return level.toString();
    }

    /** Hours, minutes and perhaps seconds, as a spreadsheet shows elapsed time: 8400:30. */
    private static double hours(Matcher parts) {
        String unit = parts.group(4).strip();
        if (!unit.isEmpty() && !Units.COMMON_YEAR.parse(unit).equals(Units.COMMON_YEAR.parse("h"))) {
            throw new QuantityException(
                    "'" + parts.group() + "' has hours and minutes, but another unit than h",
                    "write a plain number, or h as its unit");
        }
        double seconds = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        return Numbers.parse(parts.group(1).strip()) + Integer.parseInt(parts.group(2)) / 60.0 + seconds / 3600;
    }

    private static Double uncertainty(String text) {
        if (!text.endsWith("%")) {
            throw new QuantityException("the uncertainty is not a percentage", "write it like ± 7.5 %");
        }
        return Numbers.parse(text.substring(0, text.length() - 1).strip()) / 100;
    }

    /**
     * The amount as a quantity.
     *
     * @throws QuantityException if the unit is unknown
     */
    public Quantity toQuantity(Units units, Origin origin) {
        Unit parsed = units.parse(unit);
        double size = Math.abs(number) * parsed.factor();
        if (!(size <= LARGEST) || (number != 0 && size < 1 / LARGEST)) {
            throw new QuantityException("the unit '" + unit + "' puts this beyond any real amount", "check the unit");
        }
        // The percentage is of the reading: for 18 barg it leaves the atmosphere out.
        Double spread = uncertainty == null ? null : size * uncertainty;
        return Quantity.stated(parsed.toBase(number), parsed.dimension(), origin, spread);
    }
}
