package org.ventcheck.pack;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ventcheck.problem.Location;

/**
 * A DRL file.
 *
 * @param name its path within the pack
 * @param shown its path as messages show it
 * @param code the text with its comments blanked out, so that offsets and lines are the file's own
 * @param tokens the words, texts and signs of the code
 * @param sha256 of its name and its code, which are all that compiled rules depend on
 */
public record RuleFile(
        String name,
        String shown,
        String code,
        List<RuleText> rules,
        List<Definition> definitions,
        List<Token> tokens,
        String sha256) {

    /** A function or a declared type, with its span in the code. */
    public record Definition(String keyword, String name, int start, int end) {
        public boolean isFunction() {
            return keyword.equals("function");
        }
    }

    /** The place of a character of the text. */
    public Location locate(int offset) {
        return locate(shown, code, offset);
    }

    public Location locate(Token token) {
        return locate(token.start());
    }

    public static Location locate(String shown, String code, int offset) {
        int line = 1;
        for (int i = code.indexOf('\n'); i >= 0 && i < offset; i = code.indexOf('\n', i + 1)) {
            line++;
        }
        return Location.of(shown, line, offset - code.lastIndexOf('\n', offset - 1));
    }

    /** The tokens that start within a span of the code. */
    public List<Token> tokens(int start, int end) {
        return tokens.subList(firstFrom(start), firstFrom(end));
    }

    /** The fields of the declared {@code type}, each with the name of its own type. */
    public Map<String, String> getFields(Definition type) {
        List<Token> body = tokens(type.start(), type.end());
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 1; i < body.size(); i++) {
            if (body.get(i).is(":")) {
                fields.put(body.get(i - 1).text(), Token.at(body, i + 1).text());
            }
        }
        return fields;
    }

    /** The words that may name a type, as they start with a capital letter. */
    public Stream<String> capitalised() {
        return tokens.stream()
                .filter(token -> token.kind() == Token.Kind.WORD
                        && Character.isUpperCase(token.text().charAt(0)))
                .map(Token::text);
    }

    private int firstFrom(int offset) {
        int low = 0;
        int high = tokens.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
