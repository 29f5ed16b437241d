package org.ventcheck.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.io.PathStrings;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.tree.Node;

/**
 * A document as a page holds it, which is JSON of texts, lists and mappings, made into a located tree. Each node gets a
 * line of its own, so the place of a problem or a finding leads back to its path.
 */
final class JsonDocumentTree {
    private final String name;
    private final List<Step> steps = new ArrayList<>();
    /** The line that first names each file, by that file's name in the folder. */
    private final Map<String, Integer> namedFiles = new HashMap<>();

    private final Node root;

    /** One node: its key or index, and the line of the node that holds it, or 0. */
    private record Step(int parentLine, Object key) {}

    JsonDocumentTree(JsonNode json) {
        this(json, "survey");
    }

    /** A tree that is to be saved as the named file of the folder. */
    JsonDocumentTree(JsonNode json, String name) {
        this.name = name;
        root = toNode(json, addStep(0, ""), 1);
    }

    Node root() {
        return root;
    }

    /** The keys and indexes that lead to a place. One in a file that the tree names leads to that name, and any other to the top. */
    List<Object> findPath(Location location) {
        List<Object> path = new ArrayList<>();
        for (int line = contains(location) ? location.line() : namedFiles.getOrDefault(location.file(), 0);
                line > 1; ) {
            Step step = steps.get(line - 1);
            path.add(0, step.key());
            line = step.parentLine();
        }
        return path;
    }

    boolean contains(Location location) {
        return location.file().equals(name);
    }

    private Location addStep(int parentLine, Object key) {
        steps.add(new Step(parentLine, key));
        return Location.of(name, steps.size(), 1);
    }

    private Node toNode(JsonNode json, Location at, int depth) {
        if (depth > Limits.NESTING || steps.size() > Limits.VALUES) {
            throw HttpErrors.create(413, "the document is deeper or longer than a file may be", "shorten it");
        }
        if (json.isObject()) {
            List<Node.Entry> entries = new ArrayList<>();
            for (Map.Entry<String, JsonNode> entry : json.properties()) {
                Location own = addStep(at.line(), entry.getKey());
                if (entry.getKey().equalsIgnoreCase("file")) {
                    String file = entry.getValue().asText("").strip().replace('\\', '/');
                    namedFiles.putIfAbsent(PathStrings.above(name) + file, own.line());
                }
                entries.add(new Node.Entry(entry.getKey(), own, toNode(entry.getValue(), own, depth + 1)));
            }
            return new Node.Mapping(entries, at);
        }
        if (json.isArray()) {
            List<Node> items = new ArrayList<>();
            for (JsonNode item : json) {
                items.add(toNode(item, addStep(at.line(), items.size()), depth + 1));
            }
            return new Node.Sequence(items, at);
        }
        return new Node.Scalar(json.asText(""), at);
    }
}
