package org.ventcheck.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ventcheck.quantity.OptionalAmount;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/** What {@code sumOf} makes of one amount from each of some facts. It knows which of them were unknown. */
public final class Sum {
    private final List<Quantity> terms = new ArrayList<>();
    private final List<String> lacking = new ArrayList<>(0);

    /** Takes amounts, and amounts that may be unknown. */
    public Sum(List<?> parts) {
        List<OptionalAmount> optional = new ArrayList<>(0);
        for (Object part : parts) {
            if (part instanceof Quantity amount) {
                terms.add(amount);
            } else if (part instanceof OptionalAmount amount) {
                optional.add(amount);
            } else {
                throw new QuantityException(
                        "sumOf adds up amounts, and was given something else",
                        "use sumOfGases for emissions, and count() to count");
            }
        }
        optional.sort(Comparator.comparing(OptionalAmount::place));
        for (OptionalAmount part : optional) {
            if (part.known()) {
                terms.add(part.amount());
            } else {
                lacking.add(part.place());
            }
        }
    }

    /** The sum of the amounts that are known, or zero of the unit if there are none. */
    public Quantity amount(String unit) {
        return Vocabulary.total(terms, unit);
    }

    /** The same for counts and shares, which have no unit. */
    public Quantity amount() {
        return amount("");
    }

    /** Where a file would state the amounts that are unknown. */
    public List<String> lacking() {
        return List.copyOf(lacking);
    }
}
