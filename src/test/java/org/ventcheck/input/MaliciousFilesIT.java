package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.ProcessRunner;

/** Each hostile or oversize file is refused by name, and the largest allowed is read, in a heap of 256 MB. */
class MaliciousFilesIT {
    private static final String HEAD = "format: 1\nfacility: {id: a, type: fixed}\nyear: 2024\n";
    private static final String BOOK = "[Inputs]\nSource|Key|Value\nHERE\n";
    private static final String PLACE = "<row><c t='inlineStr'><is><t>HERE</t></is></c></row>";

    @TempDir
    Path folder;

    private final Map<String, String> reasons = new LinkedHashMap<>();

    private void add(String name, byte[] bytes, String reason) throws IOException {
        Files.write(folder.resolve(name), bytes);
        reasons.put(name, reason);
    }

    private void add(String name, String text, String reason) throws IOException {
        add(name, text.getBytes(StandardCharsets.UTF_8), reason);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static Cli run(Object... arguments) {
        return ProcessRunner.run(ProcessRunner.LAUNCHER, Path.of("."), Map.of("VENTCHECK_OPTS", "-Xmx256m"), arguments);
    }

    private void assertAllRefused() {
        Cli result = run("check", folder, "--format", "json");
        assertThat(result.exit()).as(result.err()).isEqualTo(2);
        reasons.forEach((name, reason) -> assertThat(
                        result.err().lines().filter(line -> line.contains("/" + name + ":")))
                .as(name)
                .anyMatch(line -> line.contains(reason)));
    }

    @Test
    void textFiles() throws IOException {
        add("large.yaml", new byte[21 << 20], "limit of 20 MB");
        add(
                "aliases.yaml",
                "a0: &a0 [x]\n" + lines(12, i -> "a%s: &a%s [%s]".formatted(i + 1, i + 1, ("*a" + i + ",").repeat(9))),
                "aliases written out");
        add(
                "long-alias.yaml",
                "a: &a " + "x".repeat(100_000) + "\nb:\n" + "- *a\n".repeat(1000),
                "aliases written out");
        add("deep.yaml", "a: " + "[".repeat(100_000), "32 levels");
        add("deep.json", "[".repeat(1_000_000), "32 levels");
        add("deep.csv", "section,key,value\nyear," + "a.".repeat(40) + "a,1\n", "32 levels");
        add("word.yaml", "a: " + "x".repeat(19 << 20), "line is longer than the limit");
        add("keys.yaml", lines(700_000, i -> "key-number-" + i + ": value"), "limit of 600000 values");
        add("faults.yaml", HEAD + lines(200_000, i -> "k" + i + ": v"), "more faults than the limit");
        add(
                "sources.yaml",
                HEAD + "sources:\n" + lines(20_001, i -> "- {type: other, id: s" + i + "}"),
                "20000 sources");
        add("tag.yaml", HEAD + "revision: !!java.lang.StringBuilder [1]\n", "type tag");
        add(
                "rows.csv",
                "section,name,key,value\n" + lines(500_000, i -> "sources,s" + i + ",to,vent"),
                "limit of 400000 values");
        add(
                "commas.csv",
                "section,key,value\n" + ("\"\n\"" + ",".repeat(100_000)).repeat(150),
                "limit of 5000000 fields");
        assertAllRefused();
    }

    @Test
    void workbooks(@TempDir Path elsewhere) throws IOException {
        add("bomb.xlsx", book().bytes(PLACE, " ".repeat(1 << 20), 210), "200 MB unpacked");
        byte[] lying = book().bytes(PLACE, "<x/>".repeat(1 << 18), 210);
        add("lying.xlsx", withSizesOfOne(lying), "200 MB unpacked");
        add("text.xlsx", book().bytes("HERE", "x".repeat(1 << 20), 150), "bytes in one value");
        add("cells.xlsx", book().bytes(PLACE, "<row><c/><c/><c/></row>".repeat(1000), 1000), "3000000 cells");
        add("wide.xlsx", book().bytes(PLACE, "<row><c r='XFD1'/></row>".repeat(1000), 100), "used ranges");
        add("column.xlsx", book().bytes(PLACE, "<row><c r='ZZZZZZ1'/></row>", 1), "damaged");
        add("index.xlsx", book().bytes(PLACE, "<row><c t='s'><v>2000000000</v></c></row>", 1), "damaged");
        add("strings.xlsx", book().bytes("<si><t>a</t></si>", "<si/>".repeat(1000), 5000), "different texts");
        add("nested.xlsx", book().bytes(PLACE, "<x>".repeat(1000), 1000), "32 levels");
        add(
                "rows.xlsx",
                book().bytes(
                                PLACE,
                                lines(
                                        250_000,
                                        i -> "<row><c><v>" + i + "</v></c><c t='s'><v>0</v></c><c><v>1</v></c></row>"),
                                1),
                "400000 values");
        RawWorkbook parts = book();
        IntStream.range(0, 6000).forEach(i -> parts.parts.put("p" + i, ""));
        add("parts.xlsx", parts.bytes("", "", 0), "5000 parts");
        Path secret = Files.writeString(elsewhere.resolve("secret.txt"), "not-for-the-report");
        add(
                "entity.xlsx",
                book().edit(
                                RawWorkbook.SHEET,
                                "<worksheet>",
                                "<!DOCTYPE w [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><worksheet>")
                        .bytes("HERE", "&e;", 1),
                "XML document type or entity");
        assertAllRefused();
    }

    @Test
    void filesThatAreNotWhatTheirNamesSay() throws IOException {
        String container = "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1";
        byte[] workbook = book().bytes("", "", 0);
        add("old.xls", container.getBytes(StandardCharsets.ISO_8859_1), "old .xls format");
        add("old.xlsx", container.getBytes(StandardCharsets.ISO_8859_1), "old .xls format");
        add(
                "locked.xlsx",
                (container + "EncryptedPackage".replaceAll(".", "$0\0")).getBytes(StandardCharsets.ISO_8859_1),
                "password");
        add("text.xlsx", HEAD, "not a workbook");
        add("cut.xlsx", Arrays.copyOf(workbook, workbook.length / 2), "damaged");
        add("book.yaml", workbook, "this is a workbook");
        add("book.csv", workbook, "this is a workbook");
        add("print.json", "%PDF-1.7", "PDF");
        add("picture.csv", new byte[] {-119, 'P', 'N', 'G', 0, 0, 0}, "not a text file");
        assertAllRefused();
    }

    @Test
    void theLargestFileGoesThroughEveryFormat() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.yaml"),
                HEAD + "gases: {g: {mole-percent: {methane: 100}}}\nsources:\n"
                        + lines(
                                20_000,
                                i -> "- {id: s" + i + ", type: purge-gas, to: vent, method: gas-flow, "
                                        + "data: {gas: g, rate: 5 Sm3/h, duration: 10 h}}"));
        for (String name : List.of("b.xlsx", "c.csv", "d.json")) {
            Cli result = run("convert", file, folder.resolve(name));
            assertThat(result.exit()).as(result.err()).isZero();
            file = folder.resolve(name);
        }
        assertThat(new ObjectMapper()
                        .readTree(file.toFile())
                        .at("/sources/19999/data/rate")
                        .asText())
                .isEqualTo("5 Sm3/h");
    }

    private static RawWorkbook book() {
        return RawWorkbook.of(BOOK);
    }

    /** Makes the archive's directory claim that each part unpacks to one byte. */
    private static byte[] withSizesOfOne(byte[] zip) {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = zip.length - 2000; i < zip.length - 28; i++) {
            if (bytes.getInt(i) == 0x02014b50) {
                bytes.putInt(i + 24, 1);
            }
        }
        return zip;
    }
}
