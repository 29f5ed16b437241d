package org.ventcheck.facts.fleet;

import org.ventcheck.facility.Waiver;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;

/**
 * A waiver that covers more tonnes in a submission than it did in an earlier one.
 *
 * @param revised whether that is a replaced revision of the same year, and not an earlier year
 * @param least the fewest tonnes that it covered in any such submission
 */
public record WaiverGrowth(Waiver waiver, boolean revised, Tonnes least, Tonnes covered) {
    /** All gases together. */
    public Quantity before() {
        return Tonnes.mass(least.total());
    }

    public Quantity now() {
        return Tonnes.mass(covered.total());
    }

    /** Whether it grew by more than both a share and a mass. */
    public boolean isBeyond(Quantity share, Quantity mass) {
        return now().minus(before()).above(before().times(share).atLeast(mass));
    }

    /** By how much each gas grew. */
    public Emission size() {
        return covered.size().less(least.size());
    }
}
