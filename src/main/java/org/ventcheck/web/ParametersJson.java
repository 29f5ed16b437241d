package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.YearRange;

/** A parameter of a pack, with the values that it has across the years. */
record ParametersJson(String id, String about, boolean list, List<Value> values) {
    record YearRangeJson(int first, int last, String years) {
        YearRangeJson(YearRange years) {
            this(years.from(), years.until(), years.toString());
        }
    }

    record Value(
            String value,
            @JsonUnwrapped YearRangeJson range,
            String from,
            String cite,
            boolean verified,
            boolean own) {}

    /** The years in which {@code value} is in effect, which may be fewer than it states. */
    private record Interval(Parameter value, YearRange years) {}

    /** Lists each parameter at the layer that first defines it, top layer first, so that a change does not move it. */
    static List<ParametersJson> listAll(Pack pack) {
        Map<String, List<Interval>> intervals = findIntervals(pack);
        Set<String> definedIds = new HashSet<>();
        List<ParametersJson> parameters = new ArrayList<>();
        pack.layers()
                .forEach(layer -> parameters.addAll(
                        0,
                        layer.parameters().stream()
                                .filter(each -> definedIds.add(each.id()))
                                .map(each -> new ParametersJson(
                                        each.id(),
                                        each.about(),
                                        !each.isAmount(),
                                        toValues(intervals.getOrDefault(each.id(), List.of()), pack)))
                                .toList()));
        return parameters;
    }

    private static List<Value> toValues(List<Interval> intervals, Pack pack) {
        List<Value> values = new ArrayList<>();
        for (Interval interval : intervals) {
            Parameter value = interval.value();
            int statedYear = value.years().from();
            String from = statedYear == YearRange.ALWAYS.from() ? "" : String.valueOf(statedYear);
            boolean own = pack.top().parameters().contains(value);
            values.add(new Value(
                    value.shown(), new YearRangeJson(interval.years()), from, value.cite(), value.verified(), own));
        }
        return values;
    }

    private static Map<String, List<Interval>> findIntervals(Pack pack) {
        Map<String, List<Interval>> byId = new HashMap<>();
        for (int from : pack.turningYears()) {
            SortedSet<Integer> later = pack.turningYears().tailSet(from + 1);
            int until = later.isEmpty() ? pack.years().until() : later.first() - 1;
            for (Parameter value : pack.edition(from).parameters().all()) {
                List<Interval> known = byId.computeIfAbsent(value.id(), id -> new ArrayList<>());
                int last = known.size() - 1;
                boolean continues = last >= 0 && known.get(last).value().equals(value);
                int start = continues ? known.remove(last).years().from() : from;
                known.add(new Interval(value, new YearRange(start, until)));
            }
        }
        return byId;
    }
}
