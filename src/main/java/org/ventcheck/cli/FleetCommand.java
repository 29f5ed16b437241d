package org.ventcheck.cli;

import java.io.IOException;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.report.Format;
import org.ventcheck.report.fleet.FleetReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ventcheck fleet}. */
@Command(
        description = "Rank, sum and compare many facilities and years.",
        footer = "%nExample:%n  ventcheck fleet facilities/fleet --register facilities/fleet/register.yaml")
final class FleetCommand extends ExecutableCommand {
    @Mixin
    FleetOptions input = new FleetOptions(this);

    @Mixin
    GwpOption gwp = new GwpOption();

    @Mixin
    FailOnOption failOn = new FailOnOption();

    @Mixin
    TablesOption tables = new TablesOption();

    @Mixin
    OutputOptions output = new OutputOptions().withPackTables();

    @Override
    public Integer call() throws IOException {
        Format format = output.chosen(streams);
        FleetResult fleet = input.judge(checker -> tables.applyTo(gwp.applyTo(checker), format, output.table));
        if (fleet == null) {
            return ExitCode.BAD_INPUT;
        }
        output.write(streams, input.files(), to -> new FleetReport(fleet, to.table(), tables.allTables).write(to));
        return input.paths.exitCode(failOn.exitCode(fleet::hasFindingAt));
    }
}
