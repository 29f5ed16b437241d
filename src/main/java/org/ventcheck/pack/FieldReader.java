package org.ventcheck.pack;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads the catalogue's definitions of typed keys. */
final class FieldReader {
    private static final List<String> KEYS = List.of(
            "kind",
            "title",
            "unit",
            "optional",
            "or",
            "when",
            "unless",
            "choices",
            "fields",
            "yearly",
            "above",
            "at-most",
            "key",
            "required",
            "standard",
            "planned",
            "carry");
    private static final Set<Field.Kind> YEARLY =
            Set.of(Field.Kind.QUANTITY, Field.Kind.COUNT, Field.Kind.MOMENT, Field.Kind.LIST);

    private FieldReader() {}

    static Map<String, Field> read(List<Node.Entry> entries, Problems problems) {
        Map<String, Field> fields = new LinkedHashMap<>();
        List<String> siblings = entries.stream().map(Node.Entry::key).toList();
        for (Node.Entry entry : entries) {
            fields.put(
                    entry.key(),
                    field(entry.key(), new MappingReader(entry.value(), KEYS, problems), siblings, problems));
        }
        return Collections.unmodifiableMap(fields);
    }

    private static Field field(String id, MappingReader form, List<String> siblings, Problems problems) {
        Field.Kind kind = Objects.requireNonNullElse(
                EnumIds.read(form, "kind", "kind", Field.Kind.values()), Field.Kind.QUANTITY);
        if (!form.has("kind")) {
            form.require("unit", "Sm3/h");
        }
        String unit = form.text("unit", "");
        try {
            Units.COMMON_YEAR.parse(unit);
        } catch (QuantityException e) {
            problems.add(form.location("unit"), e.problem(), e.remedy());
        }
        if (kind == Field.Kind.CHOICE || kind == Field.Kind.TABLE) {
            form.require("choices", "[first, second]");
        }
        List<String> or = form.texts("or");
        or.stream()
                .filter(key -> !siblings.contains(key))
                .forEach(key -> problems.unknown(form.location("or"), "input", key, siblings));
        Map<String, Field> fields = read(form.entries("fields"), problems);
        return new Field(
                id,
                kind,
                form.text("title", id),
                unit,
                form.flag("optional", false),
                or,
                form.choice("when", "input", siblings),
                form.choice("unless", "input", siblings),
                form.texts("choices"),
                fields,
                form.flag("yearly", YEARLY.contains(kind)),
                new Bounds(bound(form, "above", unit, problems), bound(form, "at-most", unit, problems)),
                new Field.LogRole(
                        key(form, kind, fields, problems),
                        form.flag("required", false),
                        form.flag("standard", false),
                        form.flag("planned", false),
                        CarryOverPolicy.read(form, kind, fields, problems)));
    }

    private static List<String> key(MappingReader form, Field.Kind kind, Map<String, Field> fields, Problems problems) {
        List<String> key = form.texts("key");
        if (!key.isEmpty() && kind != Field.Kind.LIST) {
            problems.add(form.location("key"), "only a list has rows for a key to tell apart", "write kind: list");
            return List.of();
        }
        for (String name : key) {
            Field field = fields.get(name);
            if (field == null) {
                problems.unknown(form.location("key"), "field", name, fields.keySet());
            } else if (!field.fields().isEmpty()) {
                problems.add(
                        form.location("key"),
                        Names.quote(name) + " holds several values",
                        "name a field that holds one");
            }
        }
        return key;
    }

    private static @Nullable Quantity bound(MappingReader form, String key, String unit, Problems problems) {
        return new QuantityReader(Units.COMMON_YEAR, problems).read(form.node(key), key, unit);
    }
}
