package org.ventcheck.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ventcheck.problem.BadInputException;

/**
 * Opens every file whose path comes from a user, and refuses the casebook that this process uses. Closing any descriptor
 * of a file releases all of the process's POSIX locks on it, so a plain read would let two writers corrupt the database.
 */
public final class UserFiles {
    private static final Set<Path> RESERVED_PATHS = ConcurrentHashMap.newKeySet();

    private UserFiles() {}

    /** Reserves {@code database}, which need not exist yet, and its journal for SQLite until the process exits. */
    public static void reserveDatabase(Path database) {
        RESERVED_PATHS.add(resolveLinks(database));
        RESERVED_PATHS.add(getJournalPath(database));
    }

    /** Returns the path of the rollback journal, which SQLite puts beside the target of a symbolic link. */
    public static Path getJournalPath(Path database) {
        Path target = resolveLinks(database);
        return target.resolveSibling(target.getFileName() + "-journal");
    }

    /** Tests whether {@code path} is a reserved database or its journal, under any name or link. It opens nothing. */
    public static boolean isReserved(Path path) {
        return !RESERVED_PATHS.isEmpty()
                && (RESERVED_PATHS.contains(resolveLinks(path))
                        || RESERVED_PATHS.stream().anyMatch(reserved -> isSameFile(reserved, path)));
    }

    /**
     * Returns {@code path}, for a caller that will read, replace, move or delete it.
     *
     * @throws BadInputException if it is a reserved database or its journal
     */
    public static Path requireUnreserved(Path path) {
        if (isReserved(path)) {
            throw new BadInputException(
                    path,
                    "this is the casebook in use or its journal, which only SQLite may open",
                    "name another file");
        }
        return path;
    }

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        return Files.newInputStream(requireUnreserved(path), options);
    }

    public static SeekableByteChannel newByteChannel(Path path) throws IOException {
        return Files.newByteChannel(requireUnreserved(path));
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        return Files.readAllBytes(requireUnreserved(path));
    }

    private static boolean isSameFile(Path first, Path second) {
        try {
            return Files.exists(first) && Files.isSameFile(first, second);
        } catch (IOException e) {
            return false; // second does not exist
        }
    }

    /** Returns the real path of as much of {@code path} as exists, followed by the rest. */
    private static Path resolveLinks(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null ? absolute : resolveLinks(parent).resolve(parent.relativize(absolute));
        }
    }
}
