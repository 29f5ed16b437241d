package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.OutputFile;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.casebook.letters.Letter;
import org.ventcheck.report.casebook.letters.LetterMetadata;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ventcheck casebook letters}. It adds nothing to the book. */
@Command(
        name = "letters",
        description = "Write a Word letter and an answer workbook for each operator.",
        footer = "%nWriting them marks nothing: use decide --as asked when you have sent them.%n%nExample:%n"
                + "  ventcheck casebook letters --out letters --due 2025-04-30")
final class CasebookLettersCommand extends CasebookSubcommand {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write them in.")
    Path outputDirectory = Path.of("");

    @Option(names = "--template", paramLabel = "FILE", description = "The authority's own Word template.")
    @Nullable
    Path template;

    @Option(names = "--year", paramLabel = "YEAR", description = "One reporting year. Default: all open ones.")
    @Nullable
    Integer year;

    @Option(names = "--operator", paramLabel = "NAME", description = "One operator. Default: all.")
    @Nullable
    String operator;

    @Option(names = "--case", paramLabel = "NUMBER", description = "The case number. Default: the year and operator.")
    @Nullable
    String caseNumber;

    @Option(
            names = "--due",
            paramLabel = "DATE",
            converter = DateConverter.class,
            description = "The deadline. Default: in four weeks.")
    @Nullable
    LocalDate due;

    @Option(names = "--force", description = "Overwrite letters and workbooks that are there already.")
    boolean force;

    @Mixin
    AuditOptions auditOptions = new AuditOptions();

    @Override
    int run(Casebook book) throws IOException {
        AuditStamp stamp = auditOptions.toStamp();
        LetterMetadata metadata = new LetterMetadata(stamp.by(), stamp.on(), due, caseNumber);
        InputFile templateFile = template == null ? null : InputFile.read(template);
        CasebookStatus status = book.status(year, null, stamp.on());
        List<String> operatorsWithoutLetter = Letter.listOperatorsWithoutLetter(status, metadata).stream()
                .filter(this::isChosen)
                .toList();
        List<Letter> letters = filterByOperator(Letter.of(status, metadata));
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Letter letter : letters) {
            letter.files(templateFile).forEach((name, bytes) -> files.put(outputDirectory.resolve(name), bytes));
        }
        writeFiles(files);
        TerminalWriter out = streams.text();
        for (Letter letter : letters) {
            out.paragraph(
                    0,
                    Location.nameOf(outputDirectory.resolve(letter.name() + ".docx")) + ": "
                            + describeRequests(letter) + " for " + letter.operator() + ", due "
                            + letter.deadline(),
                    TerminalWriter.Style.BOLD);
            if (!letter.points().isEmpty()) {
                out.paragraph(2, "When you have sent it, record that with:");
                out.line(formatDecideCommand(letter), TerminalWriter.Style.DIM);
            }
        }
        for (String name : operatorsWithoutLetter) {
            out.paragraph(0, name + " has nothing to answer or send, and gets no letter.");
        }
        if (letters.isEmpty()) {
            out.paragraph(0, "No operator has anything to answer or send, so no letter was written.");
        }
        out.flush();
        return ExitCode.OK;
    }

    /** What a letter asks for. One with no points is a reminder to send a file. */
    private static String describeRequests(Letter letter) {
        List<String> parts = new ArrayList<>();
        if (!letter.points().isEmpty()) {
            parts.add(ReportFormatters.count(letter.points().size(), "point"));
        }
        if (!letter.notFiled().isEmpty()) {
            parts.add(
                    "a reminder of " + ReportFormatters.count(letter.notFiled().size(), "missing submission"));
        }
        if (!letter.unreadable().isEmpty()) {
            parts.add("a reminder of "
                    + ReportFormatters.count(letter.unreadable().size(), "unreadable file"));
        }
        return String.join(" and ", parts);
    }

    private boolean isChosen(String name) {
        return operator == null || Names.fold(name).equals(Names.fold(operator));
    }

    private String formatDecideCommand(Letter letter) {
        return letter.points().stream()
                        .map(FindingCase::key)
                        .collect(Collectors.joining(" ", "  ventcheck casebook decide ", " --as asked"))
                + " --due " + letter.deadline() + " --reason \"Letter of "
                + letter.head().date() + "\""
                + (file.equals(DEFAULT_FILE) ? "" : " --book \"" + file + "\"");
    }

    private List<Letter> filterByOperator(List<Letter> all) {
        String name = operator;
        if (name == null) {
            return all;
        }
        List<Letter> matching =
                all.stream().filter(letter -> isChosen(letter.operator())).toList();
        if (matching.isEmpty() && !all.isEmpty()) {
            throw new BadInputException(
                    "--operator",
                    "nothing is wanted of an operator named " + Names.quote(name),
                    Names.suggest(name, all.stream().map(Letter::operator).toList()));
        }
        return matching;
    }

    /** A letter may have been edited, and a workbook filled in, so none is written unless all may be. */
    private void writeFiles(Map<Path, byte[]> files) {
        for (Path path : files.keySet()) {
            if (!force && Files.exists(path)) {
                throw new BadInputException(
                        path, "the file exists already", "name another folder, or add --force to overwrite it");
            }
        }
        try {
            Files.createDirectories(outputDirectory);
        } catch (IOException e) {
            throw new BadInputException(outputDirectory, "this folder cannot be made", "name another");
        }
        List<Path> inputs = template == null ? List.of(file) : List.of(file, template);
        files.forEach((path, bytes) -> OutputFile.write(path, inputs, out -> out.write(bytes)));
    }
}
