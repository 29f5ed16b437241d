package org.ventcheck.input.sheet;

/** A condition on a cell's number, such as {@code >= 1000}. */
record NumericCondition(String operator, double limit) {
    boolean holds(double number) {
        return (operator.contains("<") && number < limit)
                || (operator.contains(">") && number > limit)
                || (operator.contains("=") && number == limit);
    }
}
