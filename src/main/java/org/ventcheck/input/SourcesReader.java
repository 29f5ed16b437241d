package org.ventcheck.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Outage;
import org.ventcheck.facility.Outlet;
import org.ventcheck.facility.Share;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourceKey;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.NameSet;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads the entries under {@code sources}, and checks what they say of each other. */
final class SourcesReader {

    private final Catalogue catalogue;
    private final Map<String, Outlet> outlets = new LinkedHashMap<>();
    private final Set<String> destinations;
    private final NameSet outletNames;
    private final NameSet ids = new NameSet();
    private final DataReader data;
    private final Problems problems;
    private final IdentityReader identity;
    private final SeriesReader series;
    private final EventIntervalResolver eventDates;
    private final PeriodsReader periodsReader;
    private final Map<String, List<SourcePeriod>> periods = new LinkedHashMap<>();
    private final Map<List<String>, String> deductedBy = new HashMap<>();
    private Map<String, List<Outage>> outages = Map.of();

    SourcesReader(
            Catalogue catalogue,
            List<Outlet> outlets,
            DataReader data,
            IdentityReader identity,
            SeriesReader series,
            SpanReader spans,
            Problems problems) {
        this.identity = identity;
        this.series = series;
        this.eventDates = new EventIntervalResolver(spans, catalogue.overTime(), problems);
        this.periodsReader = new PeriodsReader(this, catalogue, spans, problems);
        this.catalogue = catalogue;
        this.data = data;
        this.problems = problems;
        outlets.forEach(outlet -> this.outlets.put(outlet.id(), outlet));
        destinations = new NameSet(catalogue.destinations().keySet());
        outletNames = new NameSet(this.outlets.keySet());
        destinations.addAll(outletNames);
    }

    /** The periods of the sources that were read, for those that have any. */
    Map<String, List<SourcePeriod>> periods() {
        return periods;
    }

    /** Reads the outlets' lists of outages, which name destinations as sources do. It comes before the sources. */
    Map<String, List<Outage>> outages(Map<String, Node> lists) {
        lists.replaceAll(
                (outlet, list) -> Objects.requireNonNull(data.logs().resolve(list, PeriodsReader.OUTAGE_KEYS)));
        outages = periodsReader.outages(lists);
        return outages;
    }

    List<SourceEntry> read(@Nullable Node node) {
        List<Node> items = MappingReader.items(data.logs().resolve(node, SourceKey.ALL));
        if (items.size() > Limits.SOURCES) {
            throw new BadInputException(
                    items.get(Limits.SOURCES).location(),
                    "the file has more than the limit of " + Limits.SOURCES + " sources",
                    "join sources of one type and route");
        }
        Map<String, MappingReader> forms = new LinkedHashMap<>();
        List<MappingReader> nameless = new ArrayList<>();
        for (Node item : items) {
            if (!item.isBlank()) {
                name(new MappingReader(item, SourceKey.ALL, problems), forms, nameless);
            }
        }
        data.knowSources(ids);
        Map<String, SourceEntry> sources = new LinkedHashMap<>();
        forms.forEach((id, form) -> sources.put(id, problems.about(id, () -> source(id, form))));
        nameless.forEach(form -> source("", form)); // for their other faults
        sources.values()
                .forEach(source -> checkDeductions(source, Objects.requireNonNull(forms.get(source.id())), sources));
        return List.copyOf(sources.values());
    }

    private void name(MappingReader form, Map<String, MappingReader> forms, List<MappingReader> nameless) {
        form.require("type", "the source type");
        String typed = form.text("type", "");
        String id = form.text(
                "id",
                Objects.requireNonNullElse(
                        Names.match(typed, catalogue.sourceTypes().keySet()), typed));
        // Ids that differ only in case or hyphens are one, since a reference may be typed either way.
        MappingReader first =
                id.isEmpty() ? null : forms.putIfAbsent(ids.add(id) ? id : Objects.requireNonNull(ids.find(id)), form);
        if (first != null) {
            problems.add(
                    form.location("id"),
                    "the id " + Names.quote(id) + " is repeated from "
                            + first.location().brief(),
                    "give each source an id of its own; it defaults to the type");
        }
        if (first != null || id.isEmpty()) {
            nameless.add(form);
        }
    }

    private SourceEntry source(String id, MappingReader form) {
        String typeId =
                form.choice("type", "source type", catalogue.sourceTypes().keySet());
        SourceType type = typeId == null ? null : catalogue.sourceTypes().get(typeId);
        String method = form.choice("method", "method", catalogue.methods().keySet());
        Node periodList = data.logs().resolve(form.node("periods"), PeriodsReader.PERIOD_KEYS);
        SourceEntry source = new SourceEntry(
                id,
                typeId == null ? "" : typeId,
                identity.belonging(form),
                shares(form),
                form.choice("measures", "outlet", outletNames),
                deducted(form),
                method,
                inputs(form, id, ownFields(form, type, method, periodList), ""),
                data.attributes(form, "source"),
                form.text("approval"),
                form.text("evidence"),
                form.text("note"),
                data.claim(form),
                form.location(),
                form.location("method"));
        if (type != null) {
            checkMeter(source, type, form);
        }
        List<SourcePeriod> own = periodsReader.periods(periodList, source);
        if (!own.isEmpty()) {
            periods.put(id, own);
        }
        return source;
    }

    /** The inputs that a source may give. With its type or method unknown, any method's will do, so as to check values. */
    Map<String, Field> fields(@Nullable SourceType type, @Nullable String methodId, boolean unknownMethod) {
        List<Method> methods = new ArrayList<>();
        if (methodId != null) {
            methods.add(catalogue.methods().get(methodId));
        }
        if (type != null) {
            methods.addAll(type.methods());
        }
        if (type == null || unknownMethod) {
            methods.addAll(catalogue.methods().values());
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        methods.forEach(method -> method.inputs().forEach(fields::putIfAbsent));
        return fields;
    }

    /** A source's own data lie under all its periods, so they may hold what the method of any of them takes. */
    private Map<String, Field> ownFields(
            MappingReader form, @Nullable SourceType type, @Nullable String methodId, @Nullable Node periodList) {
        Map<String, Field> fields = fields(type, methodId, methodId == null && form.has("method"));
        periodsReader
                .methods(periodList)
                .forEach(each -> fields(type, each, false).forEach(fields::putIfAbsent));
        return fields;
    }

    /** The data of a source or of one of its periods. */
    Data inputs(MappingReader form, String id, Map<String, Field> fields, String prefix) {
        Node node = form.node("data");
        if (node == null) {
            return Data.empty(form.location());
        }
        MappingReader given = new MappingReader(withoutForeignKeys(node, fields.keySet()), fields.keySet(), problems);
        Data read = data.read(given, fields, prefix, (value, field) -> series.named(value, field, fields, id));
        return eventDates.apply(read, fields, prefix);
    }

    /** Reports the keys that belong to a method which this source neither declares nor has by its type. */
    private Node withoutForeignKeys(Node node, Set<String> known) {
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        List<Node.Entry> kept = new ArrayList<>();
        for (Node.Entry entry : mapping.entries()) {
            List<String> takers = known.contains(entry.key())
                    ? List.of()
                    : catalogue.methods().values().stream()
                            .filter(method -> method.inputs().containsKey(entry.key()))
                            .map(Method::id)
                            .toList();
            if (takers.isEmpty()) {
                kept.add(entry);
            } else {
                problems.add(
                        entry.location(),
                        "no method of this source takes the key " + Names.quote(entry.key()),
                        (known.isEmpty() ? "remove it" : "write one of " + String.join(", ", known))
                                + ", or declare the method that it is for (" + String.join(", ", takers) + ")");
            }
        }
        return new Node.Mapping(kept, mapping.location());
    }

    List<Share> shares(MappingReader form) {
        Node node = form.node("to");
        if (!(node instanceof Node.Mapping mapping)) {
            String destination = form.choice("to", "destination", destinations);
            return destination == null ? List.of() : List.of(new Share(destination, Share.WHOLE, form.location("to")));
        }
        int before = problems.count();
        MappingReader parts = new MappingReader(mapping, destinations, problems);
        List<Share> shares = new ArrayList<>();
        for (String destination : parts.keys()) {
            parts.require(destination, "10 %");
            Quantity share = data.quantities().read(parts.node(destination), "share to " + destination, "");
            if (share != null) {
                shares.add(new Share(destination, share, parts.location(destination)));
            }
        }
        double sum =
                shares.stream().mapToDouble(share -> share.fraction().value()).sum();
        if (problems.count() == before) {
            data.requireWhole(sum, "the shares", form.location("to"));
        }
        return shares.stream().filter(share -> !share.fraction().isZero()).toList();
    }

    private List<String> deducted(MappingReader form) {
        Set<String> deducted = new LinkedHashSet<>();
        for (Node item : MappingReader.items(form.node("deduct"))) {
            String id = data.sourceId(item);
            if (id != null && !deducted.add(id)) {
                problems.add(item.location(), Names.quote(id) + " is deducted twice", "name it once");
            }
        }
        return List.copyOf(deducted);
    }

    private void checkMeter(SourceEntry source, SourceType type, MappingReader form) {
        Outlet outlet = source.measures() == null ? null : outlets.get(source.measures());
        if (outlet == null) {
            return;
        }
        if (!outlet.kind().isEmpty() && !outlet.kind().equals(type.measures())) {
            problems.add(
                    form.location("measures"),
                    "a source of type " + type.id() + " cannot measure an outlet of kind " + outlet.kind(),
                    type.measures() == null ? "remove 'measures'" : "name an outlet of kind " + type.measures());
        }
    }

    private void checkDeductions(SourceEntry meter, MappingReader form, Map<String, SourceEntry> sources) {
        if (!meter.deduct().isEmpty() && !form.has("measures")) {
            problems.add(
                    form.location("deduct"),
                    "this source measures no outlet to deduct from",
                    "add 'measures', or remove 'deduct'");
        }
        String outlet = meter.measures();
        for (String id : meter.deduct()) {
            SourceEntry other = sources.get(id);
            if (outlet != null && other != null && (id.equals(meter.id()) || !reaches(other, outlet))) {
                problems.add(
                        form.location("deduct"),
                        Names.quote(id) + " sends nothing to " + Names.quote(outlet),
                        "deduct only other sources whose 'to' names that outlet");
            } else if (outlet != null && deductedBy.putIfAbsent(List.of(outlet, id), meter.id()) != null) {
                problems.add(
                        form.location("deduct"),
                        Names.quote(id) + " is taken off "
                                + Names.quote(String.valueOf(deductedBy.get(List.of(outlet, id))))
                                + " already, which measures the same outlet",
                        "deduct it from one meter only");
            }
        }
    }

    /** Whether a source names an outlet at any time, or one whose gas goes there in an outage. */
    private boolean reaches(SourceEntry source, String outlet) {
        Deque<Share> open = new ArrayDeque<>(source.to());
        periods.getOrDefault(source.id(), List.of()).forEach(period -> open.addAll(period.to()));
        Set<String> reached = new HashSet<>();
        while (!open.isEmpty()) {
            String next = open.remove().destination();
            if (reached.add(next)) {
                outages.getOrDefault(next, List.of()).forEach(outage -> open.addAll(outage.to()));
            }
        }
        return reached.contains(outlet);
    }
}
