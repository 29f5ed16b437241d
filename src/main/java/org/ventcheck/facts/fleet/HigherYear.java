package org.ventcheck.facts.fleet;

import java.util.List;
import java.util.function.Supplier;
import org.ventcheck.quantity.Quantity;

/**
 * An earlier year in which a facility's totals held more of some gas than they do now.
 *
 * @param steps how each source type moved between each two consecutive years since then
 */
public record HigherYear(int year, int yearsAgo, Fall fall, Supplier<List<Change>> steps) {
    /** Whether the totals fell by more than both a share and a mass, though no type moved so much in any one year. */
    public boolean fellUnseen(Quantity share, Quantity mass) {
        return fall.isBeyond(share, mass)
                && steps.get().stream()
                        .allMatch(step -> step.movedBeyond(share, mass).isEmpty());
    }
}
