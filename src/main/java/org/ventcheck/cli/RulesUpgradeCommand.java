package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ventcheck.pack.Manifest;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackUpgrade;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.report.TerminalWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ventcheck rules upgrade}. */
@Command(
        name = "upgrade",
        description = "Rewrite a rule pack in the current format, keeping its comments and its results.",
        footer = "%nExample:%n  ventcheck rules upgrade proposal")
final class RulesUpgradeCommand extends ExecutableCommand {
    @Parameters(paramLabel = "DIR", description = "The pack's folder.")
    Path directory = Path.of("");

    @Override
    public Integer call() throws IOException {
        List<String> changes;
        try {
            changes = PackUpgrade.upgrade(BuiltInPacks.locate(directory));
        } catch (IOException e) {
            throw new BadInputException(
                    directory, "the pack cannot be written", "check that you may write there, and run this again");
        }
        TerminalWriter out = streams.text();
        String summary = changes.isEmpty() ? " has format " + Manifest.FORMAT + " already." : " is upgraded:";
        out.line(Location.nameOf(directory) + summary, TerminalWriter.Style.GOOD);
        for (String change : changes) {
            out.line("  " + change, TerminalWriter.Style.PLAIN);
        }
        out.flush();
        return ExitCode.OK;
    }
}
