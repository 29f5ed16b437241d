package org.ventcheck.facts.fleet;

import org.jspecify.annotations.Nullable;

/**
 * Why a submission is in the queue. All figures are tonnes of all gases together.
 *
 * @param score what it is ranked by
 * @param standIn the fleet's medians in place of the sources that have no figure; never part of any total
 * @param withoutFigure how many such sources there are
 */
public record Priority(double score, int errors, int warnings, double atStake, double standIn, int withoutFigure) {
    /** The tonnes at stake as a report shows them: null if no finding has any that are known. */
    public @Nullable Double knownStake() {
        return atStake == 0 ? null : atStake;
    }

    /** The stand-in as a report shows it: null if one is needed and the fleet has no median to give. */
    public @Nullable Double knownStandIn() {
        return withoutFigure > 0 && standIn == 0 ? null : standIn;
    }
}
