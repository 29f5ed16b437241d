package org.ventcheck.io;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.List;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    /** Writes the content to the stream that it is given. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Some content, in memory. */
    public static byte[] bytes(Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toByteArray();
    }

    /** Writes a file that is made from no other, and any folders above it that are missing. */
    public static void create(Path target, byte[] bytes) throws IOException {
        if (target.getParent() != null) {
            Files.createDirectories(target.getParent());
        }
        write(target, List.of(), out -> out.write(bytes));
    }

    /**
     * Writes beside the target, then moves the result into its place. A file that is replaced keeps its permissions.
     *
     * @param inputs files that the target must not be
     * @throws BadInputException if it is one of them, or cannot be written
     */
    public static void write(Path target, Collection<Path> inputs, Content content) {

        try {
            boolean exists = Files.exists(target);
            // These names lead to whatever file the shell has opened, such as a log that is being added to.
            boolean stream = Location.nameOf(target).matches("/dev/(stdout|stderr|fd/\\d+)");
            if (stream || (exists && !Files.isRegularFile(target))) {
                throw new BadInputException(target, "this is not an ordinary file", "name a file to write");
            }
            for (Path input : exists ? inputs : List.<Path>of()) {
                if (Files.exists(input) && Files.isSameFile(input, target)) {
                    throw new BadInputException(target, "the output would overwrite an input", "name another file");
                }
            }
            replace(exists ? target.toRealPath() : target.toAbsolutePath(), content);
        } catch (TemporaryDirectoryException e) {
            throw new BadInputException(
                    target, TemporaryDirectoryException.problem(), TemporaryDirectoryException.REMEDY);
        } catch (IOException e) {
            throw new BadInputException(
                    target,
                    "the file cannot be written",
                    "check that its folder exists, has room and may be written to");
        }
    }

    /** Puts the content in the target's place, whatever is there. The caller words any failure. */
    public static void replace(Path target, Content content) throws IOException {
        Path draft = draft(target, content);
        try {
            move(draft, target);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Writes the content under a hidden name beside the target, with the target's permissions, and returns that name. */
    public static Path draft(Path target, Content content) throws IOException {
        UserFiles.requireUnreserved(target);
        TemporaryFiles.clearBeside(target);
        Path draft = hiddenBeside(target);
        // A run that is stopped, as by Ctrl+C, never gets to the finally below.
        draft.toFile().deleteOnExit();
        boolean whole = false;
        try {
            try (FileOutputStream file =
                    new FileOutputStream(Files.createFile(draft).toFile())) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                OutputStream out = new BufferedOutputStream(file);
                // Some writers close their stream, and only an open file can be synced.
                content.writeTo(CloseShieldOutputStream.wrap(out));
                out.flush();
                // Otherwise a power cut after the rename can leave an empty file under the target's name.
                file.getFD().sync();
            }
            whole = true;
            return draft;
        } finally {
            if (!whole) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** A new name in the target's folder, which no reader of folders takes up. */
    public static Path hiddenBeside(Path target) {
        return TemporaryFiles.beside(target);
    }

    /** Puts a written file in the target's place in one step. */
    public static void move(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
}
