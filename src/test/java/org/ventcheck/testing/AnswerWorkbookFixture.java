package org.ventcheck.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Fills in an answer workbook as an operator would, with another library than the one that wrote it. */
public final class AnswerWorkbookFixture {
    public static final int ANSWER = 6;
    public static final int KEY = 7;

    private AnswerWorkbookFixture() {}

    /** Writes a copy with an answer for each of some keys. */
    public static Path fill(Path blank, Path filled, Map<String, String> answers) throws IOException {
        return edit(blank, filled, row -> {
            String answer = answers.get(row.getCell(KEY).getStringCellValue());
            if (answer != null) {
                row.createCell(ANSWER).setCellValue(answer);
            }
        });
    }

    public static Path edit(Path original, Path copy, Consumer<Row> change) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(original)));
                OutputStream out = Files.newOutputStream(copy)) {
            workbook.getSheetAt(0).forEach(change);
            workbook.write(out);
        }
        return copy;
    }
}
