package org.ventcheck.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code ventcheck} itself, and the list of its commands. */
@Command(
        name = "ventcheck",
        description = "Checks the methane and nmVOC that an offshore facility reports as vented and leaked.",
        footer = {
            "%nExample:%n  ventcheck check facilities/fpso.yaml",
            "%nExit codes: 0 conforms, 1 does not conform, 2 bad input, 3 faulty rule pack,%n4 a fault of ours."
        })
final class RootCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 98,
            description = "Show this help.")
    boolean help;

    @Option(names = "--verbose", scope = ScopeType.INHERIT, order = 99, description = "Log to standard error.")
    boolean verbose;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    /** Builds the command line. Only the command that {@code arguments} names is registered, which shortens startup. */
    static CommandLine commandLine(ConsoleStreams streams, String... arguments) {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("check", CheckCommand.class);
        commands.put("explain", ExplainCommand.class);
        commands.put("fleet", FleetCommand.class);
        commands.put("request", RequestCommand.class);
        commands.put("diff", DiffCommand.class);
        commands.put("casebook", CasebookCommand.class);
        commands.put("estimate", EstimateCommand.class);
        commands.put("calc", CalcCommand.class);
        commands.put("new", NewCommand.class);
        commands.put("convert", ConvertCommand.class);
        commands.put("schema", SchemaCommand.class);
        commands.put("rules", RulesCommand.class);
        commands.put("serve", ServeCommand.class);
        if (arguments.length > 0 && commands.containsKey(arguments[0])) {
            commands.keySet().retainAll(List.of(arguments[0]));
        }
        CommandLine root = new CommandLine(new RootCommand(), new ExecutableCommand.Factory(streams));
        String version = RootCommand.class.getPackage().getImplementationVersion();
        root.getCommandSpec().version("ventcheck " + Objects.requireNonNullElse(version, "(not packaged)"));
        commands.forEach(root::addSubcommand);
        return root;
    }
}
