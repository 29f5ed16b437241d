package org.ventcheck.report.estimate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.estimate.Estimate;
import org.ventcheck.estimate.EstimateContext;
import org.ventcheck.facility.Submission;
import org.ventcheck.pack.Term;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.BatchReport;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.html.PagePosition;
import org.ventcheck.report.html.TemplateFormatters;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.sarif.SarifReport;
import org.ventcheck.report.table.StyledCell;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The report of {@code estimate}. */
public final class EstimateReport extends BatchReport<FileOutcome> {
    private final EstimateContext basis;
    private final boolean showWorking;
    private int unreadableCount;

    /** With {@code showWorking}, the text report has the working of every figure. */
    public EstimateReport(EstimateContext basis, boolean showWorking) {
        this.basis = basis;
        this.showWorking = showWorking;
    }

    @Override
    protected ReportSection buildPart(FileOutcome file) {
        return file instanceof Estimate estimate
                ? new EstimateSections(estimate).buildText(showWorking)
                : new ReportSection(ReportFormatters.unreadable((UnreadableFile) file), Style.BAD);
    }

    @Override
    protected ReportSection buildPagePart(FileOutcome file, PagePosition place) {
        if (file instanceof Estimate estimate) {
            return new ReportSection()
                    .addTemplate(
                            "report/estimate/facility.jte", Map.of("page", new EstimateViewModel(estimate, place)));
        }
        unreadableCount++;
        return new ReportSection().addTemplate("report/unreadable.jte", Map.of("file", file, "place", place));
    }

    @Override
    protected String getPageTitle(FileOutcome file) {
        return file instanceof Estimate estimate ? new EstimateSections(estimate).getTitle() : file.file();
    }

    @Override
    protected ReportSection buildPageSummary(int fileCount) {
        String legend = "Footprints are direct, in CO₂-equivalent by " + basis.gwp()
                + ". A figure marked ≥ leaves something out, and a hatched cell has no figure.";
        if (fileCount > EstimateViewModel.MAX_PARTS_WITH_WORKING) {
            legend += " The first " + EstimateViewModel.MAX_PARTS_WITH_WORKING
                    + " files have their working; 'ventcheck estimate --working' gives it for any.";
        }
        if (fileCount > PagePosition.MAX_FULL_PARTS) {
            legend += " The first " + PagePosition.MAX_FULL_PARTS
                    + " are shown in full, and the rest with their figures and findings.";
        }
        String headline = unreadableCount == 0
                ? "By " + describePacks()
                : ReportFormatters.count(unreadableCount, "file") + " cannot be read";
        return new ReportSection("Estimates for " + TemplateFormatters.whole(fileCount) + " files")
                .addBanner(unreadableCount == 0 ? "neutral" : "bad", headline, EstimateSections.CAVEAT)
                .addParagraph(legend, Style.LEAD);
    }

    @Override
    protected Table<FileOutcome> buildIndex() {
        Table<Estimate> figures = new Table<>();
        for (Term gas : ReportFormatters.gases(basis.judging())) {
            figures.styledFigure(
                    gas.title() + " by " + basis.judging().id(),
                    "t",
                    each -> EstimateSections.toCell(each.surveyed().sum(gas.id())));
        }
        figures.styledFigure("Lowest footprint", "t", each -> EstimateSections.toCell(each.findFootprint(false)))
                .styledFigure("Highest footprint", "t", each -> EstimateSections.toCell(each.findFootprint(true)))
                .whole("Findings", Estimate::countFindings);
        return new Table<FileOutcome>()
                .styledText(
                        "Facility",
                        file -> file instanceof Estimate estimate
                                ? StyledCell.ofNoted(
                                        ReportFormatters.name(
                                                estimate.submission().facility()),
                                        file.file())
                                : file.file())
                .setCssClass("file")
                .text(
                        "Year",
                        file -> file instanceof Estimate estimate
                                ? String.valueOf(estimate.submission().year())
                                : null)
                .makeFilterable()
                .styledFigure(
                        "Packs with figures",
                        "",
                        file -> file instanceof Estimate estimate
                                ? Double.valueOf(estimate.listPacksWithFigures().size())
                                : StyledCell.ofBadge("unreadable", "unreadable"))
                .with(figures, file -> file instanceof Estimate estimate ? estimate : null);
    }

    private String describePacks() {
        return ReportFormatters.count(basis.packs().size(), "pack") + " beside "
                + basis.judging().id();
    }

    @Override
    protected PageLayout buildFrame() {
        List<Provenance> provenance = new ArrayList<>(Provenance.of("Rules", basis.judging()));
        basis.packs().forEach(pack -> provenance.add(Provenance.whole("Estimating pack", pack)));
        provenance.add(new Provenance("Warming potentials", basis.gwp(), ""));
        return new PageLayout("Estimate report", describePacks(), provenance);
    }

    @Override
    public TableSet<FileOutcome> buildBook() {
        return new TableSet<>(
                "Ventcheck estimate report",
                buildFrame().provenance(),
                new EstimateTables(basis).buildSheets(),
                "estimates");
    }

    @Override
    protected Object buildJsonHeader() {
        return new JsonObject().put("gwp", basis.gwp());
    }

    @Override
    protected Object buildJson(FileOutcome file) {
        return file instanceof Estimate estimate ? EstimateJson.of(estimate) : file;
    }

    @Override
    protected ReportWriter<FileOutcome> openSarif(ReportTarget output) throws IOException {
        return new SarifReport(output.stream(), buildFrame().provenance(), file -> streamFindings((Estimate) file));
    }

    private static Stream<SarifReport.PackFindings> streamFindings(Estimate estimate) {
        Submission file = estimate.submission();
        return estimate.estimating().stream()
                .map(pack -> new SarifReport.PackFindings(
                        file.facility(),
                        file.year(),
                        pack.pack().edition(file.year()),
                        pack.id(),
                        pack.findings(),
                        null));
    }
}
