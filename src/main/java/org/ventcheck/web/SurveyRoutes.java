package org.ventcheck.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ventcheck.input.FileFormat;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionGenerator;
import org.ventcheck.input.form.PendingAmounts;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.PathStrings;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.tree.JsonTree;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.YamlPatch;
import org.ventcheck.version.SubmissionVersion;
import org.ventcheck.version.VersionPolicy;
import org.ventcheck.workspace.FileClassification;
import org.ventcheck.workspace.StoredFile;
import org.ventcheck.workspace.Workspace;
import org.ventcheck.workspace.WorkspaceIndex.Item;

/** What the guided survey asks of the server. A survey is a file of the folder, and a draft is its tree on a page. */
record SurveyRoutes(WorkspaceContext workspace) {
    /**
     * A survey as a page holds it.
     *
     * @param text the YAML that it was opened from, if any
     * @param base the hash of the file that it was opened from
     * @param writer identifies the tab that edits it
     */
    private record Draft(String file, JsonNode tree, String text, String base, String writer) {}

    private static FileFormat formatOf(String name) {
        return FileFormat.of(name).orElse(FileFormat.XLSX);
    }

    void getCatalogue(Context context) {
        context.json(CatalogueJson.of(
                workspace.getEdition(Http.getQuery(context, "year")).catalogue()));
    }

    void check(Context context) throws IOException {
        Draft draft = Http.readJson(context, Draft.class);
        JsonDocumentTree tree = new JsonDocumentTree(draft.tree(), draft.file());
        context.json(SurveyCheck.of(tree, workspace.folder.attachmentsOf(draft.file()), workspace.getChecker()));
    }

    void open(Context context) {
        String name = Http.getQuery(context, "file");
        StoredFile file = workspace.folder.find(name);
        JsonObject survey = new JsonObject()
                .put("folder", workspace.folder.root().toString())
                .put("sha", file == null ? "" : file.sha256())
                .put("editable", Workspace.isEditable(name));
        try {
            if (file != null) {
                survey.put("tree", JsonTree.of(PendingAmounts.marked(readTree(file))));
                survey.put("text", formatOf(name) == FileFormat.YAML ? TextDecoder.decode(file.bytes()) : "");
            }
        } catch (BadInputException e) {
            survey.put("problems", e.problems());
        }
        context.json(survey);
    }

    /** A file with wrong values opens, so that they can be put right. One that would lose a part does not. */
    private Node readTree(StoredFile stored) {
        InputFile file = workspace.folder.input(stored);
        Problems problems = new Problems();
        Node tree = file.tree(problems);
        problems.throwIfAny();
        if (!(tree instanceof Node.Mapping) || file.isRegister()) {
            throw new BadInputException(
                    stored.name(), "this is not a facility file", "open another, or start a new survey");
        }
        return tree;
    }

    void save(Context context) throws IOException {
        Draft draft = Http.readJson(context, Draft.class);
        if (!Workspace.isEditable(draft.file())) {
            throw HttpErrors.create(422, "the form changes only YAML and JSON files", "change this file in Excel");
        }
        byte[] bytes = serialise(draft, formatOf(draft.file()));
        StoredFile saved = workspace.folder.replace(draft.file(), draft.base(), bytes, draft.writer());
        workspace.watch.changed();
        context.json(Map.of("sha", saved.sha256()));
    }

    void download(Context context) throws IOException {
        Draft draft = Http.readJson(context, Draft.class);
        FileFormat format = FileFormat.toWrite("survey." + Http.getQuery(context, "format", "yaml"));
        byte[] bytes = serialise(draft, format);
        FileClassification label = FileClassification.of(new JsonDocumentTree(draft.tree()).root());
        Http.sendAttachment(context, (label.isKnown() ? label.stem() : "survey") + format.extension(), bytes);
    }

    /** A draft that was opened from YAML is written as that same text, changed only where its answers are. */
    private byte[] serialise(Draft draft, FileFormat format) throws IOException {
        Node tree = PendingAmounts.listed(new JsonDocumentTree(draft.tree()).root());
        if (!(JsonTree.of(tree) instanceof ObjectNode values)) {
            throw HttpErrors.badRequest("the draft is not a facility file");
        }
        String text = draft.text();
        return format == FileFormat.YAML && !text.isEmpty()
                ? YamlPatch.apply(text, draft.file(), values).getBytes(StandardCharsets.UTF_8)
                : serialise(tree, format);
    }

    private byte[] serialise(Node tree, FileFormat format) throws IOException {
        return OutputFile.bytes(out -> format.write(
                tree,
                workspace.getEdition(
                        String.valueOf(SubmissionVersion.parse(tree).year())),
                out));
    }

    void create(Context context) throws IOException {
        Node tree = new JsonDocumentTree(Http.readJson(context, Draft.class).tree()).root();
        FileClassification label = FileClassification.of(tree);
        if (!label.isKnown()) {
            throw HttpErrors.create(
                    422, "a survey needs a facility id and a reporting year", "write the year like 2024");
        }
        Pack rules = workspace.getRules().pack();
        if (!WorkspaceContext.covers(rules, String.valueOf(label.version().year()))) {
            throw new BadInputException(
                    List.of(rules.notCovered(label.version().year(), Location.wholeFile("Reporting year"))));
        }
        addOnce(context, tree, label.version().year() + "/", 0);
    }

    void createNextYear(Context context) throws IOException {
        String name = Http.readJson(context, Draft.class).file();
        Node tree = new SubmissionGenerator(workspace.getRules().pack())
                .rolled(workspace.folder.input(name), null)
                .tree();
        int year = SubmissionVersion.parse(tree).year();
        addOnce(context, tree, PathStrings.above(name).replaceFirst("(?<![^/])" + (year - 1) + "/$", year + "/"), 0);
    }

    /** The next revision, as a file that the form can change. The file itself stays as it is. */
    void createRevision(Context context) throws IOException {
        String name = Http.readJson(context, Draft.class).file();
        if (InputFile.isZip(name)) {
            throw HttpErrors.create(
                    422, "the form cannot change what is in a zip", "unpack it, and add its files instead");
        }
        Node old = readTree(workspace.folder.read(name));
        int revision = SubmissionVersion.parse(old).revision() + 1;
        ObjectNode values = (ObjectNode) JsonTree.of(old);
        values.put("revision", String.valueOf(revision));
        addOnce(context, new JsonDocumentTree(values).root(), PathStrings.above(name), revision);
    }

    /** Adds a survey, unless the folder has one for its facility and year of at least this revision. */
    private synchronized void addOnce(Context context, Node tree, String directory, int revision) throws IOException {
        FileClassification label = FileClassification.of(tree);
        Optional<String> existing = workspace.index.items().stream()
                .filter(item -> VersionPolicy.isSameSubmission(item.label().version(), label.version()))
                .filter(item -> label.version().fields().isEmpty()
                        || item.label()
                                .version()
                                .fields()
                                .equals(label.version().fields()))
                .filter(item -> item.label().version().revision() >= revision)
                .max(Comparator.comparingInt(item -> item.label().version().revision()))
                .map(Item::name);
        String name = directory + label.stem() + (revision > 1 ? "-revision-" + revision : "") + ".yaml";
        String file = existing.isPresent()
                ? existing.get()
                : workspace.folder.add(name, serialise(tree, FileFormat.YAML)).name();
        workspace.watch.changed();
        context.json(Map.of("file", file, "existed", existing.isPresent()));
    }
}
