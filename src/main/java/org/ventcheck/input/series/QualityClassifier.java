package org.ventcheck.input.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.QuantityException;

/** Decides from the cells of a quality column whether each reading is good. */
public final class QualityClassifier {
    private static final List<String> V1_GOOD_WORDS = List.of("good", "ok", "192");
    private static final Pattern GOOD = Pattern.compile("good.*|ok|192|god|valid|normal|gyldig|godkjent|approved");

    /** A historian's codes for good. Beside them every other code is bad, whereas Normal may stand beside Blowdown. */
    private static final Pattern HISTORIAN_GOOD = Pattern.compile("good.*|192");

    private static final Pattern BAD = Pattern.compile(
            "(bad|uncertain|questionable|substituted|invalid|error|dårlig|feil|usikker|ugyldig).*|.*(fail|fault|timeout).*");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=^\\d{1,10})[.,]0+$");
    private static final int MAX_CACHED = 1000;

    /** The entry of {@code good} that matches an empty cell. */
    private static final String EMPTY_CELL = "empty";

    private final SeriesPlan plan;
    private final Set<String> statedGoodWords;
    private final Map<String, Boolean> cache = new HashMap<>();
    private String lastText = "\0";
    private boolean isLastGood;

    // Of a column that the facility file does not name.
    private boolean hasHistorianCodes;
    private @Nullable String acceptedWord;

    QualityClassifier(SeriesPlan plan, List<String> firstValues) {
        this.plan = plan;
        List<String> good = plan.request().good();
        this.statedGoodWords = (good.isEmpty() && !plan.usesMetadata() ? V1_GOOD_WORDS : good)
                .stream().map(this::normalize).collect(Collectors.toSet());
        this.hasHistorianCodes = firstValues.stream().map(this::normalize).anyMatch(HISTORIAN_GOOD.asMatchPredicate());
    }

    /** Whether {@code word} marks a good reading in a series that has no key {@code good}. */
    public static boolean isGoodByDefault(String word) {
        return GOOD.matcher(removeZeroDecimals(Names.fold(word))).matches();
    }

    /** Whether {@code values}, the distinct values of a column with any heading, are mostly quality codes. */
    static boolean areQualityCodes(List<String> values) {
        long codeCount = values.stream()
                .filter(value ->
                        isGoodByDefault(value) || BAD.matcher(Names.fold(value)).matches())
                .count();
        return 2 * codeCount > values.size() && values.stream().anyMatch(value -> value.matches("(?i)good|bad"));
    }

    /** @throws QuantityException if the facility file does not name the column, and its codes have no known meaning */
    boolean isGood(String text) {
        if (!text.equals(lastText)) {
            Boolean cached = cache.get(text);
            isLastGood = cached == null ? classify(text) : cached;
            lastText = text;
            if (cache.size() < MAX_CACHED) {
                cache.put(text, isLastGood);
            }
        }
        return isLastGood;
    }

    private boolean classify(String text) {
        String word = normalize(text);
        if (!statedGoodWords.isEmpty()) {
            boolean acceptsEmpty =
                    plan.usesMetadata() && (plan.request().quality() == null || statedGoodWords.contains(EMPTY_CELL));
            return statedGoodWords.contains(word) || (word.isEmpty() && acceptsEmpty);
        }
        boolean isGood = isGoodByDefault(word);
        if (plan.request().quality() != null) {
            return isGood;
        }
        hasHistorianCodes |= HISTORIAN_GOOD.matcher(word).matches() && (acceptedWord == null || acceptedWord.isEmpty());
        if (hasHistorianCodes || BAD.matcher(word).matches()) {
            return isGood || word.isEmpty();
        }
        // A code that never changes marks no reading as worse than the others.
        if (acceptedWord != null
                && !acceptedWord.equals(word)
                && !(isGoodOrEmpty(acceptedWord) && isGoodOrEmpty(word))) {
            String heading = plan.header().headings().get(plan.qualityColumn());
            throw new QuantityException(
                    "the column " + Names.quote(heading) + " holds both " + Names.quote(acceptedWord) + " and "
                            + Names.quote(word) + ", and the series does not say which marks a good reading",
                    "add quality: " + heading + " and good: ["
                            + (word.isEmpty() || acceptedWord.isEmpty() ? EMPTY_CELL + ", " : "")
                            + "...] to the series, or quality: none to ignore the column");
        }
        acceptedWord = word;
        return true;
    }

    private static boolean isGoodOrEmpty(String word) {
        return word.isEmpty() || isGoodByDefault(word);
    }

    private String normalize(String text) {
        return plan.usesMetadata() ? removeZeroDecimals(Names.fold(text)) : Names.fold(text);
    }

    /** A column of codes with empty cells is often exported as floating point: 0.0 for 0. */
    private static String removeZeroDecimals(String code) {
        return ZERO_DECIMALS.matcher(code).replaceFirst("");
    }
}
