package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.authoring.ParameterChange;
import org.ventcheck.authoring.cases.PackTestCase;
import org.ventcheck.authoring.cases.PackTester;
import org.ventcheck.authoring.cases.TestReport;
import org.ventcheck.authoring.impact.ImpactAnalyzer;
import org.ventcheck.authoring.impact.ImpactResult;
import org.ventcheck.check.Checker;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.OutputFile;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.Names;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.impact.ImpactReport;
import org.ventcheck.tree.JsonTree;
import org.ventcheck.workspace.FileClassification;

/** The rule editor's routes. Each request carries the unsaved edits, and may run them as code. */
record RulesRoutes(WorkspaceContext workspace, PreviewCache previews, RulesJson json) {
    /** The unsaved {@code edits} by file name, and the arguments that each route needs. */
    private record EditorRequest(
            Map<String, EditedText> edits,
            boolean needsWords,
            String id,
            String from,
            JsonNode value,
            String cite,
            String asYear,
            String against) {
        List<PackDirectoryWriter.Edit> listEdits() {
            return edits.entrySet().stream()
                    .map(edit -> new PackDirectoryWriter.Edit(
                            edit.getKey(),
                            edit.getValue().base(),
                            edit.getValue().text()))
                    .toList();
        }
    }

    private record EditedText(
            String base, @JsonSetter(nulls = Nulls.FAIL) String text) {}

    private record SaveResult(int cases, int inherited, int failed, RulesJson.StoredFiles disk) {}

    /** Answers a faulty draft with positions that the page can open. */
    Handler action(Handler handler) {
        return context -> {
            try {
                handler.handle(context);
            } catch (FaultyPackException e) {
                context.status(422).json(Map.of("errors", json.toMessages(e.problems())));
            }
        };
    }

    private PackFiles applyEdits(EditorRequest request) {
        PackFiles files = PackFiles.read(workspace.pack.folder());
        for (PackDirectoryWriter.Edit edit : request.listEdits()) {
            files = files.with(edit.name(), edit.text());
        }
        return files;
    }

    void open(Context context) {
        context.json(json.readStoredFiles());
    }

    void lint(Context context) {
        EditorRequest request = Http.readJson(context, EditorRequest.class);
        context.json(json.toJson(PackAuthoringService.lint(applyEdits(request)), request.needsWords()));
    }

    void runCases(Context context) {
        context.json(json.toJson(PackAuthoringService.test(applyEdits(Http.readJson(context, EditorRequest.class)))));
    }

    void setParameter(Context context) {
        EditorRequest request = Http.readJson(context, EditorRequest.class);
        PackFiles draft = applyEdits(request);
        JsonNode value = JsonTree.of(new JsonDocumentTree(request.value()).root());
        ParameterChange change = new ParameterChange(
                request.id(), request.from().strip(), value, request.cite().strip());
        sendChangedFile(context, draft, change.applyTo(draft));
    }

    void revertParameter(Context context) {
        EditorRequest request = Http.readJson(context, EditorRequest.class);
        PackFiles draft = applyEdits(request);
        sendChangedFile(context, draft, ParameterChange.takeBack(request.id(), request.from(), draft));
    }

    /** Sends a file's new text, unless it adds a fault to {@code draft}. Nothing is saved. */
    private static void sendChangedFile(Context context, PackFiles draft, Map.Entry<String, String> file) {
        PackAuthoringService.requireNoNewFault(draft, draft.with(file.getKey(), file.getValue()));
        context.json(Map.of("file", file.getKey(), "text", file.getValue()));
    }

    /** Sends the report itself if the query has a {@code format}, and otherwise the URL of its page. */
    void studyImpact(Context context) throws IOException {
        String formatId = Http.getQuery(context, "format");
        Format format = formatId.isEmpty() ? Format.HTML : FormatJson.parse(formatId, FormatJson.FOR_IMPACT);
        ImpactResult impact = compare(Http.readJson(context, EditorRequest.class));
        byte[] report = OutputFile.bytes(out -> new ImpactReport(impact).write(new ReportTarget(out, format)));
        if (formatId.isEmpty()) {
            context.json(Map.of("url", previews.store(report), "formats", FormatJson.FOR_IMPACT));
        } else {
            Http.send(context, format.mediaType(), report);
        }
    }

    private ImpactResult compare(EditorRequest request) throws IOException {
        String typedYear = request.asYear().strip();
        if (!typedYear.isEmpty() && !typedYear.matches(WorkspaceContext.YEAR_PATTERN)) {
            throw HttpErrors.create(422, Names.quote(typedYear) + " is not a reporting year", "write it like 2026");
        }
        Integer asYear = typedYear.isEmpty() ? null : Integer.valueOf(typedYear);
        Pack draft = PackLoader.load(applyEdits(request));
        Checker after = Checker.trying(draft);
        Checker before = request.against().equals("saved")
                ? Checker.trying(PackLoader.load(workspace.pack.folder()))
                : ImpactAnalyzer.baseline(after);
        if (asYear != null) {
            after.pack().requireYear(asYear, "the year of the rules");
            before.pack().requireYear(asYear, "the year of the rules");
        }
        List<InputFile> files = workspace.index.items().stream()
                .filter(item -> item.is(FileClassification.Kind.SUBMISSION)
                        && item.problems().isEmpty())
                .map(item -> workspace.folder.input(item.name()))
                .toList();
        // The server's other packs of duties run on both sides, since the files may hold their logs.
        List<Pack> duties = workspace.pack.listOtherDuties(draft);
        return PackAuthoringService.impact(before.with(duties), after.with(duties), files, asYear);
    }

    /** One save at a time, so that what is validated is what is then on disk. A failing case does not prevent it. */
    synchronized void save(Context context) {
        EditorRequest request = Http.readJson(context, EditorRequest.class);
        PackFiles draft = applyEdits(request);
        PackAuthoringService.LintResult linted = PackAuthoringService.lint(draft);
        Pack loaded = linted.pack();
        if (loaded == null) {
            throw new FaultyPackException(linted.faults());
        }
        if (workspace.pack.canCheck()) {
            workspace.pack.requireUsable(loaded);
        }
        TestReport report = new PackTester(loaded).test(PackTestCase.of(draft));
        workspace.pack.change(() -> new PackDirectoryWriter(workspace.pack.folder()).save(request.listEdits()));
        context.json(new SaveResult(
                report.cases().size(), report.inherited(), report.failed().size(), json.readStoredFiles()));
    }
}
