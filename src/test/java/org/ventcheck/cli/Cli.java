package org.ventcheck.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.ventcheck.report.Terminal;

/** Runs the command line inside the test's own process. */
public record Cli(int exit, String out, String err) {
    public static Cli run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new ConsoleStreams(out, new PrintWriter(err, true), Terminal.PLAIN),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(StandardCharsets.UTF_8), err.toString());
    }

    /** Standard output, read as JSON. */
    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException("Not JSON: " + out + err, e);
        }
    }
}
