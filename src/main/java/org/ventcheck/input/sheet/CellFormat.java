package org.ventcheck.input.sheet;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ventcheck.input.sheet.DisplayedCell.Caveat;
import org.ventcheck.input.sheet.DisplayedCell.Kind;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Whitespace;

/** A number format, which turns what a cell holds into what it shows: 0.9 as a percentage is 90 %. */
final class CellFormat {
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"[^\"]*\"?|[\\\\_*].|\\[[^\\]]*]|general|am/pm|a/p|e[-+]|.");
    private static final Pattern ZERO = Pattern.compile("(?i)\\D*[-–—]\\W*|0([.,]0+)?\\h*%?|nil|null|zero");
    private static final Pattern BELOW = Pattern.compile("<\\h*(\\d{1,15}([.,]\\d{1,15})?)\\h*%?");
    /** Spreadsheets keep 15 figures; further ones are noise from the binary form. */
    private static final MathContext FIGURES = new MathContext(15);

    private static final String AS_A_NUMBER = "format it as a plain number, and check the value";
    private static final int LONGEST = 255;
    private static final int MOST_PLAIN_DIGITS = 30;
    private static final int LAST_DAY = 2_958_465;
    /** Spreadsheets count a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final double SECONDS_A_DAY = 86_400;

    private static final long EPOCH_1900 = LocalDateTime.of(1899, 12, 30, 0, 0).toEpochSecond(ZoneOffset.UTC);
    private static final long EPOCH_1904 = LocalDateTime.of(1904, 1, 1, 0, 0).toEpochSecond(ZoneOffset.UTC);

    static final CellFormat GENERAL = new CellFormat("General");

    private final String code;
    private final boolean isGeneral;
    private final List<FormatSection> sections = new ArrayList<>();

    CellFormat(String code) {
        this.code = code.isEmpty() || code.length() > LONGEST ? "General" : code;
        isGeneral = this.code.equalsIgnoreCase("General");
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(this.code); token.find(); ) {
            if (token.group().equals(";") && sections.size() < 3) {
                sections.add(new FormatSection(tokens));
                tokens.clear();
            } else {
                tokens.add(token.group());
            }
        }
        sections.add(new FormatSection(tokens));
    }

    /** A format that a workbook names by number alone, as far as it bears on what a value means (§18.8.30). */
    static String builtIn(int id) {
        return switch (id) {
            case 9, 10, 67, 68 -> "0%";
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58 -> "yyyy-mm-dd";
            case 22 -> "yyyy-mm-dd h:mm";
            case 18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 55, 56 -> "h:mm";
            case 46 -> "[h]:mm:ss";
            default -> "General";
        };
    }

    boolean isGeneral() {
        return isGeneral;
    }

    /** How a text is shown. */
    DisplayedCell show(String text, Location at) {
        FormatSection last = sections.get(sections.size() - 1);
        String own = Whitespace.strip(text);
        if (own.isEmpty() || (sections.size() < 4 && !last.showsText())) {
            return DisplayedCell.of(at, Kind.TEXT, own);
        }
        String shown = Whitespace.strip(last.before() + (last.showsText() ? text : "") + last.after());
        if (shown.isEmpty() || (last.showsDigits() && !last.showsText())) {
            return DisplayedCell.of(at, Kind.TEXT, own).with(last.showsDigits() ? null : Caveat.INVISIBLE);
        }
        return last.showsText() && !last.disguises() ? DisplayedCell.of(at, Kind.TEXT, shown) : disguised(own, at);
    }

    /**
     * How the number that is {@code stored} is shown, in a workbook whose days count from 1904 or from 1900.
     *
     * @throws NumberFormatException if {@code stored} is no number
     */
    DisplayedCell showNumber(String stored, Location at, boolean from1904) {
        if (isGeneral) {
            return isCanonical(stored)
                    ? DisplayedCell.of(at, Kind.NUMBER, stored)
                    : number(new BigDecimal(stored), "", at);
        }
        double value =
                findPoint(stored) > 0 ? NumberInput.parseDouble(stored, true) : new BigDecimal(stored).doubleValue();
        FormatSection section = section(value);
        if (section.showsClock() && section.elapsed().isEmpty()) {
            return dated(value, section, at, from1904);
        }
        BigDecimal number = new BigDecimal(stored);
        if (!section.elapsed().isEmpty()) {
            return elapsed(number, section.elapsed(), at);
        }
        if (section.showsDigits() || section.showsText()) {
            return amount(number, section, at);
        }
        String words = Whitespace.strip(section.before());
        FormatSection first = sections.stream()
                .filter(each -> each.showsDigits() && !each.showsClock())
                .findFirst()
                .orElse(GENERAL.sections.get(0));
        DisplayedCell held = amount(number, first, at);
        if (words.isEmpty()) {
            return held.with(Caveat.INVISIBLE);
        }
        if (standsFor(number.movePointRight(2 * first.percents()), Whitespace.strip(words.replace(first.unit(), "")))) {
            return held;
        }
        return Names.yesNo(words) == null ? disguised(digits(number), at) : DisplayedCell.of(at, Kind.TEXT, words);
    }

    /** Whether words that are shown in place of a number are true of it: a dash for zero, or a bound that it is below. */
    private static boolean standsFor(BigDecimal number, String words) {
        Matcher bound = BELOW.matcher(words);
        if (bound.matches()) {
            return number.signum() >= 0
                    && number.compareTo(new BigDecimal(bound.group(1).replace(',', '.'))) < 0;
        }
        return number.signum() == 0 && ZERO.matcher(words).matches();
    }

    private FormatSection section(double number) {
        int count = sections.size();
        if (count == 4 || (count > 1 && sections.get(count - 1).showsText())) {
            count--;
        }
        NumericCondition first = sections.get(0).condition();
        if (count == 1) {
            return first == null || first.holds(number) ? sections.get(0) : GENERAL.sections.get(0);
        }
        if (first == null ? number > 0 || (number == 0 && count == 2) : first.holds(number)) {
            return sections.get(0);
        }
        NumericCondition second = sections.get(1).condition();
        if (second == null ? number < 0 || count == 2 : second.holds(number)) {
            return sections.get(1);
        }
        return count == 3 ? sections.get(2) : GENERAL.sections.get(0);
    }

    private DisplayedCell amount(BigDecimal number, FormatSection section, Location at) {
        String unit = section.unit();
        boolean negated = number.signum() > 0 && section.negates();
        if (section.disguises() || negated || section.percents() > 1) {
            return disguised(digits(number), at);
        }
        BigDecimal shown = number.scaleByPowerOfTen(2 * section.percents() - 3 * section.thousands());
        if (section.thousands() > 0 && unit.isEmpty() && number.signum() != 0) {
            // Nothing says whether the unit beside the cell is that of the number shown or of the number held.
            return DisplayedCell.faulty(
                    at, "this cell holds " + digits(number) + ", but its format shows " + digits(shown), AS_A_NUMBER);
        }
        return number(shown, section.percents() > 0 ? "%" : unit, at);
    }

    private DisplayedCell disguised(String held, Location at) {
        return DisplayedCell.faulty(
                at,
                "this cell holds " + Names.quote(held) + ", but its format " + Names.quote(code)
                        + " shows something else",
                AS_A_NUMBER);
    }

    private static DisplayedCell elapsed(BigDecimal days, String counted, Location at) {
        BigDecimal seconds = BigDecimal.valueOf(Math.round(days.doubleValue() * SECONDS_A_DAY * 1000), 3);
        return switch (counted) {
            case "h" -> number(seconds.divide(BigDecimal.valueOf(3600), FIGURES), "h", at);
            case "m" -> number(seconds.divide(BigDecimal.valueOf(60), FIGURES), "min", at);
            default -> number(seconds, "s", at);
        };
    }

    private static DisplayedCell dated(double days, FormatSection section, Location at, boolean from1904) {
        if (section.showsDigits() || days < 0 || days > LAST_DAY) {
            return DisplayedCell.faulty(
                    at, "this cell is formatted as a time or date, so what it shows is not what it holds", AS_A_NUMBER);
        }
        long epoch = from1904 ? EPOCH_1904 : days < FALSE_LEAP_DAY ? EPOCH_1900 + (long) SECONDS_A_DAY : EPOCH_1900;
        LocalDateTime moment = LocalDateTime.ofEpochSecond(epoch + Math.round(days * SECONDS_A_DAY), 0, ZoneOffset.UTC);
        return section.showsDate() ? moment(moment, section.showsHours(), at) : time(moment, at);
    }

    static DisplayedCell moment(LocalDateTime moment, boolean timed, Location at) {
        String date = moment.toLocalDate().toString();
        boolean isDateOnly = !timed && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return DisplayedCell.of(at, Kind.MOMENT, isDateOnly ? date : date.concat(formatClock(moment)));
    }

    static DisplayedCell time(LocalDateTime moment, Location at) {
        return DisplayedCell.of(at, Kind.TIME, formatClock(moment).strip());
    }

    /** Formats " HH:mm:ss". A DateTimeFormatter takes several times as long, and this runs for each row of an export. */
    private static String formatClock(LocalDateTime moment) {
        byte[] text = {' ', '0', '0', ':', '0', '0', ':', '0', '0'};
        int[] fields = {moment.getHour(), moment.getMinute(), moment.getSecond()};
        for (int i = 0; i < fields.length; i++) {
            text[3 * i + 1] = (byte) ('0' + fields[i] / 10);
            text[3 * i + 2] = (byte) ('0' + fields[i] % 10);
        }
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    private static DisplayedCell number(BigDecimal number, String unit, Location at) {
        return DisplayedCell.of(at, Kind.NUMBER, unit.isEmpty() ? digits(number) : digits(number) + " " + unit);
    }

    /** Whether {@link #digits} would spell the number as it is {@code stored}, which holds for most readings. */
    private static boolean isCanonical(String stored) {
        int length = stored.length();
        int pointIndex = length > FIGURES.getPrecision() ? -1 : findPoint(stored);
        return pointIndex > 0
                && (pointIndex == 1 || stored.charAt(0) != '0')
                && (pointIndex == length || stored.charAt(length - 1) > '0');
    }

    /** Returns the index of the point in an unsigned decimal, its length if it has none, and -1 for any other text. */
    private static int findPoint(String text) {
        int length = text.length();
        int pointIndex = length;
        for (int i = 0; i < length; i++) {
            char character = text.charAt(i);
            if (character == '.' && pointIndex == length) {
                pointIndex = i;
            } else if (character < '0' || character > '9') {
                return -1;
            }
        }
        return pointIndex;
    }

    private static String digits(BigDecimal number) {
        BigDecimal rounded = number.round(FIGURES).stripTrailingZeros();
        return Math.abs((long) rounded.scale()) > MOST_PLAIN_DIGITS ? rounded.toString() : rounded.toPlainString();
    }
}
