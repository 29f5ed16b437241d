package org.ventcheck.input.series;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.time.Span;

/** Detects the kind of a series from its readings, which come in order of time, forwards or backwards. */
final class KindDetector {
    private static final int MIN_COUNTER_RISES = 8;

    // The counter of an intermittent vent rises a few times, and is constant in between.
    private static final int MIN_INTERMITTENT_RISES = 3;
    private static final int MIN_INTERMITTENT_REPEATS = 50;

    private static final int MIN_RISES_PER_RESET = 5;
    private static final int MIN_RISES_PER_CORRECTION = 10;

    // Other falls, as when a meter is replaced, are rare: a few in a short export, and hardly more in a long one.
    private static final int FEW_OTHER_FALLS = 3;
    private static final int MIN_RISES_PER_FEW_FALL = 25;
    private static final int MIN_RISES_PER_OTHER_FALL = 300;

    /** The weight of each reading in the moving averages. */
    private static final double SMOOTHING = 0.25;

    private static final Pattern COUNTER_HEADING =
            Pattern.compile("(?i)counter|totali[sz]|cumulat|kumul|teller|telleverk|målerstand|ytd|hittil");

    private final int minRiseCount;
    private final long stepSeconds;
    private boolean hasPrevious;
    private long previousMoment;
    private double previousValue;
    private boolean followsGap;
    private long riseCount;
    private double lastRise;

    /** Whether all rises are the same small amount. */
    private boolean hasEqualRises = true;

    private long resetCount;
    private long correctionCount;
    private long repeatCount;
    private long otherFallCount;
    private double meanValue = Double.NaN;
    private double meanDeviation;
    private long gapCount;

    /** The gaps beside which a reading is about as large as the total of the missing steps. */
    private long coveredGapCount;

    /** @param heading that of the readings; if it names a counter, fewer rises are needed to detect one */
    KindDetector(ReadingStep step, String heading) {
        minRiseCount = COUNTER_HEADING.matcher(heading).find() ? 1 : MIN_COUNTER_RISES;
        stepSeconds = step.seconds();
    }

    /** Detects the kind from the first rows of an export. Rows that cannot be parsed are skipped. */
    static SeriesKind detect(SeriesLayout layout, List<List<String>> rows, int columnIndex) {
        TimestampParser timestamps = new TimestampParser(false);
        NumberColumnParser numbers = new NumberColumnParser(NumberColumnParser.NO_MARK);
        Map<Long, Double> readings = new TreeMap<>();
        for (List<String> row : rows) {
            Long moment = layout.parseLocalTime(row, timestamps);
            String value = ReadingUnit.removeSuffix(ExportLayout.getCell(row, columnIndex));
            try {
                if (moment != null) {
                    readings.putIfAbsent(moment, numbers.read(value, false, 1));
                }
            } catch (QuantityException e) {
                // The reader reports it.
            }
        }
        IntervalHistogram spacings = IntervalHistogram.of(readings.keySet());
        ReadingStep step = spacings.commonest();
        if (step == null) {
            return SeriesKind.REGULAR;
        }
        KindDetector detector = new KindDetector(step, layout.getHeading());
        readings.values().removeIf(value -> value.isNaN());
        readings.forEach(detector::add);
        boolean isRate = layout.unit().isEmpty() || ReadingUnit.isRate(layout.unit());
        return detector.detect(isRate, isRate && !layout.unit().isEmpty(), spacings);
    }

    /** Takes the next good reading. */
    void add(long moment, double value) {
        if (hasPrevious) {
            boolean isForwards = moment > previousMoment;
            countChange(isForwards ? previousValue : value, isForwards ? value : previousValue);
            long spacing = Math.abs(moment - previousMoment);
            boolean isGap = 2 * spacing > 3 * stepSeconds;
            if (isGap) {
                countGap((double) spacing / stepSeconds, Math.max(previousValue, value));
            } else if (!followsGap) {
                double deviation = Double.isNaN(meanValue) ? 0 : previousValue - meanValue;
                meanValue = Double.isNaN(meanValue) ? previousValue : meanValue + SMOOTHING * deviation;
                meanDeviation += SMOOTHING * (Math.abs(deviation) - meanDeviation);
            }
            followsGap = isGap;
        }
        hasPrevious = true;
        previousMoment = moment;
        previousValue = value;
    }

    private void countChange(double earlier, double later) {
        if (later > earlier) {
            hasEqualRises &= riseCount == 0 || Math.abs(later - earlier - lastRise) <= 1e-9 * later;
            hasEqualRises &= (later - earlier) * ReportingYear.MONTHS < later;
            lastRise = later - earlier;
            riseCount++;
        } else if (later < earlier / 2) {
            resetCount++;
        } else if (later < earlier * (1 - CounterDifferencer.MAX_CORRECTION)) {
            otherFallCount++;
        } else if (later < earlier) {
            correctionCount++;
        } else {
            repeatCount++;
        }
    }

    private void countGap(double stepCount, double adjacentValue) {
        // Within a day, a flow often doubles from one step to the next.
        if (stepSeconds >= Span.SECONDS_A_DAY || stepCount >= 4) {
            double ratio = adjacentValue / meanValue;
            boolean isOutlier = adjacentValue > meanValue + 3 * meanDeviation;
            gapCount++;
            coveredGapCount += isOutlier && ratio >= 0.6 + stepCount / 2 && ratio <= 2 * stepCount ? 1 : 0;
        }
    }

    /**
     * Returns the kind that the readings suggest. Recorded values are reported as {@link SeriesKind#HELD}.
     *
     * @param isStatedRate whether the export itself gives the unit as a rate, which rules out a counter
     * @param spacings those of all rows; null if the series states its step
     */
    SeriesKind detect(boolean isRate, boolean isStatedRate, @Nullable IntervalHistogram spacings) {
        // Months differ in length, so totals that grow by a fixed amount come from a profile and not from a counter.
        boolean isProfile =
                hasEqualRises && minRiseCount > 1 && resetCount == 0 && stepSeconds == ReadingStep.A_MONTH.seconds();
        boolean isIntermittent =
                !isRate && riseCount >= MIN_INTERMITTENT_RISES && repeatCount >= MIN_INTERMITTENT_REPEATS;
        if (!isStatedRate
                && !isProfile
                && (riseCount >= minRiseCount || isIntermittent)
                && riseCount >= resetCount * MIN_RISES_PER_RESET
                && riseCount >= correctionCount * MIN_RISES_PER_CORRECTION
                && riseCount
                        >= otherFallCount
                                * (otherFallCount <= FEW_OTHER_FALLS
                                        ? MIN_RISES_PER_FEW_FALL
                                        : MIN_RISES_PER_OTHER_FALL)) {
            return SeriesKind.COUNTER;
        } else if (spacings != null && spacings.isUneven()) {
            return isRate ? SeriesKind.HELD : SeriesKind.UNEVEN_TOTALS;
        }
        return !isRate && coveredGapCount > 0 && 3 * coveredGapCount >= gapCount
                ? SeriesKind.UNEVEN_TOTALS
                : SeriesKind.REGULAR;
    }
}
