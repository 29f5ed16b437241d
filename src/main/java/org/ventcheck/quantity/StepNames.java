package org.ventcheck.quantity;

import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.Predicate;

/** Adds words to the name of each step that rests on certain quantities, so that like steps can be told apart. */
public final class StepNames {
    private final Predicate<Quantity> marked;
    private final String suffix;
    private final IdentityHashMap<Quantity, Optional<Quantity>> done = new IdentityHashMap<>();

    public StepNames(Predicate<Quantity> marked, String suffix) {
        this.marked = marked;
        this.suffix = suffix;
    }

    /** The same arithmetic on the same inputs. */
    public Quantity apply(Quantity quantity) {
        return renamed(quantity).orElse(quantity);
    }

    public boolean isMarked(Quantity quantity) {
        return marked.test(quantity);
    }

    /** Whether a quantity rests on a marked one. */
    public boolean reaches(Quantity quantity) {
        return renamed(quantity).isPresent();
    }

    private Optional<Quantity> renamed(Quantity quantity) {
        Optional<Quantity> result = done.get(quantity);
        if (result == null) {
            if (marked.test(quantity)) {
                result = Optional.of(quantity);
            } else if (quantity.operands().stream().anyMatch(this::reaches)) {
                result = Optional.of(quantity.redone(
                        quantity.operands().stream().map(this::apply).toList(),
                        quantity.name().isEmpty() ? "" : quantity.name() + suffix));
            } else {
                result = Optional.empty();
            }
            done.put(quantity, result);
        }
        return result;
    }
}
