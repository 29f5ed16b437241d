package org.ventcheck.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.ReadingVersion;

/**
 * Decodes the stored files of a year that was closed under {@link ReadingVersion#V1}. The ids and finding keys of such a
 * year depend on this detection, so it must not change.
 */
public final class V1TextDecoder {
    private static final int SAMPLE_BYTES = 100_000;
    private static final int WORD_LENGTH = 20;
    private static final Pattern NON_ASCII_WORD =
            Pattern.compile("[\\w-]{0,20}[^\\x00-\\x7f][-\\w\\x80-\\uffff]{0,20}");
    private static final Pattern NORDIC_LETTER = Pattern.compile("[æøåÆØÅ]");

    /** A character that is improbable in a facility file, or at its position in a word. */
    private static final Pattern IMPROBABLE = Pattern.compile("[^\\x00-\\x7fæøåÆØÅäöüÄÖÜéèêëÉáàâãçíîïñóòôõúßðþÁÓÍÞÐ"
            + "°±²³µ·×§«»½€£©®™–—…•‘’“”\\u00a0\\u00ad]|\\p{L}[‘“]|[®™…•]\\p{Ll}|(?<!\\p{L})’\\p{L}|\\p{Lu}’\\p{Lu}{2}");

    private enum CodePage {
        WINDOWS("windows-1252", "Windows-1252"),
        MAC("x-MacRoman", "Mac Roman"),
        DOS("IBM850", "DOS code page 850");

        private final String charset;
        private final String title;

        CodePage(String charset, String title) {
            this.charset = charset;
            this.title = title;
        }

        String decode(byte[] bytes) {
            return new String(bytes, Charset.forName(charset));
        }
    }

    private V1TextDecoder() {}

    /** Decodes UTF-16, UTF-8, or UTF-8 mixed with lines in one code page. A doubtful code page gets a remark. */
    public static String decode(byte[] bytes, String file, Problems problems) {
        Optional<Charset> utf16 = detectUtf16(bytes);
        String text = new String(bytes, utf16.orElse(StandardCharsets.UTF_8));
        return TextDecoder.stripMarks(
                utf16.isEmpty() && text.indexOf('\ufffd') >= 0 ? decodeMixed(bytes, file, problems) : text);
    }

    /** Detects UTF-16 in the first two bytes, which are a byte-order mark or an ASCII character. */
    public static Optional<Charset> detectUtf16(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        } else if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] > 0 && bytes[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        boolean isBigEndian = (bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] > 0);
        return isBigEndian ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    private static String decodeMixed(byte[] bytes, String file, Problems problems) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        decodeLines(bytes, lines -> {
            if (sample.size() < SAMPLE_BYTES) {
                sample.writeBytes(lines);
            }
            return "";
        });
        CodePage codePage = detectCodePage(sample.toByteArray());
        String text = decodeLines(bytes, codePage::decode);
        String sampleText = codePage.decode(sample.toByteArray());
        int improbableIndex = IMPROBABLE
                .matcher(sampleText)
                .results()
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(-1);
        Matcher word = NON_ASCII_WORD.matcher(sampleText);
        if ((improbableIndex >= 0 || codePage != CodePage.WINDOWS)
                && word.find(Math.max(0, improbableIndex - WORD_LENGTH))) {
            int offset = Math.max(0, text.indexOf(word.group()));
            problems.remark(
                    "guessed-encoding",
                    Location.of(
                            file, (int) text.substring(0, offset + 1).lines().count(), 1),
                    Map.of("encoding", codePage.title, "sample", Names.quote(word.group())));
        }
        return text;
    }

    /** Windows-1252, unless that gives an improbable character and another code page gives Nordic letters. */
    private static CodePage detectCodePage(byte[] sample) {
        if (!IMPROBABLE.matcher(CodePage.WINDOWS.decode(sample)).find()) {
            return CodePage.WINDOWS;
        }
        return Stream.of(CodePage.values())
                .filter(page -> page == CodePage.WINDOWS
                        || NORDIC_LETTER.matcher(page.decode(sample)).find())
                .min(Comparator.comparingLong(page -> IMPROBABLE
                                .matcher(page.decode(sample))
                                .results()
                                .count()
                        - NORDIC_LETTER.matcher(page.decode(sample)).results().count()))
                .orElseThrow();
    }

    /** Decodes each block of lines as UTF-8, or with {@code fallback} if it is malformed. */
    private static String decodeLines(byte[] bytes, Function<byte[], String> fallback) {
        StringBuilder text = new StringBuilder(bytes.length);
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || (bytes[end - 1] == '\n' && end - start > bytes.length / 10_000)) {
                try {
                    text.append(StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, end - start)));
                } catch (CharacterCodingException e) {
                    text.append(fallback.apply(Arrays.copyOfRange(bytes, start, end)));
                }
                start = end;
            }
        }
        return text.toString();
    }
}
