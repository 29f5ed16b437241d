package org.ventcheck.report.check;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.MonthlyFigures;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Outage;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.table.MaterializedTable;
import org.ventcheck.report.table.Table;

/** The pictures of how a facility's year went, all on one axis: its months, its time lines and its series. */
public final class YearCharts {
    /** The height of the tallest month. */
    public static final int COLUMN = 120;

    static final int MOST_LINES = 40;
    static final int MOST_SERIES = 24;

    private final Assessment result;
    private final Operations operations;
    private final YearAxis axis;
    private final List<Term> gases;
    private final List<Tonnes> months;

    public record MonthColumn(YearAxis.NamedMonth month, long height, String label) {}

    private YearCharts(Assessment result) {
        this.result = result;
        operations = result.submission().operations();
        axis = new YearAxis(operations.year());
        gases = result.gases();
        months = MonthlyFigures.of(result);
    }

    /** Null for a file that says nothing of when things happened, since its months would only look measured. */
    static @Nullable YearCharts of(Assessment result) {
        Operations operations = result.submission().operations();
        boolean dated = operations.dated() || !operations.shutdowns().isEmpty();
        return dated && !result.edition().catalogue().emissions().isEmpty() ? new YearCharts(result) : null;
    }

    public YearAxis axis() {
        return axis;
    }

    /** The gas that is drawn: the catalogue's first. */
    public Term gas() {
        return gases.get(0);
    }

    public List<YearAxis.Extent> shutdowns() {
        return axis.marks(operations.shutdowns().spans());
    }

    public String shutdownsInWords() {
        return operations.shutdowns().isEmpty()
                ? "The file states no shutdown."
                : "Shut down: "
                        + YearAxis.few(operations.shutdowns().spans().stream()
                                .map(axis::inWords)
                                .toList()) + ".";
    }

    /** None if the total has no figure for the gas, or if no source has one yet. */
    public List<MonthColumn> columns() {
        String gas = gas().id();
        if (!months.get(0).has(gas)) {
            return List.of();
        }
        double most = months.stream().mapToDouble(month -> month.of(gas)).max().orElse(0);
        if (most <= 0 && !result.totals().complete()) {
            return List.of();
        }
        List<YearAxis.NamedMonth> named = axis.months();
        return IntStream.range(0, months.size())
                .mapToObj(month -> {
                    double tonnes = months.get(month).of(gas);
                    long height = tonnes > 0 ? Math.max(1, Math.round(COLUMN * tonnes / most)) : 0;
                    return new MonthColumn(named.get(month), height, label(tonnes, most));
                })
                .toList();
    }

    /** Short enough for a column on a telephone, with the same decimals in each month. */
    private static String label(double tonnes, double most) {
        int decimals = most >= 100 ? 0 : most >= 1 ? 1 : 2;
        double least = Math.pow(10, -decimals);
        return tonnes > 0 && tonnes < least / 2
                ? "<" + Numbers.fixed(least, decimals)
                : Numbers.fixed(tonnes, decimals).replace(" ", "");
    }

    public MaterializedTable monthTable() {
        List<YearAxis.NamedMonth> named = axis.months();
        return new Table<Integer>()
                .text("month", month -> named.get(month).name())
                .gases(
                        gases,
                        (month, gas) -> months.get(month).has(gas)
                                ? ReportFormatters.tonnes(months.get(month).of(gas))
                                : "unknown")
                .of(IntStream.range(0, months.size()).boxed().toList());
    }

    /** The outlets that have outages, and then the sources whose year is cut. */
    public List<TimelineChart> lines() {
        return Stream.concat(
                        outlets().limit(MOST_LINES).map(each -> TimelineChart.of(each.getKey(), each.getValue(), axis)),
                        FacilityViewModel.streamLargestFirst(result)
                                .filter(source -> !source.periods().isEmpty())
                                .limit(MOST_LINES)
                                .map(source -> TimelineChart.of(source, operations, gas())))
                .toList();
    }

    public static List<TimelineChart.BarStyle> looksOf(List<TimelineChart> lines) {
        return lines.stream()
                .flatMap(line -> line.bars().stream())
                .map(TimelineChart.Bar::look)
                .distinct()
                .sorted()
                .toList();
    }

    public List<SeriesChart> series() {
        return FacilityViewModel.streamLargestFirst(result)
                .flatMap(source -> source.series().stream().map(series -> Map.entry(source, series)))
                .limit(MOST_SERIES)
                .map(each -> new SeriesChart(
                        each.getValue(),
                        FacilityViewModel.name(each.getKey()),
                        axis,
                        operations.service(each.getKey().id())))
                .toList();
    }

    /** How many time lines and series there is no room for. */
    public long leftOut() {
        long cut = FacilityViewModel.streamLargestFirst(result)
                .filter(source -> !source.periods().isEmpty())
                .count();
        long series = FacilityViewModel.streamLargestFirst(result)
                .mapToLong(source -> source.series().size())
                .sum();
        return Math.max(0, outlets().count() - MOST_LINES)
                + Math.max(0, cut - MOST_LINES)
                + Math.max(0, series - MOST_SERIES);
    }

    private Stream<Map.Entry<String, List<Outage>>> outlets() {
        return operations.outages().entrySet().stream()
                .filter(each -> !each.getValue().isEmpty())
                .sorted(Map.Entry.comparingByKey());
    }
}
