package org.ventcheck.input.sheet;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.CellStyles.Overlay;

/**
 * A rule that restyles some cells.
 *
 * @param tests those that a cell's number is put to; none where the rule needs a formula to be calculated
 * @param negated whether the rule holds where the tests fail
 */
record ConditionalFormat(CellRange range, Overlay overlay, List<NumericCondition> tests, boolean negated) {
    private static final Pattern CONSTANT = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?");
    private static final Map<String, List<String>> OPERATORS = Map.of(
            "equal", List.of("="),
            "notEqual", List.of("<>"),
            "lessThan", List.of("<"),
            "lessThanOrEqual", List.of("<="),
            "greaterThan", List.of(">"),
            "greaterThanOrEqual", List.of(">="),
            "between", List.of(">=", "<="),
            "notBetween", List.of(">=", "<="));

    static ConditionalFormat of(CellRange range, XmlElement rule, Overlay overlay) {
        List<String> operators = OPERATORS.getOrDefault(rule.get("operator"), List.of());
        List<Double> limits = rule.all("formula")
                .map(formula -> formula.text().strip())
                .filter(CONSTANT.asMatchPredicate())
                .map(Double::valueOf)
                .sorted()
                .toList();
        if (!rule.get("type").equals("cellIs") || limits.isEmpty() || limits.size() != operators.size()) {
            return new ConditionalFormat(range, overlay, List.of(), false);
        }
        int last = limits.size() - 1;
        return new ConditionalFormat(
                range,
                overlay,
                List.of(
                        new NumericCondition(operators.get(0), limits.get(0)),
                        new NumericCondition(operators.get(last), limits.get(last))),
                rule.get("operator").equals("notBetween"));
    }

    /** Whether the rule holds for a cell with this number, or with none; null where that cannot be told. */
    @Nullable
    Boolean holds(@Nullable Double number) {
        if (number == null || tests.isEmpty()) {
            return null;
        }
        double held = number;
        return tests.stream().allMatch(test -> test.holds(held)) != negated;
    }
}
