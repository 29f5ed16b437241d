package org.ventcheck.input.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** A part of the tree while cells are still being added to it. Keys that fold alike are one key. */
final class NodeBuilder {
    /** An input that names a series, in its one cell. */
    static final Pattern SERIES = Pattern.compile("(?i)series\\h*:\\h*(\\S.*)");

    private final String key;
    private final Location location;
    private final BuildContext shared;
    private final int depth;
    private Node.@Nullable Scalar value;
    private @Nullable Map<String, NodeBuilder> parts;
    private boolean list;

    /** What all the drafts of one file have in common. */
    static final class BuildContext {
        private final Problems problems;
        private int drafts;

        BuildContext(Problems problems) {
            this.problems = problems;
        }
    }

    NodeBuilder(String key, Location location, BuildContext shared) {
        this(key, location, shared, 1);
    }

    private NodeBuilder(String key, Location location, BuildContext shared, int depth) {
        if (++shared.drafts > Limits.TABLE_VALUES) {
            throw new BadInputException(
                    location,
                    "the file holds more than the limit of " + Limits.TABLE_VALUES + " values",
                    "remove what is not this facility's data for the year");
        }
        if (depth > Limits.NESTING) {
            throw new BadInputException(
                    location,
                    "the nesting is deeper than the limit of " + Limits.NESTING + " levels",
                    "shorten the key");
        }
        this.key = key.intern(); // thousands of rows repeat a few keys
        this.location = location;
        this.shared = shared;
        this.depth = depth;
    }

    String key() {
        return key;
    }

    Location location() {
        return location;
    }

    Collection<NodeBuilder> parts() {
        return parts == null ? List.of() : parts.values();
    }

    /** The part under a key, made if need be. */
    NodeBuilder part(String name, Location at) {
        return step(new KeyPath.Segment(name, false), at);
    }

    NodeBuilder step(KeyPath.Segment step, Location at) {
        if (parts == null) {
            parts = new LinkedHashMap<>(4);
            list = step.item();
        } else if (list != step.item()) {
            shared.problems.add(
                    at,
                    Names.quote(key) + " has both numbered rows and named keys",
                    "number every row, as in " + key + "[1], or none");
        }
        return parts.computeIfAbsent(
                Names.fold(step.name()).intern(), folded -> new NodeBuilder(step.name(), at, shared, depth + 1));
    }

    /** The part at the end of a path, made if need be. */
    NodeBuilder walk(List<KeyPath.Segment> path, Location at) {
        NodeBuilder builder = this;
        for (KeyPath.Segment step : path) {
            builder = builder.step(step, at);
        }
        return builder;
    }

    /** A new item of this list. */
    NodeBuilder item(Location at) {
        return step(new KeyPath.Segment("+" + parts().size(), true), at);
    }

    /** The value under a key that is already folded, or null. */
    Node.@Nullable Scalar valueOf(String folded) {
        NodeBuilder part = parts == null ? null : parts.get(folded);
        return part == null ? null : part.value;
    }

    void remove(String folded) {
        if (parts != null) {
            parts.remove(folded);
        }
    }

    void set(Node.Scalar given) {
        if (value == null) {
            value = given;
        } else {
            shared.problems.add(
                    given.location(),
                    Names.quote(key) + " is given a second time",
                    "keep either this or the value at " + value.location().brief());
        }
    }

    /** Sets the value at the end of the path that a cell holds, or here if there is no such cell. */
    void put(@Nullable DisplayedCell path, Node.Scalar given) {
        List<KeyPath.Segment> steps = path == null ? List.of() : KeyPath.parse(path.text());
        if (steps == null) {
            shared.problems.add(
                    Objects.requireNonNull(path).location(),
                    Names.quote(path.text()) + " is not a key",
                    "write it like data.volume or data.events[1].rate");
            return;
        }
        walk(steps, given.location())
                .setOrSeries(
                        path == null ? "" : path.text(),
                        DisplayedCell.ofText(given.text(), given.location()),
                        () -> given);
    }

    /** Sets the value, unless the path is that of a source's input and its cell names a series. */
    void setOrSeries(String path, DisplayedCell cell, Supplier<Node.Scalar> given) {
        Matcher series = path.startsWith("data.") ? SERIES.matcher(cell.text()) : null;
        if (series != null && series.matches()) {
            part("series", cell.location()).set(new Node.Scalar(series.group(1), cell.location()));
        } else {
            set(given.get());
        }
    }

    /** Takes a cell that holds shares, and says whether it is one. */
    boolean putShares(DisplayedCell cell) {
        List<Map.Entry<String, String>> shares = MultiValueCellParser.shares(cell.text());
        shares.forEach(
                share -> part(share.getKey(), cell.location()).set(new Node.Scalar(share.getValue(), cell.location())));
        return !shares.isEmpty();
    }

    /** Adds an item to this list. */
    void append(Node.Scalar item) {
        item(item.location()).set(item);
    }

    /** Takes over all that another draft holds. */
    void absorb(NodeBuilder other) {
        if (other.value != null) {
            set(other.value);
        }
        for (NodeBuilder part : other.parts()) {
            if (parts != null
                    && list == other.list
                    && parts.putIfAbsent(Names.fold(part.key).intern(), part) == null) {
                continue;
            }
            step(new KeyPath.Segment(part.key, other.list), part.location).absorb(part);
        }
    }

    /** The finished node. It empties the draft, so that the two need not be held at once. */
    Node finish() {
        Map<String, NodeBuilder> held = parts;
        parts = null;
        if (held == null) {
            return value == null ? new Node.Scalar("", location) : value;
        }
        if (value != null && !Names.isPresent(value.text())) {
            shared.problems.add(
                    value.location(),
                    Names.quote(key) + " is " + Names.quote(value.text()) + " here, but has values under it too",
                    "clear either this cell or those rows");
        }
        if (list) {
            return new Node.Sequence(
                    held.values().stream().map(NodeBuilder::finish).toList(), location);
        }
        return new Node.Mapping(held.values().stream().map(NodeBuilder::entry).toList(), location);
    }

    Node.Entry entry() {
        return new Node.Entry(key, location, finish());
    }
}
