package org.ventcheck.engine;

import java.util.List;
import java.util.function.Predicate;

/**
 * What earlier runs have decided, piece by piece, for the year as a whole.
 *
 * @param facts they stand as though this run's rules had concluded them
 * @param asides further facts that this run alone sees, and that are no conclusions
 * @param overruled tells the conclusions of this run's rules that give way to those
 */
public record PrecomputedDecisions(List<DerivedFact<Object>> facts, List<Object> asides, Predicate<Object> overruled) {
    public static final PrecomputedDecisions NOTHING = new PrecomputedDecisions(List.of(), List.of(), fact -> false);
}
