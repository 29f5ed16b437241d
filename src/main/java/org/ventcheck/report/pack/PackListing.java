package org.ventcheck.report.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.FindingType;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.SourceType;
import org.ventcheck.pack.TableType;
import org.ventcheck.pack.Term;
import org.ventcheck.pack.Timeline;
import org.ventcheck.problem.Names;

/** The things of one kind that a pack holds, year by year. Text, JSON and the reference pages all show these rows. */
public enum PackListing {
    SOURCE_TYPES(
            "Source types",
            "What a facility file must answer for. Methods are listed in order of preference.",
            List.of("id", "class", "methods", "citation")),
    METHODS(
            "Methods",
            "How a source or an activity is quantified. Inputs go under `data`; one in brackets may be left out.",
            List.of("id", "inputs", "citation")),
    PARAMETERS(
            "Parameters",
            "Every number that the rules use. In an id, `*` means each name beside it. A value with no years applies in"
                    + " all of the pack's. One marked as not verified has not been checked against its source.",
            List.of("id", "value", "citation")),
    FINDINGS(
            "Findings",
            "What a check can report. Only an error keeps a facility from conforming. The basis is `document` where the"
                    + " cited text requires it, and `policy` where it is the pack's own choice.",
            List.of("id", "severity", "basis", "citation")),
    PHRASES(
            "Phrases",
            "The pieces of sentences that rules and facts choose and fill in. A pack can reword each one.",
            List.of("id", "text")),
    RULES(
            "Rules",
            "Every rule, with the stage in which it runs. A pack switches a rule off by its id.",
            List.of("id", "name", "stage", "citation")),
    KEYS("Sections and attributes", "The further keys that a facility file may have.", List.of("id", "holds", "title")),
    TABLES("Tables", "The tables that rules fill. `--table` takes the id.", List.of("id", "title")),
    TERMS("Terms", "The other words that a facility file may use.", List.of("id", "kind", "title"));

    private final String title;
    private final String about;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable copy
    private final List<String> brief;

    PackListing(String title, String about, List<String> brief) {
        this.title = title;
        this.about = about;
        this.brief = List.copyOf(brief);
    }

    public String id() {
        return Names.fold(name());
    }

    String title() {
        return title;
    }

    String about() {
        return about;
    }

    /** The cells that fit a terminal. */
    List<String> brief() {
        return brief;
    }

    /** Each thing's cells by column, once for each run of years in which they stay the same. */
    List<Timeline.Span<String, Map<String, String>>> rows(Pack pack) {
        return Timeline.of(pack, edition -> {
            Map<String, Map<String, String>> rows = new LinkedHashMap<>();
            cells(edition)
                    .forEach(row -> rows.put(
                            row.getOrDefault("kind", "") + " "
                                    + row.values().iterator().next(),
                            row));
            return rows;
        });
    }

    private Stream<Map<String, String>> cells(Edition edition) {
        Catalogue catalogue = edition.catalogue();
        return switch (this) {
            case SOURCE_TYPES -> catalogue.sourceTypes().values().stream().map(PackListing::sourceType);
            case METHODS -> catalogue.methods().values().stream().map(PackListing::method);
            case PARAMETERS -> edition.parameters().all().stream().map(PackListing::parameter);
            case FINDINGS ->
                catalogue.findings().values().stream()
                        .filter(type -> !type.off())
                        .map(PackListing::finding);
            case PHRASES ->
                catalogue.phrases().entrySet().stream()
                        .map(phrase -> row("id", phrase.getKey(), "text", phrase.getValue()));
            case RULES ->
                edition.rules().values().stream()
                        .map(rule -> row(
                                "name", rule.name(), "id", rule.id(), "stage", rule.stage(), "citation", rule.cite()));
            case KEYS ->
                Stream.concat(
                        keys("", catalogue.sections()),
                        Catalogue.ATTRIBUTE_OWNERS.stream()
                                .flatMap(owner -> keys(owner + ".attributes.", catalogue.attributesOf(owner))));
            case TABLES -> catalogue.tables().values().stream().map(PackListing::table);
            case TERMS -> terms(catalogue);
        };
    }

    /** A row for each key, and then one for each key within it. */
    private static Stream<Map<String, String>> keys(String prefix, Map<String, Field> fields) {
        return fields.values().stream()
                .flatMap(field -> Stream.concat(
                        Stream.of(row(
                                "id",
                                prefix + field.id(),
                                "holds",
                                field.fields().isEmpty()
                                        ? holds(field)
                                        : field.kind().id(),
                                "needed",
                                field.logging().required() || (!prefix.isEmpty() && !field.optional()) ? "yes" : "",
                                "title",
                                field.title())),
                        keys(prefix + field.id() + ".", field.fields())));
    }

    private static Map<String, String> table(TableType type) {
        return row(
                "id", type.id(),
                "title", type.title(),
                "about", type.about(),
                "columns", String.join(", ", type.columns().keySet()),
                "citation", type.cite());
    }

    private static Map<String, String> sourceType(SourceType type) {
        String about = type.about()
                + (type.always() ? " It always reaches the air." : "")
                + (type.facilities().isEmpty() ? "" : " Only on: " + String.join(", ", type.facilities()) + ".")
                + (type.surveyed() ? "" : " A file need not answer for it.");
        return row(
                "id", type.id(),
                "title", type.title(),
                "about", about.strip(),
                "group", type.group(),
                "class", type.methodClass(),
                "methods", type.methods().stream().map(Method::id).collect(Collectors.joining(", ")),
                "citation", type.cite());
    }

    private static Map<String, String> method(Method method) {
        return row(
                "id", method.id(),
                "title", method.title() + (method.anyType() ? " (allowed for every source type)" : ""),
                "inputs", inputs(method.inputs()),
                "citation", method.cite());
    }

    private static String inputs(Map<String, Field> fields) {
        return fields.values().stream()
                .map(field -> {
                    String text = field.id() + ": " + holds(field)
                            + (field.or().isEmpty() ? "" : ", or else " + String.join(" with ", field.or()))
                            + (field.when() == null ? "" : ", if " + field.when())
                            + (field.unless() == null ? "" : ", unless " + field.unless());
                    return field.optional() ? "[" + text + "]" : text;
                })
                .collect(Collectors.joining("; "));
    }

    private static String holds(Field field) {
        String choices = String.join(" or ", field.choices());
        return switch (field.kind()) {
            case QUANTITY -> field.unit();
            case CHOICE -> choices;
            case GROUP -> "{" + inputs(field.fields()) + "}";
            case LIST -> "a list of {" + inputs(field.fields()) + "}";
            case TABLE -> "{" + inputs(field.fields()) + "} under each of " + String.join(", ", field.choices());
            default -> field.kind().id();
        };
    }

    private static Map<String, String> parameter(Parameter value) {
        return row(
                "id", value.id(),
                "value", value.shown(),
                "citation", value.cite() + (value.verified() ? "" : " (not verified)"),
                "about", value.about(),
                "note", value.note());
    }

    private static Map<String, String> finding(FindingType type) {
        return row(
                "id", type.id(),
                "severity", type.severity().id(),
                "about", type.about().isEmpty() ? type.message() : type.about(),
                "basis", type.basis(),
                "citation", citation(type));
    }

    /** A finding's citation, where that is not left to the rule that raises it. */
    static String citation(FindingType type) {
        return type.cite().matches("\\{[a-z-]+}") ? "varies; see the report" : type.cite();
    }

    private static Stream<Map<String, String>> terms(Catalogue catalogue) {
        List<Map<String, String>> rows = new ArrayList<>();
        BiConsumer<String, Map<String, Term>> add = (kind, terms) ->
                terms.values().forEach(term -> rows.add(row("id", term.id(), "kind", kind, "title", term.title())));
        add.accept("facility type", catalogue.facilityTypes());
        add.accept("destination", catalogue.destinations());
        add.accept("outlet kind", catalogue.outletKinds());
        add.accept("group of source types", catalogue.groups());
        add.accept("gas emitted", catalogue.emissions());
        catalogue
                .attributes()
                .forEach((owner, fields) -> fields.values()
                        .forEach(field -> rows.add(row(
                                "id",
                                field.id(),
                                "kind",
                                owner + " attribute",
                                "title",
                                field.title() + " (" + holds(field) + ")"))));
        return rows.stream();
    }

    /** Takes columns and cells in turn. */
    static Map<String, String> row(String... pairs) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            row.put(pairs[i], pairs[i + 1]);
        }
        return row;
    }
}
