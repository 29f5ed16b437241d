package org.ventcheck.quantity;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The unit of a component's share of a gas, such as {@code mol%}, {@code % w/w} or {@code ppmv}. */
public record CompositionUnit(Basis basis, Scale scale) {
    public static final CompositionUnit MOLE_PERCENT = new CompositionUnit(Basis.MOLE, Scale.PERCENT);
    public static final CompositionUnit MOLE_FRACTION = new CompositionUnit(Basis.MOLE, Scale.FRACTION);
    public static final CompositionUnit MASS_PERCENT = new CompositionUnit(Basis.MASS, Scale.PERCENT);

    private static final String MASS_WORD = "masse?|wt|weight|vekt|gew|w/w|m/m";
    private static final String MOLE_WORD = "mol(?:e|ar)?|vol(?:ume?)?|v/v|n/n";
    private static final String WORD = "(?:" + MASS_WORD + "|" + MOLE_WORD + ")";
    private static final String SCALE_WORD = "(?:%|per ?cent|prosent|pct|fraction|fraksjon)";
    private static final Pattern MASS = Pattern.compile(MASS_WORD + "|w|m|kg/kg");
    private static final Pattern SEPARATORS = Pattern.compile("[\\h._()\\[\\]–-]|\\b(by|in|i)\\b|basis:?|andel");
    private static final Pattern UNIT = Pattern.compile("(?<before>" + WORD + "|w(?=%))?(?<scale>" + SCALE_WORD
            + "|frac|ppm|ppb)?(?<after>" + WORD + "|mol/mol|kg/kg|(?<=[%mb])[wv])?");
    private static final Pattern UNIT_IN_TEXT =
            Pattern.compile(("(?<!\\p{L})(W(andel)?[\\h._(\\[-]*S|Wandel|S[\\h(-]*(by )?W|[wmv]/[wmv]"
                            + "|by W(?![\\h-]*spe[ck]tr)|W[\\h-]*basis|basis:?\\h*W(?![\\h._-]*S))(?![\\p{L}/])")
                    .replace("W", WORD)
                    .replace("S", SCALE_WORD));
    /** A unit beside such a number is that of one amount, as in "water 0,01 wt%", and not the sheet's basis. */
    private static final Pattern AMOUNT_BEFORE = Pattern.compile("(?<![\\w.,/-])\\d{1,2}([.,]\\d+)?\\h*$");

    private static final Pattern AMOUNT_AFTER = Pattern.compile("[)\\]:=<\\h]*\\d{1,2}[.,]\\d++(?![.,]\\d)");
    private static final Map<String, String> RATIOS = Map.of(
            "mol/mol", "molfraction",
            "cmol/mol", "mol%",
            "µmol/mol", "ppmv",
            "μmol/mol", "ppmv",
            "umol/mol", "ppmv",
            "kg/kg", "massfraction",
            "g/100g", "mass%",
            "mg/kg", "ppmw");
    private static final int MAX_LENGTH = 200;

    /** What a share is a share of. For an ideal gas, a share by volume is the share by moles. */
    public enum Basis {
        UNSTATED,
        MOLE,
        MASS
    }

    /** The size of the unit. */
    public enum Scale {
        FRACTION,
        PERCENT,
        PPM,
        PPB
    }

    /** Parses a {@code text} that is a unit and nothing else. Returns null for any other text. */
    public static @Nullable CompositionUnit parse(String text) {
        String compact = text.length() > MAX_LENGTH
                ? ""
                : SEPARATORS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
        Matcher parts = UNIT.matcher(RATIOS.getOrDefault(compact, compact));
        if (compact.isEmpty() || !parts.matches()) {
            return null;
        }
        Basis before = parseBasis(parts.group("before"));
        Basis after = parseBasis(parts.group("after"));
        if (before != Basis.UNSTATED && after != Basis.UNSTATED && before != after) {
            return null; // "mol wt" is a molar mass
        }
        Scale scale = switch (String.valueOf(parts.group("scale"))) {
            case "fraction", "fraksjon", "frac" -> Scale.FRACTION;
            case "ppm" -> Scale.PPM;
            case "ppb" -> Scale.PPB;
            default -> Scale.PERCENT;
        };
        return new CompositionUnit(before == Basis.UNSTATED ? after : before, scale);
    }

    private static Basis parseBasis(@Nullable String word) {
        return word == null ? Basis.UNSTATED : MASS.matcher(word).matches() ? Basis.MASS : Basis.MOLE;
    }

    /** Parses the unit at the end of a {@code label} such as {@code C1 (% w/w)} or {@code C1 mol%}; null if none. */
    public static @Nullable CompositionUnit parseSuffix(String label) {
        int start = findSuffix(label);
        return start == label.length() ? null : parse(label.substring(start));
    }

    /** Returns the index at which the unit at the end of {@code label} starts, or its length if it has none. */
    public static int findSuffix(String label) {
        for (int i = 1; i < label.length() && label.length() <= MAX_LENGTH; i++) {
            if (" ,_([%".indexOf(label.charAt(i)) >= 0
                    && parse(label.substring(label.charAt(i) == ',' ? i + 1 : i)) != null) {
                return label.charAt(i) == ',' ? i + 1 : i;
            }
        }
        return label.length();
    }

    /** Finds the bases that a title or a footnote states. A {@code text} about ppm or ppb is about traces only. */
    public static Stream<CompositionUnit> findAll(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.contains("ppm") || lower.contains("ppb")
                ? Stream.empty()
                : UNIT_IN_TEXT
                        .matcher(lower)
                        .results()
                        .filter(match -> !AMOUNT_BEFORE
                                        .matcher(lower)
                                        .region(Math.max(0, match.start() - MAX_LENGTH), match.start())
                                        .find()
                                && !AMOUNT_AFTER
                                        .matcher(lower)
                                        .region(match.end(), lower.length())
                                        .lookingAt())
                        .flatMap(match -> Stream.ofNullable(parse(match.group())));
    }

    /** Converts a {@code share} in this unit to per cent. */
    public double toPercent(double share) {
        return switch (scale) {
            case FRACTION -> share * 100;
            case PERCENT -> share;
            case PPM -> share / 10_000;
            case PPB -> share / 10_000_000;
        };
    }

    public boolean isTrace() {
        return scale == Scale.PPM || scale == Scale.PPB;
    }

    /** Whether one of the two units is by mass and the other by moles. */
    public boolean contradicts(CompositionUnit other) {
        return basis != Basis.UNSTATED && other.basis != Basis.UNSTATED && basis != other.basis;
    }

    /** Returns the key under which a facility file holds a composition on this basis. */
    public String toKey() {
        return basis == Basis.MASS ? "mass-percent" : scale == Scale.FRACTION ? "mole-fraction" : "mole-percent";
    }

    /** Returns a spelling that {@link #parse} reads as this unit. */
    public String toSymbol() {
        String symbol = scale == Scale.PERCENT ? "%" : scale.name().toLowerCase(Locale.ROOT);
        return basis == Basis.UNSTATED ? symbol : symbol + (basis == Basis.MASS ? " w/w" : " mol");
    }
}
