package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.problem.Location;
import org.ventcheck.report.letter.LetterFormat;
import org.ventcheck.report.letter.LetterModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ventcheck request}. It exits with 0 whatever the verdict. */
@Command(
        description = "Draft a request to one facility's operator, in Markdown, text or Word.",
        footer = {
            "%nGive the whole fleet to include the findings across years and facilities.",
            "%nExample:%n  ventcheck request facilities/fleet --facility rondo --out rondo.md"
        })
final class RequestCommand extends ExecutableCommand {
    @Mixin
    FleetOptions input = new FleetOptions(this);

    @Option(names = "--facility", paramLabel = "ID", description = "The facility, if the files hold several.")
    @Nullable
    String facility;

    @Option(names = "--year", paramLabel = "YEAR", description = "The reporting year. Default: its latest.")
    @Nullable
    Integer year;

    @Option(names = "--field", paramLabel = "NAME", description = "The field, if the facility has a file for each.")
    @Nullable
    String field;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the draft here: .md, .txt or .docx.")
    @Nullable
    Path file;

    @Override
    public Integer call() throws IOException {
        LetterFormat format = LetterFormat.forFileName(file == null ? "" : Location.nameOf(file));
        FleetResult fleet = input.judge(UnaryOperator.identity());
        if (fleet == null || fleet.entries().isEmpty()) {
            return ExitCode.BAD_INPUT;
        }
        LetterModel letter = LetterModel.forSubmission(fleet.entry(facility, year, field), fleet.basis());
        if (file == null) {
            format.render(letter, streams.out());
        } else {
            ReportOverwriteGuard.write(file, input.files(), out -> format.render(letter, out));
        }
        return input.paths.exitCode(ExitCode.OK);
    }
}
