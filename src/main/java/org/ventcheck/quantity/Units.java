package org.ventcheck.quantity;

import java.text.Normalizer;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.problem.Names;

/** The units that we read, for one length of year. */
public final class Units {
    private static final String ANY_UNIT = "write a unit from the manual's page on the facility file, as Sm3, kg or h";
    private static final Pattern REFERENCE =
            Pattern.compile("(?i)(bar|Pa|psi)[ _-]?\\(?(?:(g)(?:auge)?|(a)(?:bs(?:olute|olutt)?)?)\\.?\\)?$");
    private static final Pattern MULTIPLE =
            Pattern.compile("(?i)(?:(thousand|tusen)|(mill?\\.|mill|millions?|millioner)|mrd\\.?|milliarder) (.+)");

    /** A power of ten before a unit: 1000, 1 000, x1000, 10^3, 10³, 1e3 or E3. */
    private static final Pattern POWER_PREFIX = Pattern.compile(
            "(?i)[x×*]? ?(?:1((?:[ ,.']?000){1,3})(?!\\d)|(?:10\\^|10\\*\\*|1?e\\+?0?)([369]) ?|10([³⁶⁹]))[ *x×]*(?=\\p{L})");
    /** The same after it: Sm3 x 1000. */
    private static final Pattern POWER_SUFFIX = Pattern.compile("(?i)(.+?) ?[x×*] ?(1[0 ,^³⁶⁹e369]+)");

    /** Most units are written so, and need no respelling. */
    private static final Pattern SPELT_OUT = Pattern.compile("(?i)(?!.*deg)[a-z0-9/%*]*");

    private static final List<String> VAGUE_PRESSURES = List.of("bar", "mbar", "psi");

    /** For when no reporting year is at hand. */
    public static final Units COMMON_YEAR = new Units(365);

    private static final Units LEAP_YEAR = new Units(366);
    private static final int MOST_REMEMBERED = 1000;

    private final UnitNames names;
    private final Map<String, Unit> remembered = new ConcurrentHashMap<>();

    private Units(int daysInYear) {
        names = new UnitNames(daysInYear);
    }

    /** The units of a reporting year, in which {@code yr} is that year's own length. */
    public static Units ofYear(int year) {
        return Year.isLeap(year) ? LEAP_YEAR : COMMON_YEAR;
    }

    /**
     * Reads a unit such as {@code Sm3/h}, {@code g/m3/bar} or {@code lb/1000 gal}. An empty text is the unit of pure
     * numbers.
     *
     * @throws QuantityException if the unit is unknown or ambiguous
     */
    public Unit parse(String text) {
        Unit unit = remembered.get(text);
        if (unit == null) {
            unit = parseWithPower(text);
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(text, unit);
            }
        }
        return unit;
    }

    private Unit parseWithPower(String text) {
        Matcher suffix = POWER_SUFFIX.matcher(text);
        String prefixed = suffix.matches() ? suffix.group(2) + " " + suffix.group(1) : text;
        Matcher power = POWER_PREFIX.matcher(prefixed);
        if (!power.lookingAt()) {
            return compound(SPELT_OUT.matcher(text).matches() ? text : respelt(text));
        }
        int exponent = power.group(1) != null
                ? power.group(1).replaceAll("\\D", "").length()
                : Integer.parseInt(respelt(power.group(power.group(2) != null ? 2 : 3)));
        Unit unit = compound(respelt(prefixed.substring(power.end())));
        return new Unit(unit.dimension(), unit.factor() * Math.pow(10, exponent), unit.offset());
    }

    private static String respelt(String text) {
        return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replace("^3", "3")
                .replaceAll("(?i)(°|\\bdeg) ?", "deg")
                .replaceAll("(?i) (per|pr\\.?) ", "/")
                .replaceAll("(?i)\\b(std|S|N)\\.? ?m ?3", "$1m3")
                .replaceAll("(?i)\\bm3 ?\\((std|S|N)\\.?\\)", "$1m3")
                .replaceAll("[ .·*](\\p{L}+)\\^?[-−]1$", "/$1")
                .strip();
    }

    /**
     * Requires a unit that is known, where one like the example is due.
     *
     * @throws QuantityException with the units that would do. None is guessed, as the nearest in spelling may be a
     *     million times larger
     */
    public void requireKnown(String text, String example) {
        try {
            parse(text);
        } catch (QuantityException e) {
            throw e.remedy().equals(ANY_UNIT) ? new QuantityException(e.problem(), choices(example)) : e;
        }
    }

    private String choices(String example) {
        if (example.isEmpty()) {
            return "write a bare number, or a percentage";
        }
        String[] parts = example.split("/", -1);
        if (parts.length > 2 || Stream.of(parts).anyMatch(part -> !names.all().containsKey(part))) {
            return "give it in a unit such as " + example;
        }
        return Stream.of(parts)
                .map(part -> names(parse(part).dimension()).stream()
                        .filter(name ->
                                parts.length == 1 ? !isVague(name) : parse(name).offset() == 0)
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining(
                        " over one of: ", "write one of: ", parts.length == 1 ? "" : ", as in " + example));
    }

    /** Whether this is a unit of pressure that people use both for gauge and for absolute readings. */
    public static boolean isVague(String name) {
        return VAGUE_PRESSURES.contains(name.toLowerCase(Locale.ROOT));
    }

    private Unit compound(String text) {
        if (text.isEmpty()) {
            return Unit.ONE;
        }
        String[] parts = text.split("/", -1);
        if (parts.length == 1 && !text.contains("*")) {
            return single(text);
        }
        Dimension dimension = Dimension.NONE;
        double factor = 1;
        for (int i = parts[0].isEmpty() ? 1 : 0; i < parts.length; i++) {
            for (String term : parts[i].split("\\*", -1)) {
                Unit unit = i == 0 ? single(term.strip()) : scaled(term.strip());
                if (unit.offset() != 0) {
                    throw new QuantityException(
                            "'" + term + "' cannot be part of a compound unit", "use an absolute unit, as bara or K");
                }
                dimension = i == 0 ? dimension.times(unit.dimension()) : dimension.dividedBy(unit.dimension());
                factor = i == 0 ? factor * unit.factor() : factor / unit.factor();
            }
        }
        return new Unit(dimension, factor, 0);
    }

    private Unit scaled(String term) {
        int space = term.indexOf(' ');
        if (space < 0 || !term.substring(0, space).matches("10{1,9}|1e\\d")) {
            return single(term);
        }
        Unit unit = single(term.substring(space + 1).strip());
        return new Unit(unit.dimension(), unit.factor() * Double.parseDouble(term.substring(0, space)), unit.offset());
    }

    private Unit single(String typed) {
        Matcher multiple = MULTIPLE.matcher(typed);
        if (!multiple.matches()) {
            return named(REFERENCE
                    .matcher(typed)
                    .replaceFirst(found -> found.group(1) + (found.group(2) == null ? "a" : "g")));
        }
        Unit unit = named(multiple.group(3));
        double times = multiple.group(1) != null ? 1e3 : multiple.group(2) != null ? 1e6 : 1e9;
        return new Unit(unit.dimension(), unit.factor() * times, unit.offset());
    }

    private Unit named(String name) {
        Unit exact = names.all().get(name);
        if (exact != null) {
            return exact;
        }
        switch (name.toLowerCase(Locale.ROOT)) {
            case "ton", "tons" ->
                throw doubtful(name, "a metric, a short or a long ton", "the amount converted to t or lb");
            case "mt" -> throw doubtful(name, "metric tonnes or megatonnes", "t for tonnes");
            case "mg" -> throw doubtful(name, "milligrams or megagrams", "mg for milligrams, or t for tonnes");
            case "ml" -> throw doubtful(name, "millilitres or megalitres", "the amount converted to l or m3");
            default -> {}
        }
        for (Map.Entry<String, Unit> known : names.all().entrySet()) {
            if (known.getKey().equalsIgnoreCase(name)) {
                if (swapsPrefix(name, known.getKey())) {
                    throw doubtful(
                            name,
                            "a thousandth or a multiple of " + name.substring(1),
                            "the amount converted to " + name.substring(1));
                }
                return known.getValue();
            }
        }
        throw new QuantityException("unknown unit " + Names.quote(name), ANY_UNIT);
    }

    /** Whether someone who minds letter case wrote m for the prefix M, or M for m. */
    private boolean swapsPrefix(String typed, String known) {
        String rest = typed.substring(1);
        return typed.charAt(0) != known.charAt(0)
                && Character.toLowerCase(typed.charAt(0)) == 'm'
                && !known.startsWith("MM")
                && !typed.equals(typed.toLowerCase(Locale.ROOT))
                && !typed.equals(typed.toUpperCase(Locale.ROOT))
                && (names.all().containsKey(rest) || rest.matches("J|Wh"));
    }

    private static QuantityException doubtful(String name, String readings, String instead) {
        return new QuantityException("'" + name + "' may be " + readings, "write " + instead);
    }

    /** The usual simple units of a dimension, for hints and drop-down lists. */
    public List<String> names(Dimension dimension) {
        return names.usual(dimension);
    }
}
