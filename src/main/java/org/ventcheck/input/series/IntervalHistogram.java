package org.ventcheck.input.series;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts how far apart the rows of a series are. */
final class IntervalHistogram {
    /** The share of a step by which a logger's timestamps may drift. */
    private static final double JITTER = 0.1;

    private static final int MIN_UNEVEN_LENGTHS = 5;
    private static final double MAX_UNEVEN_SHARE = 0.25;

    private final Map<Long, long[]> counts = new HashMap<>();

    // Most rows repeat the last spacing, which then needs no lookup.
    private long lastSeconds = -1;
    private long[] lastCount = {0};

    static IntervalHistogram of(Collection<Long> moments) {
        IntervalHistogram spacings = new IntervalHistogram();
        long[] sorted =
                moments.stream().mapToLong(Long::longValue).distinct().sorted().toArray();
        IntStream.range(1, sorted.length).forEach(i -> spacings.add(sorted[i] - sorted[i - 1]));
        return spacings;
    }

    void add(long seconds) {
        if (seconds != lastSeconds) {
            lastSeconds = seconds;
            lastCount = counts.computeIfAbsent(ReadingStep.suggestedBy(seconds), key -> new long[1]);
        }
        lastCount[0]++;
    }

    long getMaxSeconds() {
        return counts.keySet().stream().mapToLong(Long::longValue).max().orElse(0);
    }

    /** The commonest, and of two as common the shorter; null if there is none. */
    @Nullable
    ReadingStep commonest() {
        return counts.entrySet().stream()
                .max(Map.Entry.<Long, long[]>comparingByValue((a, b) -> Long.compare(a[0], b[0]))
                        .thenComparingLong(each -> -each.getKey()))
                .map(each -> new ReadingStep(each.getKey()))
                .orElse(null);
    }

    /**
     * Whether the rows follow no step, as against one with gaps: many spacings differ from the commonest, or much of
     * the time lies in spacings that are no multiple of it.
     */
    boolean isUneven() {
        ReadingStep step = commonest();
        if (step == null) {
            return false;
        }
        long unevenLengthCount = 0;
        double rowCount = 0;
        double unevenRowCount = 0;
        double seconds = 0;
        double offGridSeconds = 0;
        for (Map.Entry<Long, long[]> entry : counts.entrySet()) {
            long count = entry.getValue()[0];
            double stepCount = (double) entry.getKey() / step.seconds();
            rowCount += count;
            seconds += count * entry.getKey();
            if (Math.abs(stepCount - 1) > JITTER) {
                unevenLengthCount++;
                unevenRowCount += count;
                offGridSeconds += Math.abs(stepCount - Math.rint(stepCount)) > JITTER ? count * entry.getKey() : 0;
            }
        }
        return unevenLengthCount >= MIN_UNEVEN_LENGTHS
                && Math.max(unevenRowCount / rowCount, offGridSeconds / seconds) > MAX_UNEVEN_SHARE;
    }
}
