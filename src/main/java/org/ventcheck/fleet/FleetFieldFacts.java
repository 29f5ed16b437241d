package org.ventcheck.fleet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.EmissionAllocation;
import org.ventcheck.facts.fleet.FieldFiling;
import org.ventcheck.facts.fleet.SplitFiling;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Tonnes;

/** What a fleet knows of the fields of a submission that counts. */
final class FleetFieldFacts {
    private static final int OTHERS_NAMED = 5;

    private final RevisionIndex revisions;
    private final Set<Map.Entry<Integer, String>> filedFor = new HashSet<>();

    FleetFieldFacts(RevisionIndex revisions, List<Assessment> files) {
        this.revisions = revisions;
        for (Assessment file : files) {
            if (!file.fields().isEmpty() && revisions.counting(file).equals(file)) {
                file.fields().keys().forEach(field -> filedFor.add(Map.entry(file.year(), field)));
            }
        }
    }

    List<Object> of(Assessment file, RevisionIndex.ComparisonGroup revised, RevisionIndex.ComparisonGroup yearly) {
        List<Assessment> siblings = revisions.siblings(file);
        List<Assessment> lastYear = siblings.get(0).equals(file) ? revisions.yearBefore(file) : List.of();
        Map<String, String> names = new TreeMap<>();
        file.portions().byField().stream()
                .filter(EmissionAllocation.AllocatedShare::isStated)
                .forEach(row -> names.put(Names.fold(row.id()), row.id()));
        Stream.concat(lastYear.stream(), revised.earlier().stream())
                .flatMap(each -> each.fields().names().stream())
                .forEach(name -> names.putIfAbsent(Names.fold(name), name));
        List<Object> facts = new ArrayList<>();
        Assessment before = yearly.before();
        names.forEach((key, name) -> facts.add(new FieldFiling(
                name,
                lists(siblings, name),
                filedFor.contains(Map.entry(file.year(), key)),
                lists(lastYear, name),
                lists(revised.earlier(), name),
                tonnes(file, key),
                Math.max(
                        rise(key, revised.now(), revised.earlier()),
                        rise(key, yearly.now(), before == null ? List.of() : List.of(before))))));
        if (siblings.size() > 1) {
            facts.add(new SplitFiling(
                    file.facility().type(),
                    siblings.stream()
                            .filter(each -> !each.equals(file))
                            .limit(OTHERS_NAMED)
                            .map(Assessment::file)
                            .toList()));
        }
        return facts;
    }

    private static boolean lists(List<Assessment> files, String field) {
        return files.stream().anyMatch(file -> file.fields().has(field));
    }

    /** A file that booked nothing to any field says nothing of their shares. */
    private static double rise(String field, Assessment now, List<Assessment> earlier) {
        return earlier.stream()
                .filter(then ->
                        !then.portions().byField().isEmpty() && then.tonnes().total() > 0)
                .mapToDouble(then -> share(now, field) - share(then, field))
                .reduce(0, Math::max);
    }

    private static double share(Assessment file, String field) {
        return file.tonnes().total() == 0
                ? 0
                : tonnes(file, field).total() / file.tonnes().total();
    }

    private static Tonnes tonnes(Assessment file, String field) {
        return file.portions().byField().stream()
                .filter(row -> Names.fold(row.id()).equals(field))
                .map(EmissionAllocation.AllocatedShare::tonnes)
                .reduce(file.tonnes().times(0), Tonnes::plus);
    }
}
