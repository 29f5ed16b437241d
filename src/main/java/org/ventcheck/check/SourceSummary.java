package org.ventcheck.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Claim;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.Route;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Method;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.quantity.Uncertainty;

/**
 * The figures of one source, without the decisions and operands that {@link SourceResult} holds.
 *
 * @param was the id that it says it had last year
 * @param method the method in effect; null where there is none, or none is needed
 * @param emission what it adds to the totals; null if it is unquantified
 * @param claimed null if the file claims no figure for the source
 * @param restated the same source under the next year's rules; null where they are the same rules
 */
public record SourceSummary(
        String id,
        @Nullable String was,
        String type,
        Status status,
        @Nullable String method,
        Disposal disposal,
        @Nullable Tonnes emission,
        @Nullable Tonnes claimed,
        Uncertainty uncertainty,
        InputFingerprint inputs,
        List<PeriodFigures> periods,
        Location location,
        @Nullable SourceSummary restated) {
    /**
     * Where a source's gas goes.
     *
     * @param shares from 0 to 1, by fate, such as vented or flared; a fate with no share is left out
     * @param emitted the share that the source's own figure holds
     * @param deducts the ids of the sources that it takes off its meter
     */
    public record Disposal(Map<String, Double> shares, double emitted, Set<String> deducts) {
        /** The share that reaches the air, in this source's figure or in a meter's. */
        public double toAir() {
            return emitted + shares.getOrDefault(Route.COVERED, 0.0);
        }

        /** Formats the fates, the largest first, with their shares if there are several. */
        public String formatShares() {
            return SourceResult.inWords(shares.entrySet().stream()
                    .sorted(Map.Entry.<String, Double>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry::getKey))
                    .toList());
        }

        /** The fates in the order of the alphabet. Gas that a meter covers is vented. */
        public List<String> fates() {
            return shares.keySet().stream()
                    .map(fate -> fate.equals(Route.COVERED) ? Route.VENTED : fate)
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    static SourceSummary of(SourceResult result, Edition edition) {
        Source source = result.source();
        Emission emission = result.emission();
        Claim claim = source.claim();
        Method method =
                result.method() == null ? null : edition.catalogue().methods().get(result.method());
        return new SourceSummary(
                source.id(),
                source.entry().belonging().was(),
                source.type(),
                result.status(),
                result.method(),
                disposal(result),
                emission == null ? null : Tonnes.of(emission),
                claim == null ? null : Tonnes.of(claim.emission()),
                result.uncertainty(),
                method == null
                        ? InputFingerprint.NONE
                        : InputFingerprint.of(method.inputs(), source.entry().data()),
                result.periodFigures(),
                source.location(),
                null);
    }

    private static Disposal disposal(SourceResult result) {
        Map<String, Double> shares = new HashMap<>();
        double emitted = 0;
        for (Route route : result.routes()) {
            Quantity escaping = route.emitted();
            emitted += escaping == null ? 0 : escaping.value();
            if (!route.leg().share().isZero()) {
                shares.merge(route.fate(), route.leg().share().value(), Double::sum);
            }
        }
        return new Disposal(
                Map.copyOf(shares), emitted, Set.copyOf(result.source().entry().deduct()));
    }

    /** Whether any of its gas reaches the air, and is not known to be nothing. */
    public boolean emits() {
        boolean nothing = status == Status.QUANTIFIED && emission != null && emission.total() == 0;
        return !nothing && disposal.toAir() > 0;
    }

    /** Returns a copy with the given {@code id}, {@code location} and {@code restated}. */
    public SourceSummary copyWith(String id, Location location, @Nullable SourceSummary restated) {
        return new SourceSummary(
                id,
                was,
                type,
                status,
                method,
                disposal,
                emission,
                claimed,
                uncertainty,
                inputs,
                periods,
                location,
                restated);
    }
}
