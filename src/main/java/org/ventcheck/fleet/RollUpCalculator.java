package org.ventcheck.fleet;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.EmissionAllocation;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.facility.Identity;
import org.ventcheck.facts.check.Status;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Parameters;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.version.SubmissionVersion;
import org.ventcheck.version.VersionPolicy;

/** Sums a fleet's year. The pack's tables {@code main-sources} and {@code method-classes} name and order the rows. */
public final class RollUpCalculator {
    private static final String MAIN_SOURCE = "main-source";
    private static final String NOT_STATED = EmissionAllocation.NOT_STATED;
    private static final String MARK_UP = Status.MARK_UP.id();

    private final Edition edition;
    private final Map<String, RowAccumulator> mainSources = new LinkedHashMap<>();
    private final Map<String, RowAccumulator> classes = new LinkedHashMap<>();
    private final Map<String, RowAccumulator> operators = new TreeMap<>();
    private final Map<String, RowAccumulator> fields = new TreeMap<>();
    private final Map<String, RowAccumulator> parts = new LinkedHashMap<>();
    private final Map<String, Integer> having = new HashMap<>();
    private final Map<String, Map<String, Integer>> fates = new HashMap<>();
    private final RowAccumulator markUp;

    /** A row while it is being summed. */
    private final class RowAccumulator {
        private final String title;
        private Tonnes tonnes = Tonnes.zero(edition.gases());
        private int facilities;
        private int unquantified;
        private final Set<String> lacking = new HashSet<>();
        private @Nullable String last;

        RowAccumulator(String title) {
            this.title = title;
        }

        void add(Assessment file, @Nullable Tonnes part) {
            String id = Identity.key(file.facility().id());
            facilities += id.equals(last) ? 0 : 1;
            last = id;
            if (part == null) {
                unquantified++;
            } else {
                tonnes = tonnes.plus(part);
            }
            for (String gas : edition.gases()) {
                if (part == null || !part.has(gas)) {
                    lacking.add(gas);
                }
            }
        }

        void add(Assessment file, Tonnes known, int withoutFigure) {
            add(file, known);
            for (int i = 0; i < withoutFigure; i++) {
                add(file, null);
            }
        }

        RollUp.Row row(String id) {
            List<String> known = tonnes.gases().stream()
                    .filter(gas -> !lacking.contains(gas) || tonnes.of(gas) > 0)
                    .toList();
            return new RollUp.Row(id, title, Tonnes.of(known, tonnes::of), facilities, unquantified);
        }
    }

    private RollUpCalculator(Edition edition) {
        this.edition = edition;
        this.markUp = new RowAccumulator("General mark-up");
        titled("main-sources", mainSources);
        titled("method-classes", classes);
    }

    private void titled(String table, Map<String, RowAccumulator> rows) {
        Parameters parameters = edition.parameters();
        for (String id : parameters.rows(table)) {
            rows.put(
                    id,
                    new RowAccumulator(
                            String.join(", ", parameters.get(table + "." + id).words())));
        }
    }

    /** A roll-up for each year, the earliest first. The order of the entries cannot change a digit. */
    public static List<RollUp> of(List<Assessment> entries, String gwp) {
        Map<Integer, List<Assessment>> years = entries.stream()
                .filter(entry -> entry.fleet().counted())
                .sorted(Comparator.comparing(entry -> entry.filing()))
                .collect(Collectors.groupingBy(entry -> entry.year(), TreeMap::new, Collectors.toList()));
        return years.values().stream()
                .map(year -> new RollUpCalculator(year.get(0).edition())
                        .sum(year, notFiled(year.get(0).year(), years), findConflicts(year, entries), gwp))
                .toList();
    }

    private static List<RollUp.Conflict> findConflicts(List<Assessment> counted, List<Assessment> entries) {
        return entries.stream()
                .filter(entry -> !entry.fleet().counted()
                        && entry.year() == counted.get(0).year())
                .flatMap(excluded -> counted.stream()
                        .filter(other -> VersionPolicy.isConflict(toVersion(other), toVersion(excluded)))
                        .limit(1)
                        .map(other -> new RollUp.Conflict(other, excluded)))
                .toList();
    }

    private static SubmissionVersion toVersion(Assessment file) {
        return SubmissionVersion.of(file.facility(), file.year(), file.revision());
    }

    /** A facility is missing from the year after its last, unless it has closed, and from any year between two of its own. */
    private static List<Assessment> notFiled(int year, Map<Integer, List<Assessment>> years) {
        Map<String, List<Assessment>> latest = new TreeMap<>();
        Set<String> later = new HashSet<>();
        years.forEach((each, entries) -> {
            if (each <= year) {
                latest.putAll(byFacility(entries));
            } else {
                later.addAll(byFacility(entries).keySet());
            }
        });
        latest.entrySet().removeIf(last -> {
            int gap = year - last.getValue().get(0).year();
            return gap == 0
                    || last.getValue().stream().anyMatch(entry -> entry.fleet().closed())
                    || (gap > 1 && !later.contains(last.getKey()));
        });
        return latest.values().stream()
                .map(SummaryMerger::joined)
                .sorted(Comparator.comparingDouble(file -> -file.tonnes().total()))
                .toList();
    }

    private static Map<String, List<Assessment>> byFacility(List<Assessment> entries) {
        return entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> Identity.key(entry.facility().id()), LinkedHashMap::new, Collectors.toList()));
    }

    private RollUp sum(
            List<Assessment> entries, List<Assessment> notFiled, List<RollUp.Conflict> conflicts, String gwp) {
        Tonnes totals = Tonnes.zero(List.of()); // a gas that no file has a figure for stays unknown
        double co2e = 0;
        int incomplete = 0;
        Change change = null;
        for (Assessment file : entries) {
            totals = totals.plus(file.tonnes());
            co2e += file.co2e(gwp).value();
            incomplete += file.complete() ? 0 : 1;
            Change own = file.fleet().change();
            if (own != null) {
                change = change == null ? own : change.plus(own);
            }
            add(file);
        }
        Collection<List<Assessment>> facilities = byFacility(entries).values();
        facilities.forEach(own -> route(SummaryMerger.joined(own)));
        return new RollUp(
                entries.get(0).year(),
                edition,
                facilities.size(),
                entries.size(),
                incomplete,
                notFiled,
                conflicts,
                0,
                totals,
                co2e,
                buildRowsByDimension(),
                routing(),
                change);
    }

    /** Main sources and method classes are in the pack's order, operators by descending tonnes, and fields by name. */
    private Map<String, List<RollUp.Row>> buildRowsByDimension() {
        Map<String, List<RollUp.Row>> rows = new LinkedHashMap<>();
        rows.put("main source", withMarkUp(mainSources));
        rows.put(
                "operator",
                rows(operators)
                        .sorted(Comparator.comparingDouble(row -> -row.tonnes().total()))
                        .toList());
        rows.put("method class", withMarkUp(classes));
        rows.put("field", stated(fields));
        rows.put("part", stated(parts));
        return Collections.unmodifiableMap(rows);
    }

    private void add(Assessment file) {
        String name = file.facility().operator();
        RowAccumulator operator = operators.computeIfAbsent(
                name == null ? NOT_STATED : Names.fold(name),
                id -> new RowAccumulator(name == null ? "Not stated" : name));
        operator.add(file, file.tonnes());
        if (file.markUp().total() > 0) {
            markUp.add(file, file.markUp());
        }
        for (SourceSummary source : file.sourceSummaries()) {
            SourceType type =
                    Objects.requireNonNull(edition.catalogue().sourceTypes().get(source.type()));
            tally(mainSources, type.traits().getOrDefault(MAIN_SOURCE, "")).add(file, source.emission());
            tally(classes, type.methodClass()).add(file, source.emission());
            if (source.emission() == null) {
                operator.add(file, null);
            }
        }
        add(file, file.portions().byField(), fields, "", "");
        add(
                file,
                file.portions().byPart(),
                parts,
                Identity.key(file.facility().id()) + "/",
                Objects.requireNonNullElse(
                                file.facility().name(), file.facility().id()) + ": ");
    }

    /** Takes what goes before each row's id and title. */
    private void add(
            Assessment file,
            List<EmissionAllocation.AllocatedShare> rows,
            Map<String, RowAccumulator> tallies,
            String id,
            String title) {
        if (rows.isEmpty()) {
            int lacking = (int) file.sourceSummaries().stream()
                    .filter(source -> source.emission() == null)
                    .count();
            tally(tallies, "").add(file, file.tonnes(), lacking);
        }
        for (EmissionAllocation.AllocatedShare row : rows) {
            RowAccumulator tally = row.isStated()
                    ? tallies.computeIfAbsent(id + Names.fold(row.id()), key -> new RowAccumulator(title + row.title()))
                    : tally(tallies, "");
            tally.add(file, row.tonnes(), row.unquantified());
        }
    }

    /** The rows with what is not stated last, or none if that is all. */
    private static List<RollUp.Row> stated(Map<String, RowAccumulator> tallies) {
        return Set.of(NOT_STATED).containsAll(tallies.keySet())
                ? List.of()
                : rows(tallies)
                        .sorted(Comparator.comparing(row -> row.id().equals(NOT_STATED)))
                        .toList();
    }

    private void route(Assessment file) {
        file.groupSourcesByType().forEach((type, sources) -> {
            having.merge(type, 1, Integer::sum);
            Map<String, Integer> counts = fates.computeIfAbsent(type, unused -> new TreeMap<>());
            Set<String> own = new HashSet<>();
            sources.forEach(source -> own.addAll(source.disposal().fates()));
            own.forEach(fate -> counts.merge(fate, 1, Integer::sum));
        });
    }

    /** A pack may add a type without saying where it belongs, and its tonnes must still be in a row. */
    private RowAccumulator tally(Map<String, RowAccumulator> rows, String id) {
        return rows.computeIfAbsent(
                id.isEmpty() ? NOT_STATED : id, key -> new RowAccumulator(id.isEmpty() ? "Not stated" : id));
    }

    private static Stream<RollUp.Row> rows(Map<String, RowAccumulator> tallies) {
        return tallies.entrySet().stream().map(each -> each.getValue().row(each.getKey()));
    }

    private List<RollUp.Row> withMarkUp(Map<String, RowAccumulator> tallies) {
        return Stream.concat(rows(tallies), Stream.of(markUp.row(MARK_UP))).toList();
    }

    private List<RollUp.Routing> routing() {
        return edition.catalogue().sourceTypes().values().stream()
                .filter(type -> having.containsKey(type.id()))
                .map(type -> new RollUp.Routing(
                        type.id(),
                        type.title(),
                        having.getOrDefault(type.id(), 0),
                        Collections.unmodifiableMap(fates.getOrDefault(type.id(), Map.of()))))
                .toList();
    }
}
