package org.ventcheck.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Where each node of a valid YAML text begins and ends. */
final class YamlOutline {
    private static final Pattern COMMENT = Pattern.compile("(?m)(?:^|(?<=\\s))#.*");

    private final String text;
    private final int[] offsets;
    private final BitSet inScalar = new BitSet();
    private final @Nullable Span root;

    /** What a node is written as. */
    enum Shape {
        SCALAR,
        ALIAS,
        MAPPING,
        SEQUENCE
    }

    /**
     * A node's place in the text.
     *
     * @param anchor as it is written before the node, with a space after it; empty if there is none
     * @param value a scalar's text
     * @param parts a sequence's items, or a mapping's keys and values in turn
     */
    record Span(Shape shape, int start, int end, boolean flow, String anchor, String value, List<Span> parts) {}

    YamlOutline(String text) {
        this.text = text;
        this.offsets = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                .toArray();
        Parser events = YamlTokens.createParser(YamlTokens.replaceTabs(text));
        Span first = null;
        while (first == null && events.peekEvent() != null) {
            if (events.getEvent() instanceof NodeEvent event) {
                first = span(event, events);
            }
        }
        this.root = first;
    }

    /** Null for a text with nothing but comments. */
    @Nullable
    Span root() {
        return root;
    }

    /** The comments between two places. */
    List<String> comments(int start, int end) {
        StringBuilder outside = new StringBuilder(text.substring(start, end));
        for (int i = 0; i < outside.length(); i++) {
            if (inScalar.get(start + i)) {
                outside.setCharAt(i, '_');
            }
        }
        return COMMENT.matcher(outside).results().map(found -> found.group()).toList();
    }

    private Span span(NodeEvent event, Parser events) {
        int start = offset(event.getStartMark());
        String anchor = event.getAnchor() == null ? "" : "&" + event.getAnchor() + " ";
        if (event instanceof CollectionStartEvent collection) {
            List<Span> parts = new ArrayList<>();
            Event next = events.getEvent();
            for (; next instanceof NodeEvent part; next = events.getEvent()) {
                parts.add(span(part, events));
            }
            // A block's own end lies after the comments that follow it.
            int end = collection.isFlow()
                    ? offset(next.getEndMark())
                    : parts.get(parts.size() - 1).end();
            Shape shape = event instanceof MappingStartEvent ? Shape.MAPPING : Shape.SEQUENCE;
            return new Span(shape, start, end, collection.isFlow(), anchor, "", parts);
        }
        int end = offset(event.getEndMark());
        while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        if (!(event instanceof ScalarEvent scalar)) {
            return new Span(Shape.ALIAS, start, end, true, "", "", List.of());
        }
        inScalar.set(start, end);
        return new Span(Shape.SCALAR, start, end, true, anchor, scalar.getValue(), List.of());
    }

    /** The parser counts code points. */
    private int offset(Mark mark) {
        return offsets[mark.getIndex()];
    }
}
