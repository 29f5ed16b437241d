package org.ventcheck.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.Terminal;
import org.ventcheck.report.TerminalWriter;

/** Where a command writes: results to {@code out}, everything else to {@code err}. */
record ConsoleStreams(OutputStream out, PrintWriter err, Terminal terminal, ProgressBar progress) {
    ConsoleStreams(OutputStream out, PrintWriter err, Terminal terminal) {
        this(out, err, terminal, ProgressBar.NONE);
    }

    /** Streams that lead nowhere. */
    static ConsoleStreams silent() {
        return new ConsoleStreams(
                OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter()), Terminal.PLAIN);
    }

    TerminalWriter text() {
        return new TerminalWriter(out, terminal);
    }

    void say(String line) {
        err.println(Terminal.harmless(line));
        err.flush();
    }

    void warn(Problem doubt) {
        say("warning: " + doubt);
    }

    /** Prints the lint warnings of {@code pack}, and returns it. */
    Pack printWarnings(Pack pack) {
        pack.warnings().forEach(this::warn);
        return pack;
    }

    void report(List<Problem> problems) {
        problems.forEach(problem -> say(problem.toString()));
    }
}
