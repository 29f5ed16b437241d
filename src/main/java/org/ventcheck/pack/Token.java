package org.ventcheck.pack;

import java.util.List;

/**
 * A word, a quoted text or a sign in a rule file.
 *
 * @param text without its quotes, for a quoted text
 * @param opensLine whether nothing stands before it on its line
 */
public record Token(Kind kind, String text, int start, int end, boolean opensLine) {
    /** Stands for what lies beyond either end of a file. */
    public static final Token NONE = new Token(Kind.SIGN, "", 0, 0, true);

    /** Names and numbers are both words. */
    public enum Kind {
        WORD,
        TEXT,
        SIGN
    }

    /** Whether this is the given word or sign. */
    public boolean is(String wordOrSign) {
        return kind != Kind.TEXT && text.equals(wordOrSign);
    }

    /** Whether {@code tokens} has the string literal {@code text}. */
    public static boolean quotes(List<Token> tokens, String text) {
        return tokens.stream().anyMatch(token -> token.kind == Kind.TEXT && token.text.equals(text));
    }

    /** The token at an index, or {@link #NONE}. */
    public static Token at(List<Token> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
    }
}
