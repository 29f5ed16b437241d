package org.ventcheck.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.YamlOutline.Shape;
import org.ventcheck.tree.YamlOutline.Span;

/** Changes a YAML text into one with other values, and leaves the comments and layout of all the rest as they are. */
public final class YamlPatch {
    /** Changing what an anchor holds changes its aliases, which the next pass puts back. */
    private static final int PASSES = 3;

    private static final Pattern DASH = Pattern.compile(" *- +");

    private final String text;
    private final YamlOutline outline;

    /** Text to stand in the place of a stretch. */
    private record TextEdit(int start, int end, String text) {}

    private YamlPatch(String text) {
        this.text = text;
        this.outline = new YamlOutline(text);
    }

    /**
     * The values of a YAML text.
     *
     * @throws BadInputException if they are not all to be had
     */
    public static JsonNode read(String text, String name) {
        Problems problems = new Problems();
        Node root = TreeReader.yaml(text, name, problems);
        problems.throwIfAny();
        return root.isBlank() ? JsonNodeFactory.instance.objectNode() : JsonTree.of(root);
    }

    /**
     * A text that reads as {@code wanted}. Each result is read back, and one that cannot be patched is written anew
     * under its comments.
     *
     * @throws BadInputException if the text is not valid YAML
     */
    public static String apply(String original, String name, ObjectNode wanted) {
        String start = original.replace("\r\n", "\n");
        start += start.isEmpty() || start.endsWith("\n") ? "" : "\n";
        String text = start;
        JsonNode values = read(text, name);
        try {
            for (int pass = 0; pass < PASSES && !values.equals(wanted); pass++) {
                text = new YamlPatch(text).patched(values, wanted);
                values = read(text, name);
            }
        } catch (BadInputException e) {
            values = JsonNodeFactory.instance.missingNode(); // An alias has lost its anchor.
        }
        if (!values.equals(wanted)) {
            text = new YamlPatch(start).commentLines(0, start.length(), "") + YamlText.entries(wanted, "") + "\n";
        }
        return original.contains("\r\n") ? text.replace("\n", "\r\n") : text;
    }

    private String patched(JsonNode old, ObjectNode wanted) {
        Span root = outline.root();
        if (root == null || root.start() == root.end()) {
            return text + YamlText.entries(wanted, "") + "\n";
        }
        List<TextEdit> splices = new ArrayList<>(within(root, old, wanted).orElse(List.of()));
        splices.sort(Comparator.comparingInt(TextEdit::start).thenComparingInt(TextEdit::end));
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (TextEdit splice : splices) {
            result.append(text, done, Math.max(done, splice.start())).append(splice.text());
            done = Math.max(done, splice.end());
        }
        return result.append(text, done, text.length()).toString();
    }

    /** The changes within a node, or nothing if it has to be written anew. */
    private Optional<List<TextEdit>> within(Span span, JsonNode old, JsonNode wanted) {
        if (old.equals(wanted)) {
            return Optional.of(List.of());
        }
        if (span.shape() == Shape.MAPPING && wanted.isObject() && !wanted.isEmpty()) {
            return span.flow() ? flowMapping(span, old, wanted) : mapping(span, old, wanted);
        }
        if (span.shape() == Shape.SEQUENCE && !span.flow() && wanted.isArray() && !wanted.isEmpty()) {
            return sequence(span, old, wanted);
        }
        return span.flow()
                        && span.start() < span.end()
                        && wanted.isValueNode()
                        && span.parts().isEmpty()
                ? Optional.of(List.of(new TextEdit(span.start(), span.end(), span.anchor() + YamlText.flow(wanted))))
                : Optional.empty();
    }

    /** Between braces only values and names are changed in place. */
    private Optional<List<TextEdit>> flowMapping(Span span, JsonNode old, JsonNode wanted) {
        if (old.size() != wanted.size() || span.parts().size() != 2 * old.size()) {
            return Optional.empty();
        }
        Map<String, String> newNames = NodeMatcher.ofKeys(old, wanted);
        List<TextEdit> splices = new ArrayList<>();
        for (int i = 0; i < span.parts().size(); i += 2) {
            Span key = span.parts().get(i);
            String name = newNames.getOrDefault(key.value(), key.value());
            Optional<List<TextEdit>> inner = wanted.has(name)
                    ? within(span.parts().get(i + 1), old.path(key.value()), wanted.get(name))
                    : Optional.empty();
            if (inner.isEmpty()) {
                return inner;
            }
            splices.addAll(renamed(key, name, inner.get()));
        }
        return Optional.of(splices);
    }

    /** The changes within an entry, and its key's new name if it has one. */
    private static List<TextEdit> renamed(Span key, String name, List<TextEdit> inner) {
        if (name.equals(key.value())) {
            return inner;
        }
        List<TextEdit> splices = new ArrayList<>(inner);
        splices.add(new TextEdit(key.start(), key.end(), key.anchor() + YamlText.scalar(name, false)));
        return splices;
    }

    private Optional<List<TextEdit>> mapping(Span span, JsonNode old, JsonNode wanted) {
        List<TextEdit> splices = new ArrayList<>();
        String indent = indentOf(span.parts().get(0).start());
        Map<String, String> newNames = NodeMatcher.ofKeys(old, wanted);
        ObjectNode added = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> entry : wanted.properties()) {
            if (!entry.getValue().equals(old.get(entry.getKey()))) {
                added.set(entry.getKey(), entry.getValue());
            }
        }
        for (int i = 0; i < span.parts().size(); i += 2) {
            Span key = span.parts().get(i);
            Span value = span.parts().get(i + 1);
            String name = newNames.getOrDefault(key.value(), key.value());
            JsonNode changed = added.remove(name);
            if (changed != null) {
                splices.addAll(within(value, old.path(key.value()), changed)
                        .map(inner -> renamed(key, name, inner))
                        .orElseGet(() -> anew(key.start(), value.end(), YamlText.entry(name, changed, indent))));
            } else if (old.has(key.value()) && !wanted.has(key.value())) {
                if (!text.substring(lineStart(key.start()), key.start()).isBlank()) {
                    return Optional.empty();
                }
                splices.add(new TextEdit(lineStart(key.start()), nextLine(value.end()), ""));
            }
        }
        if (!added.isEmpty()) {
            splices.add(insert(nextLine(span.end()), indent + YamlText.entries(added, indent)));
        }
        return Optional.of(splices);
    }

    /** Items keep their order. Each wanted one is an old one, perhaps changed, or is put in after the one before it. */
    private Optional<List<TextEdit>> sequence(Span span, JsonNode old, JsonNode wanted) {
        List<Span> items = span.parts();
        String dash = "";
        for (Span item : items) {
            dash = text.substring(lineStart(item.start()), item.start());
            if (!DASH.matcher(dash).matches()) {
                return Optional.empty();
            }
        }
        List<TextEdit> splices = new ArrayList<>();
        int[] partners = NodeMatcher.ofItems(old, wanted);
        int done = 0;
        for (int next = 0; next < partners.length; next++) {
            JsonNode changed = wanted.get(next);
            if (partners[next] == NodeMatcher.NONE) {
                int at = done == 0
                        ? lineStart(items.get(0).start())
                        : nextLine(items.get(done - 1).end());
                splices.add(insert(at, dash + YamlText.item(changed, " ".repeat(dash.length()))));
                continue;
            }
            items.subList(done, partners[next]).forEach(gone -> splices.add(removed(gone)));
            Span item = items.get(partners[next]);
            splices.addAll(within(item, old.get(partners[next]), changed)
                    .orElseGet(() -> anew(item.start(), item.end(), YamlText.item(changed, indentOf(item.start())))));
            done = partners[next] + 1;
        }
        items.subList(done, items.size()).forEach(gone -> splices.add(removed(gone)));
        return Optional.of(splices);
    }

    private TextEdit removed(Span item) {
        return new TextEdit(lineStart(item.start()), nextLine(item.end()), "");
    }

    /** Replaces a stretch. Comments from within it move to the lines above. */
    private List<TextEdit> anew(int start, int end, String replacement) {
        int line = lineStart(start);
        String indent = text.substring(line, start).replaceFirst("\\S.*", "");
        return List.of(
                new TextEdit(line, line, commentLines(start, end, indent)), new TextEdit(start, end, replacement));
    }

    private String commentLines(int start, int end, String indent) {
        return outline.comments(start, end).stream()
                .map(comment -> indent + comment + "\n")
                .collect(Collectors.joining());
    }

    private static TextEdit insert(int at, String line) {
        return new TextEdit(at, at, line + "\n");
    }

    private String indentOf(int offset) {
        return " ".repeat(offset - lineStart(offset));
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private int nextLine(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end + 1;
    }
}
