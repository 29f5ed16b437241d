package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FileResult;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.check.CheckReport;
import org.ventcheck.testing.Fixtures;

/**
 * Whatever a file holds, the outcome is a result or an input error. The seed is fixed; {@code -Dfuzz.seed} and
 * {@code -Dfuzz.rounds} give a longer hunt.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
    private static final List<String> PIECES = List.of(
            "", "0", "1", "9", "000", ".", ",", "'", " ", "\u00a0", "e", "E-", "e308", "e-320", "-", "+", "±", "+/-",
            "%", "/", "*", "Sm3", "h", "barg", "PJ", "kJ", "degC", "1000 ", "³", "NaN", "\ud800", "\n", "\t", "\"", ":",
            ": ", ";", "[", "]", "{", "}", "[]", "{}", "&a ", "*a", "<<: ", "!!x ", "? ", "- ", "|", "#", "---\n", "~",
            "\\", "\\U", "none", "present", "[1]", "<", ">", "&", "\u0085", "٣");
    private static final List<String> EXTREMES = List.of("0", "1e-18", "1e18", "1e308", "1e-320", "100");
    private static final Pattern WORD = Pattern.compile("[\\w.+-]+");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1771));

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    @Test
    void anAmountIsFiniteOrRefused() {
        int read = 0;
        for (int round = 0; round < ROUNDS * 200; round++) {
            String text = random.nextInt(2000)
                    + IntStream.range(0, random.nextInt(7))
                            .mapToObj(i -> any(PIECES))
                            .collect(Collectors.joining());
            try {
                assertThat(Quantity.of(text).value()).as(text).isFinite();
                read++;
            } catch (QuantityException e) {
                assertThat(e.remedy()).as(text).isNotBlank();
            }
        }
        assertThat(read).isPositive();
    }

    @Test
    void aUnitCannotCarryAnAmountPastTheLimits() {
        assertThatThrownBy(() -> Quantity.of("1 Sm3" + "*PJ".repeat(27) + "/kJ".repeat(27)))
                .hasMessageContaining("beyond any real amount");
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void aDamagedFileIsReadOrRefused(FileFormat format) throws IOException {
        byte[] clean = FormatFixtures.write(format, InputFile.read(Path.of("facilities/fpso.yaml")));
        Set<Boolean> outcomes = new HashSet<>();
        for (int round = 0; round < (format == FileFormat.XLSX ? ROUNDS / 3 : ROUNDS); round++) {
            byte[] bytes = clean.clone();
            if (round % 5 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            } else if (format == FileFormat.XLSX) {
                RawWorkbook book = RawWorkbook.of(clean);
                String part = round % 2 == 0 ? RawWorkbook.STRINGS : any(List.copyOf(book.parts.keySet()));
                book.parts.put(part, damaged(book.parts.get(part)));
                bytes = book.bytes("", "", 0);
            } else {
                bytes = damaged(new String(clean, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
            }
            outcomes.add(isRead(new InputFile("a" + format.extension(), bytes)));
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void aDamagedLogIsReadOrRefused() throws IOException {
        InputFile clean = InputFile.read(OperatingFormatsTest.FROZEN.resolve("facility.yaml"));
        Map<String, String> texts = new TreeMap<>(Map.of("", TextDecoder.decode(clean.bytes())));
        for (String name : clean.named()) {
            try (InputStream in = clean.attachments().open(name, Location.wholeFile(clean.name()))) {
                texts.put(name, TextDecoder.decode(in.readAllBytes()));
            }
        }
        Set<Boolean> outcomes = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, String> files = new HashMap<>(texts);
            files.compute(any(List.copyOf(texts.keySet())), (name, text) -> damaged(text));
            outcomes.add(isRead(
                    new InputFile("a.yaml", files.get("").getBytes(StandardCharsets.UTF_8), Attachments.of(files))));
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void aDamagedZipOrSheetOfRowsIsReadOrRefused() throws IOException {
        InputFile zip = InputFile.read(OperatingFormatsTest.FROZEN.resolve("facility.zip"));
        byte[] workbook = Files.readAllBytes(OperatingFormatsTest.FROZEN.resolve("facility.xlsx"));
        Set<Boolean> outcomes = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = zip.bytes();
            // The directory at its end is where most can go wrong.
            bytes[bytes.length - 1 - random.nextInt(round % 3 == 0 ? bytes.length : 300)] = (byte) random.nextInt();
            outcomes.add(isRead(new InputFile("a.zip", bytes)));
            if (round % 5 == 0) {
                RawWorkbook book = RawWorkbook.of(workbook);
                book.parts.compute(RawWorkbook.STRINGS, (name, text) -> damaged(text));
                outcomes.add(isRead(new InputFile("a.xlsx", book.bytes("", "", 0), zip.attachments())));
            }
        }
        assertThat(outcomes).containsExactlyInAnyOrder(true, false);
    }

    /** Replaces some words by pieces of syntax or by other words of the text, or cuts the text short. */
    private String damaged(String text) {
        List<java.util.regex.MatchResult> words = WORD.matcher(text).results().toList();
        StringBuilder damaged = new StringBuilder(text);
        random.ints(1 + random.nextInt(3), 0, words.size())
                .distinct()
                .boxed()
                .sorted(Comparator.reverseOrder())
                .map(words::get)
                .forEach(word -> damaged.replace(
                        word.start(),
                        word.end(),
                        switch (random.nextInt(4)) {
                            case 0 -> any(PIECES);
                            case 1 -> word.group() + any(PIECES);
                            case 2 -> any(EXTREMES);
                            default -> any(words).group();
                        }));
        return random.nextInt(20) == 0 ? damaged.substring(0, random.nextInt(damaged.length())) : damaged.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fpso", "platform-with-faults"})
    void noExtremeAmountBreaksAFormula(String example) throws IOException {
        String text = Files.readString(Path.of("facilities", example + ".yaml"));
        Pattern amount =
                Pattern.compile("(?<=: )\\d[\\d .e]*?(?= ?[a-df-zA-Z]|(?<=surveyed: \\d{1,9}|leaking: \\d{1,9})[,}])");
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<String> extremes = round % 10 == 0 ? EXTREMES : EXTREMES.subList(0, 3);
            int oneIn = 1 + random.nextInt(12);
            String extreme = amount.matcher(text)
                    .replaceAll(found -> random.nextInt(oneIn) == 0 ? any(extremes) : found.group());
            read += isRead(FormatFixtures.file("a.yaml", extreme)) ? 1 : 0;
        }
        assertThat(read).isGreaterThan(ROUNDS / 10);
    }

    /** Checks a file and writes its report, so that any other outcome than the two shows as an exception. */
    private boolean isRead(InputFile file) throws IOException {
        FileResult result = Fixtures.CHECKER.check(file);
        for (Format format : List.of(Format.TEXT, Format.JSON)) {
            CheckReport.open(Fixtures.CHECKER.basis(), new ReportTarget(OutputStream.nullOutputStream(), format))
                    .writeOnly(result);
        }
        if (result instanceof Assessment assessment && random.nextInt(10) == 0) {
            Assessment converted =
                    FormatFixtures.assess(OperatingFormatsTest.converted(file, any(List.of(FileFormat.values()))));
            assertThat(converted.findings()).hasSameSizeAs(assessment.findings());
        }
        return result instanceof Assessment;
    }
}
