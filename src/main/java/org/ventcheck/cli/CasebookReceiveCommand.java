package org.ventcheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.CommitResult;
import org.ventcheck.casebook.ImportRequest;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.check.Checker;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.input.InputFile;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ventcheck casebook receive}. It exits with 2 if a file cannot be read, though the rest is recorded. */
@Command(
        name = "receive",
        description = "Enter submissions, answer workbooks, a register or new rules. Makes the book if there is none.",
        footer = "%nExample:%n  ventcheck casebook receive facilities/fleet"
                + " \\%n    --register facilities/fleet/register.yaml")
final class CasebookReceiveCommand extends CasebookWriteCommand {
    @Parameters(
            paramLabel = "PATH",
            description = "Facility files and answer workbooks, or folders to search with their subfolders.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "The method to judge by from now on. Default: the book's, or at first no-m1771.")
    @Nullable
    Path method;

    @Option(
            names = "--with",
            paramLabel = "PACK",
            split = ",",
            description = "The packs of duties to judge by from now on, or none. Default: the book's.")
    List<String> duties = new ArrayList<>();

    @Option(names = "--register", paramLabel = "FILE", description = CheckerOptions.REGISTER_HELP)
    @Nullable
    Path registerFile;

    @Override
    CommitResult write(Casebook book, AuditStamp stamp) {
        if (paths.isEmpty() && method == null && duties.isEmpty() && registerFile == null) {
            throw new BadInputException(
                    "PATH", "there is nothing to receive", "name the files or folders that came in");
        }
        FacilityFiles found = FacilityFiles.find(paths, registerFile);
        found.passedOver().forEach(streams::say);
        // A mistyped path must not start a book, nor leave half of a delivery in one.
        List<Problem> problems = new ArrayList<>(found.problems());
        found.files().stream()
                .filter(path -> !Files.isRegularFile(path))
                .forEach(path -> problems.add(new Problem(
                        Location.wholeFile(Location.nameOf(path)), "there is no such file", "check the path")));
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return book.receive(
                new ImportRequest(
                        found.files().stream()
                                .<Supplier<InputFile>>map(path -> () -> InputFile.read(path))
                                .toList(),
                        registerFile == null ? null : InputFile.read(registerFile),
                        method == null ? null : streams.printWarnings(Checker.pack(method)),
                        duties.isEmpty() ? null : packs()),
                stamp);
    }

    private List<Pack> packs() {
        return duties.equals(List.of("none")) ? List.of() : PackOptions.findDutyPacks(duties, streams);
    }
}
