package org.ventcheck.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.ventcheck.input.FileFormat;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import picocli.CommandLine.Option;

/** Leave to write over a file that someone may have filled in. */
final class ForceOption {
    @Option(names = "--force", description = "Overwrite the file if it exists.")
    boolean given;

    /** The format that a file is to be written in, once it is sure that the file may be. */
    FileFormat formatOf(Path target) {
        FileFormat format = FileFormat.toWrite(Location.nameOf(target));
        requireFree(target);
        return format;
    }

    void requireFree(Path target) {
        if (!given && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(
                    target, "the file exists already", "name another, or add --force to overwrite it");
        }
    }
}
