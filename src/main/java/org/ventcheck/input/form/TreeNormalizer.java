package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ventcheck.input.form.FormField.Kind;
import org.ventcheck.pack.GasReader;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.quantity.Component;
import org.ventcheck.quantity.CompositionUnit;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Spells and orders a tree's keys and fixed words as the catalogue does. What it does not know stays as typed. */
final class TreeNormalizer {
    private TreeNormalizer() {}

    static Node of(Node tree, FormSchema schema) {
        return tidy(tree, schema.file(), schema);
    }

    private static Node tidy(Node node, FormField field, FormSchema schema) {
        if (node.isBlank()) {
            return TreeOperations.BLANK;
        }
        if (PendingAmounts.earlier(node) != null) {
            return node;
        }
        boolean listed = (field.kind() == Kind.LIST || field.kind() == Kind.SOURCES) && !field.isLinkedBy(node);
        if (listed || node instanceof Node.Sequence) {
            boolean none = Names.isNone(TreeOperations.text(node))
                    && schema.item(field, node).kind() == Kind.GROUP;
            return TreeOperations.sequence(MappingReader.items(none ? null : node).stream()
                    .filter(item -> !item.isBlank() || field.kind() != Kind.SOURCES)
                    .map(item -> tidy(item, schema.item(field, item), schema))
                    .toList());
        }
        if (node instanceof Node.Mapping mapping) {
            List<Node.Entry> entries = new ArrayList<>();
            for (Node.Entry entry : mapping.entries()) {
                FormField part = field.part(entry.key());
                String key = field.kind() == Kind.GROUP ? part.key() : word(entry.key(), field.words());
                if (field.kind() == Kind.NAMED
                        && WideSheet.BASES.contains(field.key())
                        && !field.words().contains(key)) {
                    key = component(key, mapping, entries, schema);
                }
                boolean named = field.kind() == Kind.NAMED && part.key().equals(FormSchema.PART);
                entries.add(TreeOperations.entry(key, tidy(named ? withName(entry) : entry.value(), part, schema)));
            }
            if (field.kind() == Kind.GROUP) {
                List<String> order = field.parts().stream().map(FormField::key).toList();
                entries.sort(Comparator.comparingInt(
                        entry -> order.contains(entry.key()) ? order.indexOf(entry.key()) : order.size()));
            }
            return TreeOperations.mapping(entries);
        }
        String text = TreeOperations.text(node);
        if (field.kind() == Kind.GROUP && Names.isPresent(text)) {
            return TreeOperations.mapping(List.of());
        }
        Boolean answer = field.kind() == Kind.YES_NO ? Names.yesNo(text) : null;
        return TreeOperations.scalar(answer == null ? word(text, field.words()) : answer.toString());
    }

    /** A spelling such as Methane (C1) becomes the component's id, unless the composition has that too. */
    private static String component(String typed, Node composition, List<Node.Entry> earlier, FormSchema schema) {
        Component known = schema.catalogue().gasReader().find(typed);
        // A plus fraction keeps its name, as it may contain other components of the list.
        boolean free = known != null
                && !GasReader.isPlusFraction(typed)
                && CompositionUnit.parseSuffix(typed) == null
                && TreeOperations.get(composition, known.id()).isBlank()
                && earlier.stream().noneMatch(entry -> entry.key().equals(known.id()));
        return known != null && free ? known.id() : typed;
    }

    /** A part may be its name alone, or have none. A table has no row for what holds nothing. */
    private static Node withName(Node.Entry part) {
        Node value = part.value();
        boolean nameless = TreeOperations.isVoid(value) || Names.isPresent(TreeOperations.text(value));
        return nameless || value instanceof Node.Scalar
                ? TreeOperations.mapping(
                        List.of(TreeOperations.entry("name", nameless ? TreeOperations.scalar(part.key()) : value)))
                : value;
    }

    private static String word(String typed, List<String> known) {
        String word = known.isEmpty() ? null : Names.match(typed, known);
        return word == null ? Whitespace.strip(typed) : word;
    }
}
