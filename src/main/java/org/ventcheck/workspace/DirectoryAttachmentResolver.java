package org.ventcheck.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ventcheck.input.Attachments;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/**
 * The files that a facility file of the folder may name: those in and below its own folder.
 *
 * @param parent that folder's name with a slash after it; empty at the top
 */
record DirectoryAttachmentResolver(WorkspacePaths paths, String parent) implements Attachments {
    @Override
    public InputStream open(String name, Location namedAt) throws IOException {
        Path file;
        try {
            file = paths.file(shown(name));
        } catch (BadInputException e) {
            throw new BadInputException(
                    namedAt,
                    Names.quote(name) + " does not lie in or below the facility file's folder",
                    "move it there, and name it like readings/vent.csv");
        }
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    namedAt, "there is no file " + Names.quote(name), "add it to the folder as " + shown(name));
        }
        return UserFiles.newInputStream(file);
    }

    @Override
    public String shown(String name) {
        return parent + name.replace('\\', '/').replaceFirst("^(\\./)+", "");
    }

    @Override
    public long size(String name) {
        try {
            return paths.file(shown(name)).toFile().length();
        } catch (BadInputException e) {
            return 0;
        }
    }
}
