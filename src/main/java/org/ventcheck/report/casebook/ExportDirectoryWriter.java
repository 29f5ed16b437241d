package org.ventcheck.report.casebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.file.PathUtils;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.io.OutputFile;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;

/** Writes a book's export into a new or empty folder, whole or not at all. */
public final class ExportDirectoryWriter {
    private static final String GUIDE = """
            This is an export of a Ventcheck casebook. Every submitted file is here with the bytes that it came with.

            submissions/    the versions that count
            replaced/       earlier versions with a lower revision
            overwritten/    earlier versions whose revision is not lower, which fleet would not take as replaced
            withdrawn/      versions that were taken back
            unreadable/     files that could not be read
            documents/      registers and answer workbooks
            rules/          the packs that the open years are judged by
            register.yaml   the approvals and the accepted findings
            closed/         each closed year's frozen report and tables, with its own packs and register
            log.csv         every entry of the book

            To check the files without the book, run this here. Leave out replaced if there is no such folder.

                ventcheck fleet submissions replaced --register register.yaml
            """;

    private final Path draft;
    private int files;

    private ExportDirectoryWriter(Path draft) {
        this.draft = draft;
    }

    /** Writes the export, and says how many files it has. */
    public static int write(Casebook book, Path folder) {

        try {
            Path target = Files.exists(folder)
                    ? folder.toRealPath()
                    : folder.toAbsolutePath().normalize();
            if (Files.exists(target) && !(Files.isDirectory(target) && PathUtils.isEmptyDirectory(target))) {
                throw new BadInputException(
                        folder, "this is not an empty folder", "name a new one, so that no two exports are mixed");
            }
            ExportDirectoryWriter export =
                    new ExportDirectoryWriter(Files.createDirectories(OutputFile.hiddenBeside(target)));
            try {
                export.fill(book);
                Files.deleteIfExists(target);
                OutputFile.move(export.draft, target);
            } finally {
                if (Files.exists(export.draft)) {
                    PathUtils.deleteDirectory(export.draft);
                }
            }
            return export.files;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    folder, "the export cannot be written", "check that there is room, and that you may write there");
        }
    }

    private void fill(Casebook book) throws IOException {
        put(
                "log.csv",
                OutputFile.bytes(
                        out -> new LogReport(book.export(this::put)).write(new ReportTarget(out, Format.CSV))));
        put("README.txt", GUIDE.getBytes(StandardCharsets.UTF_8));
    }

    /** A name that came from another system may hold what this one forbids, and no name may lead out of the folder. */
    private void put(String path, byte[] bytes) {
        Path file = draft;
        for (String part : path.replace('\\', '/').replaceAll("/(\\.?/)+", "/").split("/", -1)) {
            file = file.resolve(part.matches("\\.*") ? "_" + part : part.replaceAll("[:*?\"<>|\\p{Cc}]", "_"));
        }
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
            files++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
