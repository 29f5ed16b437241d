package org.ventcheck.report.check;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.PeriodFigures;
import org.ventcheck.check.PeriodResult;
import org.ventcheck.check.SourceResult;
import org.ventcheck.check.year.GapFilledSeries;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Working;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.TextRenderer;
import org.ventcheck.report.document.WorkingSection;
import org.ventcheck.report.table.MaterializedTable;

/** Tells why each decision was taken and how each figure arose, from what was recorded as the rules fired. */
public final class ExplanationWriter {
    private final TerminalWriter out;
    private final Assessment result;
    private final Map<String, List<FindingResult>> findingsBySource;

    public ExplanationWriter(TerminalWriter out, Assessment result) {
        this.out = out;
        this.result = result;
        this.findingsBySource = result.findingsOfAllPacks().stream()
                .collect(Collectors.groupingBy(finding -> Objects.toString(finding.source(), "")));
    }

    /** Writes the verdicts of the file. */
    public void writeVerdicts(AssessmentContext context) throws IOException {
        ReportSection root = new ReportSection()
                .addParagraph(ReportFormatters.facility(result) + ", " + ReportFormatters.verdict(result, context));
        CheckText.addDutyVerdicts(root, result);
        TextRenderer.render(root, out);
    }

    /** Explains every source, then the totals, then the findings of each pack of duties. */
    public void all() throws IOException {
        for (SourceResult source : result.sources()) {
            writeSource(source);
        }
        ReportSection root = new ReportSection();
        ReportSection totals = root.addSection("Totals" + (result.complete() ? "" : " (incomplete)"));
        addDecision(totals, "Sum", result.totals(), result.totalling().rule());
        WorkingSection.addTo(totals, totalsWorking(result));
        FindingText.addDutyFindings(root, result);
        TextRenderer.render(root, out);
    }

    /** Writes each finding whose id is {@code findingId}. */
    public void writeFindings(String findingId) throws IOException {
        List<FindingResult> findings = result.findingsOfAllPacks().stream()
                .filter(finding -> finding.id().equals(findingId))
                .toList();
        ReportSection root = new ReportSection()
                .addParagraph(ReportFormatters.facility(result) + ": "
                        + ReportFormatters.count(findings.size(), "finding") + " of this id");
        ReportSection indented = root.addSection("");
        findings.forEach(finding -> FindingText.addFinding(indented, finding, result.edition()));
        TextRenderer.render(root.addBlankLine(), out);
    }

    /** How the totals arose from the sources' figures, whose own steps are left out. */
    public static Working totalsWorking(Assessment result) {
        Working sources = Working.of(result.sources().stream()
                .map(SourceResult::emission)
                .filter(Objects::nonNull)
                .flatMap(emission -> emission.masses().stream())
                .toList());
        return Working.of(result.totals().emission().named("in total").masses()).without(sources);
    }

    /** How a source's figure arose, or else that of its waste gas. It is empty where there is neither. */
    public static Working working(SourceResult source) {
        Emission figure = source.status() == Status.QUANTIFIED ? source.emission() : source.generated();
        if (figure == null && !source.periods().isEmpty()) {
            return Working.of(source.periods().stream()
                    .filter(PeriodResult::counts)
                    .map(period -> period.result().generated())
                    .filter(Objects::nonNull)
                    .flatMap(known -> known.masses().stream())
                    .toList());
        }
        return Working.of(figure == null ? List.of() : figure.masses());
    }

    /** Writes the decisions, working and findings of {@code source}. */
    public void writeSource(SourceResult source) throws IOException {
        ReportSection root = new ReportSection();
        ReportSection section =
                root.addSection(source.id() + ": " + source.source().spec().title() + ", "
                        + source.source().location().brief());
        if (source.periods().isEmpty()) {
            addDecisions(section, source, decision -> true);
        } else {
            addPeriods(section, source);
        }
        for (GapFilledSeries series : source.series()) {
            ReportSection seriesSection = section.addBlankLine()
                    .addSection("The series " + series.series().name())
                    .addParagraph(YearTables.about(series))
                    .addTable(YearTables.months(series));
            series.filledBy().forEach(rule -> seriesSection.addParagraph("filled " + formatAuthority(rule), Style.DIM));
        }
        Working working = working(source);
        if (!working.steps().isEmpty() || !working.origins().isEmpty()) {
            WorkingSection.addTo(section, working);
        }
        for (FindingResult finding : findingsBySource.getOrDefault(source.id(), List.of())) {
            FindingText.addFinding(section.addBlankLine(), finding, result.edition());
        }
        TextRenderer.render(root, out);
    }

    private static void addDecisions(ReportSection section, SourceResult source, Predicate<Decision> filter) {
        for (DerivedFact<Decision> decision : source.decisions()) {
            if (filter.test(decision.fact())) {
                addDecision(section, step(decision.fact().topic()), decision.fact(), decision.rule());
            }
        }
    }

    /** Adds each period's decisions, except those unchanged from the previous period, and then the year's. */
    private void addPeriods(ReportSection section, SourceResult source) {
        addDecisions(section, source, decision -> decision.topic() == Topic.PRESENCE);
        Set<String> previousSummaries = new HashSet<>();
        for (PeriodResult period : source.periods()) {
            PeriodFigures figures = period.figures();
            section.addBlankLine()
                    .addParagraph(figures.dates() + (figures.note() == null ? "" : ": " + figures.note()), Style.BOLD);
            if (period.counts()) {
                addDecisions(
                        section,
                        period.result(),
                        decision ->
                                decision.topic() == Topic.STATUS || !previousSummaries.contains(decision.summary()));
                previousSummaries.clear();
                period.result()
                        .decisions()
                        .forEach(decision ->
                                previousSummaries.add(decision.fact().summary()));
            } else {
                section.addParagraph("The source is not in service, and adds nothing.");
                previousSummaries.clear();
            }
        }
        section.addBlankLine().addParagraph("The year", Style.BOLD);
        addDecisions(section, source, decision -> decision.topic() == Topic.STATUS);
        MaterializedTable analyses = YearTables.analyses(result, source);
        if (!analyses.rows().isEmpty()) {
            section.addBlankLine().addSection("Analyses").addTable(analyses);
        }
    }

    /** The name of the method's step that a topic belongs to. */
    public static String step(Topic topic) {
        return switch (topic) {
            case PRESENCE -> "1 Survey";
            case ROUTE, FATE -> "2 Disposal";
            case METHOD, CALCULATION -> "3 Method";
            case STATUS, TOTALS -> "Result";
        };
    }

    private static void addDecision(ReportSection section, String step, Decision decision, RuleText rule) {
        section.addLabelled(String.format(Locale.ROOT, "%-12s", step), decision.summary(), Style.PLAIN)
                .addLabelled(" ".repeat(12), formatAuthority(rule), Style.DIM);
    }

    private static String formatAuthority(RuleText rule) {
        return "by \"" + rule.name() + "\" (" + rule.cite() + ")";
    }
}
