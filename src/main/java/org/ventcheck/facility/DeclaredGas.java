package org.ventcheck.facility;

import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;

/**
 * A gas analysis in the file.
 *
 * @param statedMolarMass what the laboratory gives, which no figure rests on
 * @param report the laboratory and its report, as far as they are named; else empty
 */
public record DeclaredGas(
        Gas gas,
        Data attributes,
        @Nullable Moment sampled,
        @Nullable Quantity statedMolarMass,
        String report,
        Location location) {

    /** A gas that is no one analysis. */
    public DeclaredGas(Gas gas, Data attributes, Location location) {
        this(gas, attributes, null, null, "", location);
    }
}
