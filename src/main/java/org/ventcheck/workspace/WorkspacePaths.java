package org.ventcheck.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** Turns the names of a folder's files, such as {@code 2024/rondo.yaml}, into paths that stay inside it. */
final class WorkspacePaths {
    private static final Pattern NOT_ON_WINDOWS = Pattern.compile("[<>:\"|?*\\\\\\p{Cntrl}]");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    private static final int MAX_SEGMENT_LENGTH = 100;

    private final Path root;

    WorkspacePaths(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    Path root() {
        return root;
    }

    /** Whether a file or folder of this name is hidden, or is a spreadsheet's lock. */
    static boolean isHidden(String segment) {
        return segment.startsWith(".") || segment.startsWith("~$") || segment.equals("__MACOSX");
    }

    /**
     * The path of one of the user's files, which need not exist.
     *
     * @throws BadInputException if the name is hidden, leads out of the folder or leads through a link
     */
    Path file(String name) {
        try {
            Path path = root.resolve(name).normalize();
            if (path.startsWith(root)
                    && nameOf(path).equals(name)
                    && Stream.of(name.split("/", -1)).noneMatch(segment -> segment.isEmpty() || isHidden(segment))) {
                return UserFiles.requireUnreserved(requireNoLink(path));
            }
        } catch (InvalidPathException e) {
            throw outside(name);
        }
        throw outside(name);
    }

    /** A path among Ventcheck's own records. */
    Path own(String name) {
        return requireNoLink(root.resolve(FacilityFiles.RECORDS).resolve(name));
    }

    String nameOf(Path path) {
        return Location.nameOf(root.relativize(path));
    }

    private Path requireNoLink(Path path) {
        Path ancestor = path;
        while (ancestor != null && !ancestor.equals(root) && !Files.exists(ancestor, LinkOption.NOFOLLOW_LINKS)) {
            ancestor = ancestor.getParent();
        }
        try {
            if (ancestor != null
                    && (ancestor.equals(root)
                            || ancestor.toRealPath().equals(root.toRealPath().resolve(root.relativize(ancestor))))) {
                return path;
            }
        } catch (IOException e) {
            throw outside(nameOf(path));
        }
        throw outside(nameOf(path));
    }

    private static BadInputException outside(String name) {
        return new BadInputException(
                name, "this is not an ordinary file inside the folder", "copy the file itself into the folder");
    }

    /** A name from outside, made into one that every system can store inside a folder. */
    static String harmless(String name) {
        String plain = Stream.of(name.split("/", -1))
                .map(segment ->
                        NOT_ON_WINDOWS.matcher(segment).replaceAll("-").replaceAll("^([.\\s]|~\\$)+|[.\\s]+$", ""))
                .filter(segment -> !segment.isEmpty())
                .map(segment -> DEVICE.matcher(segment).matches() || isHidden(segment) ? "file-" + segment : segment)
                .map(segment -> segment.length() > MAX_SEGMENT_LENGTH
                        ? "file-" + segment.substring(segment.length() - 80)
                        : segment)
                .collect(Collectors.joining("/"));
        return plain.isEmpty() ? "file" : plain;
    }
}
