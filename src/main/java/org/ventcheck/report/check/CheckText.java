package org.ventcheck.report.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.EmissionAllocation;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.PeriodFigures;
import org.ventcheck.check.SourceResult;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.check.year.GapFilledSeries;
import org.ventcheck.facility.Attachment;
import org.ventcheck.facility.Register;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.VerdictCounts;
import org.ventcheck.report.VerdictLabel;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.table.Table;

/** Builds the sections of the text report of {@code check}. Other commands share its verdict lines and its footer. */
public final class CheckText {
    private static final int MAX_PERIODS = 24;

    /** A row of the totals. {@code placeholder} is shown for a gas that {@code tonnes} lacks. */
    private record TotalRow(String label, Tonnes tonnes, String placeholder) {}

    private record SourceRow<T>(String sourceId, T item) {}

    private CheckText() {}

    static ReportSection buildPart(Assessment file, AssessmentContext context) {
        String verdict = ReportFormatters.facility(file) + ", " + ReportFormatters.verdict(file, context);
        ReportSection part = new ReportSection(verdict, VerdictLabel.of(file).style())
                .addParagraph(file.file() + ": " + ReportFormatters.findings(file.findings()));
        addDutyVerdicts(part, file);
        Double atStake = file.tonnesAtStake();
        if (atStake != null) {
            part.addParagraph(
                    "At stake in all: " + ReportFormatters.tonnes(atStake) + " t, " + ReportFormatters.AT_STAKE);
        }
        Register register = context.register();
        if (register != null) {
            part.addParagraph("Register: " + register.file(), Style.DIM);
        }
        FindingText.addGrouped(part.addSection("Findings"), file.findings(), file.edition());
        FindingText.addDutyFindings(part, file);
        part.addSection("Sources").addTable(buildSourceTable(file).of(file.sources()));
        addPeriods(part, file);
        addSeries(part, file);
        addTotals(part, file, context.gwp());
        file.portions()
                .groupByDimension()
                .forEach((dimension, portions) -> part.addSection(
                                "By " + dimension + ", with the mark-up in proportion")
                        .addTable(buildPortionTable(dimension, file.gases()).of(portions)));
        ReportSection attachments = part.addSection("Attachments");
        for (Attachment attachment : file.attachments()) {
            attachments
                    .addSection(attachment.name(), Style.PLAIN)
                    .addParagraph("SHA-256 " + attachment.sha256(), Style.DIM);
        }
        return part;
    }

    /** Adds the verdict of each pack of duties, and a note if the verdicts are provisional. */
    static void addDutyVerdicts(ReportSection section, Assessment file) {
        for (Judgement duty : file.judgements()) {
            String counts = duty.edition() == null ? "" : ": " + ReportFormatters.findings(duty.findings());
            section.addParagraph(
                    ReportFormatters.heading(ReportFormatters.verdict(duty, file.provisional())) + counts,
                    VerdictLabel.of(duty).style());
        }
        section.addParagraph(file.provisional() ? ReportFormatters.provisional(file.asOf()) : null, Style.DOUBTFUL);
    }

    /** Adds the verdict counts of each pack of duties over many files. */
    public static void addDutyCounts(ReportSection section, List<VerdictCounts> dutyVerdicts) {
        for (VerdictCounts counts : dutyVerdicts) {
            section.addParagraph(
                    "Against " + counts.rules() + ": " + counts.inWords(),
                    counts.worst().style());
        }
    }

    /** Builds the end of a report: the {@code tableNames} that can be selected, and every pack with its hash. */
    public static ReportSection buildFooter(AssessmentContext context, Collection<String> tableNames) {
        ReportSection footer = new ReportSection();
        if (!tableNames.isEmpty()) {
            footer.addBlankLine()
                    .addLabelled(
                            "Tables: ", String.join(", ", tableNames) + ". Show one with --table NAME.", Style.DIM);
        }
        footer.addBlankLine().addLabelled("Rules: ", context.pack().provenance(), Style.DIM);
        context.further().forEach(pack -> footer.addLabelled("Duties: ", pack.provenance(), Style.DIM));
        return footer;
    }

    private static Table<SourceResult> buildSourceTable(Assessment file) {
        Table<SourceResult> table = new Table<SourceResult>()
                .text("source", SourceResult::id)
                .text("fate", SourceResult::fate)
                .text("method", source -> Objects.requireNonNullElse(source.method(), "-"))
                .gases(file.gases(), CheckText::formatEmission);
        if (file.totals().emission().masses().stream().anyMatch(Quantity::isUncertain)) {
            table.figure(
                    "uncertainty",
                    source -> ReportFormatters.plusMinus(source.uncertainty().percent()));
        }
        return table;
    }

    private static String formatEmission(SourceResult source, String gas) {
        if (source.status() != Status.QUANTIFIED && source.status() != Status.UNQUANTIFIED) {
            return "-";
        }
        Emission emission = source.emission();
        return emission == null ? "unknown" : formatTonnes(Tonnes.of(emission), gas, "unknown");
    }

    private static String formatTonnes(Tonnes tonnes, String gas, String placeholder) {
        return tonnes.has(gas) ? ReportFormatters.tonnes(tonnes.of(gas)) : placeholder;
    }

    /** Adds the periods of the sources whose fate, method or status varies within the year. */
    private static void addPeriods(ReportSection part, Assessment file) {
        List<SourceRow<PeriodFigures>> rows = new ArrayList<>();
        List<String> omittedIds = new ArrayList<>();
        for (SourceSummary source : file.sourceSummaries()) {
            boolean varies = source.periods().stream()
                            .map(period -> period.fate() + period.method() + period.status())
                            .distinct()
                            .count()
                    > 1;
            if (varies && source.periods().size() > MAX_PERIODS) {
                omittedIds.add(source.id());
            } else if (varies) {
                source.periods().forEach(period -> rows.add(new SourceRow<>(source.id(), period)));
            }
        }
        Table<SourceRow<PeriodFigures>> table = new Table<SourceRow<PeriodFigures>>()
                .text("source", SourceRow::sourceId)
                .with(YearTables.periods(file.gases()), SourceRow::item);
        part.addSection("Periods").addTable(table.of(rows));
        if (!omittedIds.isEmpty()) {
            String note = "There are too many periods to list for " + Names.list(omittedIds, "and")
                    + ". ventcheck explain shows them.";
            part.addBlankLine().addSection("").addParagraph(note, Style.DIM);
        }
    }

    private static void addSeries(ReportSection part, Assessment file) {
        List<SourceRow<GapFilledSeries>> rows = new ArrayList<>();
        file.sources()
                .forEach(source -> source.series().forEach(series -> rows.add(new SourceRow<>(source.id(), series))));
        Table<SourceRow<GapFilledSeries>> table = new Table<SourceRow<GapFilledSeries>>()
                .text("source", SourceRow::sourceId)
                .text("series", row -> row.item().series().name())
                .text("file", row -> row.item().series().file())
                .figure("rows", row -> YearTables.formatCount(row.item().total().rows()))
                .figure("coverage", row -> YearTables.coverage(row.item()));
        part.addSection("Series").addTable(table.of(rows));
    }

    private static void addTotals(ReportSection part, Assessment file, String gwp) {
        String caveat = file.complete() ? "" : " (incomplete)";
        List<TotalRow> rows = new ArrayList<>();
        rows.add(new TotalRow("mark-up" + caveat, file.markUp(), "unknown"));
        rows.add(new TotalRow("total with mark-up" + caveat, file.tonnes(), "unknown"));
        if (file.claimed() != null) {
            rows.add(new TotalRow("claimed", file.claimed(), "-"));
        }
        Table<TotalRow> table = new Table<TotalRow>()
                .text("", TotalRow::label)
                .gases(file.gases(), (row, gas) -> formatTonnes(row.tonnes(), gas, row.placeholder()));
        String co2e = Numbers.fixed(file.co2e(gwp).value(), 0);
        ReportSection totals = part.addSection("Totals" + caveat)
                .addTable(table.of(rows))
                .addParagraph("CO2-equivalent" + caveat + ": " + co2e + " t, by " + gwp)
                .addParagraph(ReportFormatters.uncertainty(file));
        if (!file.complete()) {
            totals.addParagraph(
                    "These totals leave out sources with no figure and source types with no answer.", Style.DOUBTFUL);
        }
    }

    /** Builds the table of totals by {@code dimension}, which is {@code part} or {@code field}, for text and pages. */
    public static Table<EmissionAllocation.AllocatedShare> buildPortionTable(String dimension, List<Term> gases) {
        return new Table<EmissionAllocation.AllocatedShare>()
                .text(dimension, EmissionAllocation.AllocatedShare::title)
                .gases(gases, (portion, gas) -> {
                    boolean lowerBound =
                            portion.unquantified() > 0 && portion.known().has(gas);
                    return (lowerBound ? "at least " : "") + formatTonnes(portion.known(), gas, "unknown");
                });
    }
}
