package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ventcheck.authoring.PackScaffolder;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.problem.Location;
import org.ventcheck.report.TerminalWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ventcheck rules new}. */
@Command(
        name = "new",
        description = "Start a pack of your own, with one working rule and its cases.",
        footer = "%nExample:%n  ventcheck rules new proposal")
final class RulesNewCommand extends ExecutableCommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder. Its name becomes the pack's id.")
    Path folder = Path.of("");

    @Option(
            names = "--extends",
            paramLabel = "PACK",
            description = "The pack to extend: a built-in one's id, or a folder. Default: no-m1771.")
    String parent = BuiltInPacks.DEFAULT;

    @Option(
            names = "--duties",
            description = "Write a pack of duties, which gives a verdict of its own beside that method's.")
    boolean duties;

    @Override
    public Integer call() throws IOException {
        List<Path> files = PackScaffolder.write(folder, parent, duties);
        TerminalWriter out = streams.text();
        out.paragraph(0, (duties ? "Wrote a pack of duties for " : "Wrote a pack that extends ") + parent + ":");
        for (Path file : files) {
            out.line("  " + Location.nameOf(file), TerminalWriter.Style.PLAIN);
        }
        out.line("Next: ventcheck rules test --rules " + Location.nameOf(folder), TerminalWriter.Style.PLAIN);
        out.flush();
        return ExitCode.OK;
    }
}
