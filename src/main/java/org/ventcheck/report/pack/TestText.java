package org.ventcheck.report.pack;

import java.io.IOException;
import org.ventcheck.authoring.cases.TestReport;
import org.ventcheck.authoring.cases.TestReport.CaseResult;
import org.ventcheck.authoring.cases.TestReport.Mismatch;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.TextRenderer;
import org.ventcheck.report.table.Table;

/** The output of {@code rules test}: expected beside actual wherever they differ. */
public final class TestText {
    private TestText() {}

    public static void write(TerminalWriter out, TestReport report) throws IOException {
        ReportSection root =
                new ReportSection(formatHeadline(report), report.failed().isEmpty() ? Style.GOOD : Style.BAD);
        report.failed().forEach(result -> addCase(root, "Fails: ", result, "expected", "actual"));
        ReportSection unfired = root.addSection(
                "No case fires " + ReportFormatters.count(report.unfired().size(), "rule"));
        report.unfired().forEach(rule -> unfired.addParagraph("\"" + rule.name() + "\" (" + rule.location() + ")"));
        if (report.inherited() > 0) {
            String changeCount = "It changes " + report.changed().size() + " of the "
                    + ReportFormatters.count(report.inherited(), "case");
            root.addBlankLine()
                    .addParagraph(
                            changeCount + " of "
                                    + report.pack().parent().orElseThrow().label(),
                            Style.BOLD);
        }
        report.changed().forEach(result -> addCase(root, "Changes: ", result, "was", "becomes"));
        TextRenderer.render(root, out);
    }

    private static String formatHeadline(TestReport report) {
        int caseCount = report.cases().size();
        int failureCount = report.failed().size();
        String counts = ReportFormatters.count(caseCount, "case") + ", " + (caseCount - failureCount) + " passed, "
                + failureCount + " failed";
        return report.pack().label() + ": "
                + (caseCount == 0 ? "no cases; they go in files named *.cases.yaml" : counts);
    }

    private static void addCase(ReportSection root, String label, CaseResult result, String expected, String actual) {
        Table<Mismatch> table = new Table<Mismatch>()
                .text("line", each -> String.valueOf(each.location().line()))
                .text("what", Mismatch::what)
                .text(expected, Mismatch::expected)
                .text(actual, Mismatch::actual);
        root.addSection(label
                        + result.name()
                        + (result.rulesYear() == null ? "" : ", by the rules of " + result.rulesYear()))
                .addParagraph(result.location().toString(), Style.DIM)
                .addParagraphs(result.problems().stream().map(Problem::toString).toList(), Style.PLAIN)
                .addTable(table.of(result.mismatches()));
    }
}
