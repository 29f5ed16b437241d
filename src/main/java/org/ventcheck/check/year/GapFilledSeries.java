package org.ventcheck.check.year;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.Series;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.GapFill;
import org.ventcheck.facts.check.SeriesGap;
import org.ventcheck.facts.check.SeriesInUse;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.RuleText;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Readings;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** A series as one source uses it: over the time for which the source names it, and with its gaps filled. */
public final class GapFilledSeries {
    private final Series series;
    private final ReportingYear year;
    private final TimeSet service;
    private final Location location;
    private final Quantity accuracy;
    private final List<Readings.Slice> slices;
    private final Quantity whole;
    private final SeriesGap[] gaps = new SeriesGap[ReportingYear.MONTHS];
    private final Map<SeriesGap, DerivedFact<GapFill>> fills = new LinkedHashMap<>();

    /**
     * @param scope the time for which the source names the series
     * @param accuracy one, with the ± of the series
     */
    GapFilledSeries(
            Series series, Source source, TimeSet scope, Operations operations, Quantity accuracy, Location location) {
        this.series = series;
        this.year = operations.year();
        this.service = operations.service(source.id()).within(scope);
        this.location = location;
        this.accuracy = accuracy;
        this.slices = series.readings().slices().stream()
                .filter(slice -> scope.holds(slice.span().from()))
                .toList();
        SeriesAggregate all = tally(year.span());
        String counts =
                Numbers.fixed((double) all.rows(), 0) + " rows, " + Numbers.fixed((double) all.good(), 0) + " good";
        this.whole = Quantity.stated(
                all.read(),
                series.dimension(),
                new Origin(
                        Origin.Kind.INPUT,
                        series.name(),
                        amount(all.read()).toString(),
                        series.file() + ", column " + series.column() + ": " + counts,
                        true),
                null);
        Quantity yearMean = mean(year.span(), "the year");
        for (int month = 0; month < gaps.length; month++) {
            long seconds = gapSeconds(year.month(month));
            if (seconds > 0) {
                gaps[month] = new SeriesGap(
                        source,
                        series.name(),
                        ReportingYear.hours(seconds),
                        mean(year.month(month), nameOf(month)),
                        yearMean);
            }
        }
    }

    public Series series() {
        return series;
    }

    /** Each day of the year. Those for which the source does not name the series hold nothing. */
    public List<SeriesAggregate> days() {
        long[] midnights = year.midnights().toArray();
        return IntStream.range(1, midnights.length)
                .mapToObj(i -> tally(new Span(midnights[i - 1], midnights[i])))
                .toList();
    }

    public List<SeriesAggregate> months() {
        return IntStream.range(0, ReportingYear.MONTHS)
                .mapToObj(month -> tally(year.month(month)))
                .toList();
    }

    public SeriesAggregate total() {
        return tally(year.span());
    }

    /** The share of the time in service that has good readings, from 0 to 1. */
    public double coverage() {
        return service.isEmpty() ? 1 : 1 - (double) gapSeconds(year.span()) / service.seconds();
    }

    /** The rules that filled its gaps. */
    public List<RuleText> filledBy() {
        return fills.values().stream().map(DerivedFact::rule).distinct().toList();
    }

    List<SeriesGap> gaps() {
        return Stream.of(gaps).filter(Objects::nonNull).toList();
    }

    void fill(Map<SeriesGap, DerivedFact<GapFill>> all) {
        gaps().stream().filter(all::containsKey).forEach(gap -> fills.put(gap, all.get(gap)));
    }

    /** What was read and filled in a span; null if a gap there is not filled. */
    @Nullable
    Quantity sum(Span span, String name) {
        SeriesAggregate part = tally(span);
        if (part.filled() == null) {
            return null;
        }
        List<Quantity> terms = new ArrayList<>();
        terms.add(
                part.read() == whole.value()
                        ? whole
                        : whole.times(ShareQuantities.percent(part.read() / whole.value())));
        for (int month = 0; month < gaps.length; month++) {
            long seconds = gapSeconds(common(span, year.month(month)));
            if (seconds > 0) {
                terms.add(ReportingYear.hours(seconds).times(Objects.requireNonNull(fillRate(month))));
            }
        }
        Quantity sum = Quantity.sum(terms, series.dimension());
        return (accuracy.isUncertain() ? sum.times(accuracy) : sum).named(name);
    }

    /** What was read and filled in each month, within a span. */
    double[] byMonth(Span span) {
        return IntStream.range(0, ReportingYear.MONTHS)
                .mapToObj(month -> tally(common(span, year.month(month))))
                .mapToDouble(part -> part.read() + Objects.requireNonNullElse(part.filled(), 0.0))
                .toArray();
    }

    /** @param statedAt the source as the file states it at a moment, with the series' name among its data */
    SeriesInUse inUse(Source source, LongFunction<Source> statedAt) {
        SeriesAggregate all = total();
        double filled = Objects.requireNonNullElse(all.filled(), 0.0);
        Quantity mean = mean(year.span(), "the year");
        double excess = 0;
        List<SeriesInUse.Idle> idle = new ArrayList<>();
        for (Readings.Slice slice : slices) {
            Quantity fill = fillRate(year.monthOf(slice.span().from()));
            if (inService(slice) && fill != null) {
                excess += slice.rejected() - fill.value() * slice.rejectedSeconds() / Span.SECONDS_AN_HOUR;
            } else if (!inService(slice) && slice.read() > 0) {
                double rate = slice.read() * Span.SECONDS_AN_HOUR / slice.goodSeconds();
                idle.add(new SeriesInUse.Idle(slice.goodSeconds(), rate / (mean == null ? 0 : mean.value())));
            }
        }
        TimeSet unfilled = TimeSet.of(slices.stream()
                .filter(slice ->
                        gapIn(slice) > 0 && fillRate(year.monthOf(slice.span().from())) == null)
                .map(Readings.Slice::span)
                .toList());
        Method lacking = unfilled.isEmpty()
                ? null
                : statedAt.apply(unfilled.spans().get(0).from()).firstComplete();
        Readings readings = series.readings();
        return new SeriesInUse(
                source,
                series.name(),
                location,
                ShareQuantities.percent(coverage()),
                ReportingYear.hours(gapSeconds(year.span())),
                ShareQuantities.of(filled, filled + all.read()),
                ReportingYear.hours(readings.level().stream()
                        .mapToLong(service::seconds)
                        .max()
                        .orElse(0)),
                ReportingYear.hours(readings.step()),
                ReportingYear.hours(readings.spacing()),
                ShareQuantities.of((double) all.negative(), (double) all.good()),
                ShareQuantities.of(Math.max(0, excess), filled + all.read()),
                List.copyOf(idle),
                listPeaks(filled + all.read()),
                lacking == null ? null : lacking.id(),
                lacking == null ? "" : MethodAggregator.datesOf(unfilled, year));
    }

    private List<SeriesInUse.Peak> listPeaks(double sum) {
        List<Readings.Slice> flowing =
                slices.stream().filter(slice -> slice.read() > 0).toList();
        Dimension dimension = series.dimension().dividedBy(Dimension.TIME);
        double[] rates = flowing.stream()
                .mapToDouble(slice -> slice.read() * Span.SECONDS_AN_HOUR / slice.goodSeconds())
                .sorted()
                .toArray();
        return flowing.stream()
                .sorted(Comparator.comparingDouble(slice -> -slice.peakRate()))
                .map(slice -> {
                    double usualRate = rates[(rates.length - 1) / 2];
                    double excess = slice.read() - usualRate * slice.goodSeconds() / Span.SECONDS_AN_HOUR;
                    return new SeriesInUse.Peak(
                            year.at(slice.span().from()).toLocalDate(),
                            Quantity.stated(
                                    slice.peakRate(),
                                    dimension,
                                    Origin.constant(Numbers.format(slice.peakRate(), 6) + " " + dimension.baseUnit()),
                                    null),
                            slice.peakRate() / usualRate,
                            Math.max(0, excess) / sum);
                })
                .toList();
    }

    private SeriesAggregate tally(Span span) {
        List<Readings.Slice> within = within(span);
        double filled = 0;
        boolean unfilled = false;
        long goodSeconds = 0;
        long idleSeconds = 0;
        for (Readings.Slice slice : within) {
            long gap = gapIn(slice);
            Quantity rate = gap == 0 ? null : fillRate(year.monthOf(slice.span().from()));
            unfilled |= gap > 0 && rate == null;
            filled += rate == null ? 0 : rate.value() * gap / Span.SECONDS_AN_HOUR;
            goodSeconds += inService(slice) ? slice.goodSeconds() : 0;
            idleSeconds += inService(slice) ? 0 : slice.span().seconds();
        }
        return new SeriesAggregate(
                year.at(span.from()).toLocalDate(),
                within.stream().mapToLong(Readings.Slice::rows).sum(),
                within.stream().mapToLong(Readings.Slice::good).sum(),
                within.stream().mapToLong(Readings.Slice::negative).sum(),
                within.stream().mapToDouble(Readings.Slice::read).sum(),
                unfilled ? null : filled,
                goodSeconds / Span.SECONDS_AN_HOUR,
                gapSeconds(span) / Span.SECONDS_AN_HOUR,
                idleSeconds / Span.SECONDS_AN_HOUR);
    }

    private @Nullable Quantity mean(Span span, String when) {
        List<Readings.Slice> serving =
                within(span).stream().filter(this::inService).toList();
        long seconds = serving.stream().mapToLong(Readings.Slice::goodSeconds).sum();
        return seconds == 0
                ? null
                : amount(serving.stream().mapToDouble(Readings.Slice::read).sum())
                        .dividedBy(ReportingYear.hours(seconds))
                        .named("mean of " + series.name() + " in " + when);
    }

    private @Nullable Quantity fillRate(int month) {
        DerivedFact<GapFill> fill = fills.get(gaps[month]);
        return fill == null ? null : fill.fact().rate();
    }

    private Quantity amount(double value) {
        String text = (Numbers.format(value, 6) + " " + series.dimension().baseUnit()).strip();
        return Quantity.stated(value, series.dimension(), Origin.constant(text), null);
    }

    private long gapSeconds(Span span) {
        return within(span).stream().mapToLong(this::gapIn).sum();
    }

    private long gapIn(Readings.Slice slice) {
        return inService(slice) ? slice.span().seconds() - slice.goodSeconds() : 0;
    }

    private boolean inService(Readings.Slice slice) {
        return service.holds(slice.span().from());
    }

    private List<Readings.Slice> within(Span span) {
        return slices.stream().filter(slice -> span.holds(slice.span().from())).toList();
    }

    private static Span common(Span one, Span other) {
        return new Span(Math.max(one.from(), other.from()), Math.min(one.until(), other.until()));
    }

    private static String nameOf(int month) {
        return Month.of(month + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
