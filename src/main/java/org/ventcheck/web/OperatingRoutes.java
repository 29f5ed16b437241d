package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.AttachmentWriter;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.ExportInspector;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.LabSheetParser;
import org.ventcheck.input.SubmissionGenerator;
import org.ventcheck.input.series.ExportPreview;
import org.ventcheck.input.table.LogFile;
import org.ventcheck.input.table.LogRows;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.PathStrings;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.tree.JsonTree;
import org.ventcheck.workspace.FileClassification;

/** What the guided survey asks of the server for a year's raw data: exports, pasted cells, and the zip of them all. */
record OperatingRoutes(WorkspaceContext workspace) {
    private static final String TABLE = "(?is).*\\.(csv|tsv|txt|xlsx|xlsm)";

    private record Preview(
            @JsonUnwrapped ExportPreview preview, @Nullable String file) {}

    /** {@code identical} lists the files that the survey names and that have the upload's content. */
    private record Inspection(List<ExportPreview.PreviewColumn> columns, List<String> identical) {}

    /** Pasted cells: a log's rows with the log's {@code keys}, or a lab sheet for {@code year} and perhaps a {@code basis}. */
    private record PasteRequest(String text, List<String> keys, String year, String basis) {}

    private record Analysis(
            boolean byMoles, JsonNode item, Map<String, String> percent, String sum, List<Problem> problems) {}

    /** An upload is looked into as it came, and is kept only if it can be an export. With {@code mode=inspect} it is never kept. */
    void storeExport(Context context) throws IOException {
        String name = getTableName(context).replaceAll("[:/\\\\]", "-").strip();
        byte[] bytes = RequestLimiter.getBody(context);
        if (bytes.length <= Limits.FILE_BYTES && !new InputFile(name, bytes).mayBeAttachment()) {
            context.json(Map.of("isSurvey", true));
            return;
        }
        ExportPreview preview = ExportInspector.firstDated(Attachments.inMemory(Map.of(name, bytes)), name);
        if (Http.getQuery(context, "mode").equals("inspect")) {
            context.json(new Inspection(preview.columns(), findIdentical(Http.getQuery(context, "file"), bytes)));
            return;
        }
        if (!preview.isDated()) {
            throw new BadInputException(
                    name,
                    "no column of dates was found under a row of headings, so this is no export of readings",
                    "export it again with both; a lab sheet is pasted under Gases");
        }
        context.json(new Preview(preview, store(context, "readings")));
    }

    private List<String> findIdentical(String survey, byte[] bytes) throws IOException {
        List<String> identical = new ArrayList<>();
        for (String name : workspace.folder.input(survey).named()) {
            if (workspace.folder.hasContent(PathStrings.above(survey) + name, bytes)) {
                identical.add(name);
            }
        }
        return identical;
    }

    void storeLog(Context context) {
        context.json(Map.of("file", store(context, "logs")));
    }

    private String store(Context context, String directory) {
        String file = workspace.folder.addAttachment(
                Http.getQuery(context, "file"), directory, getTableName(context), RequestLimiter.getBody(context));
        workspace.watch.changed();
        return file;
    }

    private static String getTableName(Context context) {
        String name = Http.getQuery(context, "name");
        if (!name.matches(TABLE)) {
            throw new BadInputException(
                    name,
                    "Ventcheck reads no table from this kind of file",
                    "save it as CSV, or as an Excel Workbook (.xlsx)");
        }
        return name;
    }

    /** A {@code header} that is no row number is ignored here, as the check reports it. */
    void previewExport(Context context) {
        String header = Http.getQuery(context, "header");
        ExportPreview preview = ExportInspector.preview(
                workspace.folder.attachmentsOf(Http.getQuery(context, "file")),
                getTableName(context),
                Http.getQuery(context, "sheet"),
                Http.getQuery(context, "column"),
                header.matches("\\d{1,6}") ? Integer.parseInt(header) : 0);
        context.json(new Preview(preview, null));
    }

    void parseLog(Context context) {
        PasteRequest paste = Http.readJson(context, PasteRequest.class);
        Problems problems = new Problems();
        LogFile log = new LogFile("The pasted rows", paste.keys(), false, new LogRows.ValueCounter(), problems);
        List<JsonNode> rows = log.ofCsv(paste.text()).stream().map(JsonTree::of).toList();
        problems.throwIfAny();
        context.json(Map.of("rows", rows));
    }

    void parseAnalyses(Context context) {
        PasteRequest paste = Http.readJson(context, PasteRequest.class);
        LabSheetParser sheet = new LabSheetParser(
                paste.text(), workspace.getEdition(paste.year()).catalogue().gasReader());
        List<Analysis> analyses = sheet.analyses(paste.basis()).stream()
                .map(OperatingRoutes::toJson)
                .toList();
        context.json(Map.of("analyses", analyses, "passedOver", sheet.passedOver()));
    }

    private static Analysis toJson(LabSheetParser.Analysis analysis) {
        Gas gas = analysis.gas();
        Map<String, String> percentages = new LinkedHashMap<>();
        gas.parts()
                .forEach(part -> percentages.put(
                        part.component().id(), toPercent(part.share().value())));
        double sum =
                gas.parts().stream().mapToDouble(part -> part.share().value()).sum();
        return new Analysis(
                gas.isByMoles(), JsonTree.of(analysis.item()), percentages, toPercent(sum), analysis.problems());
    }

    private static String toPercent(double fraction) {
        return Numbers.format(100 * fraction, 6);
    }

    void downloadZip(Context context) throws IOException {
        InputFile file = workspace.folder.input(Http.getQuery(context, "file"));
        SubmissionGenerator.Content content =
                new SubmissionGenerator(workspace.getChecker().pack()).read(file);
        byte[] zip = OutputFile.bytes(new AttachmentWriter(file, content.attachments())::zip);
        Http.sendAttachment(context, FileClassification.of(content.tree()).stem() + ".zip", "application/zip", zip);
    }
}
