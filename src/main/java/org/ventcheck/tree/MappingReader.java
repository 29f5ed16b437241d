package org.ventcheck.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Whitespace;

/** Reads a mapping with known keys. It records each fault and goes on, so that a file's faults come all at once. */
public final class MappingReader {
    /** Spreadsheets turn 2024 into 2 024 or 2024.0. */
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,9}|\\d{1,3}[\\h'’]\\d{3})([.,]0)?");

    private static final Pattern NOT_COUNTED = Pattern.compile("[.,]0$|\\D");

    private final Map<String, Node.Entry> entries = new LinkedHashMap<>();
    private final Location location;
    private final Problems problems;
    private boolean misshapen;

    /** Reads the node as a mapping of the given keys. A missing or blank node is an empty form. */
    public MappingReader(Node node, Collection<String> keys, Problems problems) {
        this.location = node.location();
        this.problems = problems;
        misshapen = !(node instanceof Node.Mapping) && !node.isBlank();
        for (Node.Entry entry : entries(node, problems)) {
            String key = Names.match(entry.key(), keys);
            if (key == null) {
                entry.refuse("key", keys, problems);
            } else if (entries.putIfAbsent(key, entry) != null) {
                problems.add(entry.location(), "the key " + Names.quote(key) + " is repeated", "keep one of them");
            }
        }
    }

    /** The entries of a mapping whose keys are the writer's own. */
    public static List<Node.Entry> entries(@Nullable Node node, Problems problems) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (node != null && !node.isBlank()) {
            problems.add(node.location(), "keys with values are due here", "write them as {key: value, ...}");
        }
        return List.of();
    }

    /** The items of a list. One value alone is a list of one. */
    public static List<Node> items(@Nullable Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items();
        }
        return node == null || node.isBlank() ? List.of() : List.of(node);
    }

    /** The text of a single value, or null where it is blank or faulty. */
    public static @Nullable String text(@Nullable Node node, Problems problems) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.isBlank() ? null : Whitespace.strip(scalar.text());
        }
        if (node != null) {
            problems.add(node.location(), "a single value is due here", "write it without brackets or nested lines");
        }
        return null;
    }

    /** The known name that a value stands for, or null where it is blank or faulty. */
    public static @Nullable String choice(
            @Nullable Node node, String what, Collection<String> known, Problems problems) {
        String typed = text(node, problems);
        if (node == null || typed == null) {
            return null;
        }
        String name = Names.match(typed, known);
        if (name == null) {
            problems.unknown(node.location(), what, typed, known);
        }
        return name;
    }

    /** A yes or a no, in English or Norwegian, or null where it is blank or faulty. */
    public static @Nullable Boolean yesNo(@Nullable Node node, Problems problems) {
        String typed = text(node, problems);
        if (node == null || typed == null) {
            return null;
        }
        Boolean answer = Names.yesNo(typed);
        if (answer == null) {
            problems.add(node.location(), Names.quote(typed) + " is neither yes nor no", "write yes or no");
        }
        return answer;
    }

    /** The known keys that are there, blank or not, in the order of the file. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    public Location location() {
        return location;
    }

    /** Where the key stands, or where the form does if it lacks the key. */
    public Location location(String key) {
        Node.Entry entry = entries.get(key);
        return entry == null ? location : entry.location();
    }

    /** The key's value, or null where it is missing or blank. */
    public @Nullable Node node(String key) {
        Node.Entry entry = entries.get(key);
        return entry == null || entry.value().isBlank() ? null : entry.value();
    }

    public boolean has(String key) {
        return node(key) != null;
    }

    /** Records a fault unless the key has a value. */
    public void require(String key, String example) {
        if (!has(key) && !misshapen) {
            problems.add(location(key), Names.quote(key) + " is missing", "add it, as in " + key + ": " + example);
        }
    }

    /** Records a fault if the key {@code format} names any other than the given one. */
    public void requireKnownFormat(int known) {
        if (integer("format", known) != known) {
            problems.add(
                    location("format"),
                    "this format is unknown to this release",
                    "write format: " + known + ", or upgrade Ventcheck");
        }
    }

    /** The form under a key. */
    public MappingReader form(String key, Collection<String> keys) {
        Node node = node(key);
        return new MappingReader(node == null ? new Node.Scalar("", location(key)) : node, keys, problems);
    }

    public List<Node.Entry> entries(String key) {
        return entries(node(key), problems);
    }

    public @Nullable String text(String key) {
        return text(node(key), problems);
    }

    public String text(String key, String otherwise) {
        return Objects.requireNonNullElse(text(key), otherwise);
    }

    /** A text that must be there; empty, with a fault recorded, where it is not. */
    public String required(String key, String example) {
        require(key, example);
        return text(key, "");
    }

    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        for (Node item : items(node(key))) {
            String text = text(item, problems);
            if (text != null) {
                texts.add(text);
            }
        }
        return List.copyOf(texts);
    }

    /** A mapping of the writer's own keys to texts. */
    public Map<String, String> textMap(String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Node.Entry entry : entries(key)) {
            texts.put(entry.key(), Objects.requireNonNullElse(text(entry.value(), problems), ""));
        }
        return Collections.unmodifiableMap(texts);
    }

    public @Nullable String choice(String key, String what, Collection<String> known) {
        return choice(node(key), what, known, problems);
    }

    public boolean flag(String key, boolean otherwise) {
        return Objects.requireNonNullElse(yesNo(node(key), problems), otherwise);
    }

    /** A whole number from 0 up, or null where it is blank or faulty. */
    public @Nullable Integer integer(String key) {
        Node node = node(key);
        String typed = text(node, problems);
        if (node == null || typed == null) {
            return null;
        }
        if (!WHOLE.matcher(typed).matches()) {
            problems.add(node.location(), Names.quote(typed) + " is not a whole number", "write digits only");
            return null;
        }
        return Integer.valueOf(NOT_COUNTED.matcher(typed).replaceAll(""));
    }

    public int integer(String key, int otherwise) {
        return Objects.requireNonNullElse(integer(key), otherwise);
    }
}
