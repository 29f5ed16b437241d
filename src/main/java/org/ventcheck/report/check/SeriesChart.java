package org.ventcheck.report.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ventcheck.check.year.GapFilledSeries;
import org.ventcheck.check.year.SeriesAggregate;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** A series day by day: what was read, and on top of it what was filled. Its size does not depend on the number of readings. */
public final class SeriesChart {
    /** The paths are drawn in a box that is so high, and as wide as the year has days. */
    public static final int HEIGHT = 200;

    private final GapFilledSeries series;
    private final String source;
    private final YearAxis axis;
    private final boolean hourly;
    private final double[] read;
    private final double[] counted;
    private final double top;
    private final List<Span> gaps = new ArrayList<>();
    private final List<Span> idle;

    SeriesChart(GapFilledSeries series, String source, YearAxis axis, TimeSet service) {
        this.series = series;
        this.source = source;
        this.axis = axis;
        Dimension dimension = series.series().dimension();
        hourly = !dimension.equals(Dimension.NONE) && !dimension.equals(Dimension.TIME);
        long[] midnights = axis.year().midnights().toArray();
        List<SeriesAggregate> days = series.days();
        read = new double[days.size()];
        counted = new double[days.size()];
        for (int i = 0; i < days.size(); i++) {
            SeriesAggregate day = days.get(i);
            Span span = new Span(midnights[i], midnights[i + 1]);
            double per = hourly ? span.seconds() / Span.SECONDS_AN_HOUR : 1;
            read[i] = day.read() / per;
            if (day.gapHours() > 0) {
                counted[i] = read[i] + Objects.requireNonNullElse(day.filled(), 0.0) / per;
                gaps.add(span);
            }
        }
        idle = TimeSet.of(axis.year().span()).without(service).spans();
        top = roundedUp(DoubleStream.concat(DoubleStream.of(read), DoubleStream.of(counted))
                .max()
                .orElse(0));
    }

    /** The least round number that is no smaller. Half of it is round too. */
    static double roundedUp(double value) {
        if (value <= 0) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(1, 1.2, 1.6, 2, 3, 4, 5, 6, 8)
                .map(factor -> factor * power)
                .filter(round -> round >= value * (1 - 1e-9))
                .findFirst()
                .orElse(10 * power);
    }

    public GapFilledSeries series() {
        return series;
    }

    public String title() {
        return source + ": the series " + series.series().name();
    }

    public int days() {
        return read.length;
    }

    public String readPath() {
        return steps(read);
    }

    /** The whole of each day with a gap. It is drawn behind what was read, so that only what was filled shows. */
    public String countedPath() {
        return steps(counted);
    }

    /** The days that have a gap. */
    public List<YearAxis.Extent> gaps() {
        return axis.marks(gaps);
    }

    /** The time in which the source is not in service. */
    public List<YearAxis.Extent> idle() {
        return axis.marks(idle);
    }

    /** The label of the scale's top. */
    public String top() {
        String unit = series.series().dimension().baseUnit();
        return Numbers.format(top, 3)
                + (hourly ? " " + unit + "/h, as each day's mean" : (" " + unit).stripTrailing() + " a day");
    }

    public String half() {
        return Numbers.format(top / 2, 3);
    }

    /** What the picture shows, as text. */
    public String summary() {
        SeriesAggregate all = series.total();
        double hours = all.goodHours() + all.gapHours() + all.idleHours();
        boolean partly =
                Math.round(hours * Span.SECONDS_AN_HOUR) < axis.year().span().seconds();
        String words = (partly ? "The source uses it for only a part of the year. " : "") + "Read: "
                + amount(all.read()) + ". ";
        if (gaps.isEmpty()) {
            return words + "There are no gaps.";
        }
        Double filled = all.filled();
        return words + "Gaps: " + Numbers.brief(all.gapHours()) + "\u00a0h, "
                + (filled == null ? "which could not be filled" : "filled with " + amount(filled))
                + ". Good readings cover " + YearTables.coverage(series) + " of the time in service. Days with a gap: "
                + YearAxis.few(
                        TimeSet.of(gaps).spans().stream().map(axis::inWords).toList()) + ".";
    }

    private String amount(double value) {
        return (Numbers.format(value, 4) + " " + series.series().dimension().baseUnit())
                .strip()
                .replace(' ', '\u00a0');
    }

    private String steps(double[] values) {
        // The least value above zero still shows.
        int[] levels = DoubleStream.of(values)
                .mapToInt(value -> HEIGHT - (value > 0 ? (int) Math.max(1, Math.round(HEIGHT * value / top)) : 0))
                .toArray();
        StringBuilder path = new StringBuilder("M0 " + HEIGHT + "V" + levels[0]);
        IntStream.range(1, levels.length)
                .filter(day -> levels[day] != levels[day - 1])
                .forEach(day -> path.append('H').append(day).append('V').append(levels[day]));
        return path + "H" + levels.length + "V" + HEIGHT + "z";
    }
}
