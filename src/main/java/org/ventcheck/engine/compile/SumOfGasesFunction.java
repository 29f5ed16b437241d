package org.ventcheck.engine.compile;

import java.util.List;
import org.ventcheck.quantity.Emission;

/** {@code sumOfGases}: the sum of some emissions, gas by gas. That of none has no gases. */
public final class SumOfGasesFunction extends CollectingAccumulateFunction<Emission> {
    @Override
    Emission of(List<Object> values) {
        return Emission.sum(all(values, Emission.class, "sumOfGases adds up emissions"));
    }

    @Override
    public Class<?> getResultType() {
        return Emission.class;
    }
}
