package org.ventcheck.tree;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Whitespace;

/** A part of a document. Scalars stay the text that was typed, so an id such as {@code NO} or {@code 0100} is safe. */
public sealed interface Node {
    Location location();

    /** A value. The text is empty where the value was left blank. */
    record Scalar(String text, Location location) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, Location location) implements Node {}

    /** Keys with values, in the order of the file. */
    record Mapping(List<Entry> entries, Location location) implements Node {
        public @Nullable Node get(String key) {
            for (Entry entry : entries) {
                if (entry.key().equals(key)) {
                    return entry.value();
                }
            }
            return null;
        }
    }

    /** One key of a mapping; the location is the key's own. */
    record Entry(String key, Location location, Node value) {
        /** Reports the key as unknown. One with no colon after it is what a comma has cut off the value before it. */
        public void refuse(String what, Collection<String> known, Problems problems) {
            if (!refusedAsCutOff(problems)) {
                problems.unknown(location, what, key, known);
            }
        }

        /** Reports the key as unknown with a remedy of the caller's, where a guess by spelling could mislead. */
        public void refuse(String what, String remedy, Problems problems) {
            if (!refusedAsCutOff(problems)) {
                problems.add(location, "unknown " + what + " " + Names.quote(key), remedy);
            }
        }

        private boolean refusedAsCutOff(Problems problems) {
            Location end = Location.of(location.file(), location.line(), location.column() + key.length());
            boolean cutOff = value.isBlank() && value.location().equals(end);
            if (cutOff) {
                problems.add(
                        location,
                        Names.quote(key) + " has no value, as a comma between braces ends a value",
                        "put a text with a comma in quotes, and write a number as 1200 or 82.5; a key needs a colon");
            }
            return cutOff;
        }
    }

    /** A mapping's entries; none for any other node. */
    default List<Entry> entries() {
        return List.of();
    }

    /** A sequence's items; none for any other node. */
    default List<Node> items() {
        return List.of();
    }

    /** A mapping with each value replaced; any other node unchanged. */
    default Node mapValues(Function<Entry, Node> mapper) {
        return this instanceof Mapping
                ? new Mapping(
                        entries().stream()
                                .map(entry -> new Entry(entry.key(), entry.location(), mapper.apply(entry)))
                                .toList(),
                        location())
                : this;
    }

    /** A sequence with each item replaced; any other node unchanged. */
    default Node mapItems(UnaryOperator<Node> mapper) {
        return this instanceof Sequence
                ? new Sequence(items().stream().map(mapper).toList(), location())
                : this;
    }

    /** A mapping of the entries whose keys pass {@code filter}. */
    default Node filterKeys(Predicate<String> filter) {
        return new Mapping(
                entries().stream().filter(entry -> filter.test(entry.key())).toList(), location());
    }

    /** A mapping with {@code value} under {@code key}, which goes last unless it is there in some spelling. */
    default Node with(String key, Node value) {
        String folded = Names.fold(key);
        if (under(folded) != null) {
            return mapValues(entry -> Names.fold(entry.key()).equals(folded) ? value : entry.value());
        }
        Entry added = new Entry(key, value.location(), value);
        return new Mapping(Stream.concat(entries().stream(), Stream.of(added)).toList(), location());
    }

    /** Visits this node and all below it, in the order of the file. */
    default void walk(Consumer<Node> visitor) {
        visitor.accept(this);
        entries().forEach(entry -> entry.value().walk(visitor));
        items().forEach(item -> item.walk(visitor));
    }

    /** Whether nothing was filled in here. */
    default boolean isBlank() {
        return this instanceof Scalar scalar && Whitespace.strip(scalar.text()).isEmpty();
    }

    /** The value under a key, however the file spells it; null if this is no mapping, or lacks the key. */
    default @Nullable Node under(String foldedKey) {
        for (Entry entry : entries()) {
            if (Names.fold(entry.key()).equals(foldedKey)) {
                return entry.value();
            }
        }
        return null;
    }
}
