package org.ventcheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.input.FileFormat;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionGenerator;
import org.ventcheck.io.OutputFile;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ventcheck new}. */
@Command(
        description = "Write a blank survey, or next year's from this year's.",
        footer = {
            "%nExamples:%n  ventcheck new --type fpso --year 2025 --out survey.xlsx",
            "  ventcheck new --from facilities/fpso.yaml --out fpso-2025.yaml"
        })
final class NewCommand extends ExecutableCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The file to write: .xlsx, .yaml, .csv or .json.")
    Path target = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description =
                    "Keep this file's survey, routing, methods and approvals, and blank its yearly amounts and claims.")
    @Nullable
    Path from;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "The kind of facility, such as fixed (the default) or fpso.")
    @Nullable
    String type;

    @Option(names = "--id", paramLabel = "ID", description = "The facility's id. Default: my-facility.")
    @Nullable
    String id;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The reporting year. Default: last year; with --from, the year after that file's.")
    @Nullable
    Integer year;

    @Mixin
    ForceOption force = new ForceOption();

    @Mixin
    PackOptions rules = new PackOptions();

    @Override
    public Integer call() {
        if (from != null && (type != null || id != null)) {
            throw new BadInputException(
                    "--from", "the facility's id and type come from this file", "leave out --id and --type");
        }
        FileFormat format = force.formatOf(target);
        Pack pack = rules.loadPackWithDuties();
        SubmissionGenerator submissions = new SubmissionGenerator(pack);
        SubmissionGenerator.Content content = from == null
                ? submissions.blank(
                        id == null || id.isBlank() ? "my-facility" : id, type, year == null ? lastYear(pack) : year)
                : submissions.rolled(InputFile.read(from), year);
        String schema = submissions.schemaName();
        OutputFile.write(
                target,
                from == null ? List.of() : FacilityFiles.withAttachment(List.of(from), target),
                out -> format.writeForm(content.tree(), content.edition(), content.units(), schema, out));
        streams.say(
                "Wrote " + Location.nameOf(target) + " for "
                        + content.edition().year() + ". "
                        + (from == null
                                ? "See that its facility id, type and year are right, and answer the survey."
                                : "Fill in the year's amounts, and review what was kept: gas compositions, shares and evidence."));
        content.doubts().warnings(Location.nameOf(target)).forEach(streams::warn);
        Path beside = target.resolveSibling(schema);
        if (format == FileFormat.YAML && (force.given || !Files.exists(beside))) {
            OutputFile.write(beside, List.of(target), out -> submissions.writeSchema(content.edition(), out));
            streams.say("Wrote " + Location.nameOf(beside) + ", from which editors complete it.");
        }
        return ExitCode.OK;
    }

    private static int lastYear(Pack pack) {
        int last = Year.now(ZoneId.systemDefault()).getValue() - 1;
        return Math.max(pack.years().from(), Math.min(last, pack.years().until()));
    }
}
