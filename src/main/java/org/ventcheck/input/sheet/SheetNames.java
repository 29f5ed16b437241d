package org.ventcheck.input.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ventcheck.problem.BadInputException;

/** A quick look at the names of a workbook's sheets, which reads none of them. */
public final class SheetNames {
    private static final int HEAD = 1 << 16;

    private SheetNames() {}

    /** Whether the workbook plainly has sheets of all these names. A damaged one has none. */
    public static boolean include(byte[] workbook, List<String> names) {
        try {
            ArchiveGuard.requireFewParts(workbook, "");
            try (WorkbookParts parts = new WorkbookParts(workbook);
                    InputStream in = parts.bytes("xl/workbook.xml")) {
                String xml = new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
                return names.stream().allMatch(name -> xml.contains("name=\"" + name + '"'));
            }
        } catch (IOException | BadInputException | IllegalArgumentException e) {
            return false;
        }
    }
}
