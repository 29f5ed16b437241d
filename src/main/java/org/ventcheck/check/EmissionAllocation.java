package org.ventcheck.check;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ventcheck.facility.Identity;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.Status;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Tonnes;

/**
 * A submission's totals by part and by field. Each list is empty if the file names none, and otherwise sums to the totals:
 * the mark-up is spread in proportion, gas by gas.
 */
public record EmissionAllocation(List<AllocatedShare> byPart, List<AllocatedShare> byField) {
    public static final EmissionAllocation NONE = new EmissionAllocation(List.of(), List.of());
    /** The id of the row for the sources that name no part, or no field. */
    public static final String NOT_STATED = "not-stated";

    /**
     * One part or field.
     *
     * @param unquantified how many of its sources have no figure, and so are missing from the tonnes
     */
    public record AllocatedShare(String id, String title, Tonnes tonnes, int unquantified) {
        AllocatedShare plus(AllocatedShare other) {
            return new AllocatedShare(id, title, tonnes.plus(other.tonnes), unquantified + other.unquantified);
        }

        /** The tonnes, without a gas of which nothing is known but that some source has no figure. */
        public Tonnes known() {
            return Tonnes.of(
                    tonnes.gases().stream()
                            .filter(gas -> unquantified == 0 || tonnes.of(gas) > 0)
                            .toList(),
                    tonnes::of);
        }

        public boolean isStated() {
            return !id.equals(NOT_STATED);
        }
    }

    static EmissionAllocation of(Derivation result) {
        Identity facility = result.submission().facility();
        boolean fields = !facility.fields().isEmpty()
                || result.sources().stream()
                        .anyMatch(each -> !each.source().fields().isEmpty());
        if (!fields && facility.parts().isEmpty()) {
            return NONE;
        }
        Map<String, String> listed = new LinkedHashMap<>();
        facility.fields().names().forEach(name -> listed.put(name, name));
        return new EmissionAllocation(
                facility.parts().isEmpty()
                        ? List.of()
                        : split(
                                result,
                                facility.parts(),
                                source -> source.part() == null ? Map.of() : Map.of(source.part(), 1.0)),
                fields ? split(result, listed, Source::fields) : List.of());
    }

    private static List<AllocatedShare> split(
            Derivation result, Map<String, String> listed, Function<Source, Map<String, Double>> shares) {
        Tonnes totals = Tonnes.of(result.totals().fact().emission());
        Tonnes zero = totals.times(0);
        Map<String, AllocatedShare> rows = new LinkedHashMap<>();
        listed.forEach((id, title) -> rows.put(id, new AllocatedShare(id, title, zero, 0)));
        for (SourceResult source : result.sources()) {
            Emission emission = source.emission();
            Tonnes own = emission == null || source.status() != Status.QUANTIFIED ? zero : Tonnes.of(emission);
            Map<String, Double> named = shares.apply(source.source());
            if (!named.isEmpty() || emission == null || own.total() > 0) {
                (named.isEmpty() ? Map.of(NOT_STATED, 1.0) : named)
                        .forEach((id, share) -> add(rows, id, own.times(share), emission == null ? 1 : 0));
            }
        }
        Tonnes sources = rows.values().stream().map(AllocatedShare::tonnes).reduce(zero, Tonnes::plus);
        List<String> gases = totals.gases();
        rows.replaceAll((id, row) -> new AllocatedShare(
                id,
                row.title(),
                Tonnes.of(
                        gases,
                        gas -> sources.of(gas) == 0 ? 0 : row.tonnes().of(gas) / sources.of(gas) * totals.of(gas)),
                row.unquantified()));
        // A pack's own mark-up may be of a gas that no source emits.
        Tonnes rest = Tonnes.of(gases, gas -> sources.of(gas) == 0 ? totals.of(gas) : 0);
        if (rest.total() > 0) {
            add(rows, NOT_STATED, rest, 0);
        }
        return rows.values().stream()
                .sorted(Comparator.comparing(row -> !row.isStated()))
                .toList();
    }

    private static void add(Map<String, AllocatedShare> rows, String id, Tonnes tonnes, int unquantified) {
        rows.merge(
                id,
                new AllocatedShare(id, id.equals(NOT_STATED) ? "Not stated" : id, tonnes, unquantified),
                AllocatedShare::plus);
    }

    /** Returns the non-empty lists, keyed by {@code part} and {@code field}. */
    public Map<String, List<AllocatedShare>> groupByDimension() {
        Map<String, List<AllocatedShare>> lists = new LinkedHashMap<>();
        lists.put("part", byPart);
        lists.put("field", byField);
        lists.values().removeIf(List::isEmpty);
        return lists;
    }

    /** The rows of two files together. */
    public EmissionAllocation plus(EmissionAllocation other) {
        return new EmissionAllocation(plus(byPart, other.byPart), plus(byField, other.byField));
    }

    private static List<AllocatedShare> plus(List<AllocatedShare> some, List<AllocatedShare> more) {
        Map<String, AllocatedShare> rows = new LinkedHashMap<>();
        Stream.concat(some.stream(), more.stream())
                .forEach(row -> rows.merge(Names.fold(row.id()), row, AllocatedShare::plus));
        return List.copyOf(rows.values());
    }
}
