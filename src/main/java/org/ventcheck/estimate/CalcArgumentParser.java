package org.ventcheck.estimate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.TreeReader;

/** Turns {@code KEY=VALUE} arguments into the tree that a facility file would have. */
public final class CalcArgumentParser {
    /** Where the arguments are said to stand. */
    public static final Location HERE = Location.wholeFile("calc");

    private CalcArgumentParser() {}

    /**
     * A dotted key names a value within a group or a table, and a value in brackets or braces is read as YAML.
     *
     * @throws BadInputException if an argument is no pair, or a key is repeated
     */
    public static Node.Mapping read(List<String> arguments) {
        Problems problems = new Problems();
        List<Node.Entry> flat = new ArrayList<>();
        for (String argument : arguments) {
            int sign = argument.indexOf('=');
            String value = argument.substring(sign + 1).strip();
            if (sign <= 0) {
                problems.add(
                        HERE,
                        Names.quote(argument) + " is not KEY=VALUE",
                        "put quotes round a value that has a space, as in volume=\"1000 m3\"");
            } else if (value.startsWith("[") || value.startsWith("{")) {
                flat.add(entry(argument.substring(0, sign), TreeReader.yaml(value, HERE.file(), problems)));
            } else {
                flat.add(entry(argument.substring(0, sign), value));
            }
        }
        problems.throwIfAny();
        return nest(flat, 0);
    }

    private static Node.Mapping nest(List<Node.Entry> flat, int depth) {
        List<Node.Entry> entries = new ArrayList<>();
        Map<String, List<Node.Entry>> groups = new LinkedHashMap<>();
        for (Node.Entry each : flat) {
            String[] path = each.key().split("\\.", 2);
            if (path.length == 1 || depth > 3) {
                entries.add(each);
            } else {
                groups.computeIfAbsent(path[0], key -> new ArrayList<>()).add(entry(path[1], each.value()));
            }
        }
        groups.forEach((key, below) -> entries.add(entry(key, nest(below, depth + 1))));
        return mapping(entries);
    }

    /** The composition that a text such as {@code methane:82,ethane:18} gives, as a file would state it. */
    static Node.Mapping molePercent(String text) {
        List<Node.Entry> parts = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            String[] pair = part.split(":", 2);
            parts.add(entry(pair[0].strip(), pair.length == 2 ? pair[1] : ""));
        }
        return mapping(List.of(entry("mole-percent", mapping(parts))));
    }

    static Node.Entry entry(String key, Node value) {
        return new Node.Entry(key, HERE, value);
    }

    static Node.Entry entry(String key, String value) {
        return entry(key, new Node.Scalar(value, HERE));
    }

    static Node.Mapping mapping(List<Node.Entry> entries) {
        return new Node.Mapping(List.copyOf(entries), HERE);
    }
}
