package org.ventcheck.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.OutputFile;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.check.CheckReport;

/** {@code POST /api/check}: a facility file in, the JSON report out. Scripts depend on it. */
record CheckRoute(ReloadingPack pack) implements Handler {
    private static final Map<String, String> EXTENSIONS = Map.ofEntries(
            Map.entry("application/json", "json"),
            Map.entry("application/zip", "zip"),
            Map.entry("application/x-zip-compressed", "zip"),
            Map.entry("text/csv", "csv"),
            Map.entry(Format.XLSX.mediaType(), "xlsx"));

    @Override
    public void handle(Context context) throws IOException {
        String mediaType = String.valueOf(context.header("Content-Type")).split(";", 2)[0];
        String extension = EXTENSIONS.getOrDefault(mediaType.strip().toLowerCase(Locale.ROOT), "yaml");
        String name = Http.getQuery(context, "name", "facility." + extension);
        String with = Http.getQuery(context, "with");
        Checker checker =
                (with.isEmpty() ? pack.checker() : pack.checker(List.of(with.split(",", -1)))).withTables(true);
        FileResult result = checker.check(new InputFile(name, RequestLimiter.getBody(context)));
        byte[] report = OutputFile.bytes(out -> CheckReport.open(checker.basis(), new ReportTarget(out, Format.JSON))
                .writeOnly(result));
        Http.send(context.status(result instanceof UnreadableFile ? 422 : 200), Format.JSON.mediaType(), report);
    }
}
