package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Whitespace;

/** The way to a nested value, as one cell holds it: {@code data.events[2].rate}, or {@code to."V-1.2"}. */
public final class KeyPath {
    private static final Pattern STEP =
            Pattern.compile("\\G(?:\\h*\\[([^\\]]+)\\]|(?:^|\\.)(?:\"((?:[^\"]++|\"\")*+)\"|([^.\\[\\]\"]+)))");
    private static final Pattern BARE = Pattern.compile("[^.\\[\\]\"]+");
    private static final int LONGEST = 1000;

    private KeyPath() {}

    /** A key of a mapping, or the label of an item of a list. */
    public record Segment(String name, boolean item) {}

    /** The path to a key under a path, which may be empty. */
    public static String key(String path, String key) {
        String step = BARE.matcher(key).matches() ? key : '"' + key.replace("\"", "\"\"") + '"';
        return path.isEmpty() ? step : path + "." + step;
    }

    /** The path to an item of a list, counted from 1. */
    public static String item(String path, int number) {
        return path + "[" + number + "]";
    }

    /** The steps of a path, or null if it is malformed. */
    public static @Nullable List<Segment> parse(String path) {
        if (path.length() > LONGEST) {
            return null;
        }
        List<Segment> steps = new ArrayList<>();
        Matcher step = STEP.matcher(path);
        int end = 0;
        while (step.find()) {
            if (step.group(1) != null) {
                steps.add(new Segment(Whitespace.strip(step.group(1)), true));
            } else {
                String name =
                        step.group(2) == null ? step.group(3) : step.group(2).replace("\"\"", "\"");
                steps.add(new Segment(Whitespace.strip(name), false));
            }
            end = step.end();
        }
        return end == path.length() ? steps : null;
    }
}
