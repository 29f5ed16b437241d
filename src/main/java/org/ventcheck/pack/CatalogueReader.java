package org.ventcheck.pack;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Component;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Lays the catalogue entries of a chain of packs over each other for one year, and reads the result. */
public final class CatalogueReader {
    public static final List<String> SECTIONS = List.of(
            "source-types",
            "groups",
            "methods",
            "findings",
            "phrases",
            "facility-types",
            "destinations",
            "outlet-kinds",
            "emissions",
            "components",
            "gases",
            "attributes",
            "sections",
            "tables",
            "over-time",
            "departures",
            "rules");

    private static final String MOLAR_VOLUME = "molar-volume";
    private static final List<String> TYPE_KEYS = List.of(
            "title",
            "about",
            "group",
            "class",
            "methods",
            "always",
            "measures",
            "facilities",
            "surveyed",
            "defaults",
            "traits",
            "cite");

    private final CatalogueOverlay overlay;
    private final Parameters parameters;
    private final Units units;
    private final Problems problems;

    CatalogueReader(List<Layer> layers, int year, Parameters parameters, Units units, Problems problems) {
        this.parameters = parameters;
        this.units = units;
        this.problems = problems;
        this.overlay = new CatalogueOverlay(layers, year);
    }

    Catalogue read() {
        Map<String, Term> groups = terms("groups");
        Map<String, Term> facilityTypes = terms("facility-types");
        Map<String, Term> outletKinds = terms("outlet-kinds");
        Map<String, Term> emissions = terms("emissions");
        Map<String, Method> methods =
                section("methods", List.of("title", "cite", "any-type", "inputs", "traits"), this::method);
        GasReader gasReader = gasReader(List.copyOf(emissions.keySet()));
        Map<String, Map<String, Field>> attributes = new LinkedHashMap<>();
        Catalogue.ATTRIBUTE_OWNERS.forEach(
                owner -> attributes.put(owner, FieldReader.read(entries("attributes." + owner), problems)));
        section(
                "departures",
                List.of("cite", "departure"),
                (id, form) -> form.required("cite", "Table 1")
                        + form.required("departure", "What is printed, and what the pack does."));
        Set<String> off = new HashSet<>();
        section("rules", List.of("off"), (name, form) -> form.flag("off", false) && off.add(name));
        return new Catalogue(
                section(
                        "source-types",
                        TYPE_KEYS,
                        (id, form) -> sourceType(id, form, methods, groups, outletKinds, facilityTypes)),
                groups,
                methods,
                findings(),
                facilityTypes,
                terms("destinations"),
                outletKinds,
                emissions,
                gasReader,
                section(
                        "gases",
                        List.of("title", "cite", "note", "departure", "mole-percent", "mass-percent", "density"),
                        (id, form) -> gasReader.read(id, form, form.required("cite", "Table 1"), problems)),
                Collections.unmodifiableMap(attributes),
                FieldReader.read(entries("sections"), problems),
                section("tables", TableType.KEYS, (id, form) -> TableType.read(id, form, problems)),
                section("phrases", List.of("text"), (id, form) -> form.required("text", "The words")),
                new InputAggregationPolicy(
                        section("over-time", InputAggregationPolicy.KEYS, InputAggregationPolicy::read)),
                Set.copyOf(off));
    }

    private List<Node.Entry> entries(String section) {
        return overlay.entries(section, problems);
    }

    private <T> Map<String, T> section(String section, List<String> keys, BiFunction<String, MappingReader, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        entries(section)
                .forEach(entry -> read.put(
                        entry.key(), reader.apply(entry.key(), new MappingReader(entry.value(), keys, problems))));
        return Collections.unmodifiableMap(read);
    }

    private Map<String, Term> terms(String section) {
        return section(section, List.of("title"), (id, form) -> new Term(id, form.text("title", id)));
    }

    private Method method(String id, MappingReader form) {
        return new Method(
                id,
                form.text("title", id),
                form.text("cite", ""),
                form.flag("any-type", false),
                FieldReader.read(form.entries("inputs"), problems),
                form.textMap("traits"),
                form.location());
    }

    private SourceType sourceType(
            String id,
            MappingReader form,
            Map<String, Method> methods,
            Map<String, Term> groups,
            Map<String, Term> outletKinds,
            Map<String, Term> facilityTypes) {
        if (MappingReader.items(form.node("methods")).isEmpty()) {
            problems.add(
                    form.location(),
                    "the source type " + Names.quote(id) + " has no method",
                    "list at least one under methods:");
        }
        Map<String, String> defaults = form.textMap("defaults");
        defaults.values().forEach(parameter -> parameter(parameter, form.location("defaults")));
        return new SourceType(
                id,
                form.text("title", id),
                form.text("about", ""),
                Objects.requireNonNullElse(form.choice("group", "group", groups.keySet()), ""),
                form.text("class", ""),
                choices(form, "methods", "method", methods.keySet()).stream()
                        .map(methods::get)
                        .toList(),
                form.flag("always", false),
                form.choice("measures", "outlet kind", outletKinds.keySet()),
                choices(form, "facilities", "facility type", facilityTypes.keySet()),
                form.flag("surveyed", true),
                defaults,
                form.textMap("traits"),
                form.text("cite", ""),
                form.location());
    }

    private List<String> choices(MappingReader form, String key, String what, Set<String> known) {
        return MappingReader.items(form.node(key)).stream()
                .flatMap(item -> Stream.ofNullable(MappingReader.choice(item, what, known, problems)))
                .toList();
    }

    /** A retired finding stays known, as the rules that raise it do. It need not be whole. */
    private Map<String, FindingType> findings() {
        List<String> keys =
                List.of("severity", "about", "message", "remedy", "cite", "basis", "columns", "asks", "off", "origin");
        Map<String, FindingType> all = new LinkedHashMap<>(
                section("findings", keys, (id, form) -> finding(id, form, form.flag("off", false))));
        for (Node.Entry entry : overlay.retired("findings")) {
            all.put(entry.key(), finding(entry.key(), new MappingReader(entry.value(), keys, new Problems()), true));
        }
        return Collections.unmodifiableMap(all);
    }

    private FindingType finding(String id, MappingReader form, boolean off) {
        form.require("severity", "warning");
        Severity severity = EnumIds.read(form, "severity", "severity", Severity.values());
        return new FindingType(
                id,
                form.text("origin", overlay.getDefiningPack("findings", id)),
                off,
                severity == null ? Severity.ERROR : severity,
                form.text("about", ""),
                form.required("message", "What is wrong."),
                form.required("remedy", "What to do."),
                form.required("cite", "Draft circular"),
                Objects.requireNonNullElse(form.choice("basis", "basis", List.of("document", "policy")), "policy"),
                form.flag("asks", true),
                form.textMap("columns"),
                form.location());
    }

    private GasReader gasReader(List<String> emitted) {
        Map<String, Component> components = section(
                "components",
                List.of("aliases", "counts-as", "hydrocarbon", "molar-mass", "carbon-atoms"),
                (id, form) -> new Component(
                        id,
                        form.texts("aliases"),
                        form.text("counts-as", ""),
                        form.flag("hydrocarbon", false),
                        parameter(form.text("molar-mass"), form.location("molar-mass")),
                        parameter(form.text("carbon-atoms"), form.location("carbon-atoms"))));
        Quantity molarVolume = components.isEmpty()
                ? null
                : parameter(MOLAR_VOLUME, entries("components").get(0).location());
        // An analysis says nothing of a gas that none of its components can count as.
        Set<String> analysable = new HashSet<>(components.keySet());
        components.values().forEach(component -> analysable.add(component.countsAs()));
        return new GasReader(
                components.values(),
                new Gas.Basis(
                        molarVolume == null ? Quantity.zero(Dimension.NONE) : molarVolume,
                        emitted.stream().filter(analysable::contains).toList(),
                        components.values().stream()
                                .filter(Component::hydrocarbon)
                                .map(Component::countsAs)
                                .distinct()
                                .toList()),
                units);
    }

    private @Nullable Quantity parameter(@Nullable String id, Location where) {
        try {
            return id == null ? null : parameters.quantity(id);
        } catch (QuantityException e) {
            problems.add(where, e.problem(), e.remedy());
            return null;
        }
    }
}
