package org.ventcheck.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.ventcheck.cli.Cli;

/** Runs a program, such as the launcher, as a process of its own. */
public final class ProcessRunner {
    public static final Path LAUNCHER = Path.of("ventcheck").toAbsolutePath();

    private ProcessRunner() {}

    /** Runs the launcher from the top of the checkout. */
    public static Cli ventcheck(Object... arguments) {
        return run(LAUNCHER, Path.of("."), Map.of(), arguments);
    }

    public static Cli run(Path program, Path folder, Map<String, String> environment, Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList())
                .directory(folder.toFile());
        builder.environment().putAll(environment);
        try {
            Path err = Files.createTempFile("ventcheck", ".err");
            try {
                Process process = builder.redirectError(err.toFile()).start();
                process.getOutputStream().close();
                String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                return new Cli(process.waitFor(), out, Files.readString(err));
            } finally {
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
