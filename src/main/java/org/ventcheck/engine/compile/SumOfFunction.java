package org.ventcheck.engine.compile;

import java.util.List;
import org.ventcheck.facts.Sum;

/** {@code sumOf}: the sum of some amounts. */
public final class SumOfFunction extends CollectingAccumulateFunction<Sum> {
    @Override
    Sum of(List<Object> values) {
        return new Sum(values);
    }

    @Override
    public Class<?> getResultType() {
        return Sum.class;
    }
}
