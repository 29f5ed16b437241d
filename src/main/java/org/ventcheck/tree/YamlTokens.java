package org.ventcheck.tree;

import java.util.Arrays;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** SnakeYAML's parser events as tokens. No scalar is resolved to a type, so each stays as typed. */
final class YamlTokens {
    private YamlTokens() {}

    static Parser createParser(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Limits.FILE_BYTES);
        return new ParserImpl(new StreamReader(text), options);
    }

    static Token readNext(Parser parser, String file) {
        Event event = parser.getEvent();
        Mark start = event.getStartMark();
        Location at = Location.of(file, start.getLine() + 1, start.getColumn() + 1);
        return switch (event.getEventId()) {
            case Scalar -> {
                ScalarEvent scalar = (ScalarEvent) event;
                String text = scalar.getValue();
                boolean isNull = scalar.isPlain() && (text.equals("~") || text.equalsIgnoreCase("null"));
                yield new Token(Token.Kind.SCALAR, text, isNull, at, scalar.getAnchor(), scalar.getTag());
            }
            case MappingStart, SequenceStart -> {
                CollectionStartEvent collection = (CollectionStartEvent) event;
                Token.Kind kind = event.is(Event.ID.MappingStart) ? Token.Kind.MAPPING : Token.Kind.SEQUENCE;
                yield new Token(kind, "", false, at, collection.getAnchor(), collection.getTag());
            }
            case Alias -> new Token(Token.Kind.ALIAS, ((NodeEvent) event).getAnchor(), false, at, null, null);
            case MappingEnd, SequenceEnd, StreamEnd -> new Token(Token.Kind.END, "", false, at, null, null);
            case StreamStart, DocumentStart, DocumentEnd, Comment -> readNext(parser, file);
        };
    }

    /**
     * The text with a space for each tab that does not indent a line, at the same offsets. YAML allows such a tab, but
     * SnakeYAML's scanner stops at one before a value.
     */
    static String replaceTabs(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        char[] spaced = text.toCharArray();
        int lineStart = 0;
        boolean indenting = true;
        for (int i = 0; i <= spaced.length; i++) {
            char c = i < spaced.length ? spaced[i] : '\n';
            boolean ends = c == '\n' || c == '\r';
            if (indenting && (ends || c == '#')) {
                // A line with nothing on it, or only a comment, has no indentation.
                Arrays.fill(spaced, lineStart, i, ' ');
            } else if (c == '\t' && !indenting) {
                spaced[i] = ' ';
            }
            indenting = ends || (indenting && (c == ' ' || c == '\t'));
            lineStart = ends ? i + 1 : lineStart;
        }
        return new String(spaced);
    }
}
