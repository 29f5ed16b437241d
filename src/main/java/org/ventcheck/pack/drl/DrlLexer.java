package org.ventcheck.pack.drl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.Token;
import org.ventcheck.problem.Problems;

/** Cuts DRL text into tokens and blanks out its comments. It catches quotes and comments that are left open. */
final class DrlLexer {
    private static final String CURLY_QUOTES = "\u201c\u201d\u201e\u00ab\u00bb\u2018\u2019";
    private static final Map<Character, String> SIGNS = Map.of(
            '≥', "write >=",
            '≤', "write <=",
            '≠', "write !=",
            '×', "write a.times(b)",
            '÷', "write a.dividedBy(b)",
            '–', "write a plain -",
            '−', "write a plain -");

    private final String shown;
    private final String text;
    private final char[] code;
    private final Problems problems;
    private final List<Token> tokens = new ArrayList<>();
    private boolean opensLine = true;
    private int at;

    DrlLexer(String shown, String text, Problems problems) {
        this.shown = shown;
        this.text = text;
        this.code = text.toCharArray();
        this.problems = problems;
        while (at < code.length) {
            next();
        }
    }

    String code() {
        return new String(code);
    }

    List<Token> tokens() {
        return List.copyOf(tokens);
    }

    private void next() {
        char c = code[at];
        char after = at + 1 < code.length ? code[at + 1] : '\n';
        if (c <= ' ' || c == '\u00a0') {
            opensLine |= c == '\n';
            code[at++] = c == '\n' ? c : ' ';
        } else if (c == '/' && (after == '/' || after == '*')) {
            comment(after == '/');
        } else if (c == '"' || c == '\'') {
            quoted(c);
        } else if (isWordPart(c)) {
            int end = at + 1;
            while (end < code.length && isWordPart(code[end])) {
                end++;
            }
            add(Token.Kind.WORD, text.substring(at, end), end);
        } else if (c == '#' && opensLine) {
            fault("in a rule file a comment does not start with #", "start it with //");
            comment(true);
        } else {
            if (CURLY_QUOTES.indexOf(c) >= 0) {
                fault("this is a word processor's quotation mark", "write a straight \"");
            } else if (c > '~') {
                fault("the sign " + c + " is not known in a rule", SIGNS.getOrDefault(c, "remove it"));
            }
            int end = at + (after == '=' && "=!<>".indexOf(c) >= 0 ? 2 : 1);
            add(Token.Kind.SIGN, text.substring(at, end), end);
        }
    }

    private static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || c == '$' || c == '_' || Character.isLetterOrDigit(c);
    }

    private void comment(boolean line) {
        int close = text.indexOf(line ? "\n" : "*/", at + 1);
        if (close < 0 && !line) {
            fault("this comment is never closed", "end it with */");
        }
        for (int end = close < 0 ? code.length : close + (line ? 0 : 2); at < end; at++) {
            opensLine |= code[at] == '\n';
            code[at] = code[at] == '\n' ? '\n' : ' ';
        }
    }

    private void quoted(char quote) {
        StringBuilder content = new StringBuilder();
        int end = at + 1;
        while (end < code.length && code[end] != quote && code[end] != '\n') {
            end += code[end] == '\\' && end + 1 < code.length ? 1 : 0;
            content.append(code[end++]);
        }
        boolean closed = end < code.length && code[end] == quote;
        if (!closed) {
            fault("this text has no closing quote", "end it with " + quote + " on the same line");
        } else if (quote == '\'' && content.length() != 1) {
            fault("this text is in single quotes", "write \"" + content + "\"");
        }
        add(Token.Kind.TEXT, content.toString(), closed ? end + 1 : end);
    }

    private void add(Token.Kind kind, String content, int end) {
        tokens.add(new Token(kind, content, at, end, opensLine));
        opensLine = false;
        at = end;
    }

    private void fault(String message, String remedy) {
        problems.add(RuleFile.locate(shown, text, at), message, remedy);
    }
}
