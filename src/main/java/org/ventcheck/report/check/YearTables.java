package org.ventcheck.report.check;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.PeriodFigures;
import org.ventcheck.check.SourceResult;
import org.ventcheck.check.year.GapFilledSeries;
import org.ventcheck.check.year.SeriesAggregate;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.GasAnalysis;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Series;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.table.MaterializedTable;
import org.ventcheck.report.table.Table;

/** The tables that show how a source's year went, for text and pages alike. */
public final class YearTables {
    private YearTables() {}

    /** The periods, each with its figures. */
    public static Table<PeriodFigures> periods(Collection<Term> gases) {
        return new Table<PeriodFigures>()
                .text("from", period -> period.from().toString())
                .text("until", period -> period.until().toString())
                .text("fate", PeriodFigures::fate)
                .text("method", period -> Objects.requireNonNullElse(period.method(), "-"))
                .gases(gases, YearTables::figure);
    }

    private static String figure(PeriodFigures period, String gas) {
        Tonnes tonnes = period.emission();
        if (tonnes == null || !tonnes.has(gas)) {
            return "unknown";
        }
        return period.status() == Status.QUANTIFIED ? ReportFormatters.tonnes(tonnes.of(gas)) : "-";
    }

    /** Where a series comes from, and what became of its rows. */
    public static String about(GapFilledSeries year) {
        Series series = year.series();
        SeriesAggregate all = year.total();
        return series.file() + ", column " + series.column() + ": " + formatCount(all.rows()) + " rows in the year, "
                + formatCount(all.good()) + " good, " + formatCount(all.negative()) + " negative, and "
                + formatCount(series.readings().passedOver()) + " passed over. Good readings cover "
                + coverage(year) + " of the time in service.";
    }

    public static String coverage(GapFilledSeries year) {
        return Numbers.brief(100 * year.coverage()) + " %";
    }

    /** A series month by month, and then its sum. */
    public static MaterializedTable months(GapFilledSeries year) {
        List<Map.Entry<String, SeriesAggregate>> rows = new ArrayList<>();
        year.months()
                .forEach(month ->
                        rows.add(Map.entry(YearMonth.from(month.first()).toString(), month)));
        rows.add(Map.entry("year", year.total()));
        String unit = " " + year.series().dimension().baseUnit();
        Table<SeriesAggregate> sums = new Table<SeriesAggregate>()
                .figure("rows", each -> formatCount(each.rows()))
                .figure("good", each -> formatCount(each.good()))
                .figure("negative", each -> formatCount(each.negative()))
                .figure("gaps h", each -> Numbers.brief(each.gapHours()))
                .figure(("read" + unit).strip(), each -> Numbers.format(each.read(), 4))
                .figure(
                        ("filled" + unit).strip(),
                        each -> each.filled() == null ? "unknown" : Numbers.format(each.filled(), 4));
        return new Table<Map.Entry<String, SeriesAggregate>>()
                .text("month", Map.Entry::getKey)
                .with(sums, Map.Entry::getValue)
                .of(rows);
    }

    /** The analyses that a source's figure rests on, each with the time in which it holds; none if there is just one. */
    public static MaterializedTable analyses(Assessment result, SourceResult source) {
        Operations operations = result.submission().operations();
        Set<Object> used = source.periods().stream()
                .flatMap(period -> period.result().source().data().values().values().stream())
                .map(Data.Value::content)
                .collect(Collectors.toSet());
        return new Table<GasAnalysis>()
                .text("analysis", each -> each.declared().gas().name())
                .text("holds from", each -> operations.year().from(each.holds()).toString())
                .text("until", each -> operations.year().until(each.holds()).toString())
                .text("report", each -> each.declared().report())
                .of(operations.analyses().values().stream()
                        .flatMap(List::stream)
                        .filter(each -> used.contains(each.declared().gas()))
                        .toList());
    }

    static String formatCount(long count) {
        return Numbers.fixed((double) count, 0);
    }
}
