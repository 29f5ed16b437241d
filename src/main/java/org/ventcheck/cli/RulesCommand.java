package org.ventcheck.cli;

import picocli.CommandLine.Command;

/** {@code ventcheck rules}, and the list of its commands. */
@Command(
        description = "List, lint, test and start rule packs, and see what a change would do.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            RulesNewCommand.class,
            RulesListCommand.class,
            RulesLintCommand.class,
            RulesTestCommand.class,
            RulesImpactCommand.class,
            RulesReferenceCommand.class,
            RulesUpgradeCommand.class
        },
        footer = "%nExample:%n  ventcheck rules new proposal%n  ventcheck rules test --rules proposal")
final class RulesCommand {}
