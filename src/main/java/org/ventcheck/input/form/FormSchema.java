package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Particular;
import org.ventcheck.facility.SourceKey;
import org.ventcheck.input.form.FormField.Kind;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.SourceType;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Every slot that a facility file has under one edition of a pack. Forms, comments and the schema all come from it. */
public final class FormSchema {
    /** The key of the slot that each of a facility's parts fills. */
    static final String PART = "part";

    private final Edition edition;
    private final Catalogue catalogue;
    private final FormField file;
    private final Map<List<String>, FormField> sources = new HashMap<>();

    public FormSchema(Edition edition) {
        this.edition = edition;
        this.catalogue = edition.catalogue();
        List<FormField> parts = new ArrayList<>(List.of(
                FormField.of("format", Kind.COUNT, "Format of this file", "Leave as it is."),
                facility(),
                FormField.of("year", Kind.COUNT, "Reporting year", ""),
                FormField.of("operating-hours", Kind.AMOUNT, "Time in operation", "Optional.")
                        .in("h")
                        .eachYear(),
                FormField.of(
                                "revision",
                                Kind.COUNT,
                                "Revision",
                                "Optional. Of two submissions for a year, the higher counts.")
                        .eachYear(),
                FormField.of(
                                "as-of",
                                Kind.MOMENT,
                                "Logs complete up to",
                                "Optional. Only for a check before the year's end.")
                        .eachYear(),
                OperatingFields.series(),
                FormField.of("gases", Kind.NAMED, "Gases", "Each gas that an input names.")
                        .holding(List.of(gas())),
                FormField.of("outlets", Kind.NAMED, "Outlets", "Flares and common vents that sources send gas to.")
                        .holding(List.of(outlet())),
                FormField.of(
                        "sources", Kind.SOURCES, "Sources", "What the facility has. A type may appear several times."),
                FormField.of(
                                "absent",
                                Kind.LIST,
                                "Absent",
                                "The source types, or groups of them, that the facility lacks.")
                        .holding(List.of(FormField.of("", Kind.CHOICE, "", "").offering(absentees()))),
                claimed("Reported total", "Optional. The total that you report, any mark-up included.")));
        parts.removeIf(part -> catalogue.sections().containsKey(part.key()));
        parts.addAll(FormField.of(catalogue.sections().values()));
        this.file = FormField.group("", "", List.copyOf(parts));
    }

    Edition edition() {
        return edition;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    FormField file() {
        return file;
    }

    private FormField facility() {
        List<FormField> own = new ArrayList<>(List.of(
                FormField.of("id", Kind.TEXT, "Facility id", "The same every year."),
                FormField.of("name", Kind.TEXT, "Facility name", "Optional."),
                FormField.of("operator", Kind.TEXT, "Operator", "Optional."),
                FormField.of("type", Kind.CHOICE, "Kind of facility", "")
                        .offering(catalogue.facilityTypes().values()),
                FormField.of(
                        "zone",
                        Kind.TEXT,
                        "Time zone",
                        "Optional. The clock of the logs, such as Europe/Oslo. If blank, UTC."),
                FormField.of("parts", Kind.NAMED, "Parts", "Optional. The platforms of a field centre.")
                        .holding(List.of(FormField.group(
                                PART, "", List.of(FormField.of("name", Kind.TEXT, "Name", "Optional."))))),
                shares(FormField.of(
                        "fields",
                        Kind.SHARES,
                        "Fields",
                        "Optional. One name, or shares like alpha: 70 %; beta: 30 %."))));
        Stream.of(Particular.values())
                .forEach(key -> own.add(
                        FormField.of(key.id(), Kind.TEXT, key.title(), FieldHints.join(" ", "Optional.", key.help()))));
        return owner("facility", own);
    }

    private static FormField shares(FormField field) {
        return field.holding(List.of(FormField.of("", Kind.NUMBER, "Share", "")));
    }

    private FormField route() {
        return shares(FormField.of(SourceKey.TO.id(), Kind.ROUTE, SourceKey.TO.title(), SourceKey.TO.help())
                .offering(catalogue.destinations().values()));
    }

    private FormField gas() {
        List<Term> components = new ArrayList<>();
        catalogue.gasReader().components().forEach((name, component) -> components.add(new Term(name, component.id())));
        UnaryOperator<FormField> composition =
                field -> field.offering(components).holding(List.of(FormField.of("", Kind.NUMBER, "", "")));
        List<FormField> analysis = List.of(
                composition.apply(FormField.of(
                        "mole-percent", Kind.NAMED, "Composition in mole per cent", "It must sum to 100.")),
                composition.apply(FormField.of(
                        "mass-percent", Kind.NAMED, "Composition in mass per cent", "It must sum to 100.")),
                FormField.of("density", Kind.AMOUNT, "Density", "Only with mass-percent.")
                        .in("kg/Sm3"),
                composition.apply(FormField.of(
                        "mole-fraction", Kind.NAMED, "Composition in mole fractions", "It must sum to 1.")));
        List<FormField> own = new ArrayList<>(analysis);
        own.addAll(OperatingFields.sample());
        own.add(OperatingFields.analyses(analysis));
        return owner("gas", own);
    }

    /** Whether a blank form asks every gas or outlet for this. The rest is for those who have it. */
    static boolean isAskedOfAll(FormField part) {
        return !part.isLog()
                && !part.key().equals("mole-fraction")
                && !OperatingFields.sample().contains(part);
    }

    private FormField outlet() {
        return owner(
                "outlet",
                List.of(
                        FormField.of("kind", Kind.CHOICE, "Kind of outlet", "")
                                .offering(catalogue.outletKinds().values()),
                        OperatingFields.outages(route())));
    }

    private FormField owner(String key, List<FormField> own) {
        List<FormField> parts = new ArrayList<>(own);
        parts.add(attributes(key));
        return FormField.group(key, "", List.copyOf(parts));
    }

    private FormField attributes(String owner) {
        return FormField.group(
                "attributes", "", FormField.of(catalogue.attributesOf(owner).values()));
    }

    private FormField claimed(String title, String help) {
        return FormField.group(
                "claimed",
                title,
                catalogue.emissions().values().stream()
                        .map(gas -> FormField.of(gas.id(), Kind.AMOUNT, gas.title(), help)
                                .in("t")
                                .eachYear())
                        .toList());
    }

    private List<Term> types() {
        return catalogue.sourceTypes().values().stream()
                .map(type -> new Term(type.id(), type.title()))
                .toList();
    }

    private List<Term> absentees() {
        Map<String, Term> terms = new LinkedHashMap<>();
        Stream.concat(types().stream(), catalogue.groups().values().stream())
                .forEach(term -> terms.putIfAbsent(term.id(), term));
        return List.copyOf(terms.values());
    }

    /** The methods that a type allows, those that it prefers first; all of them if the type is unknown. */
    List<Method> methods(@Nullable SourceType type) {
        Map<String, Method> methods = new LinkedHashMap<>();
        Stream.concat(
                        type == null ? Stream.empty() : type.methods().stream(),
                        catalogue.methods().values().stream().filter(method -> type == null || method.anyType()))
                .forEach(method -> methods.putIfAbsent(method.id(), method));
        return List.copyOf(methods.values());
    }

    /** The slot that an item of a list fills. */
    FormField item(FormField list, Node item) {
        if (list.kind() == Kind.SOURCES) {
            return source(
                    word(item, "type", catalogue.sourceTypes().keySet()),
                    word(item, "method", catalogue.methods().keySet()));
        }
        return list.kind() == Kind.LIST ? list.parts().get(0) : FormField.unknown("");
    }

    private static String word(Node item, String key, Collection<String> known) {
        return Objects.requireNonNullElse(Names.match(TreeOperations.text(item, key), known), "");
    }

    /** The slot of a source; the type and the method are empty where they are not known. */
    FormField source(String typeId, String methodId) {
        return sources.computeIfAbsent(List.of(typeId, methodId), key -> {
            SourceType type = catalogue.sourceTypes().get(typeId);
            List<Method> allowed = methods(type);
            Method declared = catalogue.methods().get(methodId);
            return FormField.group(
                    "",
                    "",
                    Stream.of(SourceKey.values())
                            .map(each -> slot(each, type, allowed, declared))
                            .toList());
        });
    }

    /** A key holds a text, unless it has a case here. */
    private FormField slot(SourceKey key, @Nullable SourceType type, List<Method> allowed, @Nullable Method declared) {
        Function<Kind, FormField> as = kind -> FormField.of(key.id(), kind, key.title(), key.help());
        return switch (key) {
            case TYPE -> as.apply(Kind.CHOICE).offering(types());
            case TO -> route();
            case FIELDS -> shares(as.apply(Kind.SHARES));
            case WAS -> as.apply(Kind.TEXT).eachYear();
            case PERIODS ->
                OperatingFields.periods(
                        key,
                        route(),
                        slot(SourceKey.METHOD, type, allowed, declared),
                        slot(SourceKey.DATA, type, allowed, declared));
            case MEASURES -> as.apply(Kind.OUTLET);
            case DEDUCT -> as.apply(Kind.LIST).holding(List.of(FormField.of("", Kind.SOURCE, "", "")));
            case METHOD ->
                as.apply(Kind.CHOICE)
                        .offering(allowed.stream()
                                .map(method -> new Term(method.id(), method.title()))
                                .toList());
            case DATA ->
                inputs(
                        Stream.concat(Stream.ofNullable(declared), allowed.stream())
                                .toList(),
                        type);
            case ATTRIBUTES -> attributes("source");
            case CLAIMED -> claimed(key.title(), key.help());
            default -> as.apply(Kind.TEXT);
        };
    }

    /** The inputs of some methods. Of two with one key the first counts, as it does when a file is read. */
    FormField inputs(List<Method> methods, @Nullable SourceType type) {
        Map<String, Field> fields = new LinkedHashMap<>();
        methods.forEach(method -> method.inputs().forEach(fields::putIfAbsent));
        return FormField.group(
                "data",
                "",
                FormField.of(fields.values()).stream()
                        .map(input -> input.takenBy(
                                methods.stream()
                                        .filter(method -> method.inputs().containsKey(input.key()))
                                        .map(Method::id)
                                        .distinct()
                                        .toList(),
                                type != null && type.defaults().containsKey(input.key())
                                        ? "If blank, a standard value is used."
                                        : ""))
                        .toList());
    }

    /** The source types that a tidy tree says are absent, with groups written out. Unknown names are kept. */
    List<String> absent(Node tree) {
        Set<String> absent = new LinkedHashSet<>();
        for (Node item : MappingReader.items(TreeOperations.get(tree, "absent"))) {
            String name = TreeOperations.text(item);
            if (catalogue.groups().containsKey(name) && !catalogue.sourceTypes().containsKey(name)) {
                catalogue.sourceTypes().values().stream()
                        .filter(type -> type.group().equals(name))
                        .forEach(type -> absent.add(type.id()));
            } else if (!name.isEmpty()) {
                absent.add(name);
            }
        }
        return List.copyOf(absent);
    }

    /** The source types that a tidy tree neither lists nor says are absent. */
    List<SourceType> unanswered(Node tree) {
        Set<String> answered = new HashSet<>(absent(tree));
        MappingReader.items(TreeOperations.get(tree, "sources"))
                .forEach(source -> answered.add(TreeOperations.text(source, "type")));
        return catalogue.sourceTypes().values().stream()
                .filter(type -> !answered.contains(type.id()))
                .toList();
    }

    /** The keys that a form asks a source of this type for, besides its inputs. */
    static List<String> asked(SourceType type) {
        List<String> keys = new ArrayList<>(type.always() ? List.of() : List.of("to"));
        keys.addAll(type.measures() == null ? List.of() : List.of("measures", "deduct"));
        keys.add("method");
        return keys;
    }
}
