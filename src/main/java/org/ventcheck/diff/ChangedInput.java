package org.ventcheck.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;

/**
 * An input that two versions state differently.
 *
 * @param path its keys, as in {@code sources.water-caisson.data.water}
 * @param before null if only the new version states it
 * @param after null if only the old one does
 */
public record ChangedInput(
        String path,
        @Nullable LocatedValue before,
        @Nullable LocatedValue after) {
    /** What one version says, and where. */
    public record LocatedValue(String text, Location location) {}

    static List<ChangedInput> between(InputNode before, InputNode after) {
        List<ChangedInput> changes = new ArrayList<>();
        compare("", before, after, changes);
        return List.copyOf(changes);
    }

    private static void compare(
            String path, @Nullable InputNode before, @Nullable InputNode after, List<ChangedInput> changes) {
        InputNode.Value was = before instanceof InputNode.Value value ? value : null;
        InputNode.Value is = after instanceof InputNode.Value value ? value : null;
        if (was == null ? is != null : is == null || !was.isSameAs(is)) {
            changes.add(new ChangedInput(path, side(was), side(is)));
        }
        if (was != null && is != null) {
            return;
        }
        Set<String> keys = new LinkedHashSet<>(parts(after).keySet());
        keys.addAll(parts(before).keySet());
        for (String key : keys) {
            compare(
                    path.isEmpty() ? key : path + "." + key,
                    parts(before).get(key),
                    parts(after).get(key),
                    changes);
        }
        if (before instanceof InputNode.Sequence || after instanceof InputNode.Sequence) {
            compareRows(path, rows(before), rows(after), changes);
        }
    }

    /** Rows that are in both are set aside, so that one inserted row is one change. The rest are paired. */
    private static void compareRows(
            String path, List<InputNode> before, List<InputNode> after, List<ChangedInput> changes) {
        Map<String, Deque<Integer>> unpaired = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            unpaired.computeIfAbsent(print(before.get(i)), key -> new ArrayDeque<>())
                    .add(i);
        }
        List<Integer> fresh = new ArrayList<>();
        for (int i = 0; i < after.size(); i++) {
            if (unpaired.getOrDefault(print(after.get(i)), new ArrayDeque<>()).poll() == null) {
                fresh.add(i);
            }
        }
        TreeSet<Integer> gone =
                unpaired.values().stream().flatMap(Deque::stream).collect(Collectors.toCollection(TreeSet::new));
        Map<Integer, Integer> alike = alike(before, gone, after, fresh);
        alike.values().forEach(gone::remove);
        for (int row : fresh) {
            Integer was = alike.containsKey(row) ? alike.get(row) : gone.pollFirst();
            compare(path + "." + (row + 1), was == null ? null : before.get(was), after.get(row), changes);
        }
        gone.forEach(row -> compare(path + "." + (row + 1), before.get(row), null, changes));
    }

    private record Pair(int before, int after) {}

    /** For each new row, the old one with which it shares the most values that no other old row has, such as an id. */
    private static Map<Integer, Integer> alike(
            List<InputNode> before, Set<Integer> gone, List<InputNode> after, List<Integer> fresh) {
        Map<String, List<Integer>> holders = new HashMap<>();
        for (int row : gone) {
            prints(before.get(row))
                    .forEach(value -> holders.computeIfAbsent(value, key -> new ArrayList<>())
                            .add(row));
        }
        Map<Pair, Integer> shared = new LinkedHashMap<>();
        for (int row : fresh) {
            prints(after.get(row))
                    .map(value -> holders.getOrDefault(value, List.of()))
                    .filter(rows -> rows.size() == 1)
                    .forEach(rows -> shared.merge(new Pair(rows.get(0), row), 1, Integer::sum));
        }
        Map<Integer, Integer> paired = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (Map.Entry<Pair, Integer> each : shared.entrySet().stream()
                .sorted(Map.Entry.<Pair, Integer>comparingByValue().reversed())
                .toList()) {
            Pair pair = each.getKey();
            if (!paired.containsKey(pair.after()) && taken.add(pair.before())) {
                paired.put(pair.after(), pair.before());
            }
        }
        return paired;
    }

    private static Stream<String> prints(InputNode row) {
        return parts(row).entrySet().stream().map(part -> part.getKey() + "=" + print(part.getValue()));
    }

    /** A text that equal rows share. */
    private static String print(InputNode row) {
        if (row instanceof InputNode.Value value) {
            Quantity amount = value.amount();
            return amount == null
                    ? value.text().length() + ":" + value.text()
                    : roundForComparison(amount.value()) + " " + amount.dimension() + " "
                            + roundForComparison(amount.spread());
        }
        return Stream.concat(prints(row), rows(row).stream().map(ChangedInput::print))
                .sorted()
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** Drops the last 12 of the 52 bits of {@code value}'s fraction, where unit conversions differ. */
    private static long roundForComparison(double value) {
        return (Double.doubleToLongBits(value + 0.0) + (1 << 11)) >> 12;
    }

    private static Map<String, InputNode> parts(@Nullable InputNode stated) {
        return stated instanceof InputNode.Mapping named ? named.parts() : Map.of();
    }

    private static List<InputNode> rows(@Nullable InputNode stated) {
        return stated instanceof InputNode.Sequence listed ? listed.rows() : List.of();
    }

    private static @Nullable LocatedValue side(InputNode.@Nullable Value value) {
        return value == null ? null : new LocatedValue(value.text(), value.location());
    }
}
