package org.ventcheck.input;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.Submission;
import org.ventcheck.pack.CarryOverPolicy;
import org.ventcheck.pack.Field;

/** Picks the rows of a year's logs that the catalogue says still matter in the next. */
final class CarryOverFilter {
    private CarryOverFilter() {}

    /** By log, in the order of the file. A log with nothing to carry is left out. */
    static Map<String, List<Data>> of(Submission submission, Map<String, Field> sections) {
        Map<String, Set<Data>> own = new HashMap<>();
        sections.forEach((log, field) -> {
            CarryOverPolicy carry = field.logging().carry();
            if (carry != null) {
                own.put(
                        log,
                        picked(
                                submission.sections().rows(log),
                                carry,
                                submission.facility().zone()));
            }
        });
        Map<String, List<Data>> carried = new LinkedHashMap<>();
        sections.forEach((log, field) -> {
            CarryOverPolicy carry = field.logging().carry();
            if (carry != null) {
                Set<String> named = named(carry, own);
                List<String> key = field.logging().key();
                carried.put(
                        log,
                        submission.sections().rows(log).stream()
                                .filter(row -> own.getOrDefault(log, Set.of()).contains(row)
                                        || (!key.isEmpty() && named.contains(row.shown(key.get(0)))))
                                .toList());
            }
        });
        carried.values().removeIf(List::isEmpty);
        return carried;
    }

    private static Set<Data> picked(List<Data> rows, CarryOverPolicy carry, ZoneId zone) {
        Set<Data> picked = new HashSet<>();
        rows.stream()
                .filter(row -> !carry.lacking().stream().allMatch(row::has))
                .forEach(picked::add);
        String last = carry.last();
        if (last != null) {
            Comparator<Data> byDate =
                    Comparator.<Data, Moment>comparing(row -> Objects.requireNonNull(row.momentOrNull(last, zone)));
            picked.addAll(rows.stream()
                    .filter(row -> row.has(last))
                    .collect(Collectors.toMap(
                            row -> carry.ofEach().stream().map(row::shown).toList(),
                            row -> row,
                            BinaryOperator.maxBy(byDate)))
                    .values());
        }
        return picked;
    }

    private static Set<String> named(CarryOverPolicy carry, Map<String, Set<Data>> picked) {
        if (carry.namedBy() == null) {
            return Set.of();
        }
        String[] path = carry.namedBy().split("\\.", 2);
        return picked.getOrDefault(path[0], Set.of()).stream()
                .map(row -> row.shown(path[1]))
                .collect(Collectors.toSet());
    }
}
