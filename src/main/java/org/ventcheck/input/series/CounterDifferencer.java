package org.ventcheck.input.series;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.time.Span;

/**
 * Turns the good readings of a counter, in rising order of time, into the amounts between them. A fall is a roll-over
 * or a reset if that gives a plausible amount. Otherwise its time is a gap.
 */
final class CounterDifferencer {
    /** The factor by which a plausible amount may differ from what the previous rate predicts. */
    private static final double TOLERANCE = 3;

    /** A fall by less than this share of the reading is a correction, which the next rises make up for. */
    static final double MAX_CORRECTION = 0.001;

    private final @Nullable Double statedRollover;
    private final SliceAccumulator slices;
    private @Nullable Sample previous;

    /** A reading after a fall that is neither a roll-over nor a reset. The next one shows whether it was a dropout. */
    private @Nullable Sample unexplained;

    /** The last reading, which is buffered until the next shows whether it is an outlier. */
    private @Nullable Sample buffered;

    private double previousRate = Double.NaN;
    private double maxValue;
    private boolean hasReset;

    private record Sample(long moment, Reading reading) {
        double value() {
            return reading.value();
        }
    }

    CounterDifferencer(@Nullable Double statedRollover, SliceAccumulator slices) {
        this.statedRollover = statedRollover;
        this.slices = slices;
    }

    void add(long moment, Reading reading) {
        Sample next = new Sample(moment, reading);
        if (buffered != null && isOutlier(buffered, next)) {
            slices.passOver();
        } else if (buffered != null) {
            addDifference(buffered);
        }
        buffered = next;
    }

    /** Call it after the last {@link #add}. */
    void finish() {
        if (buffered != null) {
            addDifference(buffered);
        }
    }

    /** Whether {@code middle} is far outside the range of its neighbours, which rise as the previous rate predicts. */
    private boolean isOutlier(Sample middle, Sample next) {
        if (previous == null) {
            return false;
        }
        double expected = previousRate * (next.moment() - previous.moment());
        double distance = Math.max(middle.value() - next.value(), previous.value() - middle.value());
        return distance > TOLERANCE * expected && measureMisfit(next.value() - previous.value(), expected) <= TOLERANCE;
    }

    private void addDifference(Sample next) {
        long moment = next.moment();
        if (unexplained != null && next.value() != unexplained.value() && !isDropout(unexplained, next)) {
            previous = unexplained;
        }
        unexplained = null;
        Sample last = previous;
        if (last == null || moment <= last.moment()) {
            previous = next;
            slices.passOver();
            return;
        }
        maxValue = Math.max(maxValue, last.value());
        Span span = new Span(last.moment(), moment);
        double change = next.value() - last.value();
        boolean isCorrection = change < 0 && -change < MAX_CORRECTION * last.value();
        double amount = change >= 0 || isCorrection
                ? Math.max(0, change)
                : explainFall(last.value(), next.value(), previousRate * span.seconds());
        if (Double.isNaN(amount)) {
            unexplained = next;
            slices.passOver();
            return;
        }
        slices.add(next.reading().withValue(amount), span, amount);
        previousRate = amount > 0 ? amount / span.seconds() : previousRate;
        previous = isCorrection ? new Sample(moment, last.reading()) : next;
    }

    private boolean isDropout(Sample fallen, Sample next) {
        double expected = previousRate * (next.moment() - fallen.moment());
        return previous != null
                && next.value() >= previous.value()
                && (Double.isNaN(expected) || next.value() - fallen.value() > TOLERANCE * expected);
    }

    /** Returns the amount across a fall, or NaN if it is unknown. {@code expected} is NaN before the first rise. */
    private double explainFall(double before, double after, double expected) {
        Stream<Double> moduli = statedRollover != null
                ? Stream.of(statedRollover)
                : Stream.of(Math.pow(10, Math.floor(Math.log10(maxValue)) + 1), 0x1p16, 0x1p32);
        double modulus = moduli.filter(each -> each >= maxValue)
                .min(Comparator.comparingDouble(each -> measureMisfit(each - before + after, expected)))
                .orElse(Double.NaN);
        double wrapped = modulus - before + after;
        if (Double.isNaN(expected)) {
            return wrapped < modulus / 10 ? wrapped : Double.NaN;
        }
        boolean wasDue = statedRollover != null || (!hasReset && modulus - before <= 2 * expected);
        if (wrapped <= TOLERANCE * expected
                && (wasDue || measureMisfit(wrapped, expected) <= measureMisfit(after, expected))) {
            return wrapped;
        }
        hasReset = true;
        return measureMisfit(after, expected) <= TOLERANCE ? after : Double.NaN;
    }

    /** The factor between the two amounts, from 1 up. */
    private static double measureMisfit(double amount, double expected) {
        return amount > 0 ? Math.max(amount / expected, expected / amount) : Double.POSITIVE_INFINITY;
    }
}
