package org.ventcheck.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.LogCount;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.TimeSet;

/** Counts from a log what a source's table leaves out, as the leaks of a survey are from the leak register. */
final class LogCounter {
    private static final String SOURCE = "source";
    /** A file has a limited number of remarks, and these must not displace graver ones. */
    private static final int MAX_REPEAT_REMARKS = 10;

    private final String key;
    private final InputAggregationPolicy.RowCount counting;
    /** The keys that say what a row is about, whatever its date. */
    private final List<String> identityKeys;

    private final List<Data> rows;
    private final ReportingYear year;
    private final Problems problems;
    private final List<LogCount> counts = new ArrayList<>();

    LogCounter(
            String key,
            InputAggregationPolicy.RowCount counting,
            Field log,
            List<Data> rows,
            ReportingYear year,
            Problems problems) {
        this.key = key;
        this.counting = counting;
        this.identityKeys = log.logging().key().stream()
                .filter(name -> !name.equals(counting.dated()))
                .toList();
        this.rows = rows.stream()
                .filter(row -> row.has(counting.dated())
                        && year.span().holds(row.moment(counting.dated()).epochSecond()))
                .toList();
        this.year = year;
        this.problems = problems;
    }

    /** Each count that was made or could have been, beside the log's. */
    List<LogCount> counts() {
        return counts;
    }

    /**
     * Fills in the counts of the sources and their periods.
     *
     * @param inputs those of a source's methods
     */
    void fill(
            List<SourceEntry> sources,
            Map<String, List<SourcePeriod>> periods,
            Function<SourceEntry, Map<String, Field>> inputs) {
        if (rows.isEmpty()) {
            return; // rows that were carried over from earlier years do not say that this year had none
        }
        Map<Integer, String> tables = new LinkedHashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            SourceEntry source = sources.get(i);
            for (Field table : inputs.apply(source).values()) {
                boolean given = source.data().has(table.id())
                        || periods.getOrDefault(source.id(), List.of()).stream()
                                .anyMatch(period -> period.data().has(table.id()));
                if (given && table.kind() == Field.Kind.TABLE && table.fields().containsKey(key)) {
                    tables.put(i, table.id());
                }
            }
        }
        List<String> ids =
                tables.keySet().stream().map(i -> sources.get(i).id()).toList();
        for (Data row : rows) {
            if (row.has(SOURCE) && !ids.isEmpty() && !ids.contains(row.text(SOURCE))) {
                problems.add(
                        row.location(SOURCE),
                        "the source " + Names.quote(row.text(SOURCE)) + " has no survey to count this row in",
                        "write " + Names.list(ids, "or"));
            }
        }
        tables.forEach((i, table) -> {
            SourceEntry source = sources.get(i);
            List<SourcePeriod> own = periods.getOrDefault(source.id(), List.of());
            TimeSet rest = TimeSet.of(year.span())
                    .without(TimeSet.of(own.stream()
                            .filter(period -> period.data().has(table))
                            .map(SourcePeriod::span)
                            .toList()));
            Data data = filled(source.data(), table, rest, source.id(), ids);
            sources.set(i, source.during(source.to(), source.method(), data, source.methodLocation()));
            periods.computeIfPresent(
                    source.id(),
                    (id, all) -> all.stream()
                            .map(period ->
                                    period.with(filled(period.data(), table, TimeSet.of(period.span()), id, ids)))
                            .toList());
        });
    }

    private Data filled(Data data, String table, TimeSet time, String source, List<String> sources) {
        if (!data.has(table)) {
            return data;
        }
        Data stated = data.part(table);
        boolean needed = data.parts(table).stream().anyMatch(row -> !row.has(key));
        Map<String, Integer> logged = new LinkedHashMap<>();
        stated.keys().forEach(kind -> logged.put(kind, 0));
        List<Data> countedRows = new ArrayList<>();
        for (Data row : rows) {
            if (time.holds(row.moment(counting.dated()).epochSecond()) && belongsTo(row, source, sources, needed)) {
                String kind = counting.as().getOrDefault(row.text(counting.by()), row.text(counting.by()));
                logged.merge(kind, 1, Integer::sum);
                if (stated.has(kind) && !stated.part(kind).has(key)) {
                    countedRows.add(row);
                }
            }
        }
        remarkOnRepeats(countedRows, source);
        Map<String, Data.Value> values = new LinkedHashMap<>(stated.values());
        logged.forEach((kind, number) -> {
            String place = "counted in " + counting.log() + ", " + year.inWords(time);
            String name = table + "." + kind + "." + key
                    + (time.seconds() == year.span().seconds() ? "" : " " + year.inWords(time));
            Quantity count = Quantity.stated(
                    number, Dimension.NONE, new Origin(Origin.Kind.INPUT, name, number.toString(), place, true), null);
            Data row = stated.part(kind);
            if (stated.has(kind) && !row.has(key)) {
                values.put(kind, new Data.Value(row.with(key, count), stated.location(kind)));
            } else {
                counts.add(new LogCount(source, kind, row.input(key, Quantity.of("0")), count, stated.location(kind)));
            }
        });
        Map<String, Data.Value> all = new LinkedHashMap<>(data.values());
        all.put(table, new Data.Value(new Data(values, stated.location()), data.location(table)));
        return new Data(all, data.location());
    }

    /** Notes a remark for each thing that several of {@code countedRows} are about. */
    private void remarkOnRepeats(List<Data> countedRows, String source) {
        Map<String, List<Data>> byIdentity = countedRows.stream()
                .collect(Collectors.groupingBy(
                        row -> Names.fold(getIdentity(row)), LinkedHashMap::new, Collectors.toList()));
        byIdentity.values().stream()
                .filter(repeats -> repeats.size() > 1 && !identityKeys.isEmpty())
                .limit(MAX_REPEAT_REMARKS)
                .forEach(repeats -> {
                    Map<String, String> values =
                            Map.of("name", getIdentity(repeats.get(0)), "count", String.valueOf(repeats.size()));
                    problems.remark(new Remark("counted-again", repeats.get(1).location(), values, source), source);
                });
    }

    private String getIdentity(Data row) {
        return identityKeys.stream().filter(row::has).map(row::shown).collect(Collectors.joining(", "));
    }

    /** A row that cannot be placed is a fault only where a count depends on it. */
    private boolean belongsTo(Data row, String source, List<String> sources, boolean needed) {
        String lacking =
                !row.has(counting.by()) ? counting.by() : !row.has(SOURCE) && sources.size() > 1 ? SOURCE : null;
        if (lacking != null && needed) {
            problems.add(
                    row.location(),
                    "this row of " + Names.quote(counting.log()) + " has no " + Names.quote(lacking)
                            + ", so it cannot be counted",
                    lacking.equals(SOURCE) ? "add source: " + Names.list(sources, "or") : "fill it in");
        }
        return lacking == null && (!row.has(SOURCE) || row.text(SOURCE).equals(source));
    }
}
