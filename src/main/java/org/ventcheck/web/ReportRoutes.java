package org.ventcheck.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Names;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.Terminal;
import org.ventcheck.report.check.CheckReport;
import org.ventcheck.report.fleet.FleetReport;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.workspace.FileClassification;
import org.ventcheck.workspace.WorkspaceIndex.Item;
import org.ventcheck.workspace.WorkspaceResults;

/** Shows and downloads the workspace's reports. Each is rendered on request, so its URL never expires. */
record ReportRoutes(WorkspaceContext workspace, AccessGuard guard) {
    /** The scope of a report. */
    enum View {
        /** One file. */
        FILE,
        /** Every file that no revision has replaced, one after the other. */
        CHECK,
        FLEET;

        String id() {
            return Names.fold(name());
        }
    }

    /** The URLs of a report, and its formats and tables. {@code url} changes with the report's content. */
    record Links(String url, String download, List<FormatJson> formats, List<Term> tables) {}

    Links createLinks(View view, String name, WorkspaceResults results) {
        String query = toQuery(view, name);
        Item item = results.item(name);
        String content = item == null
                ? results.version()
                : Sha256.of(results.basis().key()
                        + item.fingerprint()
                        + getNotice(view, name, results)
                        + results.across(name).stream()
                                .map(finding -> finding.message() + finding.waived())
                                .toList());
        List<? extends Sheet<?>> sheets = view == View.FLEET
                ? FleetReport.tables(results.fleet())
                : CheckReport.tables(results.checker().basis());
        List<Term> tables =
                sheets.stream().map(sheet -> new Term(sheet.id(), sheet.name())).toList();
        String url = "/report?" + query + "&key=" + guard.sign(query) + "&at=" + content.substring(0, 12);
        return new Links(url, "/ui/report?" + query, FormatJson.ALL, tables);
    }

    private static String toQuery(View view, String name) {
        return "view=" + view.id() + "&name=" + URLEncoder.encode(name, StandardCharsets.UTF_8);
    }

    private static View parseView(Context context) {
        return Stream.of(View.values())
                .filter(view -> view.id().equals(Http.getQuery(context, "view")))
                .findAny()
                .orElseThrow(() -> HttpErrors.badRequest("there is no such report"));
    }

    void show(Context context) throws IOException {
        String name = Http.getQuery(context, "name");
        if (!guard.isValidKey(Http.getQuery(context, "key"), toQuery(parseView(context), name))) {
            throw HttpErrors.create(404, "this address opens no report", "open the report from the workbench");
        }
        PreviewCache.sendSandboxed(
                context, render(parseView(context), name, workspace.getResults(), Format.HTML, null));
    }

    void download(Context context) throws IOException {
        View view = parseView(context);
        String name = Http.getQuery(context, "name");
        Format format = FormatJson.parse(Http.getQuery(context, "format"), FormatJson.ALL);
        String table = format == Format.CSV ? Http.getQuery(context, "table") : "";
        WorkspaceResults results = workspace.getResults();
        String fileName = getStem(view, name, results) + "-" + (table.isEmpty() ? "report" : Names.fold(table));
        byte[] report = render(view, name, results, format, table.isEmpty() ? null : table);
        Http.sendAttachment(context, fileName + "." + format.extension(), format.mediaType(), report);
    }

    private static String getStem(View view, String name, WorkspaceResults results) {
        if (view == View.FILE) {
            Item item = results.item(name);
            return (item != null && item.label().isKnown() ? item.label().stem() : "file")
                    + (results.replaced(name) == null ? "" : "-replaced");
        }
        List<RollUp> years = results.fleet().years();
        return (view == View.FLEET ? "fleet" : "facilities")
                + (years.isEmpty() ? "" : "-" + years.get(0).year())
                + (years.size() < 2 ? "" : "-" + years.get(years.size() - 1).year());
    }

    /** A report is passed on without the page around it, so it must say by itself that its file does not count. */
    private static String getNotice(View view, String name, WorkspaceResults results) {
        FleetResult.SupersededSubmission replaced = view == View.FILE ? results.replaced(name) : null;
        return replaced == null
                ? ""
                : "Replaced by a later revision, " + replaced.by()
                        + ". The verdict and the figures below no longer count.";
    }

    private static byte[] render(
            View view, String name, WorkspaceResults results, Format format, @Nullable String table)
            throws IOException {
        List<String> names = view == View.FILE
                ? List.of(name)
                : results.items().stream()
                        .filter(item ->
                                item.is(FileClassification.Kind.SUBMISSION) && results.replaced(item.name()) == null)
                        .map(Item::name)
                        .toList();
        Checker checker = results.checker();
        return OutputFile.bytes(out -> {
            ReportTarget to = new ReportTarget(out, format, Terminal.PLAIN, table);
            if (view == View.FLEET) {
                FleetReport.write(results.fleet(), to);
                return;
            }
            ReportWriter<FileResult> report = CheckReport.open(checker.basis(), to, getNotice(view, name, results));
            for (String each : names) {
                report.write(results.checkWithDerivation(each));
            }
            report.finish();
        });
    }
}
