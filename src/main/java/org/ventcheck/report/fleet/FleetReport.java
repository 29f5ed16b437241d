package org.ventcheck.report.fleet;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FileResult;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.check.CheckReport;
import org.ventcheck.report.check.PackTableText;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.SingleReport;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.TableSet;

/** The report of {@code fleet}. */
public final class FleetReport extends SingleReport<FleetResult> {
    private final @Nullable String tableName;
    private final boolean showsAllTables;

    /** With a {@code tableName}, the text report shows only that pack table. */
    public FleetReport(FleetResult fleet, @Nullable String tableName) {
        this(fleet, tableName, false);
    }

    /** With {@code showsAllTables}, the whole text report and the page show every table that is filled. */
    public FleetReport(FleetResult fleet, @Nullable String tableName, boolean showsAllTables) {
        super(fleet);
        this.tableName = tableName;
        this.showsAllTables = showsAllTables;
    }

    public static void write(FleetResult fleet, ReportTarget output) throws IOException {
        new FleetReport(fleet, output.table()).write(output);
    }

    /** Lists the tables that {@code --table} can select. */
    public static List<Sheet<FleetResult>> tables(FleetResult fleet) {
        return FleetTables.book(fleet).sheets();
    }

    @Override
    public ReportSection buildBody() {
        if (tableName == null) {
            return FleetText.buildBody(result, showsAllTables);
        }
        PackTableText text = new PackTableText(result.basis(), tableName);
        ReportSection body = text.buildHeader();
        new FleetPackTables(result)
                .parts(text.getTable())
                .forEach(part -> text.addPart(body, part.heading(), part.table()));
        body.addSection("Left out")
                .addParagraphs(
                        result.years().stream()
                                .flatMap(year -> FleetFormatters.notFiled(year).stream())
                                .toList(),
                        TerminalWriter.Style.PLAIN)
                .addParagraphs(FleetFormatters.leftOut(result), TerminalWriter.Style.PLAIN);
        return body.addAll(text.buildFooter());
    }

    @Override
    protected PageLayout buildFrame() {
        return new PageLayout("Fleet report", ReportFormatters.packs(result.basis()), Provenance.of(result.basis()));
    }

    @Override
    protected ReportSection buildPageBody() {
        return new ReportSection()
                .addTemplate("report/fleet/page.jte", Map.of("page", new FleetViewModel(result, showsAllTables)));
    }

    @Override
    protected String getPageTitle(ReportSection body) {
        return FleetFormatters.formatScope(result);
    }

    @Override
    protected Object buildJson() {
        return new FleetJson(result.basis(), file -> null, (file, finding) -> null).buildReport(result);
    }

    @Override
    public TableSet<FleetResult> buildBook() {
        return FleetTables.book(result);
    }

    @Override
    protected ReportWriter<FleetResult> openSarif(ReportTarget output) {
        return fleet -> {
            ReportWriter<FileResult> log = CheckReport.openSarif(fleet.basis(), output);
            for (FileResult file : fleet.streamFiles().toList()) {
                log.write(file);
            }
            log.finish();
        };
    }
}
