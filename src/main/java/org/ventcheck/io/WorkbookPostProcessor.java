package org.ventcheck.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * Mends what fastexcel has no setting for. Each sheet declares its true size, which streaming readers go by; every
 * colour has the eight digits of ECMA-376; and no clock is read, so that the same content has the same bytes.
 */
public final class WorkbookPostProcessor {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String CELL = "<c r=\"";
    /** A sheet declares its size within so many bytes. */
    private static final int HEAD = 2048;

    private WorkbookPostProcessor() {}

    /** Copies a workbook that the library wrote. The channel is closed, and the stream is left open. */
    public static void copy(SeekableByteChannel workbook, OutputStream out) throws IOException {
        try (ZipFile in = ZipFile.builder().setSeekableByteChannel(workbook).get();
                ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
            List<ZipArchiveEntry> parts = Collections.list(in.getEntries());
            // Programs that tell a file's type look for the list of content types first.
            parts.sort(Comparator.comparing(ZipEntry::getName));
            for (ZipArchiveEntry part : parts) {
                ZipEntry copy = new ZipEntry(part.getName());
                copy.setTimeLocal(NO_TIME);
                zip.putNextEntry(copy);
                try (InputStream content = in.getInputStream(part)) {
                    if (part.getName().equals("docProps/core.xml")) {
                        replace(content.readAllBytes(), "<dcterms:created.*?</dcterms:created>", "", zip);
                    } else if (part.getName().equals("xl/styles.xml")) {
                        replace(content.readAllBytes(), " rgb=\"(\\p{XDigit}{6})\"", " rgb=\"FF$1\"", zip);
                    } else if (part.getName().matches("xl/worksheets/[^/]+\\.xml")) {
                        String size = "<dimension ref=\"A1:" + lastCell(in.getInputStream(part)) + "\"/>";
                        replace(content.readNBytes(HEAD), "<dimension ref=\"A1\"/>", size, zip);
                    }
                    content.transferTo(zip);
                }
            }
        }
        out.flush();
    }

    /** Latin-1 keeps every byte as it is, even where a character has been cut in two. */
    private static void replace(byte[] xml, String pattern, String replacement, OutputStream out) throws IOException {
        out.write(new String(xml, StandardCharsets.ISO_8859_1)
                .replaceAll(pattern, replacement)
                .getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The cell in the last row and the last column. A text cannot mislead, as its angle brackets are escaped. */
    private static String lastCell(InputStream sheet) throws IOException {
        String column = "A";
        String row = "1";
        StringBuilder address = new StringBuilder();
        char[] block = new char[8192];
        int matched = 0;
        try (BufferedReader xml = new BufferedReader(new InputStreamReader(sheet, StandardCharsets.ISO_8859_1))) {
            for (int count = xml.read(block); count > 0; count = xml.read(block)) {
                for (int i = 0; i < count; i++) {
                    char c = block[i];
                    if (matched < CELL.length()) {
                        matched = c == CELL.charAt(matched) ? matched + 1 : 0;
                    } else if (c != '"') {
                        address.append(c);
                    } else {
                        int digits = 0;
                        while (address.charAt(digits) >= 'A') {
                            digits++;
                        }
                        String letters = address.substring(0, digits);
                        int order = Integer.compare(digits, column.length());
                        column = (order == 0 ? letters.compareTo(column) : order) > 0 ? letters : column;
                        row = address.substring(digits);
                        address.setLength(0);
                        matched = 0;
                    }
                }
            }
        }
        return column + row;
    }
}
