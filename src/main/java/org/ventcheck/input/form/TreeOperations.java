package org.ventcheck.input.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.tree.Node;

/** Looks into trees and makes new ones, for writing, where places do not matter. */
public final class TreeOperations {
    static final Location NOWHERE = Location.wholeFile("");
    static final Node BLANK = scalar("");

    private TreeOperations() {}

    public static Node scalar(String text) {
        return new Node.Scalar(text, NOWHERE);
    }

    static Node.Entry entry(String key, Node value) {
        return new Node.Entry(key, NOWHERE, value);
    }

    static Node mapping(List<Node.Entry> entries) {
        return new Node.Mapping(List.copyOf(entries), NOWHERE);
    }

    public static Node sequence(List<Node> items) {
        return new Node.Sequence(List.copyOf(items), NOWHERE);
    }

    /** The values of {@code node} by key: first a blank or the given value for each of {@code slots}, then any others. */
    static Map<String, Node> valuesByKey(Node node, List<FormField> slots) {
        Map<String, Node> values = new LinkedHashMap<>();
        slots.forEach(field -> values.put(field.key(), BLANK));
        node.entries().forEach(entry -> values.put(entry.key(), entry.value()));
        return values;
    }

    /** The value under a key in any spelling; blank where there is none. */
    public static Node get(Node node, String key) {
        return Objects.requireNonNullElse(node.under(Names.fold(key)), BLANK);
    }

    public static String text(Node node) {
        return node instanceof Node.Scalar scalar ? Whitespace.strip(scalar.text()) : "";
    }

    static String text(Node node, String key) {
        return text(get(node, key));
    }

    /** Whether nothing at all is filled in. An empty list is an answer. */
    static boolean isVoid(Node node) {
        return node.isBlank()
                || (node instanceof Node.Mapping mapping
                        && mapping.entries().stream().allMatch(entry -> isVoid(entry.value())));
    }

    /** A source's id, which is its type unless it has one of its own. */
    static String id(Node source) {
        return text(source, "id").isEmpty() ? text(source, "type") : text(source, "id");
    }
}
