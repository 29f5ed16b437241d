package org.ventcheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.ventcheck.cli.Cli;

/** Runs a command for a report, and reads it back as another program would. */
public record ReportReader(List<Object> command) {
    public static ReportReader of(Object... command) {
        return new ReportReader(List.of(command));
    }

    /** The command with further arguments. It must not have failed, whatever it thought of its files. */
    public Cli run(Object... more) {
        Cli run = Cli.run(Stream.concat(command.stream(), Stream.of(more)).toArray());
        assertThat(run.exit()).as(run.err()).isLessThan(3);
        return run;
    }

    public JsonNode json() {
        return run("--format", "json").json();
    }

    public Document html() {
        return Jsoup.parse(run("--format", "html").out());
    }

    /** The rows of one table, each by its headers. */
    public List<Map<String, String>> csv(String table) throws IOException {
        return parse(run("--format", "csv", "--table", table).out());
    }

    public static List<Map<String, String>> parse(String csv) throws IOException {
        return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv)).stream()
                .map(CSVRecord::toMap)
                .toList();
    }

    /** The workbook's sheets by name. */
    public Map<String, List<Map<String, Object>>> xlsx(Path folder) throws IOException {
        Path file = folder.resolve("report.xlsx");
        run("--out", file);
        return sheets(Files.readAllBytes(file));
    }

    /** Each row by its headers. A cell is a Double or a String, an empty one is left out, and a formula fails. */
    public static Map<String, List<Map<String, Object>>> sheets(byte[] xlsx) throws IOException {
        Map<String, List<Map<String, Object>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                List<Row> rows = sheet.read();
                sheets.put(
                        sheet.getName(),
                        rows.stream()
                                .skip(1)
                                .map(row -> cells(rows.get(0), row))
                                .toList());
            }
        }
        return sheets;
    }

    private static Map<String, Object> cells(Row headers, Row row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (Cell cell : row) {
            if (cell != null) {
                assertThat(cell.getType()).isIn(CellType.NUMBER, CellType.STRING);
                cells.put(
                        headers.getCellText(cell.getColumnIndex()),
                        cell.getType() == CellType.NUMBER
                                ? (Object) cell.asNumber().doubleValue()
                                : cell.asString());
            }
        }
        return cells;
    }

    /** The workbook's sheets, after making sure that each says just what the CSV file of its name says. */
    public Map<String, List<Map<String, Object>>> tables(Path folder) throws IOException {
        Map<String, List<Map<String, Object>>> sheets = xlsx(folder);
        for (String name :
                sheets.keySet().stream().filter(name -> !name.equals("About")).toList()) {
            List<Map<String, String>> csv = csv(name);
            assertThat(csv).as(name).hasSameSizeAs(sheets.get(name));
            for (int r = 0; r < csv.size(); r++) {
                Map<String, Object> row = sheets.get(name).get(r);
                csv.get(r).forEach((header, text) -> {
                    Object cell = row.getOrDefault(header, "");
                    assertThat(cell instanceof Double ? (Object) Double.valueOf(text) : text)
                            .as(name + ": " + header)
                            .isEqualTo(cell);
                });
            }
        }
        return sheets;
    }

    /** A value of the JSON report as a cell should hold it: null for none, and yes or no for a flag. */
    public static Object cell(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return null;
        }
        if (value.isBoolean()) {
            return value.asBoolean() ? "yes" : "no";
        }
        return value.isNumber() ? (Object) value.asDouble() : value.asText();
    }

    /**
     * Holds a row to a part of the JSON report.
     *
     * @param pairs a header, then the JSON pointer of the same value, and so on
     */
    public static void assertAgrees(Map<String, Object> row, JsonNode json, String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(row.get(pairs[i])).as(pairs[i] + " in " + row).isEqualTo(cell(json.at(pairs[i + 1])));
        }
    }

    /** The number in a page's text, such as {@code ≥ 1 234.50 t}. */
    public static double number(String shown) {
        return Double.parseDouble(shown.replace('−', '-').replaceAll("[^-\\d.]", ""));
    }
}
