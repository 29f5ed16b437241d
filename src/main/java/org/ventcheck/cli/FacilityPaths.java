package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.io.BatchExecutor;
import org.ventcheck.problem.Problem;
import picocli.CommandLine.Parameters;

/** The facility files that a command is given, and whether all of them could be read. */
final class FacilityPaths {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Facility files, or folders to search with their subfolders.")
    List<Path> paths = new ArrayList<>();

    private final ExecutableCommand command;
    private List<Path> files = List.of();
    private @Nullable Path registerFile;
    private boolean faulty;

    FacilityPaths(ExecutableCommand command) {
        this.command = command;
    }

    /** Searches the paths, says what was passed over and what went wrong, and tells whether there is any file. */
    boolean find(@Nullable Path register) {
        FacilityFiles found = FacilityFiles.find(paths, register);
        found.passedOver().forEach(command.streams::say);
        report(found.problems());
        files = found.files();
        registerFile = register;
        return !files.isEmpty();
    }

    List<Path> files() {
        return files;
    }

    /** The files and the register, which an output must not overwrite. */
    List<Path> listInputs() {
        return Stream.concat(files.stream(), Stream.ofNullable(registerFile)).toList();
    }

    /** Works through the files, with a progress bar if standard error is a terminal, and reports the unreadable. */
    <T> void each(Function<Path, T> work, BatchExecutor.Sink<T> sink) throws IOException {
        BatchExecutor.run(files, work, command.streams.progress().<T>counting(files.size(), result -> {
            if (result instanceof UnreadableFile unreadable) {
                report(unreadable.problems());
            }
            sink.accept(result);
        }));
    }

    void report(List<Problem> problems) {
        command.streams.report(problems);
        faulty |= !problems.isEmpty();
    }

    /** The given exit code, unless some path or file could not be read. */
    int exitCode(int otherwise) {
        return faulty ? ExitCode.BAD_INPUT : otherwise;
    }
}
