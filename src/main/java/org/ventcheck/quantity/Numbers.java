package org.ventcheck.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;

/** Reads numbers as people write them, and writes them the same way in every locale. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d+([eE][-+]?\\d{1,3})?");
    private static final Pattern SPACED = Pattern.compile("[1-9]\\d{0,2}([ '’]\\d{3})+([.,]\\d+)?");
    private static final Pattern COMMAS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINTS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern ZERO = Pattern.compile("[0.]+([eE].*)?");
    private static final int LONGEST = 60;
    /** Far above any real amount, and low enough that no formula overflows. */
    private static final double LARGEST = 1e18;

    private Numbers() {}

    /**
     * Reads a number without a sign.
     *
     * @throws QuantityException if it is no number, or could be two
     */
    public static double parse(String text) {
        if (text.length() > LONGEST) {
            throw new QuantityException("the number has more than " + LONGEST + " characters", "round it");
        }
        String plain = plain(text);
        double number = Double.parseDouble(plain);
        if (number > LARGEST) {
            throw new QuantityException("'" + text + "' is too large to be a real amount", "check its exponent");
        }
        if (number < 1 / LARGEST && !ZERO.matcher(plain).matches()) {
            throw new QuantityException("'" + text + "' is too small to be a real amount", "check its exponent");
        }
        return number;
    }

    private static String plain(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        if (EITHER.matcher(text).matches()) {
            throw new QuantityException(
                    "the comma in '" + text + "' may mark thousands or decimals",
                    "write " + text.replace(",", "") + " or " + text.replace(',', '.'));
        }
        if (DECIMAL_COMMA.matcher(text).matches()) {
            return text.replace(',', '.');
        }
        if (SPACED.matcher(text).matches()) {
            return text.replaceAll("[ '’]", "").replace(',', '.');
        }
        if (COMMAS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        if (POINTS.matcher(text).matches()) {
            return text.replace(".", "").replace(',', '.');
        }
        throw new QuantityException("'" + text + "' is not a number", "write it like 1200000, 1 200 000 or 1.2e6");
    }

    /** A number to so many significant figures, with spaces between thousands; whole digits are never dropped. */
    public static String format(double number, int figures) {
        BigDecimal exact = new BigDecimal(number);
        BigDecimal rounded = exact.round(new MathContext(figures));
        if (rounded.scale() < 0) {
            rounded = exact.setScale(0, RoundingMode.HALF_UP);
        }
        rounded = rounded.stripTrailingZeros();
        if (number != 0 && Math.abs(number) < 1e-6) {
            return rounded.toString().replace('E', 'e');
        }
        return grouped(rounded.toPlainString());
    }

    /** A number for a sentence: to two decimals, or to two figures if it is so small that those would say more. */
    public static String brief(double number) {
        if (Math.abs(number) < 0.1) {
            return format(number, 2);
        }
        return grouped(BigDecimal.valueOf(number)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    }

    /** A number with so many decimals, with spaces between thousands. */
    public static String fixed(double number, int decimals) {
        return grouped(BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
    }

    /** A change: its sign, and its size in the given form. A size that shows as zero has no sign. */
    public static String signed(double change, DoubleFunction<String> form) {
        String size = form.apply(Math.abs(change));
        return (ZERO.matcher(size).matches() ? "" : change < 0 ? "-" : "+") + size;
    }

    private static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int first = plain.startsWith("-") ? 1 : 0;
        int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
        for (int i = point - 3; i > first; i -= 3) {
            text.insert(i, ' ');
        }
        return text.toString();
    }
}
