package org.ventcheck.cli;

import java.io.IOException;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.TerminalWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ventcheck rules lint}. */
@Command(
        name = "lint",
        description = "Find the mistakes in a rule pack, without running it.",
        footer = "%nExample:%n  ventcheck rules lint --rules proposal")
final class RulesLintCommand extends ExecutableCommand {
    @Mixin
    RulesOption rules = new RulesOption();

    @Mixin
    PositionalPackArgumentValidator bare = new PositionalPackArgumentValidator();

    @Override
    public Integer call() throws IOException {
        bare.refuse();
        PackAuthoringService.LintResult linted = PackAuthoringService.lint(rules.files());
        Pack pack = linted.pack();
        if (pack == null) {
            throw new FaultyPackException(linted.faults());
        }
        TerminalWriter out = streams.text();
        out.paragraph(0, pack.label() + ": no faults", TerminalWriter.Style.GOOD);
        out.paragraph(0, pack.provenance(), TerminalWriter.Style.DIM);
        for (Problem advice : linted.advice()) {
            out.line("advice: " + advice, TerminalWriter.Style.DOUBTFUL);
        }
        out.flush();
        return ExitCode.OK;
    }
}
