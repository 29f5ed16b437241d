package org.ventcheck.report.check;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.EmissionAllocation;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FilledTable;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.check.Verdict;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.TableType;
import org.ventcheck.pack.Term;
import org.ventcheck.report.Format;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.VerdictCounts;
import org.ventcheck.report.VerdictLabel;
import org.ventcheck.report.document.BatchReport;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.TextRenderer;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.html.PagePosition;
import org.ventcheck.report.html.TemplateFormatters;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.sarif.SarifReport;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.StyledCell;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The report of {@code check}. */
public final class CheckReport extends BatchReport<FileResult> {
    private final AssessmentContext context;
    private final String notice;
    private final boolean showsAllTables;
    private final PackTables packTables;
    private final CheckJson json;
    private final VerdictCounts methodVerdicts;
    private final List<VerdictCounts> dutyVerdicts;
    private final Set<String> tableNames = new LinkedHashSet<>();
    private int provisionalCount;

    private CheckReport(AssessmentContext context, String notice, boolean showsAllTables) {
        this.context = context;
        this.notice = notice;
        this.showsAllTables = showsAllTables;
        this.packTables = new PackTables(context);
        this.json = new CheckJson(context, (file, finding) -> null);
        this.methodVerdicts = new VerdictCounts(context.pack());
        this.dutyVerdicts = VerdictCounts.ofDuties(context);
    }

    public static ReportWriter<FileResult> open(AssessmentContext context, ReportTarget output) throws IOException {
        return open(context, output, "");
    }

    /** Opens the report with {@code notice}, unless it is empty, at the top of a page or a text. */
    public static ReportWriter<FileResult> open(AssessmentContext context, ReportTarget output, String notice)
            throws IOException {
        return open(context, output, notice, false);
    }

    /** With {@code showsAllTables}, the whole text report and the page show every table that is filled. */
    public static ReportWriter<FileResult> open(
            AssessmentContext context, ReportTarget output, String notice, boolean showsAllTables) throws IOException {
        if (output.format() == Format.TEXT) {
            TextRenderer.render(new ReportSection().addParagraph(notice), output.text());
            if (output.table() != null) {
                return new PackTableText(context, output.table()).open(output.text());
            }
        }
        return new CheckReport(context, notice, showsAllTables).open(output);
    }

    /** Lists the tables that {@code --table} can select. */
    public static List<Sheet<FileResult>> tables(AssessmentContext context) {
        return CheckTables.buildCheckBook(context).sheets();
    }

    private void countVerdicts(FileResult result) {
        methodVerdicts.add(result);
        if (result instanceof Assessment file) {
            VerdictCounts.add(dutyVerdicts, file.judgements());
            provisionalCount += file.provisional() ? 1 : 0;
        }
    }

    @Override
    protected ReportSection buildPart(FileResult result) {
        countVerdicts(result);
        if (result instanceof UnreadableFile unreadable) {
            return new ReportSection(ReportFormatters.unreadable(unreadable), Style.BAD);
        }
        Assessment file = (Assessment) result;
        Map<String, FilledTable> tables = packTables.indexByName(file);
        tableNames.addAll(packTables.onRequest(file.edition()));
        tableNames.addAll(tables.keySet());
        ReportSection part = CheckText.buildPart(file, context);
        tables.forEach((name, table) -> {
            if (showsAllTables || table.type().shown() == TableType.Visibility.ALWAYS) {
                PackTableText.addToReport(part, table.type().title(), name, table);
            }
        });
        return part;
    }

    @Override
    protected ReportSection buildTextSummary(int fileCount) {
        ReportSection summary = new ReportSection();
        if (fileCount > 1) {
            summary.addBlankLine()
                    .addParagraph(
                            fileCount + " files against " + context.rules() + ": " + methodVerdicts.inWords() + ", "
                                    + methodVerdicts.of(Verdict.UNREADABLE) + " unreadable",
                            Style.BOLD);
            CheckText.addDutyCounts(summary, dutyVerdicts);
            summary.addParagraph(
                    provisionalCount == 0 ? null : ReportFormatters.provisionalFiles(provisionalCount), Style.DOUBTFUL);
        }
        return summary.addAll(CheckText.buildFooter(context, tableNames));
    }

    @Override
    protected PageLayout buildFrame() {
        return new PageLayout("Check report", ReportFormatters.packs(context), Provenance.of(context), notice);
    }

    @Override
    protected String getPageTitle(FileResult result) {
        return result instanceof Assessment file ? ReportFormatters.facility(file) : result.file();
    }

    @Override
    protected ReportSection buildPagePart(FileResult result, PagePosition place) {
        countVerdicts(result);
        ReportSection part = new ReportSection();
        return result instanceof Assessment file
                ? part.addTemplate(
                        "report/check/facility.jte",
                        Map.of("page", FacilityViewModel.create(file, context, place, showsAllTables)))
                : part.addTemplate("report/unreadable.jte", Map.of("file", result, "place", place));
    }

    @Override
    protected ReportSection buildPageSummary(int fileCount) {
        Map<String, Object> parameters = Map.of(
                "files", fileCount, "counts", methodVerdicts, "duties", dutyVerdicts, "provisional", provisionalCount);
        return new ReportSection().addTemplate("report/check/summary.jte", parameters);
    }

    @Override
    protected Table<FileResult> buildIndex() {
        Table<FileResult> index = new Table<FileResult>()
                .styledText(
                        "Facility",
                        result -> result instanceof Assessment file
                                ? StyledCell.ofNoted(ReportFormatters.name(file.facility()), file.file())
                                : result.file())
                .setCssClass("file")
                .text("Year", result -> result instanceof Assessment file ? String.valueOf(file.year()) : null)
                .makeFilterable()
                .styledText(
                        context.further().isEmpty() ? "Verdict" : "Verdict of " + context.rules(),
                        CheckReport::buildVerdictCell)
                .makeFilterable();
        Table<Assessment> counts = new Table<Assessment>()
                .whole("Errors", file -> ReportFormatters.standing(file.findings(), Severity.ERROR))
                .whole("Warnings", file -> ReportFormatters.standing(file.findings(), Severity.WARNING));
        for (int i = 0; i < context.further().size(); i++) {
            int packIndex = i;
            counts.styledText(
                            "Verdict of " + context.further().get(i).label(),
                            file -> VerdictLabel.of(file.judgements().get(packIndex)))
                    .makeFilterable();
        }
        index.with(counts, CheckTables::asAssessment);
        for (Term gas : ReportFormatters.gases(context.pack())) {
            index.styledFigure(ReportFormatters.heading(gas.title()), "t", result -> buildTonnesCell(result, gas.id()));
        }
        return index;
    }

    private static Object buildVerdictCell(FileResult result) {
        if (!(result instanceof Assessment file)) {
            return new VerdictLabel(Verdict.UNREADABLE, false);
        }
        VerdictLabel verdict = VerdictLabel.of(file);
        return file.provisional()
                ? StyledCell.ofBadge(
                                verdict.state(),
                                TemplateFormatters.words(file.verdict().id()) + verdict.suffix())
                        .withNote("provisional")
                : verdict;
    }

    private static StyledCell buildTonnesCell(FileResult result, String gas) {
        if (result instanceof Assessment file && file.tonnes().has(gas)) {
            double tonnes = file.tonnes().of(gas);
            return StyledCell.ofNumber(tonnes, (file.complete() ? "" : "≥ ") + ReportFormatters.tonnes(tonnes));
        }
        return StyledCell.UNKNOWN;
    }

    @Override
    protected Object buildJsonHeader() {
        return json.buildHeader();
    }

    @Override
    protected Object buildJson(FileResult result) {
        return json.buildFacility(result);
    }

    @Override
    protected Object buildJsonTrailer() {
        return json.buildTrailer();
    }

    @Override
    public TableSet<FileResult> buildBook() {
        return CheckTables.buildCheckBook(context);
    }

    @Override
    protected ReportWriter<FileResult> openSarif(ReportTarget output) throws IOException {
        return openSarif(context, output);
    }

    /** Opens a SARIF log of results that were judged by {@code basis}. */
    public static ReportWriter<FileResult> openSarif(AssessmentContext context, ReportTarget output)
            throws IOException {
        return new SarifReport(
                        output.stream(),
                        Provenance.of(context),
                        file -> groupFindingsByPack((Assessment) file, context))
                .from(file -> file);
    }

    private static Stream<SarifReport.PackFindings> groupFindingsByPack(Assessment file, AssessmentContext context) {
        JsonObject methodVerdict = buildSarifVerdict(file, context.pack(), file.verdict())
                .put("approvals_checked", file.approvalsChecked())
                .putAll(file.portions().equals(EmissionAllocation.NONE) ? null : CheckJson.buildPortions(file))
                .putIfNotNull("attachments", file.attachments().isEmpty() ? null : file.attachments());
        Stream.Builder<SarifReport.PackFindings> groups = Stream.builder();
        groups.add(new SarifReport.PackFindings(
                file.facility(), file.year(), file.edition(), null, file.findings(), methodVerdict));
        for (Judgement duty : file.judgements()) {
            Edition edition = Objects.requireNonNullElse(duty.edition(), file.edition());
            JsonObject verdict = buildSarifVerdict(file, duty.pack(), duty.verdict());
            groups.add(new SarifReport.PackFindings(
                    file.facility(), file.year(), edition, duty.pack().id(), duty.findings(), verdict));
        }
        return groups.build();
    }

    private static JsonObject buildSarifVerdict(Assessment file, Pack pack, Verdict verdict) {
        return new JsonObject()
                .put("file", file.file())
                .put("facility", file.facility().id())
                .put("year", file.year())
                .put("pack", pack.id())
                .put("verdict", verdict)
                .put("provisional", file.provisional());
    }
}
