package org.ventcheck.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.facility.Submission;
import org.ventcheck.pack.Term;

/**
 * One facility's year by every method that was asked for, side by side.
 *
 * @param gwp the set of warming potentials
 * @param gases all that a figure may be of, with {@link #CO2E} last
 * @param telling those of them that are worth a table: some pack has a figure, which is not just the sum of others
 * @param packs the pack that judges submissions first, then the estimating packs
 */
public record Estimate(
        Submission submission,
        String gwp,
        List<Term> gases,
        List<Term> telling,
        List<String> categories,
        List<PackEstimate> packs,
        List<Difference> differences)
        implements FileOutcome {
    public static final Term CO2E = new Term("co2e", "CO2-equivalent");

    @Override
    public String file() {
        return submission.file();
    }

    /** The totals of the pack that judges submissions. */
    public PackEstimate surveyed() {
        return packs.get(0);
    }

    public List<PackEstimate> estimating() {
        return packs.subList(1, packs.size());
    }

    /** Lists the estimating packs that have any figure. */
    public List<PackEstimate> listPacksWithFigures() {
        return estimating().stream().filter(pack -> !pack.lines().isEmpty()).toList();
    }

    public int countFindings() {
        return packs.stream().mapToInt(pack -> pack.findings().size()).sum();
    }

    public List<Difference> listDifferences(Term gas) {
        return differences.stream().filter(each -> each.gas().equals(gas)).toList();
    }

    /** Returns the {@code highest} direct footprint, or else the lowest; null if there is none. */
    public PackEstimate.@Nullable Cell findFootprint(boolean highest) {
        return footprints().values().stream()
                .map(Footprint::direct)
                .reduce((a, b) -> (b.tonnes() > a.tonnes()) == highest ? b : a)
                .orElse(null);
    }

    /** The packs that have a figure for a gas. */
    public List<PackEstimate> packsWith(Term gas) {
        return packs.stream().filter(pack -> pack.sum(gas.id()) != null).toList();
    }

    /** The categories in which any pack has a figure for a gas. */
    public List<String> categoriesWith(Term gas) {
        return categories.stream()
                .filter(category -> packs.stream().anyMatch(pack -> pack.cell(category, gas.id()) != null))
                .toList();
    }

    /** The carbon footprints, by the ids of the packs that give one. */
    public Map<String, Footprint> footprints() {
        Map<String, Footprint> footprints = new LinkedHashMap<>();
        packs.forEach(pack -> footprints.compute(pack.id(), (id, none) -> pack.footprint()));
        return footprints;
    }

    /** Each threshold that any footprint is held to, once. */
    public List<Footprint.Threshold> thresholds() {
        Map<String, Footprint.Threshold> thresholds = new LinkedHashMap<>();
        footprints().values().forEach(each -> each.thresholds().forEach(one -> thresholds.putIfAbsent(one.id(), one)));
        return List.copyOf(thresholds.values());
    }

    /**
     * How two packs differ on one gas, over the categories for which both have a whole figure.
     *
     * @param explainedBy the category that adds most to the difference; null if there is no difference
     * @param explained that category's own difference, in tonnes
     */
    public record Difference(
            String pack,
            String against,
            Term gas,
            List<String> categories,
            double tonnes,
            double againstTonnes,
            @Nullable String explainedBy,
            double explained) {
        public double difference() {
            return tonnes - againstTonnes;
        }

        /** The difference as a percentage of the figure that it is held against; null if that is zero. */
        public @Nullable Double percent() {
            return againstTonnes == 0 ? null : 100 * difference() / againstTonnes;
        }
    }
}
