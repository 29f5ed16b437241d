package org.ventcheck.report.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.PeriodFigures;
import org.ventcheck.check.PeriodResult;
import org.ventcheck.check.SourceResult;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Outage;
import org.ventcheck.facility.Share;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.html.TemplateFormatters;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/**
 * The time line of a source or an outlet.
 *
 * @param bars in the order in which they are drawn
 * @param cuts the moments at which the year is cut
 * @param words what it shows, as text
 */
public record TimelineChart(String title, List<Bar> bars, List<YearAxis.Extent> cuts, String words) {
    /** More cuts than weeks would hide the bars. */
    private static final int MOST_CUTS = 53;

    /** How a stretch of time is drawn. The rarer come later, so that they are drawn on top. */
    public enum BarStyle {
        KEPT("kept", "does not reach the air"),
        ELSEWHERE("elsewhere", "counted elsewhere"),
        AIR("air", "reaches the air"),
        UNKNOWN("open", "tonnes unknown"),
        OUTAGE("outage", "outage"),
        IDLE("idle", "not in service");

        private final String style;
        private final String meaning;

        BarStyle(String style, String meaning) {
            this.style = style;
            this.meaning = meaning;
        }

        public String style() {
            return style;
        }

        public String meaning() {
            return meaning;
        }

        private static BarStyle of(Status status) {
            return switch (status) {
                case QUANTIFIED -> AIR;
                case NO_EMISSION -> KEPT;
                case COVERED, MARK_UP -> ELSEWHERE;
                case UNQUANTIFIED -> UNKNOWN;
            };
        }
    }

    public record Bar(BarStyle look, YearAxis.Extent extent) {}

    static TimelineChart of(SourceResult source, Operations operations, Term gas) {
        YearAxis axis = new YearAxis(operations.year());
        TimeSet service = operations.service(source.id());
        Map<BarStyle, List<Span>> spans = new LinkedHashMap<>();
        List<Span> idle = new ArrayList<>();
        List<Span> cuts = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (PeriodResult period : source.periods()) {
            PeriodFigures figures = period.figures();
            Span span = new Span(
                    figures.from().instant().getEpochSecond(),
                    figures.until().instant().getEpochSecond());
            if (period.counts()) {
                spans.computeIfAbsent(BarStyle.of(figures.status()), look -> new ArrayList<>())
                        .add(span);
            }
            // An amount that is given for a time out of service counts, so it is not drawn over.
            if (figures.inService() || !period.counts()) {
                idle.addAll(TimeSet.of(span).without(service).spans());
            }
            cuts.add(span);
            words.add(axis.inWords(span) + ": " + inWords(figures, gas));
        }
        spans.put(BarStyle.IDLE, idle);
        return new TimelineChart(
                FacilityViewModel.name(source),
                bars(spans, axis),
                cuts.size() > MOST_CUTS
                        ? List.of()
                        : cuts.stream().skip(1).map(axis::extent).toList(),
                YearAxis.few(words) + ".");
    }

    static TimelineChart of(String outlet, List<Outage> outages, YearAxis axis) {
        List<String> words = outages.stream()
                .map(outage -> axis.inWords(outage.span()) + ": outage, gas to "
                        + Names.list(
                                outage.to().stream().map(Share::destination).toList(), "and"))
                .toList();
        return new TimelineChart(
                "The outlet " + outlet,
                bars(Map.of(BarStyle.OUTAGE, outages.stream().map(Outage::span).toList()), axis),
                List.of(),
                YearAxis.few(words) + ".");
    }

    private static List<Bar> bars(Map<BarStyle, List<Span>> spans, YearAxis axis) {
        return Stream.of(BarStyle.values())
                .flatMap(look ->
                        axis.marks(spans.getOrDefault(look, List.of())).stream().map(extent -> new Bar(look, extent)))
                .toList();
    }

    private static String inWords(PeriodFigures period, Term gas) {
        String note = period.note() == null ? "" : " (" + ReportFormatters.clip(period.note(), 80) + ")";
        return period.fate()
                + switch (period.status()) {
                    case QUANTIFIED, UNQUANTIFIED -> ", " + tonnes(period.emission(), gas);
                    case COVERED -> ", in another figure";
                    case MARK_UP -> ", in the mark-up";
                    case NO_EMISSION -> "";
                }
                + note;
    }

    private static String tonnes(@Nullable Tonnes tonnes, Term gas) {
        return tonnes == null || !tonnes.has(gas.id())
                ? "tonnes unknown"
                : TemplateFormatters.tonnes(tonnes.of(gas.id())) + "\u00a0t";
    }
}
