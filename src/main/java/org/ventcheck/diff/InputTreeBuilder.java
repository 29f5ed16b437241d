package org.ventcheck.diff;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Absences;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.DeclaredGas;
import org.ventcheck.facility.FieldShares;
import org.ventcheck.facility.GasAnalysis;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Outlet;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.Series;
import org.ventcheck.facility.SeriesName;
import org.ventcheck.facility.Share;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.Submission;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Readings;
import org.ventcheck.time.Span;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * Turns a submission into what it states. It walks the records by their parts, so that an input which the model gains is
 * compared with no change here. The file's tree is followed alongside, for the places.
 */
final class InputTreeBuilder {
    /** The parts that the file spells otherwise than the record does. */
    private static final Map<String, String> SPELLINGS = Map.of("statedMolarMass", "molar-mass");

    /** The record components that have no key in the file, where their own parts stand in the parent mapping. */
    private static final Set<String> INLINED =
            Set.of("sections", "gas", "emission", "span", "belonging", "particulars");

    /** The accessors of each record class by key, in declaration order. Reflection per instance would dominate a run. */
    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new LinkedHashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                String key = component.getName().replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT);
                accessors.put(SPELLINGS.getOrDefault(component.getName(), key), component.getAccessor());
            }
            return accessors;
        }
    };

    /** The parts that tell of the file's bytes and spelling, and not of what it states. */
    private static final Set<String> NO_INPUTS = Set.of("sha256", "attachments", "remarks");

    /** Where the file leaves one of these out, it follows from the year and the logs, and is no input. */
    private static final List<String> OFTEN_DERIVED = List.of("as-of", "operating-hours");

    private static final int FIGURES = 7;

    private final Operations operations;
    private final FieldShares fields;

    private InputTreeBuilder(Operations operations, FieldShares fields) {
        this.fields = fields;
        this.operations = operations;
    }

    /** A place in the file: its node, or else the nearest one above. */
    private static final class Cursor {
        private final @Nullable Node node;
        private final Location location;
        /** By folded key, so that a mapping of thousands of names is not searched once for each. */
        private final Map<String, Node> children = new HashMap<>();

        Cursor(@Nullable Node node, Location location) {
            this.node = node;
            this.location = location;
            if (node instanceof Node.Mapping mapping) {
                mapping.entries().forEach(entry -> children.putIfAbsent(Names.fold(entry.key()), entry.value()));
            }
        }

        Cursor part(String key) {
            Node child = children.get(Names.fold(key));
            return new Cursor(child, child == null ? location : child.location());
        }

        Cursor item(int index) {
            List<Node> items = MappingReader.items(node);
            return index < items.size()
                    ? new Cursor(items.get(index), items.get(index).location())
                    : new Cursor(null, location);
        }
    }

    static InputNode of(Submission submission, Node tree) {
        Cursor top = new Cursor(tree, tree.location());
        InputTreeBuilder builder = new InputTreeBuilder(
                submission.operations(), submission.facility().fields());
        Map<String, InputNode> parts = builder.parts(submission, top);
        put(parts, "shutdowns", builder.of(submission.operations().shutdowns().spans(), top.part("shutdowns")));
        put(parts, "series", builder.of(submission.operations().series(), top.part("series")));
        parts.keySet().removeAll(NO_INPUTS);
        OFTEN_DERIVED.stream().filter(key -> top.part(key).node == null).forEach(parts::remove);
        return new InputNode.Mapping(parts);
    }

    private @Nullable InputNode of(@Nullable Object value, Cursor at) {
        if (value == null || value.equals("") || value instanceof Location || value instanceof Operations) {
            return null;
        } else if (value instanceof Quantity amount) {
            Origin origin = amount.origin();
            return new InputNode.Value(origin == null ? amount.toString() : origin.text(), amount, at.location);
        } else if (value instanceof Data data) {
            return named(
                    data.values(), (key, each) -> of(each.content(), new Cursor(at.part(key).node, each.location())));
        } else if (value instanceof Emission emission) {
            return named(byName(emission.gases(), gas -> gas), (gas, same) -> of(emission.of(gas), at.part(gas)));
        } else if (value instanceof Absences absences) {
            return named(absences.types(), (type, place) -> new InputNode.Value("absent", null, place));
        } else if (value instanceof DeclaredGas declared) {
            return gas(declared, at);
        } else if (value instanceof GasAnalysis dated) {
            return analysis(dated.declared(), at);
        } else if (value instanceof SourceEntry source) {
            Map<String, InputNode> own = parts(source, at);
            if (source.belonging().fields().equals(fields)) {
                own.remove("fields");
            }
            return with(own, "periods", operations.periodsOf(source.id()), at);
        } else if (value instanceof Outlet outlet) {
            return with(parts(outlet, at), "outages", operations.outagesOf(outlet.id()), at);
        } else if (value instanceof Span span) {
            return span(span, at);
        } else if (value instanceof Series series) {
            return series(series, at);
        } else if (value instanceof FieldShares named) {
            return named(
                    named.shares(),
                    (name, share) ->
                            new InputNode.Value(Numbers.format(share * 100, 8) + " %", null, at.part(name).location));
        } else if (value instanceof Share share) {
            return of(share.fraction(), new Cursor(null, share.location()));
        } else if (value instanceof Map<?, ?> map) {
            return named(map, (key, each) -> of(each, at.part(String.valueOf(key))));
        } else if (value instanceof Collection<?> items) {
            return list(List.copyOf(items), at);
        } else if (value instanceof Record record && !(value instanceof Moment || value instanceof SeriesName)) {
            return new InputNode.Mapping(parts(record, at));
        }
        return new InputNode.Value(value instanceof Gas gas ? gas.name() : text(value), null, at.location);
    }

    private static String text(Object value) {
        return value instanceof Boolean yes ? (yes ? "yes" : "no") : value.toString();
    }

    private Map<String, InputNode> parts(Record record, Cursor at) {
        Map<String, InputNode> parts = new LinkedHashMap<>();
        ACCESSORS.get(record.getClass()).forEach((key, accessor) -> {
            boolean inlined = INLINED.contains(key);
            InputNode part;
            try {
                Object value = accessor.invoke(record);
                part = value == null ? null : of(value, inlined ? at : at.part(key));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("The accessor " + accessor + " is not public", e);
            }
            if (inlined && part instanceof InputNode.Mapping nested) {
                parts.putAll(nested.parts());
            } else {
                put(parts, key, part);
            }
        });
        return parts;
    }

    private static void put(Map<String, InputNode> parts, String key, @Nullable InputNode part) {
        if (part != null) {
            parts.put(key, part);
        }
    }

    private InputNode with(Map<String, InputNode> parts, String key, List<?> rows, Cursor at) {
        put(parts, key, list(rows, at.part(key)));
        return new InputNode.Mapping(parts);
    }

    private InputNode span(Span span, Cursor at) {
        Map<String, InputNode> parts = new LinkedHashMap<>();
        put(parts, "from", of(operations.year().from(span), at.part("from")));
        put(parts, "until", of(operations.year().until(span), at.part("until")));
        return new InputNode.Mapping(parts);
    }

    /** A series is its good readings, month by month, whatever file and column they lie in. */
    private InputNode series(Series series, Cursor at) {
        Map<String, InputNode> parts = new LinkedHashMap<>();
        put(parts, "uncertainty", of(series.uncertainty(), at.part("unit")));
        series.readings().slices().stream()
                .collect(Collectors.groupingBy(
                        slice ->
                                YearMonth.from(operations.year().at(slice.span().from())),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((month, slices) -> {
                    Quantity sum = Quantity.stated(
                            slices.stream().mapToDouble(Readings.Slice::read).sum(),
                            series.dimension(),
                            Origin.constant(""),
                            null);
                    Quantity hours = ReportingYear.hours(slices.stream()
                            .mapToLong(Readings.Slice::goodSeconds)
                            .sum());
                    parts.put(
                            month + ".read",
                            new InputNode.Value(
                                    Numbers.format(sum.value(), FIGURES) + " "
                                            + series.dimension().baseUnit(),
                                    sum,
                                    at.location));
                    parts.put(month + ".good-hours", new InputNode.Value(hours.shownIn("h"), hours, at.location));
                });
        return new InputNode.Mapping(parts);
    }

    /** A gas with several analyses states those, and not their blend. */
    private InputNode gas(DeclaredGas declared, Cursor at) {
        List<GasAnalysis> analyses = operations.analysesOf(declared.gas().name());
        return analyses.isEmpty() ? analysis(declared, at) : with(new LinkedHashMap<>(), "analyses", analyses, at);
    }

    private InputNode analysis(DeclaredGas declared, Cursor at) {
        Map<String, InputNode> parts = parts(declared, at);
        parts.remove("gas");
        Gas gas = declared.gas();
        String basis = gas.isByMoles() ? "mole-percent" : "mass-percent";
        parts.put(
                basis,
                named(
                        byName(gas.parts(), part -> part.component().id()),
                        (id, part) -> of(part.share(), at.part(basis).part(id))));
        put(parts, "density", of(gas.statedDensity(), at.part("density")));
        return new InputNode.Mapping(parts);
    }

    private InputNode list(List<?> items, Cursor at) {
        Map<String, InputNode> named = new LinkedHashMap<>();
        List<InputNode> rows = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            String name = name(items.get(i));
            InputNode item =
                    of(items.get(i), name != null && at.node instanceof Node.Mapping ? at.part(name) : at.item(i));
            if (item != null && name != null) {
                named.put(name, withoutId(item));
            } else if (item != null) {
                rows.add(item);
            }
        }
        return rows.isEmpty() ? new InputNode.Mapping(named) : new InputNode.Sequence(rows);
    }

    private static @Nullable String name(Object item) {
        if (item instanceof SourceEntry source) {
            return source.id();
        } else if (item instanceof Outlet outlet) {
            return outlet.id();
        } else if (item instanceof DeclaredGas declared) {
            return declared.gas().name();
        }
        return item instanceof Share share ? share.destination() : null;
    }

    private static InputNode withoutId(InputNode item) {
        if (item instanceof InputNode.Mapping named) {
            named.parts().remove("id");
        }
        return item;
    }

    private static <T> Map<String, T> byName(List<T> items, Function<T, String> name) {
        Map<String, T> named = new LinkedHashMap<>();
        items.forEach(item -> named.put(name.apply(item), item));
        return named;
    }

    private static <K, V> InputNode named(Map<K, V> values, BiFunction<K, V, @Nullable InputNode> part) {
        Map<String, InputNode> parts = new LinkedHashMap<>();
        values.forEach((key, value) -> put(parts, String.valueOf(key), part.apply(key, value)));
        return new InputNode.Mapping(parts);
    }
}
