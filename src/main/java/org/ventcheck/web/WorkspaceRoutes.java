package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.PathStrings;
import org.ventcheck.workspace.UploadImporter;
import org.ventcheck.workspace.WorkspaceIndex;
import org.ventcheck.workspace.WorkspaceSettings;

/** Changes the served directory, waits for its changes, and downloads its files. */
record WorkspaceRoutes(WorkspaceContext workspace) {
    /** A long poll is answered this often, so that no proxy closes its connection as idle. */
    private static final int POLL_SECONDS = 20;

    /**
     * Uploaded files. They replace none of the files in {@code with}, and with {@code beside} none at all.
     *
     * @param targets by file name, the id of the target that the user chose
     */
    private record DropRequest(List<Upload> files, List<String> with, boolean beside, Map<String, String> targets) {}

    private record FileRequest(List<String> names, String name, String version) {}

    /** A null component leaves that choice unchanged. */
    private record ChoiceRequest(
            @JsonSetter(nulls = Nulls.SET) @Nullable String gwp,
            @JsonSetter(nulls = Nulls.SET) @Nullable List<String> with) {}

    /** Runs one change at a time, so that two never both treat a file as new, and then notifies the open pages. */
    Handler change(Handler handler) {
        return context -> {
            synchronized (this) {
                try {
                    handler.handle(context.json(Map.of()));
                } finally {
                    workspace.watch.changed();
                }
            }
        };
    }

    void awaitChange(Context context) {
        String since = Http.getQuery(context, "since");
        context.future(() -> workspace
                .watch
                .after(since)
                .completeOnTimeout(since, POLL_SECONDS, TimeUnit.SECONDS)
                .thenAccept(stamp -> context.json(Map.of("stamp", stamp))));
    }

    /** Sends a file or one of its versions, named by its facility and year if it has them. */
    void download(Context context) throws IOException {
        String name = Http.getQuery(context, "name");
        String version = Http.getQuery(context, "version");
        byte[] bytes = version.isEmpty()
                ? workspace.folder.read(name).bytes()
                : workspace.folder.history().read(name, version);
        String fileName = PathStrings.lastStep(name);
        int dot = fileName.contains(".") ? fileName.lastIndexOf('.') : fileName.length();
        String stem = workspace.index.items().stream()
                .filter(item -> item.name().equals(name) && item.label().isKnown())
                .map(item -> item.label().stem())
                .findAny()
                .orElse(fileName.substring(0, dot));
        String suffix = version.replaceFirst("^0*(\\d+)-.*", "-version-$1");
        Http.sendAttachment(context, stem + suffix + fileName.substring(dot), bytes);
    }

    void addFiles(Context context) throws IOException {
        DropRequest request = Http.readJson(context, DropRequest.class);
        List<WorkspaceIndex.Item> items = workspace.index.items();
        List<String> protectedNames =
                request.beside() ? items.stream().map(WorkspaceIndex.Item::name).toList() : request.with();
        List<UploadImporter.Outcome> outcomes = new UploadImporter(
                        workspace.folder, items, protectedNames, workspace::getRules)
                .take(request.files().stream()
                        .map(file -> new UploadImporter.Upload(
                                file.name(),
                                file.size(),
                                file.content(),
                                request.targets().getOrDefault(file.name(), "")))
                        .toList());
        workspace.settings.changeNotTaken(
                outcomes.stream().map(UploadImporter.Outcome::offered).toList(),
                outcomes.stream().flatMap(each -> each.problems().stream()).toList());
        context.json(Map.of("outcomes", outcomes));
    }

    void removeFiles(Context context) {
        Http.readJson(context, FileRequest.class).names().forEach(workspace.folder::remove);
    }

    void restoreVersion(Context context) throws IOException {
        FileRequest request = Http.readJson(context, FileRequest.class);
        workspace.folder.restore(request.name(), request.version());
    }

    void updateChoices(Context context) {
        ChoiceRequest request = Http.readJson(context, ChoiceRequest.class);
        WorkspaceSettings.CheckOptions current = workspace.settings.choices();
        List<String> with = Objects.requireNonNullElse(request.with(), current.with());
        workspace.getRulesWith(with); // An unusable choice is refused here, so that it never locks the user out.
        workspace.settings.choose(
                new WorkspaceSettings.CheckOptions(Objects.requireNonNullElse(request.gwp(), current.gwp()), with));
    }

    void dismissRejected(Context context) {
        workspace.settings.changeNotTaken(
                Http.readJson(context, FileRequest.class).names(), List.of());
    }
}
