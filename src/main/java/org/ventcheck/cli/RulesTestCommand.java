package org.ventcheck.cli;

import java.io.IOException;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.authoring.cases.TestReport;
import org.ventcheck.report.pack.TestText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ventcheck rules test}. */
@Command(
        name = "test",
        description = "Run a rule pack's cases, and show which of its parent's it changes.",
        footer = "%nExample:%n  ventcheck rules test --rules proposal")
final class RulesTestCommand extends ExecutableCommand {
    @Mixin
    RulesOption rules = new RulesOption();

    @Mixin
    PositionalPackArgumentValidator bare = new PositionalPackArgumentValidator();

    @Override
    public Integer call() throws IOException {
        bare.refuse();
        TestReport report = PackAuthoringService.test(rules.files());
        streams.printWarnings(report.pack());
        TestText.write(streams.text(), report);
        return report.failed().isEmpty() ? ExitCode.OK : ExitCode.DOES_NOT_CONFORM;
    }
}
