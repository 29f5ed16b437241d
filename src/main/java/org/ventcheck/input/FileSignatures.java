package org.ventcheck.input;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.ventcheck.problem.BadInputException;

/** Tells by a file's first bytes that it is not what its name says. */
final class FileSignatures {
    private static final String ZIP = "PK\3\4";
    private static final String OLD_OFFICE = "\u00d0\u00cf\u0011\u00e0";
    private static final String SAVE_AS = "open it in a spreadsheet and save it as an Excel Workbook (.xlsx)";
    private static final int HEAD = 200;

    private FileSignatures() {}

    /** Whether the name is that of a kind of workbook that we do not read. */
    static boolean isOtherWorkbook(String name) {
        return Stream.of(".xls", ".xlsb", ".ods").anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    static void require(FileFormat format, byte[] bytes, String name) {

        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        if (head.startsWith(OLD_OFFICE)) {
            // Excel wraps an encrypted .xlsx in the old container, under this name.
            String marker =
                    new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
            throw new String(bytes, StandardCharsets.ISO_8859_1).contains(marker)
                    ? new BadInputException(name, "the workbook is protected by a password", "save a copy without one")
                    : new BadInputException(name, "this is a workbook in the old .xls format", SAVE_AS);
        }
        if (head.startsWith("%PDF-")) {
            throw new BadInputException(name, "this is a PDF document", "give the file that it was printed from");
        }
        if (head.startsWith(ZIP) && head.contains("vnd.oasis.opendocument")) {
            throw new BadInputException(name, "this is an OpenDocument file", SAVE_AS);
        }
        if (isOtherWorkbook(name)) {
            throw new BadInputException(name, "this kind of workbook is not read", SAVE_AS);
        }
        if (format == FileFormat.XLSX && !head.startsWith(ZIP)) {
            throw new BadInputException(
                    name,
                    bytes.length == 0 ? "the file is empty" : "this is not a workbook, as its name says",
                    "give it the extension of its real format, or save it again as an Excel Workbook");
        }
        if (format != FileFormat.XLSX && head.startsWith(ZIP)) {
            throw new BadInputException(
                    name,
                    "this is a workbook or a zip archive, not " + format,
                    "end its name in .xlsx if it is a workbook, and else in .zip");
        }
    }
}
