package org.ventcheck.pack;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;

/**
 * Which rows of a log still matter in the next year. A row is carried if any one of the three ways picks it.
 *
 * @param lacking a row that lacks one of these fields is still open
 * @param last the field by which the latest row is picked; null for none
 * @param ofEach one latest row is picked for each combination of these fields' values
 * @param namedBy another log and its field, as in {@code leaks.survey}, whose carried rows name rows of this one
 */
public record CarryOverPolicy(
        List<String> lacking,
        @Nullable String last,
        List<String> ofEach,
        @Nullable String namedBy) {
    private static final String KEY = "carry";

    /** What a list's entry holds under {@code carry}; null if nothing. */
    static @Nullable CarryOverPolicy read(
            MappingReader list, Field.Kind kind, Map<String, Field> fields, Problems problems) {
        if (!list.has(KEY)) {
            return null;
        } else if (kind != Field.Kind.LIST) {
            problems.add(list.location(KEY), "only a list has rows to carry", "write kind: list");
            return null;
        }
        MappingReader form = list.form(KEY, List.of("lacking", "last", "of-each", "named-by"));
        for (String key : List.of("lacking", "of-each")) {
            form.texts(key).stream()
                    .filter(name -> !fields.containsKey(name))
                    .forEach(name -> problems.unknown(form.location(key), "field", name, fields.keySet()));
        }
        String namedBy = form.text("named-by");
        if (namedBy != null && !namedBy.matches("[^.]+\\.[^.]+")) {
            problems.add(form.location("named-by"), "a log and its field are due", "write it like leaks.survey");
        }
        List<String> dated = fields.values().stream()
                .filter(field -> field.kind() == Field.Kind.MOMENT || field.kind() == Field.Kind.DATE)
                .map(Field::id)
                .toList();
        return new CarryOverPolicy(
                form.texts("lacking"), form.choice("last", "date or moment", dated), form.texts("of-each"), namedBy);
    }
}
