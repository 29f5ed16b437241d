package org.ventcheck.io;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;

/**
 * Decodes text files. The charset is the one that {@link CharsetToolkit} names: that of a byte-order mark, or else UTF-8
 * if the bytes are valid as that, or else Windows-1252.
 */
public final class TextDecoder {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    /** The toolkit starts no character in the last so many bytes of a buffer. */
    private static final int LOOKAHEAD = 6;

    private static final int BLOCK_SIZE = 1 << 18;

    private TextDecoder() {}

    /** A text that comes with the program, by its name as a class looks for it. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String decode(byte[] bytes) {
        return stripMarks(new String(bytes, guessCharset(bytes, true)));
    }

    /** Removes the byte-order marks and the end-of-file mark. */
    static String stripMarks(String text) {
        int start = 0;
        while (text.startsWith("\ufeff", start)) {
            start++;
        }
        // Old Windows tools end a file with Ctrl-Z.
        return text.substring(start, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    }

    /** The charset of a file that is too large to hold: that of its first block that is not all ASCII. */
    public static Charset guessCharset(InputStream file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(file, LOOKAHEAD);
        byte[] block = new byte[BLOCK_SIZE];
        while (true) {
            int length = in.readNBytes(block, 0, BLOCK_SIZE);
            boolean isLast = length < BLOCK_SIZE;
            Charset charset = guessCharset(isLast ? Arrays.copyOf(block, length) : block, isLast);
            if (isLast || !charset.equals(StandardCharsets.US_ASCII)) {
                return charset;
            }
            in.unread(block, BLOCK_SIZE - LOOKAHEAD, LOOKAHEAD);
        }
    }

    private static Charset guessCharset(byte[] bytes, boolean isLast) {
        return new CharsetToolkit(isLast ? Arrays.copyOf(bytes, bytes.length + LOOKAHEAD) : bytes, WINDOWS_1252)
                .guessEncoding();
    }

    /**
     * Refuses a text with a NUL character: a binary file, or UTF-16 without a byte-order mark.
     *
     * @throws BadInputException for the whole of {@code file}
     */
    public static String requireNoNul(String text, String file) {
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(
                    file,
                    "this is not a text file, or it is UTF-16 without a byte-order mark",
                    "save it as UTF-8 text, or run 'ventcheck convert --encoding UTF-16LE IN OUT'");
        }
        return text;
    }

    /**
     * Refuses a text with a line beyond the limit.
     *
     * @throws BadInputException at that line
     */
    public static void requireShortLines(String text, String file) {
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; text.length() > Limits.LINE && lines.hasNext(); line++) {
            if (lines.next().length() > Limits.LINE) {
                throw new BadInputException(
                        Location.of(file, line, 1),
                        "this line is longer than the limit of " + Limits.LINE + " characters",
                        "break it into several");
            }
        }
    }
}
