package org.ventcheck.input.series;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.PointOrThousands;
import org.ventcheck.quantity.QuantityException;

/** Reads the numbers of one column, and learns from all of them whether 1,234 and 1.234 are about one or a thousand. */
final class NumberColumnParser {
    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> ten * 10).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("(?s)[.,]?\\d.*");
    private static final Pattern HUGE =
            Pattern.compile("\\d([.,]\\d+)?[eE]\\+?0*(19|[2-9]\\d|[1-9]\\d\\d)|[1-9]\\d{19,}([.,]\\d*)?");
    static final char NO_MARK = 0;

    private final char statedMark;

    /** The mark that is taken to part thousands in a number that could be read either way. */
    private char thousands;

    private boolean decimalPoints;
    private boolean decimalCommas;
    private boolean wholeNumbers;
    private int doubtfulPoint;
    private int doubtfulComma;
    private String firstWithPoint = "";

    /** @param statedMark the decimal mark that the series states, or {@link #NO_MARK} */
    NumberColumnParser(char statedMark) {
        this.statedMark = statedMark;
        this.thousands = statedMark == NO_MARK ? NO_MARK : statedMark == '.' ? ',' : '.';
    }

    /**
     * The number in a cell; NaN for an empty one, a word, or a sentinel such as 1E+30.
     *
     * @throws QuantityException if it starts as a number and is none
     */
    double read(String text, boolean stored, int line) {
        char sign = text.isEmpty() ? ' ' : text.charAt(0);
        boolean negative = sign == '-' || sign == '−';
        int start = negative || sign == '+' ? 1 : 0;
        double size = plain(text, start, stored, line);
        if (Double.isNaN(size)) {
            size = any(text.substring(start), stored);
        }
        return negative ? -size : size;
    }

    /** A short cut for a few digits with one mark at most; NaN for anything else. */
    private double plain(String text, int start, boolean stored, int line) {
        int length = text.length();
        long digits = 0;
        int mark = -1;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && length - start > 1) {
                mark = i;
            } else {
                return Double.NaN;
            }
        }
        if (length == start || length - start > EXACT_DIGITS) {
            return Double.NaN;
        } else if (mark < 0) {
            wholeNumbers |= digits > 0;
            return digits;
        }
        char used = text.charAt(mark);
        int decimals = length - mark - 1;
        if (stored) {
            return digits / TENS[decimals];
        }
        if (decimals != 3 || mark == start || mark - start > 3 || text.charAt(start) == '0') {
            sawDecimal(used);
        } else if (used == thousands) {
            return digits;
        } else if (used == '.') {
            firstWithPoint = doubtfulPoint == 0 ? text : firstWithPoint;
            doubtfulPoint = doubtfulPoint == 0 ? line : doubtfulPoint;
        } else {
            doubtfulComma = doubtfulComma == 0 ? line : doubtfulComma;
        }
        return digits / TENS[decimals];
    }

    private double any(String text, boolean stored) {
        if (!STARTS_AS_NUMBER.matcher(text).matches() || HUGE.matcher(text).matches()) {
            return Double.NaN;
        }
        String spaced = text.replaceAll("\\h", " ");
        // A meter's noise may lie far below any amount that a person would type.
        double number = spaced.matches("\\d[.,]?\\d*[eE]-0*(1[5-9]|[2-9]\\d|\\d{3})") ? 0 : Numbers.parse(spaced);
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last >= 0 && !stored) {
            char used = text.charAt(last);
            boolean repeated = text.indexOf(used) < last;
            sawDecimal(repeated == (used == '.') ? ',' : '.');
        }
        return number;
    }

    private void sawDecimal(char mark) {
        if (statedMark != NO_MARK && mark != statedMark) {
            throw new QuantityException(
                    "the decimal mark is '" + mark + "' in this number, and '" + statedMark + "' in the series",
                    "correct the series' key 'decimal', or the export");
        }
        decimalPoints |= mark == '.';
        decimalCommas |= mark == ',';
    }

    /**
     * Says, after the last row, whether the column must be read again, since a mark turned out to part thousands.
     *
     * @param isStrict whether a column in which every point has three digits after it is an error
     * @throws BadInputException if there is no telling
     */
    boolean mustReread(Export export, int column, boolean isStrict) {
        if (statedMark != NO_MARK) {
            return false;
        }
        boolean commas = decimalCommas || (!decimalPoints && doubtfulComma > 0 && export.isSeparatedBy(';'));
        boolean points = decimalPoints;
        int doubtful = Math.max(doubtfulPoint, doubtfulComma);
        // Those who export 950 beside 1.200, with semicolons, are as likely to mean 1200.
        boolean grouped = wholeNumbers && export.isSeparatedBy(';');
        if (doubtful > 0 && commas == points && (points || doubtfulComma > 0 || grouped || isStrict)) {
            throw new BadInputException(
                    export.place(doubtful, column + 1),
                    "the mark in this number may part thousands or decimals, and the column does not show which",
                    "add decimal: point or decimal: comma to the series, to say which is the decimal mark");
        }
        boolean wrong = (commas && doubtfulPoint > 0) || (points && doubtfulComma > 0);
        if (wrong) {
            thousands = commas ? '.' : ',';
            doubtfulPoint = 0;
            doubtfulComma = 0;
        }
        return wrong;
    }

    /** The remark on a column whose points were read as decimal points, though nothing in it shows that they are. */
    @Nullable
    Remark doubt(Export export, int column) {
        if (statedMark != NO_MARK || doubtfulPoint == 0 || decimalPoints || export.isSeparatedBy(',')) {
            return null;
        }
        int point = firstWithPoint.indexOf('.');
        PointOrThousands number =
                new PointOrThousands(firstWithPoint.substring(0, point), firstWithPoint.substring(point + 1), "");
        return number.remark(firstWithPoint, export.place(doubtfulPoint, column + 1));
    }
}
