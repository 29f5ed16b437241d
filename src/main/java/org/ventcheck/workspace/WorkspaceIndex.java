package org.ventcheck.workspace;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.ExportInspector;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.BatchExecutor;
import org.ventcheck.io.PathStrings;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;

/** Knows what each file of a folder is, and opens only those that have changed. */
public final class WorkspaceIndex {
    /** Some file systems date a file to the nearest two seconds, so one this young may change and keep its date. */
    private static final Duration TIMESTAMP_RESOLUTION = Duration.ofSeconds(3);

    /** Matches a path in one of the directories in which the survey stores attachments. */
    private static final Pattern ATTACHMENT_PATH = Pattern.compile("(?i)(^|/)(readings|logs)/[^/]+$");

    private final Workspace directory;
    private Map<String, CacheEntry> known = Map.of();

    /**
     * One file.
     *
     * @param fingerprint its SHA-256; for one that was not read, its size and date
     * @param problems why it could not be read
     * @param named the files that it draws on, by their paths from its own folder
     */
    public record Item(
            String name, String fingerprint, FileClassification label, List<Problem> problems, List<String> named) {
        Item(String name, String fingerprint, FileClassification label, List<Problem> problems) {
            this(name, fingerprint, label, problems, List.of());
        }

        /** Whether it names the file at the workspace path {@code path}. */
        boolean refersTo(String path) {
            return named.stream().anyMatch(each -> (PathStrings.above(name) + each).equalsIgnoreCase(path));
        }

        public boolean is(FileClassification.Kind kind) {
            return label.kind() == kind;
        }
    }

    private record CacheEntry(DirectoryScan.ScannedFile found, Instant read, Item item) {}

    public WorkspaceIndex(Workspace directory) {
        this.directory = directory;
    }

    /** The folder's files as they are now, by name. */
    public synchronized List<Item> items() throws IOException {
        Map<String, CacheEntry> previous = known;
        List<CacheEntry> files =
                BatchExecutor.map(directory.scan().files(), file -> refresh(file, previous.get(file.name())));
        known = files.stream().collect(Collectors.toMap(each -> each.found().name(), each -> each));
        List<Item> items = files.stream().map(CacheEntry::item).toList();
        Set<String> attached = items.stream()
                .flatMap(item -> item.named().stream().map(name -> PathStrings.above(item.name()) + name))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return items.stream()
                .map(item ->
                        !item.label().isKnown() && attached.contains(item.name().toLowerCase(Locale.ROOT))
                                ? new Item(item.name(), item.fingerprint(), FileClassification.OTHER, List.of())
                                : item)
                .toList();
    }

    /** Returns {@code before} if the file cannot have changed since, and otherwise reads it. */
    private CacheEntry refresh(DirectoryScan.ScannedFile file, @Nullable CacheEntry before) {
        if (before != null
                && before.found().equals(file)
                && (before.item().problems().isEmpty() || file.size() > Workspace.limit(file.name()))
                && Duration.between(file.modified(), before.read()).abs().compareTo(TIMESTAMP_RESOLUTION) > 0) {
            return before;
        }
        return new CacheEntry(file, Instant.now(), readItem(file, before));
    }

    private Item readItem(DirectoryScan.ScannedFile found, @Nullable CacheEntry before) {
        String name = found.name();
        String metadataFingerprint = found.size() + " " + found.modified();
        FileClassification label =
                FileClassification.mayCount(name) ? FileClassification.UNKNOWN : FileClassification.OTHER;
        if (!found.ordinary()) {
            Problem problem = new Problem(
                    Location.wholeFile(name),
                    "this is a link, or something else that cannot be opened here",
                    "copy the files themselves into the folder");
            return new Item(name, metadataFingerprint, label, List.of(problem));
        }
        if (label.kind() == FileClassification.Kind.OTHER) {
            return new Item(name, metadataFingerprint, label, List.of());
        }
        try {
            StoredFile file = directory.read(name);

            if (before != null && before.item().fingerprint().equals(file.sha256())) {
                return before.item();
            }
            InputFile input = directory.input(file);
            FileClassification own = FileClassification.of(input, file.bytes());
            if (own.equals(FileClassification.UNKNOWN) && input.mayBeAttachment() && isDataTable(name)) {
                own = FileClassification.OTHER;
            }
            return new Item(
                    name,
                    file.sha256(),
                    own,
                    List.of(),
                    own.version().facility().isEmpty() ? List.of() : input.named());
        } catch (BadInputException e) {
            return found.size() > Workspace.limit(name) && isDataTable(name)
                    ? new Item(name, metadataFingerprint, FileClassification.OTHER, List.of())
                    : new Item(name, metadataFingerprint, label, e.problems());
        }
    }

    /** Whether a file that names no facility is an export or a log, as opposed to a damaged submission. */
    private boolean isDataTable(String name) {
        if (Workspace.isEditable(name) || InputFile.isZip(name)) {
            return false;
        }
        try {
            return ATTACHMENT_PATH.matcher(name).find()
                    || ExportInspector.firstDated(directory.attachmentsOf(name), PathStrings.lastStep(name))
                            .isDated();
        } catch (BadInputException e) {
            return false;
        }
    }
}
