package org.ventcheck.problem;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares the names that people type with the ones that we know. */
public final class Names {
    private static final String QUOTES = "\"'`‘’‚“”„«»‹›";
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;
    private static final int MOST_COMPARED = 500;

    private Names() {}

    /**
     * Folds away letter case, stray spaces, underscores, dashes or spaces typed for hyphens, quotation marks around the
     * name, and characters that cannot be seen.
     */
    public static String fold(String typed) {
        if (isFolded(typed)) {
            return typed;
        }
        String name = unquoted(composed(typed));
        StringBuilder folded = new StringBuilder(name.length());
        boolean gap = false;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '_' || c == '-' || (c >= '\u2010' && c <= '\u2015') || c == '\u2212' || Whitespace.isSpace(c)) {
                gap = true;
                continue;
            }
            if (Character.getType(c) == Character.FORMAT) {
                continue;
            }
            if (gap && !folded.isEmpty()) {
                folded.append('-');
            }
            gap = false;
            folded.append(Character.toLowerCase(c));
        }
        return folded.toString();
    }

    /** A word processor curls the quotes around a name, and then YAML takes them for a part of it. */
    private static String unquoted(String name) {
        String bare = Whitespace.strip(name);
        int last = bare.length() - 1;
        return last > 1 && QUOTES.indexOf(bare.charAt(0)) >= 0 && QUOTES.indexOf(bare.charAt(last)) >= 0
                ? bare.substring(1, last)
                : name;
    }

    /** Most names are typed as they should be: small letters and digits, with single hyphens between them. */
    private static boolean isFolded(String name) {
        char last = '-';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '-' ? last == '-' : (c < 'a' || c > 'z') && (c < '0' || c > '9')) {
                return false;
            }
            last = c;
        }
        return last != '-';
    }

    /** Some systems store å as a and a ring, and some keyboards type wide letters. */
    private static String composed(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= '\u0300') {
                return Normalizer.normalize(name, Normalizer.Form.NFKC);
            }
        }
        return name;
    }

    /** A yes or a no, in English or Norwegian; null for any other text. */
    public static @Nullable Boolean yesNo(String typed) {
        return switch (fold(typed)) {
            case "true", "yes", "ja", "sann" -> true;
            case "false", "no", "nei", "usann" -> false;
            default -> null;
        };
    }

    /** Whether the text says that a list is empty, where there are no brackets to say it with. */
    public static boolean isNone(String typed) {
        return List.of("none", "ingen", "[]").contains(fold(typed));
    }

    /** Whether the text says that a group of values is there, though none of them is known. */
    public static boolean isPresent(String typed) {
        return fold(typed).equals("present");
    }

    /** The one known name that the typed one stands for, exactly or after folding. */
    public static @Nullable String match(String typed, Collection<String> known) {
        if (known.contains(typed)) {
            return typed;
        }
        if (known instanceof NameSet names) {
            return names.find(typed);
        }
        String folded = fold(typed);
        List<String> matches =
                known.stream().filter(name -> fold(name).equals(folded)).toList();
        return matches.size() == 1 ? matches.get(0) : null;
    }

    /** A remedy for an unknown name: the nearest known one, or the list where it is short. */
    public static String suggest(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "none is defined here, so remove it or define it";
        }
        if (known.size() > MOST_COMPARED) {
            return "check its spelling";
        }
        String folded = foldStart(typed);
        String nearest = known.stream()
                .min(Comparator.<String>comparingInt(name -> distance(folded, foldStart(name)))
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
        if (distance(folded, foldStart(nearest)) <= Math.max(2, folded.length() / 3)) {
            return "did you mean " + quote(nearest) + "?";
        }
        return known.size() <= LONGEST_LIST
                ? "write one of: " + known.stream().map(Names::cut).collect(Collectors.joining(", "))
                : "the nearest known name is " + quote(nearest);
    }

    /** Whether one name looks like a slip for the other. Names that differ only in their digits do not. */
    public static boolean isNear(String typed, String known) {
        String a = fold(typed);
        String b = fold(known);
        int slack = b.length() < 3 ? 0 : b.length() < 8 ? 1 : 2;
        return a.equals(b)
                || (Math.abs(a.length() - b.length()) <= slack
                        && (distance(a, b) <= slack
                                || Arrays.equals(
                                        a.chars().sorted().toArray(),
                                        b.chars().sorted().toArray()))
                        && !a.replaceAll("\\d", "").equals(b.replaceAll("\\d", "")));
    }

    /** Words as a sentence lists them, with {@code last} before the last one: {@code a, b and c}. */
    public static String list(List<String> words, String last) {
        int end = words.size() - 1;
        return end < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, end)) + " " + last + " " + words.get(end);
    }

    /** A user's text in quotes, cut short where it is long. */
    public static String quote(String text) {
        return "'" + cut(text) + "'";
    }

    private static String cut(String text) {
        if (text.length() <= LONGEST_QUOTE) {
            return text;
        }
        boolean splitsPair = Character.isLowSurrogate(text.charAt(LONGEST_QUOTE));
        return text.substring(0, splitsPair ? LONGEST_QUOTE - 1 : LONGEST_QUOTE) + "…";
    }

    private static String foldStart(String name) {
        return fold(cut(name));
    }

    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, i -> i);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
