package org.ventcheck.workspace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ventcheck.io.PathStrings;
import org.ventcheck.io.Sha256;
import org.ventcheck.workspace.UploadImporter.Outcome;
import org.ventcheck.workspace.UploadImporter.Result;
import org.ventcheck.workspace.UploadTarget.Action;
import org.ventcheck.workspace.WorkspaceIndex.Item;

/**
 * Stores one uploaded export or log, or leaves its destination for the user to choose.
 *
 * @param chosenTargetId the {@link UploadTarget#id} that the user chose; empty if none
 */
@SuppressWarnings("ArrayRecordComponent") // instances are never compared
record AttachmentImporter(Workspace workspace, String uploadName, byte[] content, String chosenTargetId) {
    /** Stores it at the {@code paths} that the upload's facility files name, unless that changes one of {@code otherSurveys}. */
    Outcome storeWithFacilityFile(List<String> paths, List<Item> otherSurveys) throws IOException {
        List<UploadTarget> otherReaders = findOtherReaders(paths, otherSurveys);
        return otherReaders.isEmpty()
                        || otherReaders.stream().anyMatch(each -> each.id().equals(chosenTargetId))
                ? write(paths)
                : Outcome.createUndecided(uploadName, otherReaders);
    }

    /** Finds those of {@code otherSurveys} whose readings a write to {@code paths} would change. */
    private List<UploadTarget> findOtherReaders(List<String> paths, List<Item> otherSurveys) throws IOException {
        List<UploadTarget> readers = new ArrayList<>();
        for (String path : paths) {
            if (workspace.exists(path) && !workspace.hasContent(path, content)) {
                otherSurveys.stream()
                        .filter(item -> item.refersTo(path))
                        .forEach(
                                item -> readers.add(new UploadTarget(Action.REPLACE, item.name(), item.label(), path)));
            }
        }
        return readers;
    }

    /** Writes it to each of {@code paths}. What they held stays in the history. */
    private Outcome write(List<String> paths) throws IOException {
        Result result = Result.ALREADY_THERE;
        for (String name : paths) {
            StoredFile old = workspace.find(name);
            if (old == null || !old.sha256().equals(Sha256.of(content))) {
                workspace.overwrite(name, content);
                result = old == null ? Result.ADDED : Result.REPLACED;
            }
        }
        String first = paths.get(0);
        return new Outcome(uploadName, result, first, result == Result.REPLACED ? first : "", List.of());
    }

    /** Stores an attachment that came without its facility file, if the user chose a target or only one is plausible. */
    Outcome storeAlone(List<UploadTarget> targets) throws IOException {
        UploadTarget target = targets.stream()
                .filter(each -> each.id().equals(chosenTargetId))
                .findAny()
                .orElse(null);
        if (target == null) {
            target = targets.get(0);
            for (UploadTarget each : targets) {
                if (each.action() == Action.REPLACE && workspace.hasContent(each.path(), content)) {
                    return target.action() == Action.REPLACE
                            ? new Outcome(uploadName, Result.ALREADY_THERE, each.path(), "", List.of())
                            : Outcome.createUndecided(uploadName, targets);
                }
            }
            if (!target.isUnambiguous(uploadName, targets)) {
                return Outcome.createUndecided(uploadName, targets);
            }
        }
        if (target.action() != Action.SUPPLY) {
            return write(List.of(target.path()));
        }
        String path = PathStrings.above(target.survey())
                + AwaitedExports.supplyExport(workspace, target.survey(), target.path(), uploadName, content);
        return new Outcome(uploadName, Result.ADDED, path, "", List.of(), List.of(target));
    }
}
