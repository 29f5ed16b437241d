package org.ventcheck.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.tree.Node;

/**
 * A place where a pack does not follow its source's printed text.
 *
 * @param where the rule, parameter or catalogue entry that departs; empty if it is the pack as a whole
 * @param text what is printed, what the pack does, and why
 */
public record Departure(String where, String cite, String text) {

    /** Those that one pack's own folder declares. Cells of a table that depart for one reason count once. */
    public static List<Departure> of(Layer layer) {
        List<Departure> all = new ArrayList<>();
        layer.rules()
                .forEach(rule -> all.add(new Departure("rule \"" + rule.name() + "\"", rule.cite(), rule.departure())));
        Map<String, List<Parameter>> byReason = new LinkedHashMap<>();
        layer.parameters().stream()
                .filter(value -> !value.departure().isEmpty())
                .forEach(value -> byReason.computeIfAbsent(value.departure(), text -> new ArrayList<>())
                        .add(value));
        byReason.forEach((text, values) ->
                all.add(new Departure(name(values), values.get(0).cite(), text)));
        for (CatalogueEntry entry : layer.catalogue()) {
            all.add(new Departure(
                    entry.section().equals("departures") ? "" : entry.section() + ": " + entry.id(),
                    textOf(entry, "cite"),
                    textOf(entry, "departure")));
        }
        return all.stream().filter(each -> !each.text().isEmpty()).toList();
    }

    private static String name(List<Parameter> values) {
        List<String> ids = values.stream().map(Parameter::id).distinct().toList();
        return "parameter " + ids.get(0) + (ids.size() == 1 ? "" : " and " + (ids.size() - 1) + " more");
    }

    private static String textOf(CatalogueEntry entry, String key) {
        return entry.content().get(key) instanceof Node.Scalar scalar
                ? scalar.text().strip()
                : "";
    }
}
