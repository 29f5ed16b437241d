package org.ventcheck.input.sheet;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Whitespace;

/** What one of the sections between the semicolons of a number format does to a value (ECMA-376, §18.8.31). */
final class FormatSection {
    private static final Pattern CONDITION =
            Pattern.compile("\\[(<=|>=|<>|<|>|=)\\s*([-+]?\\d+\\.?\\d*(?:[eE][-+]?\\d+)?)\\s*]");
    private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^-\\]]*).*");
    /** Text that reads as more of the number, where it stands before it and after it. */
    private static final Pattern JOINS_BEFORE = Pattern.compile("(?s).*(?<!\\p{L})\\p{N}.*|[.,]");

    private static final Pattern JOINS_AFTER = Pattern.compile("(?s)[.,'’]?\\h*\\p{N}.*");

    private final StringBuilder before = new StringBuilder();
    private final StringBuilder after = new StringBuilder();
    private final StringBuilder clock = new StringBuilder();
    private final boolean showsDate;
    private final boolean disguises;
    private final boolean negates;
    private final String unit;
    private @Nullable NumericCondition condition;
    private String elapsed = "";
    private boolean digits;
    private boolean text;
    private boolean fraction;
    private boolean broken;
    private int commas;
    private int thousands;
    private int percents;

    FormatSection(List<String> tokens) {
        tokens.forEach(this::take);
        thousands += commas;
        showsDate = !digits && elapsed.isEmpty() && clock.toString().matches(".*[yd].*|m+");
        disguises = broken
                || JOINS_BEFORE.matcher(Whitespace.strip(before())).matches()
                || JOINS_AFTER.matcher(Whitespace.strip(after())).matches();
        negates = Whitespace.strip(before()).matches("[-−]");
        unit = findUnit();
    }

    private void take(String token) {
        String code = token.toLowerCase(Locale.ROOT);
        switch (code.charAt(0)) {
            case '"' -> literal(token.replace("\"", ""));
            case '\\' -> literal(token.substring(1));
            case '_', '*' -> {}
            case '[' -> bracket(token, code);
            case '0', '#', '?' -> placeholder();
            case '@' -> text = true;
            case '%' -> percents++;
            default -> {
                if (code.equals("general")) {
                    placeholder();
                } else if (code.equals(",") && digits && after.isEmpty()) {
                    commas++;
                } else if (code.equals(".") && after.isEmpty()) {
                    // Commas before the point divide by a thousand, as those after the last digit do.
                    thousands += commas;
                    commas = 0;
                } else if (code.matches("[ydhms]|am/pm|a/p")) {
                    clock.append(code.length() == 1 ? code : "h");
                } else if (digits && code.equals("/") && after.isEmpty()) {
                    fraction = true;
                } else if (!code.matches("e[-+]") && !(fraction && code.matches("\\d"))) {
                    literal(token);
                }
            }
        }
    }

    private void bracket(String token, String code) {
        Matcher compared = CONDITION.matcher(token);
        Matcher currency = CURRENCY.matcher(token);
        if (compared.matches()) {
            condition = new NumericCondition(compared.group(1), Double.parseDouble(compared.group(2)));
        } else if (ELAPSED.matcher(code).matches()) {
            elapsed = code.substring(1, 2);
        } else if (currency.matches()) {
            literal(currency.group(1));
        }
    }

    private void literal(String words) {
        (digits || text ? after : before).append(words);
    }

    private void placeholder() {
        if (clock.isEmpty() && elapsed.isEmpty()) { // otherwise these are parts of a second
            broken |= !after.toString().matches("[\\h'’]*");
            after.setLength(0);
            digits = true;
            commas = 0;
        }
    }

    @Nullable
    NumericCondition condition() {
        return condition;
    }

    boolean showsDigits() {
        return digits;
    }

    boolean showsText() {
        return text;
    }

    /** Whether it shows a day, a month or a year. An m is a minute only beside hours or seconds. */
    boolean showsDate() {
        return showsDate;
    }

    boolean showsHours() {
        return clock.indexOf("h") >= 0;
    }

    boolean showsClock() {
        return !clock.isEmpty();
    }

    /** The unit that elapsed time is counted in: h, m or s. Empty for any other section. */
    String elapsed() {
        return elapsed;
    }

    int thousands() {
        return thousands;
    }

    int percents() {
        return percents;
    }

    /** The text of its own that it shows before the value. */
    String before() {
        return before.toString();
    }

    String after() {
        return after.toString();
    }

    /** Whether its own text makes the digits read as another number, as {@code 0"000"} and {@code 0\.0} do. */
    boolean disguises() {
        return disguises;
    }

    /** Whether it shows a minus sign of its own before the number. */
    boolean negates() {
        return negates;
    }

    /** The unit that it shows with the number; empty if its text has no letters. */
    String unit() {
        return unit;
    }

    private String findUnit() {
        String words = Whitespace.strip(before() + after());
        if (words.startsWith("(") && words.endsWith(")")) {
            words = Whitespace.strip(words.substring(1, words.length() - 1));
        }
        words = Whitespace.strip(words.replaceFirst("^[-+−]", ""));
        return words.codePoints().anyMatch(c -> Character.isLetter(c) || c == '%' || c == '‰') ? words : "";
    }
}
