package org.ventcheck.estimate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;

/**
 * A carbon footprint in CO2-equivalent, and how it stands to the reporting thresholds.
 *
 * @param indirect null where the pack has no figure for it
 */
public record Footprint(PackEstimate.Cell direct, PackEstimate.@Nullable Cell indirect, List<Threshold> thresholds) {
    /** How it stands to a threshold; null if its pack has no such threshold. */
    public @Nullable ThresholdStatus standing(String threshold) {
        return thresholds.stream()
                .filter(own -> own.id().equals(threshold))
                .map(Threshold::standing)
                .findFirst()
                .orElse(null);
    }

    /** How a facility stands to a threshold. */
    public enum ThresholdStatus {
        OVER,
        UNDER,
        /** What is known is under it, but not all is known. */
        OPEN;

        public String id() {
            return Names.fold(name());
        }
    }

    /**
     * One duty to report.
     *
     * @param limits in words
     */
    public record Threshold(String id, String title, String limits, String cite, ThresholdStatus standing) {}
}
