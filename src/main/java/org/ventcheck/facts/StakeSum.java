package org.ventcheck.facts;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the tonnes that several findings put at stake, and counts no gas twice. Findings on one thing are about the same
 * gas, so the largest counts. So does the larger of a whole and the sum of its parts: a type and its sources, or the
 * facility and its types.
 */
public final class StakeSum {
    private final Map<String, Map<String, Double>> partsByType = new TreeMap<>();
    private final Map<String, Double> types = new HashMap<>();
    private double facility;

    /**
     * Adds one finding's tonnes, all gases together.
     *
     * @param part the source or the row that it is about; null for a type or the facility
     * @param type null for the facility, and for a row of no source
     */
    public void add(@Nullable String part, @Nullable String type, double tonnes) {
        if (part != null) {
            partsByType
                    .computeIfAbsent(String.valueOf(type), unused -> new TreeMap<>())
                    .merge(part, tonnes, Math::max);
        } else if (type != null) {
            types.merge(type, tonnes, Math::max);
        } else {
            facility = Math.max(facility, tonnes);
        }
    }

    public double tonnes() {
        Map<String, Double> each = new TreeMap<>(types);
        partsByType.forEach((type, parts) -> each.merge(type, sum(parts), Math::max));
        return Math.max(facility, sum(each));
    }

    private static double sum(Map<String, Double> tonnes) {
        return tonnes.values().stream().reduce(0.0, Double::sum);
    }
}
