package org.ventcheck.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;

class TextDecoderTest {
    private static final List<String> SAMPLES = List.of(
            "æ", "Å", "§ 5", "Sm³", "20 °C", "µg", "a – b", "1\u00a0200", "æøå ÆØÅ ³ ° µ –", "Nord–Sør’s “Café”");

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void decodesEachSampleAtEitherEndOfAText(Charset charset, boolean hasMark) {
        for (String sample : SAMPLES) {
            for (String text : List.of(sample, sample + "\nyear: 2024\n", "year: 2024\n".repeat(1000) + sample)) {
                assertThat(TextDecoder.decode(((hasMark ? "\ufeff" : "") + text).getBytes(charset)))
                        .isEqualTo(text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void findsTheCharsetOfAStreamFromALateByte(Charset charset) throws IOException {
        // The offsets lie on both sides of the ends of the first two blocks of 262,144 bytes.
        for (int blockEnd : new int[] {262_144, 2 * 262_144 - 6}) {
            for (int offset = blockEnd - 10; offset < blockEnd + 3; offset++) {
                byte[] bytes = ("x".repeat(offset) + "–").getBytes(charset);
                assertThat(TextDecoder.guessCharset(new ByteArrayInputStream(bytes)))
                        .isEqualTo(charset);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-MacRoman", "IBM850", "IBM865", "UTF-16LE", "UTF-16BE"})
    void convertWritesAnyTextFileAsUtf8(String encoding) throws IOException {
        String text = "# Blåbær\r\nwaivers: [{facility: Åsgard-Ø}]\r\n";
        Path source = Files.write(directory.resolve("in.yaml"), text.getBytes(encoding));

        Cli result = Cli.run("convert", "--encoding", encoding, source, directory.resolve("out.yaml"));

        assertThat(result.exit()).isZero();
        assertThat(Files.readString(directory.resolve("out.yaml"))).isEqualTo(text);
    }

    @Test
    void aMacsCsvKeepsItsIdThroughConvert() {
        Path target = directory.resolve("out.csv");
        Cli.run("convert", "--encoding", "x-MacRoman", "src/test/resources/reading/mac-roman.csv", target);

        assertThat(Cli.run("check", target, "--format", "json").json().findValuesAsText("id"))
                .contains("åsgard-ø");
    }

    @ParameterizedTest
    @CsvSource({
        "klingon, in.csv, out.csv, unknown encoding 'klingon'",
        "UTF-8, in.csv, out.csv, the file is not valid UTF-8",
        "IBM850, in.csv, out.yaml, end OUT in '.csv'",
        "IBM850, in.zip, out.zip, takes a text file",
        "IBM850, missing.csv, out.csv, missing.csv: the file cannot be read"
    })
    void convertRefusesWhatItCannotTranscode(String encoding, String source, String target, String expected)
            throws IOException {
        Files.write(directory.resolve("in.csv"), "blå;1".getBytes("IBM850"));

        Cli result = Cli.run("convert", "--encoding", encoding, directory.resolve(source), directory.resolve(target));

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(expected);
        assertThat(directory.toFile().list()).containsExactly("in.csv");
    }

    @Test
    void utf16WithoutAMarkIsRefusedWithTheUpgradeStep() throws IOException {
        Path file = Files.write(directory.resolve("a.yaml"), "format: 1\n".getBytes(StandardCharsets.UTF_16LE));

        assertThat(Cli.run("check", file).err()).contains("convert --encoding UTF-16LE");
    }
}
