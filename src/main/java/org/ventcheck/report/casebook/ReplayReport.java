package org.ventcheck.report.casebook;

import java.util.List;
import java.util.Objects;
import org.ventcheck.casebook.ReplayResult;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.SingleReport;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The report of {@code casebook replay}. */
public final class ReplayReport extends SingleReport<ReplayResult> {
    private static final Table<ReplayResult.Mismatch> DIFFERENCES = new Table<ReplayResult.Mismatch>()
            .text("What", 70, ReplayResult.Mismatch::what)
            .text("Frozen", 45, each -> Objects.toString(each.frozen(), "(not there)"))
            .text("Replayed", 45, each -> Objects.toString(each.replayed(), "(not there)"));

    public ReplayReport(ReplayResult replay) {
        super(replay);
    }

    public static String headline(ReplayResult replay) {
        int year = replay.closing().event().year();
        return replay.mismatches().isEmpty()
                ? year + " replays as it was frozen: " + ReportFormatters.count(replay.figures(), "figure") + " and "
                        + ReportFormatters.count(replay.findings(), "finding") + " are the same."
                : year + " does not replay as it was frozen: there "
                        + (replay.mismatches().size() == 1 ? "is " : "are ")
                        + ReportFormatters.count(replay.mismatches().size(), "difference") + ".";
    }

    @Override
    public ReportSection buildBody() {
        ReportSection body = new ReportSection()
                .addParagraph(headline(result), result.mismatches().isEmpty() ? Style.GOOD : Style.BAD)
                .addParagraph(StatusTables.describeClosing(result.closing()));
        body.addSection("Differences").addTable(DIFFERENCES.of(result.mismatches()));
        return body;
    }

    @Override
    protected ReportSection buildPageBody() {
        return new ReportSection("Replay of " + result.closing().event().year()).addAll(buildBody());
    }

    @Override
    protected PageLayout buildFrame() {
        return new PageLayout("Casebook replay", result.closing().event().rules(), List.of());
    }

    @Override
    public TableSet<ReplayResult> buildBook() {
        Sheet<ReplayResult> sheet = DIFFERENCES.sheet(
                "Differences", "Each figure or finding that differs.", replay -> replay.mismatches().stream());
        return new TableSet<>(headline(result), List.of(), List.of(sheet), sheet.id());
    }

    @Override
    protected Object buildJson() {
        return new JsonObject()
                .put("year", result.closing().event().year())
                .put("hash", result.closing().entry().hash())
                .put("figures", result.figures())
                .put("findings", result.findings())
                .put("differences", result.mismatches());
    }
}
