package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.ventcheck.diff.SubmissionDiff;
import org.ventcheck.input.InputFile;
import org.ventcheck.report.diff.DiffReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ventcheck diff}. It exits with 0 whatever differs. */
@Command(
        description = "Show what differs between two versions of a facility's file.",
        footer = "%nExample:%n  ventcheck diff facilities/fleet/2023/andante.yaml"
                + " \\%n    facilities/fleet/2023/andante-revised.yaml")
final class DiffCommand extends ExecutableCommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier file, in any format.")
    Path older = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The later file, in any format.")
    Path newer = Path.of("");

    @Mixin
    CheckerOptions rules = new CheckerOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        output.chosen(streams);
        SubmissionDiff difference =
                SubmissionDiff.of(InputFile.read(older), InputFile.read(newer), rules.createChecker());
        output.write(
                streams,
                Stream.of(older, newer, rules.registerFile)
                        .filter(Objects::nonNull)
                        .toList(),
                new DiffReport(difference)::write);
        return ExitCode.OK;
    }
}
