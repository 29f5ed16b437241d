package org.ventcheck.engine.compile;

import java.util.List;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Quantity;

/** {@code largestOf}: the largest of some amounts. That of none is a plain zero. */
public final class LargestOfFunction extends CollectingAccumulateFunction<Quantity> {
    @Override
    Quantity of(List<Object> values) {
        return all(values, Quantity.class, "largestOf compares amounts").stream()
                .reduce((most, next) -> next.above(most) ? next : most)
                .orElse(Quantity.zero(Dimension.NONE));
    }

    @Override
    public Class<?> getResultType() {
        return Quantity.class;
    }
}
