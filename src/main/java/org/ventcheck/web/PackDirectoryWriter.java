package org.ventcheck.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.Sha256;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.Names;

/** Writes edited files into a pack's folder: all of them or none, and nowhere else. */
record PackDirectoryWriter(Path folder, FileMover mover) {
    private static final Pattern NAME = Pattern.compile(
            "([\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]*/){0,8}[\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]*\\.(drl|ya?ml)");

    /**
     * A file's new text.
     *
     * @param base the {@link #fingerprint} of the text that was edited; empty for a new file
     */
    record Edit(String name, String base, String text) {
        Edit {
            if (!NAME.matcher(name).matches()) {
                throw HttpErrors.create(
                        400,
                        Names.quote(name) + " cannot be a file of the pack",
                        "name it like compliance/mine.drl or parameters/mine.yaml");
            }
            text = text.replace("\r\n", "\n");
        }
    }

    /** Puts a written file in its place. */
    interface FileMover {
        void move(Path from, Path to) throws IOException;
    }

    /** A file on its way. {@code backup} holds what it replaces, if anything. */
    private record StagedFile(
            Path target, Path draft, @Nullable Path backup) {}

    PackDirectoryWriter(Path folder) {
        this(folder, OutputFile::move);
    }

    static String fingerprint(String text) {
        return Sha256.of(text.replace("\r\n", "\n"));
    }

    /**
     * Writes every file beside its place first, and only then moves them in. If a move fails, the earlier ones are undone.
     *
     * @throws io.javalin.http.HttpResponseException if a file lies behind a link, has changed since it was read, or cannot be written
     */
    void save(List<Edit> edits) {
        Deque<Path> created = new ArrayDeque<>();
        Deque<StagedFile> moved = new ArrayDeque<>();
        try {
            List<StagedFile> staged = new ArrayList<>();
            for (Edit edit : edits) {
                staged.add(stage(edit, created));
            }
            for (StagedFile file : staged) {
                mover.move(file.draft(), file.target());
                moved.push(file);
            }
        } catch (IOException e) {
            undo(moved, created);
            throw HttpErrors.create(
                    500, "nothing is saved: " + e, "check that the pack's folder has room and may be written to");
        } finally {
            // Of the directories that were created, only those that ended up empty will go.
            created.forEach(path -> path.toFile().delete());
        }
    }

    private StagedFile stage(Edit edit, Deque<Path> created) throws IOException {
        Path target = resolveTarget(edit.name(), created);
        String before = Files.exists(target) ? TextDecoder.decode(UserFiles.readAllBytes(target)) : null;
        String onDisk = before == null ? "" : fingerprint(before);
        // The same save twice, as from two tabs, is no conflict.
        if (!onDisk.equals(edit.base()) && !onDisk.equals(fingerprint(edit.text()))) {
            throw HttpErrors.create(
                    409,
                    edit.name() + " has changed on disk since you began to edit it, so nothing is saved",
                    "open it under Files, and choose which text to keep");
        }
        String text = before != null && before.contains("\r\n") ? edit.text().replace("\n", "\r\n") : edit.text();
        Path draft = OutputFile.draft(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        created.push(draft);
        if (before == null) {
            return new StagedFile(target, draft, null);
        }
        Path backup = OutputFile.hiddenBeside(target);
        created.push(backup);
        return new StagedFile(target, draft, Files.copy(target, backup, StandardCopyOption.COPY_ATTRIBUTES));
    }

    /** Walks down to a file, making folders as it goes, and through no link or junction. */
    private Path resolveTarget(String name, Deque<Path> created) throws IOException {
        Path at = folder.toRealPath();
        for (Path part : at.getFileSystem().getPath(name)) {
            if (!Files.exists(at)) {
                created.push(Files.createDirectory(at));
            }
            at = at.resolve(part);
            if (Files.isSymbolicLink(at)
                    || (Files.exists(at, LinkOption.NOFOLLOW_LINKS)
                            && !at.toRealPath().equals(at))) {
                throw HttpErrors.create(
                        403,
                        name + " is a link or lies behind one, so nothing is saved",
                        "replace the link with a copy, or edit that file where it is");
            }
        }
        return at;
    }

    private static void undo(Deque<StagedFile> moved, Deque<Path> created) {
        try {
            for (StagedFile file : moved) {
                if (file.backup() == null) {
                    Files.delete(file.target());
                } else {
                    OutputFile.move(file.backup(), file.target());
                }
            }
        } catch (IOException e) {
            created.clear();
            throw HttpErrors.create(
                    500,
                    "the save failed halfway and could not be undone: " + e,
                    "restore the pack from the hidden .tmp files beside those that you edited");
        }
    }
}
