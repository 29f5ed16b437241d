package org.ventcheck.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.testing.ReportReader;

class TableWritersTest {
    private static TableSet<String> texts() {
        Table<String> table = new Table<String>().text("Text", 10, text -> text).whole("Length", String::length);
        return new TableSet<>("Test", List.of(), List.of(table.sheet("Texts", "", Stream::of)), "texts");
    }

    private static String csv(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        texts().open(new ReportTarget(out, Format.CSV)).writeOnly(text);
        return ReportReader.parse(out.toString(StandardCharsets.UTF_8)).get(0).get("Text");
    }

    private static Object xlsx(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        texts().open(new ReportTarget(out, Format.XLSX)).writeOnly(text);
        return ReportReader.sheets(out.toByteArray()).get("Texts").get(0).get("Text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1+1", "＝1+1"})
    void textThatLooksLikeAFormulaStaysText(String text) throws IOException {
        assertThat(csv(text)).isEqualTo("'" + text);
        assertThat(xlsx(text)).isEqualTo(text);
    }

    @Test
    void noFormulaHidesBehindATabOrASemicolon() throws IOException {
        assertThat(csv("\t=1+1")).isEqualTo("' =1+1");
        assertThat(csv("a;=1+1")).isEqualTo("a;'=1+1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Åsgard \"B\", north", "a-b; c", "007", "<b>&amp;</b>"})
    void ordinaryTextIsLeftAsItIs(String text) throws IOException {
        assertThat(csv(text)).isEqualTo(text);
        assertThat(xlsx(text)).isEqualTo(text);
    }

    @Test
    void textLongerThanACellIsCutWithAMark() throws IOException {
        assertThat(xlsx("a".repeat(40_000))).isEqualTo("a".repeat(32_766) + "…");
    }

    @Test
    void aRowIsAsHighAsItsWrappedText(@TempDir Path folder) throws IOException {
        Sheet<String> sheet =
                new Table<String>().text("Message", 46, text -> text).sheet("Texts", "", Stream::of);
        Path file = folder.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            new TableSet<>("Test", List.of(), List.of(sheet), "texts")
                    .open(new ReportTarget(out, Format.XLSX))
                    .writeOnly("word ".repeat(24));
        }
        // 120 letters in a column of 50 take three lines of 13 points, and 2 to spare.
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            assertThat(Files.readString(zip.getPath("xl/worksheets/sheet1.xml")))
                    .contains("<row r=\"2\" ht=\"41.0\"");
        }
    }

    @Test
    void numbersHaveNoExponentNoGroupingAndNoGuard() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sheet<List<Double>> sheet = new Table<Double>()
                .text("Row", 1, any -> "r")
                .number("Mass", "t", mass -> mass)
                .sheet("Masses", "", List::stream);
        new CsvWriter<>(out, sheet).writeOnly(Arrays.asList(-1.5, 2.5e7, 1e-7, 0.0, null));
        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo("Row,Mass (t)\r\nr,-1.5\r\nr,25000000\r\nr,0.0000001\r\nr,0\r\nr,\r\n");
    }

    @Test
    void aTableTooLongForOneSheetGoesOnInTheNext() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportWriter<String> writer = new XlsxWriter<>(out, texts(), 1200);
        List<String> written =
                IntStream.range(0, 1500).mapToObj(n -> "row " + n).toList();
        for (String text : written) {
            writer.write(text);
        }
        writer.finish();
        Map<String, List<Map<String, Object>>> sheets = ReportReader.sheets(out.toByteArray());
        assertThat(sheets.keySet()).containsExactly("Texts", "Texts 2", "About");
        assertThat(sheets.get("Texts")).hasSize(1200);
        assertThat(Stream.of("Texts", "Texts 2")
                        .flatMap(name -> sheets.get(name).stream())
                        .map(row -> row.get("Text")))
                .containsExactlyElementsOf(written);
    }
}
