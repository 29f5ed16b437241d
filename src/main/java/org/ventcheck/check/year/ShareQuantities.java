package org.ventcheck.check.year;

import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;

/** Shares that were worked out, as quantities that read as percentages. */
final class ShareQuantities {
    private ShareQuantities() {}

    static Quantity percent(double share) {
        return Quantity.stated(share, Dimension.NONE, Origin.constant(Numbers.format(100 * share, 5) + " %"), null);
    }

    /** A part of a whole; zero if the whole is nothing. */
    static Quantity of(double part, double whole) {
        return percent(whole == 0 ? 0 : part / whole);
    }
}
