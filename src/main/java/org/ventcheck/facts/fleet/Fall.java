package org.ventcheck.facts.fleet;

import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;

/** Two figures, of which the second may be the lower. A gas that either lacks has not fallen. */
public record Fall(Tonnes higher, Tonnes lower) {
    /** Whether any gas fell at all. */
    public boolean isReal() {
        return lost().total() > 0;
    }

    /** Whether any gas fell by more than both a share of the higher figure and a mass. */
    public boolean isBeyond(Quantity share, Quantity mass) {
        Tonnes lost = lost();
        return lost.gases().stream()
                .anyMatch(gas -> Tonnes.mass(lost.of(gas))
                        .above(Tonnes.mass(higher.of(gas)).times(share).atLeast(mass)));
    }

    public Emission before() {
        return higher.size();
    }

    public Emission after() {
        return lower.size();
    }

    /** By how much each gas fell; nothing for one that rose. */
    public Emission size() {
        return lost().size();
    }

    private Tonnes lost() {
        return Tonnes.of(higher.gases(), gas -> lower.has(gas) ? Math.max(0, higher.of(gas) - lower.of(gas)) : 0);
    }
}
