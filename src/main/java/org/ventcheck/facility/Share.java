package org.ventcheck.facility;

import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;

/** The part of a source's waste gas that goes to one destination or outlet. */
public record Share(String destination, Quantity fraction, Location location) {
    /** The fraction of a destination that is named alone. */
    public static final Quantity WHOLE = Quantity.of("100 %");
}
