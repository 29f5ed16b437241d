package org.ventcheck.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Function;

/** Follows what a pack says through the reporting years. */
public final class Timeline {
    private Timeline() {}

    /** What holds for one key in a run of years. */
    public record Span<K, V>(K key, YearRange years, V value) {}

    /** The spans of whatever the view sees in each of the pack's editions. */
    public static <K, V> List<Span<K, V>> of(Pack pack, Function<Edition, Map<K, V>> view) {
        return of(pack.turningYears(), pack.years().until(), year -> view.apply(pack.edition(year)));
    }

    /** Joins neighbouring years with equal values. Keys keep the order in which they first appear. */
    public static <K, V> List<Span<K, V>> of(
            SortedSet<Integer> turningYears, int last, Function<Integer, Map<K, V>> view) {
        Map<K, List<Span<K, V>>> byKey = new LinkedHashMap<>();
        List<Integer> starts = List.copyOf(turningYears);
        for (int i = 0; i < starts.size(); i++) {
            YearRange years = new YearRange(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) - 1 : last);
            view.apply(years.from())
                    .forEach((key, value) ->
                            extend(byKey.computeIfAbsent(key, k -> new ArrayList<>()), new Span<>(key, years, value)));
        }
        return byKey.values().stream().flatMap(List::stream).toList();
    }

    private static <K, V> void extend(List<Span<K, V>> spans, Span<K, V> next) {
        Span<K, V> last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        if (last != null
                && last.years().until() + 1 == next.years().from()
                && last.value().equals(next.value())) {
            spans.set(
                    spans.size() - 1,
                    new Span<>(
                            next.key(),
                            new YearRange(last.years().from(), next.years().until()),
                            next.value()));
        } else {
            spans.add(next);
        }
    }
}
