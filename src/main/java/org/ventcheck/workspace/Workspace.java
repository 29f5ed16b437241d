package org.ventcheck.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.FileFormat;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.PathStrings;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;

/**
 * Reads and changes the files of a user's folder. A file is written whole, only over the content that its writer has
 * seen, and only after that content is in the history. It is safe to share between threads.
 */
public final class Workspace {
    private static final Logger LOG = LoggerFactory.getLogger(Workspace.class);

    /** Of what one writer saves within this time, the history keeps the last. */
    private static final Duration EDIT_SESSION_DURATION = Duration.ofMinutes(1);

    private static final long MAX_CACHED_BYTES = 32L * 1024 * 1024;

    private final WorkspacePaths paths;
    private final FileHistory history;
    private final Map<String, EditSession> editSessions = new HashMap<>();

    /** What each file last held, for the history to get when another program overwrites or deletes it. */
    private final Map<String, StoredFile> cachedContents = new HashMap<>();

    private long cachedByteCount;

    private record EditSession(String writer, Instant began, FileHistory.Version last) {}

    /** The folder is made when the first file is written to it. */
    public Workspace(Path root) {
        this.paths = new WorkspacePaths(root);
        this.history = new FileHistory(paths);
    }

    public Path root() {
        return paths.root();
    }

    public FileHistory history() {
        return history;
    }

    /** The most bytes that are read of a file. A zip holds exports too. */
    static int limit(String name) {
        return InputFile.isZip(name) ? (int) Limits.SUBMISSION_BYTES : Limits.FILE_BYTES;
    }

    /** A workbook or a CSV file may hold formulas, columns and sheets of the user's, which we could not write back. */
    public static boolean isEditable(String name) {
        FileFormat format = FileFormat.of(name).orElse(FileFormat.XLSX);
        return format == FileFormat.YAML || format == FileFormat.JSON;
    }

    boolean exists(String name) {
        return Files.exists(paths.file(name), LinkOption.NOFOLLOW_LINKS);
    }

    /** Whether the file {@code name} exists and holds exactly {@code bytes}. */
    public boolean hasContent(String name, byte[] bytes) throws IOException {
        Path path = paths.file(name);
        return Files.isRegularFile(path)
                && Files.size(path) == bytes.length
                && Arrays.equals(UserFiles.readAllBytes(path), bytes);
    }

    WorkspacePaths paths() {
        return paths;
    }

    /** The files that are there now. */
    synchronized DirectoryScan scan() throws IOException {
        DirectoryScan scan = DirectoryScan.of(paths);
        Set<String> names =
                scan.files().stream().map(DirectoryScan.ScannedFile::name).collect(Collectors.toSet());
        for (String name : List.copyOf(cachedContents.keySet())) {
            if (!names.contains(name)) {
                recordExternalChange(name, null);
            }
        }
        long stale = Instant.now().minus(EDIT_SESSION_DURATION).toEpochMilli();
        for (Path draft : scan.drafts()) {
            if (draft.toFile().lastModified() < stale && !draft.toFile().delete()) {
                LOG.debug("The draft {} is left", draft);
            }
        }
        return scan;
    }

    /**
     * A file, or null if there is none.
     *
     * @throws BadInputException if it cannot be read, or the name is not that of a file inside the folder
     */
    public synchronized @Nullable StoredFile find(String name) {
        Path path = paths.file(name);

        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInputException(name, "this is not an ordinary file", "choose a file from the list");
        }
        try (InputStream in = UserFiles.newInputStream(path)) {
            byte[] bytes = in.readNBytes(limit(name) + 1);
            if (bytes.length > limit(name)) {
                throw tooLarge(name);
            }
            return recordExternalChange(
                    name,
                    new StoredFile(name, bytes, Files.getLastModifiedTime(path).toInstant()));
        } catch (NoSuchFileException e) {
            return recordExternalChange(name, null);
        } catch (IOException e) {
            throw new BadInputException(
                    name, "the file cannot be read", "check that you may read it, and that no program has locked it");
        }
    }

    /**
     * A file that must be there.
     *
     * @throws BadInputException if it is not, or cannot be read
     */
    public StoredFile read(String name) {
        StoredFile file = find(name);
        if (file == null) {
            throw new BadInputException(
                    name, "this file is not in the folder", "look for it under Removed files on the first page");
        }
        return file;
    }

    /** A file that must be there, as the readers take it. */
    public InputFile input(String name) {
        return input(read(name));
    }

    /** The same for one that has been read. */
    public InputFile input(StoredFile file) {
        return new InputFile(
                file.name(), file.bytes(), new DirectoryAttachmentResolver(paths, PathStrings.above(file.name())));
    }

    /** The files that a facility file of this name may draw on. */
    public Attachments attachmentsOf(String name) {
        return InputFile.isZip(name)
                ? input(name).attachments()
                : new DirectoryAttachmentResolver(paths, PathStrings.above(name));
    }

    /** Writes a new file, under the wanted name or else the first like it that is free. */
    public synchronized StoredFile add(String requestedName, byte[] bytes) throws IOException {
        String first = WorkspacePaths.harmless(requestedName);
        String name = first;
        for (int number = 2; Files.exists(root().resolve(name), LinkOption.NOFOLLOW_LINKS); number++) {
            name = PathStrings.numbered(first, number);
        }
        return replace(name, "", bytes, "");
    }

    /**
     * Stores an export or a log in {@code subdirectory} beside {@code survey}, unless a file of its name holds the same
     * bytes. None is ever overwritten, as another survey or an earlier version may name it.
     *
     * @return its path from the survey's directory
     */
    public synchronized String addAttachment(String survey, String subdirectory, String offeredName, byte[] bytes) {
        String parent = PathStrings.above(read(survey).name());
        String first =
                subdirectory + "/" + WorkspacePaths.harmless(PathStrings.lastStep(offeredName.replace('\\', '/')));
        try {
            for (int number = 1; ; number++) {
                String name = PathStrings.numbered(first, number);
                Path path = paths.file(parent + name);
                if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                    OutputFile.create(path, bytes);
                    return name;
                } else if (hasContent(parent + name, bytes)) {
                    return name;
                }
            }
        } catch (IOException e) {
            throw cannotChange(parent + first);
        }
    }

    /**
     * Gives a file new content.
     *
     * @param base the SHA-256 of the content that the writer has seen; empty if the writer takes the file to be missing
     * @param writer tells one series of small changes from another; empty for a change that stands alone
     * @throws ConcurrentEditException if the file holds something else
     */
    public synchronized StoredFile replace(String name, String base, byte[] bytes, String writer) throws IOException {
        StoredFile old = find(name);
        StoredFile updated = new StoredFile(name, bytes, Instant.now());
        if (old != null && old.sha256().equals(updated.sha256())) {
            return old;
        }
        if (!base.equals(old == null ? "" : old.sha256())) {
            throw new ConcurrentEditException(name);
        }
        if (bytes.length > limit(name)) {
            throw tooLarge(name);
        }
        Path path = paths.file(name);
        try {
            if (old != null) {
                history.keep(old);
            }
            OutputFile.create(path, bytes);
        } catch (IOException | BadInputException e) {
            throw cannotChange(name);
        }
        updateCache(name, updated);
        // A file that is new has nothing to lose until it changes, unless it is being typed.
        if (old != null || !writer.isEmpty()) {
            recordVersion(updated, base, writer);
        }
        return updated;
    }

    private void recordVersion(StoredFile updated, String base, String writer) throws IOException {
        FileHistory.Version version = history.keep(updated);
        EditSession before = editSessions.remove(updated.name());
        boolean continuesSession = before != null
                && before.writer().equals(writer)
                && before.last().isOf(base)
                && before.began().plus(EDIT_SESSION_DURATION).isAfter(updated.saved());
        if (before != null && continuesSession) {
            history.forget(updated.name(), before.last());
            editSessions.put(updated.name(), new EditSession(writer, before.began(), version));
        } else if (!writer.isEmpty()) {
            editSessions.put(updated.name(), new EditSession(writer, updated.saved(), version));
        }
    }

    /** Takes a file out of the folder, and into the history. One that is not there is left at that. */
    public synchronized void remove(String name) {
        StoredFile file = find(name);
        if (file != null) {
            try {
                history.keep(file);
                Files.delete(paths.file(name));
            } catch (IOException | BadInputException e) {
                throw cannotChange(name);
            }
            updateCache(name, null);
            editSessions.remove(name);
        }
    }

    /** Makes a version the file's content. What the file holds now becomes a version. */
    public synchronized StoredFile restore(String name, String version) throws IOException {
        return overwrite(name, history.read(name, version));
    }

    /** Replaces whatever the file holds, which becomes a version. */
    synchronized StoredFile overwrite(String name, byte[] bytes) throws IOException {
        StoredFile current = find(name);
        return replace(name, current == null ? "" : current.sha256(), bytes, "");
    }

    private static BadInputException tooLarge(String name) {
        return new BadInputException(
                name,
                "the file is larger than the limit of " + limit(name) / (1024 * 1024) + " MB",
                "remove what is not facility data");
    }

    private static BadInputException cannotChange(String name) {
        return new BadInputException(
                name,
                "the file cannot be changed",
                "close it in other programs, and check that the folder has room and may be written to");
    }

    private @Nullable StoredFile recordExternalChange(String name, @Nullable StoredFile now) {
        StoredFile before = updateCache(name, now);
        // An editor may empty a file before it writes it.
        if (before != null
                && before.bytes().length > 0
                && (now == null || !before.sha256().equals(now.sha256()))) {
            try {
                if (Files.isDirectory(root())) {
                    history.keep(before);
                }
            } catch (IOException | BadInputException e) {
                LOG.info("No version of {} could be kept: {}", name, e.toString());
            }
        }
        return now;
    }

    private @Nullable StoredFile updateCache(String name, @Nullable StoredFile now) {
        StoredFile before = cachedContents.remove(name);
        cachedByteCount -= before == null ? 0 : before.bytes().length;
        if (now != null && cachedByteCount + now.bytes().length <= MAX_CACHED_BYTES) {
            cachedContents.put(name, now);
            cachedByteCount += now.bytes().length;
        }
        return before;
    }
}
