package org.ventcheck.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Events;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.Outage;
import org.ventcheck.facility.Share;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads the periods of sources and the outages of outlets. */
final class PeriodsReader {
    private static final String IN_SERVICE = "in-service";
    static final List<String> PERIOD_KEYS =
            List.of(SpanReader.FROM, SpanReader.UNTIL, "to", "method", "data", "note", IN_SERVICE);
    static final List<String> OUTAGE_KEYS = List.of(SpanReader.FROM, SpanReader.UNTIL, "to", "note");

    private final SourcesReader sources;
    private final Catalogue catalogue;
    private final SpanReader spans;
    private final Problems problems;

    PeriodsReader(SourcesReader sources, Catalogue catalogue, SpanReader spans, Problems problems) {
        this.sources = sources;
        this.catalogue = catalogue;
        this.spans = spans;
        this.problems = problems;
    }

    /** The methods that some periods declare. Their faults are told when the periods are read. */
    List<String> methods(@Nullable Node list) {
        return SpanReader.items(list).stream()
                .map(item -> new MappingReader(item, PERIOD_KEYS, new Problems())
                        .choice("method", "method", catalogue.methods().keySet()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A source's periods, in order of time. */
    List<SourcePeriod> periods(@Nullable Node list, SourceEntry source) {
        List<SourcePeriod> periods = new ArrayList<>();
        TreeMap<Long, Map.Entry<Span, Location>> taken = new TreeMap<>();
        int number = 0;
        for (Node item : SpanReader.items(list)) {
            MappingReader form = new MappingReader(item, PERIOD_KEYS, problems);
            Span span = spans.read(form, "period", false, taken);
            String method = form.choice("method", "method", catalogue.methods().keySet());
            SourceType type = catalogue.sourceTypes().get(source.type());
            String inEffect = method == null && !form.has("method") ? source.method() : method;
            Map<String, Field> fields = sources.fields(type, inEffect, method == null && form.has("method"));
            Data data = sources.inputs(form, source.id(), fields, "periods[" + ++number + "].");
            SourcePeriod period = new SourcePeriod(
                    span == null ? spans.year().span() : span,
                    sources.shares(form),
                    method,
                    data,
                    form.text("note"),
                    form.flag(IN_SERVICE, true),
                    form.location(),
                    form.location("method"));
            sources.fields(type, inEffect, false).values().forEach(field -> check(field, period, source.data()));
            if (span != null) {
                periods.add(period);
            }
        }
        periods.sort(Comparator.comparingLong(period -> period.span().from()));
        return List.copyOf(periods);
    }

    private void check(Field field, SourcePeriod period, Data own) {
        String key = field.id();
        Data data = period.data();
        boolean addsUp = catalogue.overTime().addsUp(key) || field.kind() == Field.Kind.LIST;
        if (addsUp && own.has(key) && data.has(key)) {
            problems.add(
                    data.location(key),
                    Names.quote(key) + " adds up over time, and is given for both the source ("
                            + own.location(key).brief() + ") and this period",
                    "give it once for the whole year, or for each period and not for the source");
        } else if (own.has(key) && !field.or().isEmpty() && data.has(field.or().get(0))) {
            problems.add(
                    data.location(field.or().get(0)),
                    "the source's " + Names.quote(key) + " holds for this period too, so "
                            + Names.quote(field.or().get(0)) + " would not be used",
                    "give " + key + " for each of the other periods, and not for the source");
        } else if (addsUp && data.has(key) && !period.inService() && !isNothing(data, key)) {
            problems.add(
                    data.location(key),
                    "a period that is not in service takes no " + Names.quote(key),
                    "remove it, or remove in-service: false");
        }
        for (Data row : field.kind() == Field.Kind.LIST ? data.rows(key) : List.<Data>of()) {
            Moment when = Events.when(row);
            if (when != null
                    && !period.span().holds(Events.within(when, spans.year().span()))) {
                problems.add(
                        row.location(),
                        "this event starts at " + when + ", outside its period "
                                + spans.year().inWords(period.span()),
                        "move it to the period in which it starts, or list all the events under the source's own data");
            }
        }
    }

    private static boolean isNothing(Data data, String key) {
        Object content = Objects.requireNonNull(data.values().get(key)).content();
        return content instanceof Quantity amount ? amount.isZero() : content.equals(List.of());
    }

    /** The outages of each outlet that has any, in order of time. */
    Map<String, List<Outage>> outages(Map<String, Node> lists) {
        Map<String, List<Outage>> outages = new LinkedHashMap<>();
        lists.forEach((outlet, list) -> {
            List<Outage> own = new ArrayList<>();
            TreeMap<Long, Map.Entry<Span, Location>> taken = new TreeMap<>();
            for (Node item : SpanReader.items(list)) {
                MappingReader form = new MappingReader(item, OUTAGE_KEYS, problems);
                form.require("to", "vent");
                form.text("note");
                Span span = spans.read(form, "outage", true, taken);
                List<Share> to = sources.shares(form);
                if (span != null) {
                    own.add(new Outage(span, to, form.location("to")));
                }
            }
            own.sort(Comparator.comparingLong(outage -> outage.span().from()));
            if (!own.isEmpty()) {
                outages.put(outlet, List.copyOf(own));
            }
        });
        // A circle closes when the last of its outages starts.
        outages.forEach((outlet, own) -> own.stream()
                .filter(outage -> leadsTo(outlet, outage, outage.span().from(), outages, new HashSet<>()))
                .forEach(outage -> problems.add(
                        outage.location(),
                        "during this outage the gas is sent back to " + Names.quote(outlet),
                        "name where it ends up, such as vent or a flare")));
        return Collections.unmodifiableMap(outages);
    }

    private static boolean leadsTo(
            String outlet, Outage from, long moment, Map<String, List<Outage>> outages, Set<String> seen) {
        return from.to().stream()
                .map(Share::destination)
                .anyMatch(next -> next.equals(outlet)
                        || (seen.add(next)
                                && outages.getOrDefault(next, List.of()).stream()
                                        .anyMatch(outage -> outage.span().holds(moment)
                                                && leadsTo(outlet, outage, moment, outages, seen))));
    }
}
