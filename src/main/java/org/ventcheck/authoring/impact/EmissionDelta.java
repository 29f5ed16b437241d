package org.ventcheck.authoring.impact;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Tonnes;

/**
 * The tonnes of each gas that something adds to the totals under two packs. A gas with no figure is left out of its map.
 * It adds nothing to the totals, so it counts as nothing in {@link #delta}, and {@link #complete} says so.
 *
 * @param complete false if a figure is known under only one of the packs, so that the change is not all in the emission
 */
public record EmissionDelta(Map<String, Double> before, Map<String, Double> after, boolean complete) {
    public static final EmissionDelta NONE = new EmissionDelta(Map.of(), Map.of(), true);

    /** Largest first, by the tonnes moved of all gases together. */
    public static final Comparator<EmissionDelta> LARGEST_FIRST = Comparator.comparingDouble(shift -> -shift.size());

    /** Less than a gram is rounding. */
    private static final double NOISE = 1e-9;

    public static EmissionDelta of(@Nullable Emission before, @Nullable Emission after) {
        return ofTonnes(before == null ? null : Tonnes.of(before), after == null ? null : Tonnes.of(after));
    }

    public static EmissionDelta ofTonnes(@Nullable Tonnes before, @Nullable Tonnes after) {
        Map<String, Double> was = tonnes(before);
        Map<String, Double> is = tonnes(after);
        return new EmissionDelta(
                was, is, (before == null) == (after == null) && was.keySet().equals(is.keySet()));
    }

    /** Creates the shift of the totals. It is incomplete if only one side's totals are, or any of {@code sourceShifts} is. */
    public static EmissionDelta ofTotals(Assessment before, Assessment after, Stream<EmissionDelta> sourceShifts) {
        EmissionDelta totals = ofTonnes(before.tonnes(), after.tonnes());
        boolean complete = before.complete() == after.complete() && sourceShifts.allMatch(EmissionDelta::complete);
        return complete ? totals : totals.incomplete();
    }

    private static Map<String, Double> tonnes(@Nullable Tonnes emission) {
        Map<String, Double> tonnes = new TreeMap<>();
        if (emission != null) {
            emission.gases().forEach(gas -> tonnes.put(gas, emission.of(gas)));
        }
        return Collections.unmodifiableMap(tonnes);
    }

    public EmissionDelta plus(EmissionDelta other) {
        return new EmissionDelta(sum(before, other.before), sum(after, other.after), complete && other.complete);
    }

    private static Map<String, Double> sum(Map<String, Double> first, Map<String, Double> second) {
        Map<String, Double> sum = new TreeMap<>(first);
        second.forEach((gas, tonnes) -> sum.merge(gas, tonnes, Double::sum));
        return Collections.unmodifiableMap(sum);
    }

    /** The same figures, marked as resting on one that is known under only one pack. */
    public EmissionDelta incomplete() {
        return new EmissionDelta(before, after, false);
    }

    /** After less before. */
    public double delta(String gas) {
        double delta = after.getOrDefault(gas, 0.0) - before.getOrDefault(gas, 0.0);
        return Math.abs(delta) < NOISE ? 0 : delta;
    }

    /** The tonnes moved, up or down, of all gases together. */
    public double size() {
        double size = 0;
        for (String gas : before.keySet()) {
            size += Math.abs(delta(gas));
        }
        for (String gas : after.keySet()) {
            size += before.containsKey(gas) ? 0 : Math.abs(delta(gas));
        }
        return size;
    }

    public boolean moves() {
        return !complete || size() > 0;
    }

    /** Whether neither pack has a figure for the gas, so that there is no change to tell. */
    public boolean isUnknown(String gas) {
        return !equals(NONE) && !before.containsKey(gas) && !after.containsKey(gas);
    }
}
