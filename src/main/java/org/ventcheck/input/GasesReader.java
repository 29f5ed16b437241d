package org.ventcheck.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.DeclaredGas;
import org.ventcheck.facility.GasAnalysis;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.pack.GasReader;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.quantity.Gas;
import org.ventcheck.time.Span;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads a gas of a facility file, with one composition or with dated analyses. */
final class GasesReader {
    private static final String ANALYSES = "analyses";
    private static final String SAMPLED = "sampled";
    private static final String MOLAR_MASS = "molar-mass";
    private static final List<String> TEXTS = List.of("laboratory", "report", "note");
    private static final List<String> ANALYSIS_KEYS = Stream.of(GasReader.KEYS, List.of(SAMPLED, MOLAR_MASS), TEXTS)
            .flatMap(List::stream)
            .toList();
    private static final List<String> KEYS = Stream.concat(ANALYSIS_KEYS.stream(), Stream.of(ANALYSES, "attributes"))
            .toList();

    private final GasReader compositions;
    private final DataReader data;
    private final ReportingYear year;
    private final Problems problems;
    private final Map<String, List<GasAnalysis>> analyses = new LinkedHashMap<>();

    GasesReader(GasReader compositions, DataReader data, ReportingYear year, Problems problems) {
        this.compositions = compositions;
        this.data = data;
        this.year = year;
        this.problems = problems;
    }

    /** Those of the gases so far that have several analyses in force in the year. */
    Map<String, List<GasAnalysis>> analyses() {
        return Collections.unmodifiableMap(analyses);
    }

    /** The gas. With several analyses, it is their mean by the time that each holds. */
    DeclaredGas read(Node.Entry entry) {
        String name = Whitespace.strip(entry.key());
        MappingReader form = new MappingReader(entry.value(), KEYS, problems);
        Data attributes = data.attributes(form, "gas");
        List<MappingReader> sheets = SpanReader.items(data.logs().analyses(form.node(ANALYSES), compositions)).stream()
                .map(item -> new MappingReader(item, ANALYSIS_KEYS, problems))
                .toList();
        if (sheets.isEmpty()) {
            return declared(name, form, attributes, entry.location());
        }
        ANALYSIS_KEYS.stream()
                .filter(form::has)
                .forEach(key -> problems.add(
                        form.location(key),
                        "the gas " + Names.quote(name) + " has both analyses and its own " + Names.quote(key),
                        "move it into the analysis that it belongs to"));
        return sheets.size() == 1
                ? declared(name, sheets.get(0), attributes, sheets.get(0).location())
                : several(name, sheets, attributes, entry.location());
    }

    private DeclaredGas several(String name, List<MappingReader> sheets, Data attributes, Location location) {
        int before = problems.count();
        TreeMap<Long, MappingReader> byTime = new TreeMap<>();
        Map<Long, DeclaredGas> read = new HashMap<>();
        for (MappingReader sheet : sheets) {
            sheet.require(SAMPLED, year.year() + "-02-10");
            Moment sampled = MomentParser.read(sheet.node(SAMPLED), SAMPLED, year.zone(), problems);
            DeclaredGas gas =
                    declared(name + (sampled == null ? "" : " of " + sampled), sheet, attributes, sheet.location());
            long moment = sampled == null ? Long.MIN_VALUE : sampled.epochSecond();
            MappingReader first = byTime.putIfAbsent(moment, sheet);
            read.put(moment, gas);
            if (first != null && sampled != null) {
                problems.add(
                        sheet.location(SAMPLED),
                        "the analysis at " + first.location().brief() + " was sampled at the same moment",
                        "keep one of them, or give each its time of day");
            }
        }
        List<GasAnalysis> holding = new ArrayList<>();
        MappingReader only = sheets.get(0);
        for (long moment : problems.count() > before ? Set.<Long>of() : byTime.keySet()) {
            Span span = nearestTo(moment, byTime.navigableKeySet());
            if (span.seconds() > 0) {
                holding.add(new GasAnalysis(Objects.requireNonNull(read.get(moment)), span));
                only = Objects.requireNonNull(byTime.get(moment));
            }
        }
        if (holding.size() < 2) {
            return problems.count() > before
                    ? new DeclaredGas(compositions.read(name, only, null, new Problems()), attributes, location)
                    : declared(name, only, attributes, only.location());
        }
        analyses.put(name, List.copyOf(holding));
        Gas mean = Gas.blend(
                name,
                holding.stream().map(each -> each.declared().gas()).toList(),
                holding.stream()
                        .map(each ->
                                (double) each.holds().seconds() / year.span().seconds())
                        .toList());
        return new DeclaredGas(mean, attributes, location);
    }

    /** The part of the year that is nearer to a moment than to any of the others. */
    private Span nearestTo(long moment, NavigableSet<Long> all) {
        Long earlier = all.lower(moment);
        Long later = all.higher(moment);
        Span whole = year.span();
        return new Span(
                earlier == null ? whole.from() : Math.max(whole.from(), (earlier + moment) / 2),
                later == null ? whole.until() : Math.min(whole.until(), (moment + later) / 2));
    }

    private DeclaredGas declared(String name, MappingReader form, Data attributes, Location location) {
        form.text("note");
        return new DeclaredGas(
                compositions.read(name, form, null, problems),
                attributes,
                MomentParser.read(form.node(SAMPLED), SAMPLED, year.zone(), problems),
                data.quantities().read(form.node(MOLAR_MASS), "stated molar mass of " + name, "kg/kmol"),
                Stream.of("laboratory", "report")
                        .map(form::text)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(", ")),
                location);
    }
}
