package org.ventcheck.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.year.EvaluatedInterval;
import org.ventcheck.check.year.SourceTimeline;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facts.check.Status;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Tonnes;

/**
 * How one piece of a source's year ended.
 *
 * @param counts false if it has neither time in service nor an amount, and so needs no method and adds nothing
 * @param result what the rules decided about it
 * @param byMonth how its figure lies over the calendar months, in proportion
 */
public record PeriodResult(PeriodFigures figures, boolean counts, SourceResult result, List<Double> byMonth) {

    /** A source's periods. They sum to its figure, even where a meter's deductions outweigh it in some of them. */
    static List<PeriodResult> of(
            SourceTimeline course, @Nullable Emission total, ReportingYear year, List<String> gases) {
        List<SourceResult> results = course.pieces().stream()
                .map(piece -> SourceResult.of(piece.decisions()))
                .toList();
        Emission sum = Emission.sum(results.stream()
                .map(SourceResult::emission)
                .filter(Objects::nonNull)
                .toList());
        ToDoubleFunction<String> scale =
                gas -> total == null || !total.has(gas) || sum.of(gas).isZero()
                        ? 1
                        : total.of(gas).value() / sum.of(gas).value();
        List<PeriodResult> periods = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            EvaluatedInterval piece = course.pieces().get(i);
            SourceResult result = results.get(i);
            Emission own = piece.counts() ? result.emission() : Emission.zero(gases);
            PeriodFigures figures = new PeriodFigures(
                    year.from(piece.span()),
                    year.until(piece.span()),
                    piece.inService(),
                    piece.note(),
                    piece.counts() ? result.status() : Status.NO_EMISSION,
                    piece.counts() ? result.fate() : "not in service",
                    piece.counts() ? result.method() : null,
                    own == null
                            ? null
                            : Tonnes.of(
                                    own.gases(),
                                    gas -> own.of(gas).isZero()
                                            ? 0
                                            : own.of(gas).value() * scale.applyAsDouble(gas)));
            periods.add(new PeriodResult(figures, piece.counts(), result, course.byMonth(piece)));
        }
        return List.copyOf(periods);
    }
}
