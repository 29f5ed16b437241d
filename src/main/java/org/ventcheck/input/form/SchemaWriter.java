package org.ventcheck.input.form;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.SourceType;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Names;

/**
 * Writes the JSON Schema of a facility file, in draft 7, which editors know best. It holds keys and words to the
 * catalogue's spelling; units and references are for {@code check} to judge.
 */
public final class SchemaWriter {
    private static final String AMOUNT = "^\\s*[-+−]?[0-9.,].*[^0-9.,\\s]";

    private static final List<@Nullable Object> YES_OR_NO =
            Arrays.asList(true, false, "yes", "no", "ja", "nei", "true", "false", "sann", "usann", null);

    private static final List<String> NEVER_UNKNOWN =
            List.of("gas", "outlet", "attributes", "claimed", "data", "series");

    private final FormSchema blueprint;

    private SchemaWriter(FormSchema blueprint) {
        this.blueprint = blueprint;
    }

    public static void write(FormSchema blueprint, String title, OutputStream out) throws IOException {
        Map<String, Object> schema = object("$schema", "http://json-schema.org/draft-07/schema#", "title", title);
        SchemaWriter writer = new SchemaWriter(blueprint);
        schema.putAll(writer.of(blueprint.file()));
        Map<String, Object> properties = writer.properties(blueprint.file());
        properties.put("$schema", object("type", "string"));
        properties.putIfAbsent(
                PendingAmounts.KEY, object("description", PendingAmounts.HELP, "type", orBlank("object")));
        schema.put("properties", properties);
        schema.put("type", "object");
        schema.put("required", List.of("format", "facility", "year"));
        JsonWriter.serialise(schema, out);
    }

    private Map<String, Object> of(FormField field) {
        Map<String, Object> schema = object();
        String description =
                FieldHints.sentences(field.title(), field.unit().isEmpty() ? "" : "in " + field.unit(), field.help());
        if (!description.isEmpty()) {
            schema.put("description", description);
        }
        schema.putAll(
                switch (field.kind()) {
                    case AMOUNT ->
                        object("type", orBlank("string"), "pattern", AMOUNT, "examples", List.of("1 " + field.unit()));
                    case COUNT -> object("type", orBlank("integer", "string"), "minimum", 0, "pattern", "^\\s*[0-9]");
                    case NUMBER ->
                        object(
                                "type",
                                orBlank("number", "string"),
                                "minimum",
                                0,
                                "pattern",
                                field.title().isEmpty() ? "^\\s*(<\\s*)?[0-9.]" : "^\\s*[0-9.]");
                    case YES_NO -> object("enum", YES_OR_NO);
                    case TEXT, DATE, MOMENT, GAS, SOURCE, OUTLET ->
                        object("type", orBlank("string", "number", "boolean"));
                    case CHOICE -> choice(field.choices());
                    case ROUTE, SHARES ->
                        object(
                                "type", orBlank("string", "number", "object"),
                                "examples", field.words(),
                                "additionalProperties", of(field.parts().get(0)));
                    case GROUP -> group(field);
                    case LIST -> list(field);
                    case NAMED -> named(field);
                    case SOURCES -> sources();
                });
        if (field.isNumeric()
                && !field.usedBy().isEmpty()
                && blueprint.catalogue().overTime().addsUp(field.key())) {
            schema.put(
                    "type",
                    field.kind() == FormField.Kind.AMOUNT
                            ? orBlank("string", "object")
                            : orBlank("number", "string", "object"));
            schema.putAll(only("series"));
        }
        return schema;
    }

    /** An object with texts under some keys, the first of which it must have. */
    private static Map<String, Object> only(String... keys) {
        Map<String, Object> properties = object();
        Stream.of(keys).forEach(key -> properties.put(key, object("type", orBlank("string", "number"))));
        return object("required", List.of(keys[0]), "properties", properties, "additionalProperties", false);
    }

    /** One item alone is a list of one, and a list of rows may be the word none, or a file. */
    private Map<String, Object> list(FormField list) {
        FormField item = list.parts().get(0);
        Map<String, Object> one = of(item);
        Map<String, Object> none = object("enum", List.of("none", "ingen"));
        Map<String, Object> alone = item.kind() == FormField.Kind.GROUP ? object("anyOf", List.of(one, none)) : one;
        return orOne(one, list.isLog() ? orFile(alone) : alone);
    }

    private static Map<String, Object> orFile(Map<String, Object> otherwise) {
        return object(
                "if",
                object("type", "object", "required", List.of("file")),
                "then",
                only("file", "sheet", "basis"),
                "else",
                otherwise);
    }

    private Map<String, Object> sources() {
        Map<String, Object> schema = orOne(source(), orFile(object("$ref", "#/properties/sources/items")));
        schema.put("maxItems", Limits.SOURCES);
        return schema;
    }

    private static Map<String, Object> orOne(Map<String, Object> item, Map<String, Object> alone) {
        return object("items", item, "if", object("type", "array"), "else", alone);
    }

    private static Map<String, Object> choice(List<Term> terms) {
        List<@Nullable Object> words = new ArrayList<>();
        terms.forEach(term -> words.add(term.id()));
        words.add(null);
        // An editor takes a word of digits for a number, unless it is in quotes.
        terms.stream()
                .filter(term -> term.id().matches("\\d{1,9}"))
                .forEach(term -> words.add(Integer.valueOf(term.id())));
        return object(
                "enum",
                words,
                "enumDescriptions",
                terms.stream().map(Term::title).toList());
    }

    private Map<String, Object> group(FormField field) {
        Map<String, Object> schema =
                object("type", orBlank("object"), "properties", properties(field), "additionalProperties", false);
        if (field.equals(blueprint.file().part("facility"))) {
            schema.put("required", List.of("id", "type"));
        } else if (field.key().equals(FormSchema.PART)) {
            schema.put("type", orBlank("object", "string"));
        } else if (!NEVER_UNKNOWN.contains(field.key()) && !field.equals(blueprint.file())) {
            // A row whose values are all unknown may be the word present.
            schema.put("type", orBlank("object", "string"));
            schema.put("pattern", "^present$");
        }
        return schema;
    }

    private Map<String, Object> properties(FormField group) {
        Map<String, Object> properties = object();
        group.parts().forEach(part -> properties.put(part.key(), of(part)));
        return properties;
    }

    private Map<String, Object> named(FormField field) {
        Map<String, Object> item = of(field.parts().get(0));
        if (field.choices().isEmpty()) {
            return object("type", orBlank("object"), "additionalProperties", item);
        }
        Map<String, Object> properties = object();
        field.words().forEach(word -> properties.put(word, item));
        return object("type", orBlank("object"), "properties", properties, "additionalProperties", false);
    }

    /** A declared method's inputs are offered; without one, those of the type's methods are all that may be given. */
    private Map<String, Object> source() {
        FormField any = blueprint.source("", "");
        Map<String, Object> properties = properties(any);
        List<String> inputs =
                any.part("data").parts().stream().map(FormField::key).toList();
        properties.put("data", object("type", orBlank("object"), "propertyNames", object("enum", inputs)));
        List<Object> cases = new ArrayList<>();
        for (Method method : blueprint.catalogue().methods().values()) {
            Map<String, Object> data = object("properties", properties(blueprint.inputs(List.of(method), null)));
            cases.add(object("if", has("method", method.id()), "then", object("properties", object("data", data))));
        }
        for (SourceType type : blueprint.catalogue().sourceTypes().values()) {
            List<String> allowed =
                    blueprint.methods(type).stream().map(Method::id).toList();
            Map<String, Object> own = object(
                    "properties",
                            object("method", object("description", "Allowed here: " + Names.list(allowed, "or") + ".")),
                    "if", object("properties", object("method", object("type", "null"))),
                    "then", object("properties", object("data", of(blueprint.inputs(type.methods(), type)))));
            cases.add(object("if", has("type", type.id()), "then", own));
        }
        return object(
                "type",
                orBlank("object"),
                "required",
                List.of("type"),
                "properties",
                properties,
                "additionalProperties",
                false,
                "allOf",
                cases);
    }

    private static Map<String, Object> has(String key, String word) {
        return object("required", List.of(key), "properties", object(key, object("const", word)));
    }

    private static List<String> orBlank(String... types) {
        return Stream.concat(Stream.of(types), Stream.of("null")).toList();
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }
}
