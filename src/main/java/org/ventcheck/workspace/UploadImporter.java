package org.ventcheck.workspace;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.FileFormat;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.RegisterReader;
import org.ventcheck.io.PathStrings;
import org.ventcheck.io.Sha256;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.version.SubmissionVersion;
import org.ventcheck.version.VersionPolicy;
import org.ventcheck.workspace.FileClassification.Kind;
import org.ventcheck.workspace.UploadTarget.Action;
import org.ventcheck.workspace.WorkspaceIndex.Item;

/**
 * Stores one upload in the directory. A file overwrites those that it supersedes with the same revision, whatever their
 * names, but never one of the same upload. Lower revisions stay, as the fleet compares with them. Two things are
 * overwritten only at the user's choice: an attachment that a facility file outside the upload reads, and an editable survey by a
 * file that is not editable.
 */
public final class UploadImporter {

    private final Workspace directory;
    private final List<Item> storedItems;
    private final Set<String> protectedNames;
    private final Supplier<Checker> checker;
    private final AttachmentPathIndex attachmentPaths = new AttachmentPathIndex();

    /** The files of the upload, by their names there in lower case. */
    private final Map<String, ClassifiedUpload> uploadedByName = new HashMap<>();

    /** The attachments of the uploaded files that await the user's choice, which must not be stored without them. */
    private final Set<ClassifiedUpload> deferredAttachments = new HashSet<>();

    /**
     * An uploaded file, under its own name or its path from the dropped directory.
     *
     * @param bytes null if they were not sent, as for a file that is too large; only then does {@code size} count
     * @param target the {@link UploadTarget#id} that the user chose; empty if none
     */
    @SuppressWarnings("ArrayRecordComponent") // offers are never compared
    public record Upload(String name, long size, byte @Nullable [] bytes, String target) {
        public Upload(String name, long size, byte @Nullable [] bytes) {
            this(name, size, bytes, "");
        }
    }

    /** What was done with a file. */
    public enum Result {
        ADDED,
        REPLACED,
        ALREADY_THERE,
        /** Not stored, until it is uploaded again with one of its targets. */
        UNDECIDED,
        NOT_TAKEN
    }

    /**
     * What became of one offer.
     *
     * @param file its name in the folder; empty if it was not taken
     * @param displaced the names of the files that it superseded; empty if none
     * @param targets the choices if the result is {@link Result#UNDECIDED}, and otherwise the one that was used, if any
     */
    public record Outcome(
            String offered,
            Result result,
            String file,
            String displaced,
            List<Problem> problems,
            List<UploadTarget> targets) {
        Outcome(String offered, Result result, String file, String displaced, List<Problem> problems) {
            this(offered, result, file, displaced, problems, List.of());
        }

        static Outcome createUndecided(String offered, List<UploadTarget> targets) {
            return new Outcome(offered, Result.UNDECIDED, "", "", List.of(), targets);
        }
    }

    private record ClassifiedUpload(
            String name, InputFile input, FileClassification label, String sha256, List<String> named, String target) {}

    /**
     * Begins a drop.
     *
     * @param protectedNames the files that it must leave, such as those that an earlier part of it brought
     * @param checker gives the rules that decide whether a register or a facility file is readable
     */
    public UploadImporter(
            Workspace directory, List<Item> storedItems, Collection<String> protectedNames, Supplier<Checker> checker) {
        this.directory = directory;
        this.storedItems = new ArrayList<>(storedItems);
        this.protectedNames = new HashSet<>(protectedNames);
        this.checker = checker;
    }

    /** Takes what it can. One file's fault stops no other. */
    public List<Outcome> take(List<Upload> offers) throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        List<ClassifiedUpload> files = new ArrayList<>();
        for (Upload upload : offers) {
            try {
                files.add(labelOffer(upload));
            } catch (BadInputException e) {
                outcomes.add(new Outcome(upload.name, Result.NOT_TAKEN, "", "", e.problems()));
            }
        }
        files.forEach(file -> uploadedByName.put(file.name().toLowerCase(Locale.ROOT), file));
        Set<String> names = new HashSet<>();
        Set<String> contents = new HashSet<>();
        for (Item item : storedItems) {
            names.add(PathStrings.lastStep(item.name()));
            contents.add(item.fingerprint());
            if (protectedNames.contains(item.name())) {
                // It came with an earlier part of this drop, and may have been set apart then.
                String subdirectoryPattern =
                        "(?<![^/])" + Pattern.quote(item.label().stem()) + "(-\\d+)?/(?=[^/]*$)";
                attachmentPaths.addFacilityFile(
                        item.name().replaceFirst(subdirectoryPattern, ""), item.name(), item.named());
            }
        }
        // Facility files say where the others belong. Of twins, the one that is there, or has that name, goes first.
        files.sort(Comparator.<ClassifiedUpload, Boolean>comparing(
                        file -> !file.label().isKnown())
                .thenComparing(file -> !contents.contains(file.sha256()))
                .thenComparing(file -> !names.contains(PathStrings.lastStep(file.name()))));
        for (ClassifiedUpload file : files) {
            try {
                Outcome outcome = take(file);
                if (outcome.result() == Result.UNDECIDED) {
                    file.named().forEach(name -> deferredAttachments.add(findAttachment(file, name)));
                } else {
                    protectedNames.add(outcome.file());
                    attachmentPaths.addFacilityFile(file.name(), outcome.file(), file.named());
                }
                outcomes.add(outcome);
            } catch (BadInputException e) {
                Problem cause = e.problems().get(0);
                Problem problem = new Problem(Location.wholeFile(file.name()), cause.message(), cause.remedy());
                outcomes.add(new Outcome(file.name(), Result.NOT_TAKEN, "", "", List.of(problem)));
            }
        }
        return outcomes;
    }

    private Outcome take(ClassifiedUpload file) throws IOException {
        boolean isSelfDescribing = file.label().isKnown() || file.label().kind() == Kind.REGISTER;
        List<String> named = isSelfDescribing ? List.of() : attachmentPaths.findPaths(file.name());
        AttachmentImporter attachments =
                new AttachmentImporter(directory, file.name(), file.input().bytes(), file.target());
        if (!named.isEmpty()) {
            return attachments.storeWithFacilityFile(
                    named,
                    storedItems.stream()
                            .filter(item -> !protectedNames.contains(item.name()))
                            .toList());
        }
        if (deferredAttachments.contains(file)) {
            return Outcome.createUndecided(file.name(), List.of());
        }
        List<UploadTarget> targets =
                isSelfDescribing ? List.of() : UploadTarget.findAttachments(file.name(), storedItems, directory);
        if (!targets.isEmpty()) {
            return attachments.storeAlone(targets);
        }
        if (file.label().kind() == Kind.OTHER) {
            throw unsupportedFormat(file.name());
        }
        List<Item> same = findStored(item -> item.fingerprint().equals(file.sha256()), file.name());
        return same.isEmpty()
                ? store(file)
                : new Outcome(file.name(), Result.ALREADY_THERE, same.get(0).name(), "", List.of());
    }

    private static BadInputException unsupportedFormat(String name) {
        return new BadInputException(
                name,
                "Ventcheck does not read this kind of file",
                "a facility file is a workbook (.xlsx), is in CSV, YAML or JSON, or is a zip of one with its exports");
    }

    private ClassifiedUpload labelOffer(Upload upload) {

        boolean isCandidate = FileClassification.mayCount(upload.name);
        if ((upload.bytes == null ? upload.size : upload.bytes.length) > Limits.FILE_BYTES) {
            throw isCandidate
                    ? new BadInputException(
                            upload.name,
                            "the file is larger than the limit of 20 MB",
                            "if it is a meter's export or a zip, copy it into the folder yourself")
                    : unsupportedFormat(upload.name);
        }
        if (upload.bytes == null) {
            throw new BadInputException(
                    upload.name,
                    "the browser could not read the file",
                    "close it in other programs, and drop it again");
        }
        InputFile file = new InputFile(upload.name, upload.bytes);
        FileClassification label = isCandidate ? FileClassification.of(file, upload.bytes) : FileClassification.OTHER;
        if (label.kind() == Kind.REGISTER) {
            RegisterReader.read(file, checker.get().pack());
        }
        return new ClassifiedUpload(
                upload.name,
                file,
                label,
                Sha256.of(upload.bytes),
                label.isKnown() ? file.named() : List.of(),
                upload.target);
    }

    private Outcome store(ClassifiedUpload file) throws IOException {
        byte[] bytes = file.input().bytes();
        List<Item> superseded = findSuperseded(file);
        if (superseded.isEmpty()) {
            String name = directory.add(choosePath(file), bytes).name();
            if (!file.label().awaitedExports().isEmpty()) {
                storedItems.add(new Item(name, file.sha256(), file.label(), List.of(), file.named()));
            }
            return new Outcome(file.name(), Result.ADDED, name, "", List.of());
        }
        UploadTarget survey = superseded.stream()
                .filter(item -> Workspace.isEditable(item.name()) && !Workspace.isEditable(file.name()))
                .map(item -> new UploadTarget(Action.REPLACE, item.name(), item.label(), item.name()))
                .findFirst()
                .orElse(null);
        if (survey != null && !survey.id().equals(file.target())) {
            return Outcome.createUndecided(file.name(), List.of(survey));
        }
        List<String> names = superseded.stream().map(Item::name).toList();
        StoredFile stored = FileFormat.of(names.get(0)).equals(FileFormat.of(file.name()))
                ? directory.overwrite(names.get(0), bytes)
                : directory.add(PathStrings.above(names.get(0)) + PathStrings.lastStep(file.name()), bytes);
        names.stream().filter(name -> !name.equals(stored.name())).forEach(directory::remove);
        storedItems.removeAll(superseded);
        return new Outcome(file.name(), Result.REPLACED, stored.name(), String.join(", ", names), List.of());
    }

    /** A new file gets a folder of its own where it would overwrite another submission's exports, or read them. */
    private String choosePath(ClassifiedUpload file) {
        // A dropped directory keeps its layout. A single facility file goes into the directory of its year.
        boolean single = file.label().isKnown() && !file.name().contains("/");
        String defaultPath =
                WorkspacePaths.harmless((single ? file.label().version().year() + "/" : "") + file.name());
        String parent = PathStrings.above(defaultPath);
        for (int number = 1; hasAttachmentClash(file, parent); number++) {
            parent = PathStrings.above(defaultPath) + file.label().stem() + (number == 1 ? "" : "-" + number) + "/";
        }
        return parent + PathStrings.lastStep(defaultPath);
    }

    private boolean hasAttachmentClash(ClassifiedUpload file, String parent) {
        return file.named().stream()
                .anyMatch(name -> storedItems.stream()
                        .filter(item -> item.refersTo(parent + name))
                        .anyMatch(item -> !mayShare(file, name, parent, item)));
    }

    /** Two files share an export that is the same for both. A revision that brings none goes on with the old one. */
    private boolean mayShare(ClassifiedUpload file, String name, String parent, Item other) {
        ClassifiedUpload uploaded = findAttachment(file, name);
        if (uploaded == null) {
            SubmissionVersion version = file.label().version();
            return other.label().version().belongsTo(version.facility(), version.year())
                    && !VersionPolicy.isConflict(version, other.label().version());
        }
        StoredFile stored = directory.find(parent + name);
        return stored != null && stored.sha256().equals(uploaded.sha256());
    }

    /** Returns the file of this upload that {@code file} refers to as {@code name}, or null. */
    private @Nullable ClassifiedUpload findAttachment(ClassifiedUpload file, String name) {
        String offered = (PathStrings.above(file.name()) + name).toLowerCase(Locale.ROOT);
        return uploadedByName.getOrDefault(offered, uploadedByName.get(PathStrings.lastStep(offered)));
    }

    /** Returns the stored files that {@code file} overwrites, the one whose name it takes first. */
    private List<Item> findSuperseded(ClassifiedUpload file) {
        List<Item> candidates = findStored(item -> !protectedNames.contains(item.name()), file.name());
        if (file.label().kind() == Kind.REGISTER) {
            return candidates.stream()
                    .filter(item -> item.is(Kind.REGISTER))
                    .limit(1)
                    .toList();
        }
        SubmissionVersion version = file.label().version();
        List<Item> superseded = candidates.stream()
                .filter(item -> VersionPolicy.supersedes(version, item.label().version(), true))
                .filter(item -> item.label().version().revision() == version.revision()
                        || !isReadable(directory.input(item.name())))
                .toList();
        return superseded.isEmpty() || isReadable(openInPlaceOf(file, superseded.get(0))) ? superseded : List.of();
    }

    /** Opens {@code file} with the attachments that it would have after overwriting {@code predecessor}. */
    private InputFile openInPlaceOf(ClassifiedUpload file, Item predecessor) {
        Attachments stored = new DirectoryAttachmentResolver(directory.paths(), PathStrings.above(predecessor.name()));
        return new InputFile(file.name(), file.input().bytes(), (name, namedAt) -> {
            ClassifiedUpload uploaded = findAttachment(file, name);
            return uploaded == null
                    ? stored.open(name, namedAt)
                    : new ByteArrayInputStream(uploaded.input().bytes());
        });
    }

    private boolean isReadable(InputFile file) {
        return !(checker.get().check(file) instanceof UnreadableFile);
    }

    /** The files that pass a test, those with the offer's name first. */
    private List<Item> findStored(Predicate<Item> test, String offeredName) {
        String uploaded = PathStrings.lastStep(offeredName);
        return storedItems.stream()
                .filter(test)
                .sorted(Comparator.comparing(
                        item -> !PathStrings.lastStep(item.name()).equals(uploaded)))
                .toList();
    }
}
