package org.ventcheck.report.casebook;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.io.OutputFile;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.SingleReport;
import org.ventcheck.report.fleet.FleetReport;
import org.ventcheck.report.fleet.FleetViewModel;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.table.TableSet;

/** The report of {@code casebook status}: that of {@code fleet}, followed by the cases. */
public final class StatusReport extends SingleReport<CasebookStatus> {
    private final StatusTables tables;
    private final @Nullable String tableName;

    /** With a {@code tableName}, the text report shows only that pack table. */
    private StatusReport(CasebookStatus status, @Nullable String tableName) {
        super(status);
        this.tables = new StatusTables(status);
        this.tableName = tableName;
    }

    public static void write(CasebookStatus status, ReportTarget output) throws IOException {
        new StatusReport(status, output.table()).write(output);
    }

    /** Implements {@link SnapshotSerializer}. The extension of {@code fileName} selects the format. */
    public static byte[] freeze(CasebookStatus status, String fileName) {
        Format format = Format.ofFile(fileName).orElseThrow();
        try {
            return OutputFile.bytes(out -> write(status, new ReportTarget(out, format)));
        } catch (IOException e) {
            throw new BadInputException(
                    "the frozen report",
                    "it cannot be written, so the year was not closed: " + e.getMessage(),
                    "make room in the folder for temporary files");
        }
    }

    /** The cases come last, where a terminal leaves them in sight. */
    @Override
    public ReportSection buildBody() {
        ReportSection body = new FleetReport(result.fleet(), tableName).buildBody();
        if (tableName != null) {
            return body;
        }
        body.addSection("Findings to decide, in the order of the queue").addTable(tables.buildDecisionTable());
        ReportSection answered = body.addSection("Answered, or open again");
        tables.takenUp().stream()
                .filter(FindingCase::waitsOnOfficer)
                .forEach(finding -> finding.last()
                        .ifPresent(step -> answered.addLabelled(
                                finding.key() + "  ",
                                EventFormatter.oneLine(step.event().reason()),
                                Style.PLAIN)));
        body.addSection("Not filed").addTable(tables.buildNotFiledTable());
        body.addSection("Conflicts").addParagraphs(tables.describeConflicts(), Style.PLAIN);
        return body.addBlankLine()
                .addParagraphs(tables.closings(), Style.PLAIN)
                .addParagraph(tables.headline(), result.overdue().isEmpty() ? Style.BOLD : Style.DOUBTFUL);
    }

    @Override
    protected ReportSection buildPageBody() {
        ReportSection body = new ReportSection()
                .addTemplate(
                        "report/casebook/status.jte",
                        Map.of("page", new FleetViewModel(result.fleet()), "tables", tables));
        body.addSection("Decisions")
                .setAnchor("decisions")
                .addParagraph(tables.takenUp().isEmpty() ? "No finding needs a decision." : null)
                .addTable(tables.buildDecisionTable());
        body.addSection("Awaited submissions").addTable(tables.buildNotFiledTable());
        body.addSection("Conflicts").addParagraphs(tables.describeConflicts(), Style.PLAIN);
        body.addSection("History").addTable(tables.buildHistoryTable());
        return body;
    }

    @Override
    protected String getPageTitle(ReportSection body) {
        return new FleetViewModel(result.fleet()).title();
    }

    @Override
    protected PageLayout buildFrame() {
        return new PageLayout(
                "Casebook status", ReportFormatters.packs(result.fleet().basis()), tables.listProvenance());
    }

    @Override
    public TableSet<CasebookStatus> buildBook() {
        return tables.buildBook();
    }

    @Override
    protected Object buildJson() {
        return StatusJson.buildReport(result);
    }

    @Override
    protected ReportWriter<CasebookStatus> openSarif(ReportTarget output) {
        return status -> new FleetReport(status.fleet(), null).write(output);
    }
}
