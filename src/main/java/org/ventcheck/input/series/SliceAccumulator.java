package org.ventcheck.input.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ventcheck.time.Readings;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** Sums readings, each with the time that it covers, into the slices of a year. */
final class SliceAccumulator {
    private final TimeSet service;
    private final double factor;
    private final boolean rate;
    private final long[] edges;
    private final Span year;
    private final Sums[] sums;
    private final List<Span> level = new ArrayList<>();
    private int slice;
    private long passedOver;
    private double lastRejected = Double.NaN;
    private double levelValue = Double.NaN;
    private long levelFrom;
    private long levelUntil;

    private static final class Sums {
        private boolean inService;
        private double read;
        private double peakRate;
        private long goodSeconds;
        private double rejected;
        private long rejectedSeconds;
        private long rows;
        private long good;
        private long negative;
    }

    /** @param service the time over which an amount is spread, if its span has any */
    SliceAccumulator(TimeSet service, ReadingUnit unit, long[] edges) {
        this.service = service;
        this.factor = unit.factor();
        this.rate = unit.rate();
        this.edges = edges;
        this.year = new Span(edges[0], edges[edges.length - 1]);
        this.sums = new Sums[edges.length - 1];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = new Sums();
            sums[i].inService = service.holds(edges[i]);
        }
    }

    void passOver() {
        passedOver++;
    }

    boolean overlapsYear(Span span) {
        return year.overlap(span) > 0;
    }

    /** @param endValue the rate at the end of {@code span} if it changes linearly, and otherwise the reading's value */
    void add(Reading reading, Span span, double endValue) {
        long within = span.overlap(year);
        if (within == 0) {
            passedOver++;
            return;
        }
        long from = Math.max(span.from(), year.from());
        if (from < edges[slice] || from >= edges[slice + 1]) {
            int found = Arrays.binarySearch(edges, from);
            slice = found >= 0 ? found : -found - 2;
        }
        sums[slice].rows++;
        // One number that stands alone or stays the same under a bad quality, such as 9999, is a signal and no reading.
        boolean signal = !reading.good() && (Double.isNaN(lastRejected) || lastRejected == reading.value());
        lastRejected = reading.good() ? Double.NaN : reading.value();
        if (Double.isNaN(reading.value()) || signal) {
            return;
        }
        double value = Math.max(0, reading.value()) * factor;
        if (reading.good()) {
            sums[slice].good++;
            sums[slice].negative += reading.value() < 0 ? 1 : 0;
            watchLevel(value, span);
        }

        double slope = endValue == reading.value() ? 0 : (Math.max(0, endValue) * factor - value) / span.seconds();

        // An amount is spread over its step's time in service, unless there is none.
        long serving = rate || span.until() <= edges[slice + 1] ? 0 : service.seconds(span);
        double over = rate
                ? Span.SECONDS_AN_HOUR
                : (double) (serving == 0 ? span.seconds() : serving + span.seconds() - within);
        for (int i = slice; i < sums.length && edges[i] < span.until(); i++) {
            long start = Math.max(from, edges[i]);
            long seconds = Math.min(span.until(), edges[i + 1]) - start;
            double mean = value + slope * (start - span.from() + seconds / 2.0);
            double amount = serving == 0 || sums[i].inService ? mean * (seconds / over) : 0;
            if (reading.good()) {
                sums[i].read += amount;
                if (amount > sums[i].peakRate * seconds) {
                    sums[i].peakRate = amount / seconds;
                }
                sums[i].goodSeconds += seconds;
            } else {
                sums[i].rejected += amount;
                sums[i].rejectedSeconds += seconds;
            }
        }
    }

    private void watchLevel(double value, Span span) {
        boolean near = span.from() - levelUntil <= Span.SECONDS_A_DAY && levelFrom - span.until() <= Span.SECONDS_A_DAY;
        if (value != levelValue || !near) {
            endLevel();
            levelValue = value;
            levelFrom = span.from();
            levelUntil = span.until();
        }
        levelFrom = Math.min(levelFrom, span.from());
        levelUntil = Math.max(levelUntil, span.until());
    }

    private void endLevel() {
        if (levelUntil - levelFrom > Span.SECONDS_A_DAY) {
            level.add(new Span(levelFrom, levelUntil));
        }
    }

    Readings finish(long stepSeconds, long spacingSeconds) {
        endLevel();
        level.sort(Comparator.comparingLong(Span::from));
        List<Readings.Slice> slices = new ArrayList<>(sums.length);
        for (int i = 0; i < sums.length; i++) {
            Sums each = sums[i];
            Span span = new Span(edges[i], edges[i + 1]);
            slices.add(new Readings.Slice(
                    span,
                    each.read,
                    each.peakRate * Span.SECONDS_AN_HOUR,
                    Math.min(each.goodSeconds, span.seconds()),
                    each.rejected,
                    each.rejectedSeconds,
                    each.rows,
                    each.good,
                    each.negative));
        }
        return new Readings(List.copyOf(slices), List.copyOf(level), stepSeconds, spacingSeconds, passedOver);
    }
}
