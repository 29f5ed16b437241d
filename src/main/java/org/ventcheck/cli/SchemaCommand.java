package org.ventcheck.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.SubmissionGenerator;
import org.ventcheck.pack.Pack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ventcheck schema}. */
@Command(
        description = "Print the JSON Schema of a facility file, for editors.",
        footer = "%nExample:%n  ventcheck schema > no-m1771.schema.json")
final class SchemaCommand extends ExecutableCommand {
    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The reporting year. Default: the pack's latest rules.")
    @Nullable
    Integer year;

    @Mixin
    PackOptions rules = new PackOptions();

    @Override
    public Integer call() throws IOException {
        Pack pack = rules.loadPackWithDuties();
        SubmissionGenerator submissions = new SubmissionGenerator(pack);
        submissions.writeSchema(year == null ? pack.latest() : submissions.edition(year), streams.out());
        return ExitCode.OK;
    }
}
