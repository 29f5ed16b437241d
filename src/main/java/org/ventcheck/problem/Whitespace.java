package org.ventcheck.problem;

/** The spaces that people type and paste, many of which cannot be seen. */
public final class Whitespace {
    private Whitespace() {}

    /** Whether the character is a space of any width, those that do not break and those of no width included. */
    public static boolean isSpace(char c) {
        if (c > ' ' && c <= '~') {
            return false;
        }
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    /** The text without the spaces around it. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
