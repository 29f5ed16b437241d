package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.OutputFile;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;

/** A report may replace an older one, but no facility file or register, which share their extensions with reports. */
final class ReportOverwriteGuard {
    private ReportOverwriteGuard() {}

    static void write(Path target, Collection<Path> inputs, OutputFile.Content content) {
        OutputFile.write(target, FacilityFiles.withAttachment(inputs, target), out -> {
            if (holdsData(target)) {
                throw new BadInputException(
                        target, "the report would overwrite a facility file or a register", "name another file");
            }
            content.writeTo(out);
        });
    }

    private static boolean holdsData(Path file) throws IOException {
        if (!Files.isReadable(file)
                || !InputFile.isReadable(Location.nameOf(file))
                || Files.size(file) > Limits.FILE_BYTES) {
            return false;
        }
        InputFile old = InputFile.read(file);
        return old.isSubmission() || old.isRegister();
    }
}
