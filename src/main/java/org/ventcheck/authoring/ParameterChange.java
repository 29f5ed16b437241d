package org.ventcheck.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.YamlPatch;

/**
 * A parameter's new value from one year on, as the editor's form gives it.
 *
 * @param from the first reporting year; empty for all years
 * @param value a text, or a list of words
 */
public record ParameterChange(String id, String from, JsonNode value, String cite) {
    private static final Location FORM = Location.wholeFile("the new value");

    private static final String FOLDER = "parameters/";
    private static final String NEW_FILE = FOLDER + "changes.yaml";

    /** The keys of a table's row that are neither a value nor a further row. */
    private static final List<String> REMARKS = List.of("cite", "verified", "note", "departure", "tags");

    public ParameterChange {
        if (!from.matches("(\\d{4})?")) {
            throw new BadInputException(FORM, Names.quote(from) + " is not a year", "write it like 2026");
        }
        if (value.isValueNode() ? value.asText().isBlank() : value.isEmpty()) {
            throw new BadInputException(FORM, "the new value is missing", "give it, with its unit");
        }
        if (cite.isBlank()) {
            throw new BadInputException(FORM, "the source is missing", "name the document that sets this value");
        }
    }

    /**
     * The one file that changes, with its new text. A value of the pack's own with the same first year is replaced. Any
     * other is added, beside the parameter's other values if the pack has some.
     */
    public Map.Entry<String, String> applyTo(PackFiles files) {
        Map<String, ObjectNode> documents = documents(files);
        String name = documents.entrySet().stream()
                .filter(document -> replaceIn(document.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> addTo(documents));
        return patched(files, name, Objects.requireNonNull(documents.get(name)));
    }

    /**
     * The one file that changes when a value of the pack's own is removed, with its new text. What that leaves empty goes
     * with it.
     *
     * @param from the first year that the value states; empty if it states none
     * @throws BadInputException if the pack has no such value
     */
    public static Map.Entry<String, String> takeBack(String id, String from, PackFiles files) {
        for (Map.Entry<String, ObjectNode> document : documents(files).entrySet()) {
            for (Map.Entry<String, JsonNode> parameter : document.getValue().properties()) {
                JsonNode values = parameter.getValue().path("values");
                for (int i = 0; i < (values.isArray() ? values.size() : 1); i++) {
                    JsonNode dated = values.isArray() ? values.get(i) : values;
                    JsonNode table = dated.path("table");
                    if (dated.path("from").asText().equals(from)
                            && (dated.has("table")
                                    ? removeCell(table, parameter.getKey(), id)
                                    : parameter.getKey().equals(id))) {
                        if (table.isEmpty() && values instanceof ArrayNode list && list.size() > 1) {
                            list.remove(i);
                        } else if (table.isEmpty()) {
                            document.getValue().remove(parameter.getKey());
                        }
                        return patched(files, document.getKey(), document.getValue());
                    }
                }
            }
        }
        throw new BadInputException(
                id, "this pack has no such value of its own", "look at the parameter's values again");
    }

    private static boolean removeCell(JsonNode rows, String above, String id) {
        for (Map.Entry<String, JsonNode> row : rows.properties()) {
            String cell = above + "." + row.getKey();
            boolean here = cell.equals(id);
            if (here || (id.startsWith(cell + ".") && removeCell(row.getValue(), cell, id))) {
                if (here && row.getValue() instanceof ObjectNode mapping) {
                    mapping.remove("value");
                }
                if (row.getValue().properties().stream().allMatch(each -> REMARKS.contains(each.getKey()))) {
                    ((ObjectNode) rows).remove(row.getKey());
                }
                return true;
            }
        }
        return false;
    }

    private static Map<String, ObjectNode> documents(PackFiles files) {
        Map<String, ObjectNode> documents = new LinkedHashMap<>();
        files.texts().forEach((name, text) -> {
            if (name.startsWith(FOLDER)
                    && !name.endsWith(".cases.yaml")
                    && !name.endsWith(".drl")
                    && YamlPatch.read(text, name) instanceof ObjectNode document) {
                documents.put(name, document);
            }
        });
        return documents;
    }

    private static Map.Entry<String, String> patched(PackFiles files, String name, ObjectNode document) {
        String text = YamlPatch.apply(files.texts().getOrDefault(name, ""), name, document);
        // A file with no parameters left holds only its comments.
        return Map.entry(name, document.isEmpty() ? text.replaceFirst("\\{}\\s*\\z", "") : text);
    }

    private boolean replaceIn(ObjectNode document) {
        for (Map.Entry<String, JsonNode> parameter : document.properties()) {
            JsonNode values = parameter.getValue().path("values");
            for (JsonNode each : values.isArray() ? values : List.of(values)) {
                if (each instanceof ObjectNode dated
                        && dated.path("from").asText().equals(from)) {
                    if (parameter.getKey().equals(id) && dated.has("value")) {
                        dated.<ObjectNode>set("value", value).put("cite", cite);
                        return true;
                    }
                    if (replaceCell(
                            dated.path("table"),
                            parameter.getKey(),
                            dated.path("cite").asText())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A cell takes its table's source unless it names its own. */
    private boolean replaceCell(JsonNode rows, String above, String citeAbove) {
        for (Map.Entry<String, JsonNode> row : rows.properties()) {
            String cell = above + "." + row.getKey();
            String cited = row.getValue().path("cite").asText(citeAbove);
            if (cell.equals(id)) {
                ObjectNode own =
                        row.getValue() instanceof ObjectNode mapping ? mapping : JsonNodeFactory.instance.objectNode();
                own.set("value", value);
                if (!cite.equals(cited)) {
                    own.put("cite", cite);
                }
                row.setValue(own.size() == 1 && !row.getValue().isObject() ? value : own);
                return true;
            }
            if (id.startsWith(cell + ".") && replaceCell(row.getValue(), cell, cited)) {
                return true;
            }
        }
        return false;
    }

    private String addTo(Map<String, ObjectNode> documents) {
        String name = documents.entrySet().stream()
                .filter(document -> document.getValue().has(id))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(documents.size() == 1 ? documents.keySet().iterator().next() : NEW_FILE);
        ObjectNode document = documents.computeIfAbsent(name, key -> JsonNodeFactory.instance.objectNode());
        ObjectNode parameter = document.get(id) instanceof ObjectNode known ? known : document.putObject(id);
        JsonNode before = parameter.path("values");
        ArrayNode values = before instanceof ArrayNode list ? list : parameter.putArray("values");
        if (before.isObject()) {
            values.add(before);
        }
        ObjectNode dated = values.addObject();
        if (!from.isEmpty()) {
            dated.put("from", from);
        }
        dated.<ObjectNode>set("value", value).put("cite", cite);
        return name;
    }
}
