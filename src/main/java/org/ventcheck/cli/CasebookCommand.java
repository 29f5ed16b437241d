package org.ventcheck.cli;

import picocli.CommandLine.Command;

/** {@code ventcheck casebook}, and the list of its commands. */
@Command(
        description = "Keep the regulator's record: what came in, what was decided, and closed years.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            CasebookReceiveCommand.class,
            CasebookQueryCommands.ShowStatus.class,
            CasebookWriteCommand.Decide.class,
            CasebookWriteCommand.Approve.class,
            CasebookWriteCommand.Withdraw.class,
            CasebookWriteCommand.Settle.class,
            CasebookLettersCommand.class,
            CasebookWriteCommand.Close.class,
            CasebookWriteCommand.Reopen.class,
            CasebookQueryCommands.Recalculate.class,
            CasebookQueryCommands.Log.class,
            CasebookQueryCommands.Verify.class,
            CasebookQueryCommands.Export.class
        },
        footer = "%nExample:%n  ventcheck casebook receive facilities/fleet%n  ventcheck casebook status --year 2024")
final class CasebookCommand {}
