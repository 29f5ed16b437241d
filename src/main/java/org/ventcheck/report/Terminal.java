package org.ventcheck.report;

/**
 * How text is to be laid out.
 *
 * @param width in characters
 * @param attached whether the output goes to a terminal, and not to a file or a pipe
 */
public record Terminal(int width, boolean colour, boolean attached) {
    /** For files and pipes. */
    public static final Terminal PLAIN = new Terminal(100, false, false);

    /** A terminal that someone looks at. */
    public Terminal(int width, boolean colour) {
        this(width, colour, true);
    }

    /** A text with its control and direction characters made harmless, so that users' text cannot drive a terminal. */
    public static String harmless(String text) {
        char[] safe = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isHarmful(c)) {
                safe = safe == null ? text.toCharArray() : safe;
                safe[i] = c == '\n' || c == '\t' || c == '\r' ? ' ' : '\ufffd';
            }
        }
        return safe == null ? text : new String(safe);
    }

    /** Whether a character acts on the text around it, where it should only be shown. */
    public static boolean isHarmful(char c) {
        return (c < ' ' || c > '~') && (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT);
    }
}
