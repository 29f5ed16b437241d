package org.ventcheck.diff;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;

/** What a file states, with no trace of its format or layout but the places. */
sealed interface InputNode {
    /**
     * A value.
     *
     * @param amount its quantity, if it is one, so that the unit and spelling do not matter
     */
    record Value(String text, @Nullable Quantity amount, Location location) implements InputNode {
        private static final double ROUNDING = 1e-12;

        boolean isSameAs(Value other) {
            if (amount == null || other.amount == null) {
                return text.equals(other.text);
            }
            return amount.dimension().equals(other.amount.dimension())
                    && isNear(amount.value(), other.amount.value())
                    && isNear(amount.spread(), other.amount.spread());
        }

        private static boolean isNear(double one, double other) {
            return Math.abs(one - other) <= ROUNDING * Math.max(Math.abs(one), Math.abs(other));
        }
    }

    /** Parts that are known by their names. */
    record Mapping(Map<String, InputNode> parts) implements InputNode {}

    /** Rows that have no names, and whose order means nothing. */
    record Sequence(List<InputNode> rows) implements InputNode {}
}
