package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.KeyPath;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * The amounts that were blanked for a new year. A file lists them under {@code to-fill}, each by its path and with what
 * it was, and leaves their places blank for people and programs to fill. A tree that is being worked on has a mark in
 * each such place instead, which moves with it.
 */
public final class PendingAmounts {
    public static final String KEY = "to-fill";

    static final String HELP =
            "Each is asked for until you give it. If it does not apply this year, delete its line here.";

    private static final String MARK = "fill in (was ";
    private static final String SOURCES = "sources";
    private static final Pattern EARLIER = Pattern.compile("(?s).* in \\d{4}");

    private PendingAmounts() {}

    /**
     * An amount that is listed, and still blank.
     *
     * @param source its source's id; empty if it has none
     * @param key the path from the source, or else from the top of the file
     * @param was such as {@code 410 000 Sm3 in 2024}
     */
    public record PendingAmount(String source, String key, String was, Location location) {}

    /** The mark for a value that is taken out. */
    static Node mark(Node value, int year) {
        int rows = MappingReader.items(value).size();
        String was = value instanceof Node.Sequence
                ? rows == 0 ? "none" : rows + (rows == 1 ? " row" : " rows")
                : value instanceof Node.Mapping ? "given" : TreeOperations.text(value);
        return earlier(value) != null ? value : TreeOperations.scalar(MARK + was + " in " + year + ")");
    }

    /** What a mark says that its amount was; null for any other node. */
    static @Nullable String earlier(Node node) {
        return node instanceof Node.Scalar value
                        && value.text().startsWith(MARK)
                        && value.text().endsWith(")")
                ? value.text().substring(MARK.length(), value.text().length() - 1)
                : null;
    }

    /** What a file lists and has not filled in. A line for a source or a row that is gone says nothing. */
    public static List<PendingAmount> open(Node file) {
        List<PendingAmount> open = new ArrayList<>();
        List<Node.Entry> lines = TreeOperations.get(file, KEY).entries();
        Map<String, Node> sources = new HashMap<>();
        if (!lines.isEmpty()) {
            MappingReader.items(TreeOperations.get(file, SOURCES))
                    .forEach(source -> sources.putIfAbsent(Names.fold(TreeOperations.id(source)), source));
        }
        for (Node.Entry line : lines) {
            List<KeyPath.Segment> steps = KeyPath.parse(line.key());
            if (steps == null || steps.isEmpty() || line.value().isBlank()) {
                continue;
            }
            boolean ofSource = steps.size() > 2 && steps.get(0).name().equals(SOURCES);
            Node owner = ofSource ? sources.get(Names.fold(steps.get(1).name())) : file;
            List<KeyPath.Segment> own = steps.subList(ofSource ? 2 : 0, steps.size());
            Node place = owner == null ? null : at(owner, own);
            if (owner != null && place != null && TreeOperations.isVoid(place)) {
                open.add(new PendingAmount(
                        ofSource ? TreeOperations.id(owner) : "",
                        path(own),
                        TreeOperations.text(line.value()),
                        place.location().equals(TreeOperations.NOWHERE)
                                ? line.value().location()
                                : place.location()));
            }
        }
        return open;
    }

    /** The node at a path: blank if a key is missing, and null if a row is. */
    private static @Nullable Node at(Node top, List<KeyPath.Segment> steps) {
        Node node = top;
        for (KeyPath.Segment step : steps) {
            int row = row(step);
            boolean holdsKeys =
                    node instanceof Node.Mapping || node.isBlank() || Names.isPresent(TreeOperations.text(node));
            if (step.item() ? row < 0 || row >= MappingReader.items(node).size() : !holdsKeys) {
                return null;
            }
            node = step.item() ? MappingReader.items(node).get(row) : TreeOperations.get(node, step.name());
        }
        return node;
    }

    private static int row(KeyPath.Segment step) {
        return step.name().matches("\\d{1,6}") ? Integer.parseInt(step.name()) - 1 : -1;
    }

    private static String path(List<KeyPath.Segment> steps) {
        String path = "";
        for (KeyPath.Segment step : steps) {
            path = step.item() ? KeyPath.item(path, row(step) + 1) : KeyPath.key(path, step.name());
        }
        return path;
    }

    /** A file's tree with a mark in each open place, and without its list. */
    public static Node marked(Node file) {
        List<Node.Entry> lines = TreeOperations.get(file, KEY).entries();
        // Anything else under this key is a pack's own section.
        if (lines.isEmpty()
                || !lines.stream()
                        .allMatch(line -> line.value().isBlank()
                                || EARLIER.matcher(TreeOperations.text(line.value()))
                                        .matches())) {
            return file;
        }
        Map<String, List<PendingAmount>> bySource = new HashMap<>();
        open(file)
                .forEach(each -> bySource.computeIfAbsent(each.source(), id -> new ArrayList<>())
                        .add(each));
        UnaryOperator<Node> markSource = source -> TreeOperations.id(source).isEmpty()
                ? source
                : withMarks(source, bySource.getOrDefault(TreeOperations.id(source), List.of()));
        return withMarks(file, bySource.getOrDefault("", List.of()))
                .filterKeys(key -> !Names.fold(key).equals(KEY))
                .mapValues(entry ->
                        Names.fold(entry.key()).equals(SOURCES) ? entry.value().mapItems(markSource) : entry.value());
    }

    private static Node withMarks(Node owner, List<PendingAmount> marks) {
        Node node = owner;
        for (PendingAmount each : marks) {
            List<KeyPath.Segment> steps = Objects.requireNonNull(KeyPath.parse(each.key()));
            node = at(node, steps) == null ? node : with(node, steps, TreeOperations.scalar(MARK + each.was() + ")"));
        }
        return node;
    }

    private static Node with(Node node, List<KeyPath.Segment> steps, Node value) {
        if (steps.isEmpty()) {
            return value;
        }
        KeyPath.Segment step = steps.get(0);
        UnaryOperator<Node> below = inner -> with(inner, steps.subList(1, steps.size()), value);
        if (step.item()) {
            List<Node> items = new ArrayList<>(MappingReader.items(node));
            items.set(row(step), below.apply(items.get(row(step))));
            return TreeOperations.sequence(items);
        }
        return node.with(step.name(), below.apply(TreeOperations.get(node, step.name())));
    }

    /** A marked tree as a file holds it: blank in each marked place, and with the list at its end. */
    public static Node listed(Node marked) {
        List<Node.Entry> lines = new ArrayList<>();
        Node blanked = blanked(marked, "", lines);
        return lines.isEmpty() ? marked : blanked.with(KEY, TreeOperations.mapping(lines));
    }

    private static Node blanked(Node node, String path, List<Node.Entry> lines) {
        if (node instanceof Node.Sequence list) {
            List<Node> items = new ArrayList<>();
            for (Node item : list.items()) {
                String own = Names.fold(path).equals(SOURCES)
                        ? KeyPath.key(SOURCES, TreeOperations.id(item))
                        : KeyPath.item(path, items.size() + 1);
                items.add(blanked(item, own, lines));
            }
            return new Node.Sequence(items, node.location());
        }
        String was = earlier(node);
        if (was == null) {
            return node.mapValues(entry -> blanked(entry.value(), KeyPath.key(path, entry.key()), lines));
        }
        lines.add(TreeOperations.entry(path, TreeOperations.scalar(was)));
        return new Node.Scalar("", node.location());
    }
}
