package org.ventcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** The files in and below a facility file's folder. */
record DirectoryAttachments(Path facilityFile) implements Attachments {
    @Override
    public InputStream open(String name, Location namedAt) throws IOException {
        Path file = locate(name, namedAt);
        if (!Files.exists(file)) {
            throw new BadInputException(
                    namedAt, "there is no file " + Names.quote(name), "give its path from the facility file's folder");
        } else if (!Files.isRegularFile(file)) {
            throw new BadInputException(namedAt, Names.quote(name) + " is not an ordinary file", "name a file");
        }
        return UserFiles.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
    }

    /**
     * Where a named file lies, or would.
     *
     * @throws BadInputException if the way there leads through a link, which could lead anywhere
     */
    Path locate(String name, Location namedAt) throws IOException {
        Path file = Objects.requireNonNull(facilityFile.toAbsolutePath().getParent());
        for (String step : FileReferences.path(name, namedAt).split("/", -1)) {
            try {
                file = file.resolve(step);
            } catch (InvalidPathException e) {
                throw new BadInputException(
                        namedAt, Names.quote(name) + " cannot be a file's name on this system", "rename the file");
            }
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && isLink(file)) {
                throw new BadInputException(
                        namedAt,
                        Names.quote(name) + " is a link, or lies behind one",
                        "put the file itself in or below the facility file's folder");
            }
        }
        return file;
    }

    /** A junction on Windows is no symbolic link, but has another real path all the same. */
    private static boolean isLink(Path path) throws IOException {
        return Files.isSymbolicLink(path)
                || !Objects.equals(
                        path.toRealPath().getParent(),
                        Objects.requireNonNull(path.getParent()).toRealPath());
    }

    @Override
    public String shown(String name) {
        return Location.nameOf(facilityFile.resolveSibling("")).replaceFirst("[^/]$", "$0/") + name;
    }
}
