package org.ventcheck.check;

import java.util.List;
import java.util.stream.IntStream;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.pack.Method;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.time.TimeSet;

/**
 * Figures laid out over the twelve calendar months. A figure follows its readings or its dated events where it has any,
 * and otherwise the time in service.
 */
public final class MonthlyFigures {
    private MonthlyFigures() {}

    /** The facility's totals, with the mark-up in proportion. Like them, the months leave out sources with no figure. */
    public static List<Tonnes> of(Assessment result) {
        List<Tonnes> months = spread(Tonnes.zero(result.edition().gases()), serving(result));
        for (SourceResult source : result.sources()) {
            months = plus(months, of(result, source));
        }
        Tonnes sum = months.stream().reduce(Tonnes::plus).orElseThrow();
        Tonnes total = Tonnes.of(result.totals().emission());
        List<Tonnes> evenly = spread(total, serving(result));
        List<Tonnes> sources = months;
        return IntStream.range(0, ReportingYear.MONTHS)
                .mapToObj(month -> Tonnes.of(
                        total.gases(),
                        gas -> sum.has(gas) && sum.of(gas) > 0
                                ? total.of(gas) * sources.get(month).of(gas) / sum.of(gas)
                                : evenly.get(month).of(gas)))
                .toList();
    }

    /** What a source adds to the totals, which is nothing unless it is quantified. */
    public static List<Tonnes> of(Assessment result, SourceResult source) {
        Emission emission = source.figure();
        List<Tonnes> months = spread(Tonnes.zero(result.edition().gases()), serving(result));
        if (emission == null) {
            return months;
        } else if (source.periods().isEmpty()) {
            Method method = source.method() == null
                    ? null
                    : result.edition().catalogue().methods().get(source.method());
            List<Double> own = source.course().byMonth(method);
            return spread(Tonnes.of(emission), own.isEmpty() ? serving(result) : own);
        }
        for (PeriodResult period : source.periods()) {
            Tonnes own = period.figures().emission();
            months = own == null ? months : plus(months, spread(own, period.byMonth()));
        }
        return months;
    }

    private static List<Double> serving(Assessment result) {
        Operations operations = result.submission().operations();
        TimeSet service = operations.service();
        TimeSet time = service.isEmpty() ? TimeSet.of(operations.year().span()) : service;
        return IntStream.range(0, ReportingYear.MONTHS)
                .mapToObj(month -> (double) time.seconds(operations.year().month(month)))
                .toList();
    }

    private static List<Tonnes> spread(Tonnes tonnes, List<Double> weights) {
        double all = weights.stream().mapToDouble(Double::doubleValue).sum();
        return weights.stream().map(weight -> tonnes.times(weight / all)).toList();
    }

    private static List<Tonnes> plus(List<Tonnes> one, List<Tonnes> other) {
        return IntStream.range(0, ReportingYear.MONTHS)
                .mapToObj(month -> one.get(month).plus(other.get(month)))
                .toList();
    }
}
