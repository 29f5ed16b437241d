package org.ventcheck.pack;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.tree.Node;

/** One version of a catalogue entry. In its years, it is merged key by key into earlier versions of the same id. */
public record CatalogueEntry(String section, String id, YearRange years, Node.Mapping content, Location location) {
    /** The entry as {@link Manifest#omit} names it. */
    public String path() {
        return section + "/" + id;
    }

    /** The scalar values in its content, outside lists. */
    public List<Node.Scalar> scalars() {
        return findScalars(content).toList();
    }

    public static Stream<Node.Scalar> findScalars(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().flatMap(entry -> findScalars(entry.value()));
        }
        return node instanceof Node.Scalar scalar ? Stream.of(scalar) : Stream.empty();
    }

    /** The node at {@code nodePath}, which starts with this entry's {@link #path}; null if there is none. */
    public @Nullable Node findNode(String nodePath) {
        Node node = (nodePath + "/").startsWith(path() + "/") ? content : null;
        for (String key : Stream.of(nodePath.split("/", -1)).skip(2).toList()) {
            node = node instanceof Node.Mapping mapping ? mapping.get(key) : null;
        }
        return node;
    }
}
