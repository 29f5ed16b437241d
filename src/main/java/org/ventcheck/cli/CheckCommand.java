package org.ventcheck.cli;

import java.io.IOException;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.check.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ventcheck check}. */
@Command(
        description = "Check facility files against a rule pack.",
        footer = "%nExample:%n  ventcheck check facilities/ --out report.html")
final class CheckCommand extends ExecutableCommand {
    @Mixin
    FacilityPaths paths = new FacilityPaths(this);

    @Mixin
    FailOnOption failOn = new FailOnOption();

    @Mixin
    CheckerOptions rules = new CheckerOptions();

    @Mixin
    GwpOption gwp = new GwpOption();

    @Mixin
    TablesOption tables = new TablesOption();

    @Mixin
    OutputOptions output = new OutputOptions().withPackTables();

    private int exitCode = ExitCode.OK;

    @Override
    public Integer call() throws IOException {
        if (!paths.find(rules.registerFile)) {
            return ExitCode.BAD_INPUT;
        }
        Checker checker = tables.applyTo(gwp.applyTo(rules.createChecker()), output.chosen(streams), output.table);
        output.write(streams, paths.listInputs(), to -> {
            ReportWriter<FileResult> report = CheckReport.open(checker.basis(), to, "", tables.allTables);
            paths.each(checker::check, result -> {
                if (result instanceof Assessment assessment) {
                    exitCode = Math.max(exitCode, failOn.exitCode(assessment::anyPackHasFindingAt));
                }
                report.write(result);
            });
            report.finish();
        });
        return paths.exitCode(exitCode);
    }
}
