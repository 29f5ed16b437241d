package org.ventcheck.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;
import org.ventcheck.engine.HeapExhaustion;
import org.ventcheck.input.ReadProgressReporter;
import org.ventcheck.io.PathArgument;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.report.Terminal;
import picocli.CommandLine;

/** Starts the command line, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        boolean verbose = List.of(arguments).contains("--verbose");
        Logging.start(verbose);
        CdsArchiveBuilder.begin(arguments);
        System.exit(run(streams(verbose), arguments));
    }

    /** The launcher says how wide the terminal is, if standard error is one. A log would run into the bar. */
    private static ConsoleStreams streams(boolean verbose) {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        int width = verbose ? 0 : columns("ventcheck.progress");
        ProgressBar bar = ProgressBar.NONE;
        if (width > 0) {
            bar = new ProgressBar(err, width, () -> System.nanoTime() / 1_000_000);
            ReadProgressReporter.watchWith(bar);
            err = bar.sharing(err);
            out = columns("ventcheck.terminal") > 0 ? bar.sharing(out) : out;
        }
        return new ConsoleStreams(new BufferedOutputStream(out, 1 << 16), writer(err), terminal(), bar);
    }

    static int run(ConsoleStreams streams, String... arguments) {
        AtomicBoolean told = new AtomicBoolean();
        try {
            Handlers handlers = new Handlers(streams, told);
            int code = RootCommand.commandLine(streams, arguments)
                    .setOut(writer(streams.out()))
                    .setErr(streams.err())
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .registerConverter(Path.class, handlers)
                    .setParameterExceptionHandler(handlers)
                    .setExecutionExceptionHandler(handlers)
                    .execute(arguments);
            streams.out().flush();
            return code;
        } catch (IOException | RuntimeException | Error e) {
            return failed(e, streams, told);
        }
    }

    /** No lambdas, as Java would then leave these interfaces and all of picocli's converters out of its archive. */
    private record Handlers(ConsoleStreams streams, AtomicBoolean told)
            implements CommandLine.ITypeConverter<Path>,
                    CommandLine.IParameterExceptionHandler,
                    CommandLine.IExecutionExceptionHandler {
        @Override
        public Path convert(String name) {
            return path(name);
        }

        @Override
        public int handleParseException(CommandLine.ParameterException e, String[] given) {
            return misused(e, streams);
        }

        @Override
        public int handleExecutionException(Exception e, CommandLine line, CommandLine.ParseResult parsed) {
            return failed(e, streams, told);
        }
    }

    /** The launcher for Windows cannot tell a terminal from a pipe, and leaves that to Java. */
    @SuppressWarnings("SystemConsoleNull") // That launcher picks the console that is null for a pipe.
    private static int columns(String property) {
        return Integer.getInteger(
                property, Boolean.getBoolean("ventcheck.console") && System.console() != null ? 80 : 0);
    }

    /** A script's unset variable leaves an empty name, which Java would take for the current folder. */
    private static Path path(String name) {
        if (name.isEmpty()) {
            throw new CommandLine.TypeConversionException("the name is empty; write . for the current folder");
        }
        return PathArgument.of(name);
    }

    private static int misused(CommandLine.ParameterException e, ConsoleStreams streams) {
        streams.say("ventcheck: " + e.getMessage());
        if (!e.getCommandLine().getSubcommands().isEmpty() && !(e instanceof CommandLine.UnmatchedArgumentException)) {
            e.getCommandLine().usage(streams.err());
            return ExitCode.BAD_INPUT;
        }
        CommandLine.UnmatchedArgumentException.printSuggestions(e, streams.err());
        streams.say("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    /** A failed write fails again at the last flush, so {@code told} keeps it to one message. */
    private static int failed(Throwable e, ConsoleStreams streams, AtomicBoolean told) {
        if (e instanceof BadInputException bad) {
            streams.report(bad.problems());
            return ExitCode.BAD_INPUT;
        }
        if (e instanceof FaultyPackException faulty) {
            streams.report(faulty.problems());
            return ExitCode.FAULTY_PACK;
        }
        if (HeapExhaustion.isCauseOf(e)) {
            LoggerFactory.getLogger(Main.class).debug("The heap is full", e);
            streams.say("ventcheck: " + HeapExhaustion.MESSAGE + "; " + HeapExhaustion.REMEDY);
            return ExitCode.BAD_INPUT;
        }
        if (e instanceof IOException) {
            LoggerFactory.getLogger(Main.class).debug("A write failed", e);
            // A reader such as head closes the pipe when it has enough, and wants no complaint.
            if (!told.getAndSet(true) && !"Broken pipe".equals(e.getMessage())) {
                streams.say("ventcheck: the output could not be written: " + e.getMessage());
            }
            return ExitCode.BAD_INPUT;
        }
        LoggerFactory.getLogger(Main.class).error("Unexpected failure", e);
        streams.say("ventcheck: a fault of ours: " + e + "; run it again with --verbose and report what that shows");
        return ExitCode.OUR_FAULT;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    /** The launcher says how wide the terminal is, if standard output is one. */
    private static Terminal terminal() {
        int width = columns("ventcheck.terminal");
        boolean colour = !Boolean.getBoolean("ventcheck.console")
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
        return width <= 0 ? Terminal.PLAIN : new Terminal(Math.max(40, Math.min(width, 120)), colour);
    }
}
