package org.ventcheck.quantity;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The record of how some quantities arose, laid out for reading.
 *
 * @param steps the named steps, each after those that it uses
 * @param origins the inputs and parameters that the steps use
 */
public record Working(List<Step> steps, List<Origin> origins) {
    /** One line of working: {@code name = formula = result}. */
    public record Step(String name, String formula, String result) {}

    public static Working of(Collection<Quantity> results) {
        Writer writer = new Writer();
        results.forEach(result -> writer.write(result, 0));
        return new Working(List.copyOf(writer.steps), List.copyOf(writer.origins));
    }

    /** What is here and not in the other. */
    public Working without(Working other) {
        Set<Step> knownSteps = Set.copyOf(other.steps);
        Set<Origin> knownOrigins = Set.copyOf(other.origins);
        return new Working(
                steps.stream().filter(step -> !knownSteps.contains(step)).toList(),
                origins.stream()
                        .filter(origin -> !knownOrigins.contains(origin))
                        .toList());
    }

    /** The unverified factors that some results rest on, in the order of their formulas. */
    public static List<Origin> unverifiedIn(List<Quantity> results) {
        // No set of origins, as Java takes several milliseconds to set up a record's hash code.
        Map<List<String>, Origin> found = new LinkedHashMap<>();
        collectUnverified(results, found, Collections.newSetFromMap(new IdentityHashMap<>()));
        return List.copyOf(found.values());
    }

    private static void collectUnverified(
            List<Quantity> quantities, Map<List<String>, Origin> found, Set<Quantity> seen) {
        for (Quantity quantity : quantities) {
            if (quantity.isUnverified() && seen.add(quantity)) {
                Origin origin = quantity.origin();
                if (origin != null) {
                    found.putIfAbsent(List.of(origin.name(), origin.text(), origin.source()), origin);
                }
                collectUnverified(quantity.operands(), found, seen);
            }
        }
    }

    private static final class Writer {
        private final Set<Step> steps = new LinkedHashSet<>();
        private final Set<Origin> origins = new LinkedHashSet<>();
        private final Set<Quantity> written = Collections.newSetFromMap(new IdentityHashMap<>());

        /** The formula of a quantity, in brackets if it binds less tightly than its surroundings. */
        String write(Quantity quantity, int binding) {
            return switch (quantity.operation()) {
                case STATED -> stated(quantity);
                case NAMED -> named(quantity);
                case SUM -> infix(quantity, " + ", 1, 1, binding);
                case DIFFERENCE -> infix(quantity, " − ", 1, 2, binding);
                case PRODUCT -> infix(quantity, " × ", 2, 2, binding);
                case QUOTIENT -> infix(quantity, " ÷ ", 2, 3, binding);
                case LARGER -> "max(" + infix(quantity, ", ", 0, 0, 0) + ")";
                case SMALLER -> "min(" + infix(quantity, ", ", 0, 0, 0) + ")";
            };
        }

        private String stated(Quantity quantity) {
            Origin origin = quantity.origin();
            if (origin != null && origin.kind() != Origin.Kind.CONSTANT) {
                origins.add(origin);
            }
            return quantity.name();
        }

        private String named(Quantity quantity) {
            if (written.add(quantity)) {
                String formula = write(quantity.operands().get(0), 0);
                steps.add(new Step(quantity.name(), formula, quantity.toString()));
            }
            return quantity.name();
        }

        private String infix(Quantity quantity, String sign, int left, int right, int binding) {
            StringJoiner formula = left < binding ? new StringJoiner(sign, "(", ")") : new StringJoiner(sign);
            for (int i = 0; i < quantity.operands().size(); i++) {
                formula.add(write(quantity.operands().get(i), i == 0 ? left : right));
            }
            return formula.toString();
        }
    }
}
