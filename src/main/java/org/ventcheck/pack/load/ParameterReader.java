package org.ventcheck.pack.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads a file of parameters. Each cell of a {@code table} becomes a parameter named by its path. */
final class ParameterReader {
    private static final String EXAMPLE = "[{from: 2026, value: 3 %, cite: Draft circular}]";
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final List<String> CELL_KEYS = List.of("value", "cite", "verified", "note", "departure", "tags");
    private static final List<String> VALUE_KEYS = Stream.concat(
                    CELL_KEYS.stream(), Stream.of("from", "until", "table"))
            .toList();

    private final Problems problems;
    private final List<Parameter> parameters = new ArrayList<>();

    private ParameterReader(Problems problems) {
        this.problems = problems;
    }

    static List<Parameter> read(Node file, Problems problems) {
        ParameterReader reader = new ParameterReader(problems);
        MappingReader.entries(file, problems).forEach(reader::parameter);
        return reader.parameters;
    }

    private void parameter(Node.Entry entry) {
        Node.Mapping keys = entry.value() instanceof Node.Mapping mapping ? mapping : null;
        if (entry.key().equals("parameters") && keys != null && keys.get("values") == null) {
            problems.add(
                    entry.location(),
                    "a file of parameters has no heading",
                    "remove this line, and move the rest to the margin");
            return;
        } else if (keys == null || (keys.get("value") != null && keys.get("values") == null)) {
            problems.add(
                    entry.value().location(),
                    "the parameter " + Names.quote(entry.key()) + " needs a list of values",
                    "write it like {values: " + EXAMPLE + "}");
            return;
        }
        MappingReader form = new MappingReader(keys, List.of("about", "unit", "values"), problems);
        form.require("values", EXAMPLE);
        for (Node node : MappingReader.items(form.node("values"))) {
            MappingReader value = new MappingReader(node, VALUE_KEYS, problems);
            Parameter blank = new Parameter(
                    entry.key(),
                    form.text("about", ""),
                    form.text("unit"),
                    YearRange.read(value, problems),
                    "",
                    List.of(),
                    "",
                    true,
                    "",
                    "",
                    Map.of(),
                    node.location(),
                    entry.location());
            if (value.has("table")) {
                Parameter shared = refine(blank, entry.key(), value);
                value.entries("table").forEach(row -> row(shared, row));
            } else {
                value.require("value", "3 %");
                add(refine(blank, entry.key(), value));
            }
        }
    }

    private void row(Parameter above, Node.Entry row) {
        List<Node.Entry> own = new ArrayList<>();
        List<Node.Entry> below = new ArrayList<>();
        if (row.value() instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> (CELL_KEYS.contains(entry.key()) ? own : below).add(entry));
        } else {
            own.add(new Node.Entry("value", row.location(), row.value()));
        }
        MappingReader form = new MappingReader(new Node.Mapping(own, row.location()), CELL_KEYS, problems);
        Parameter cell = refine(above, above.id() + "." + row.key(), form);
        if (form.has("value") || below.isEmpty()) {
            form.require("value", "3 %");
            add(cell);
        }
        below.forEach(entry -> row(cell, entry));
    }

    /** What the form says, over what the table or row above it said. */
    private Parameter refine(Parameter above, String id, MappingReader form) {
        Map<String, String> tags = new LinkedHashMap<>(above.tags());
        tags.putAll(form.textMap("tags"));
        boolean words = form.node("value") instanceof Node.Sequence
                || (form.node("value") instanceof Node.Scalar value
                        && DATE.matcher(value.text()).matches());
        return new Parameter(
                id,
                above.about(),
                above.unit(),
                above.years(),
                words ? "" : form.text("value", ""),
                words ? form.texts("value") : List.of(),
                form.text("cite", above.cite()),
                form.flag("verified", above.verified()),
                form.text("note", above.note()),
                form.text("departure", above.departure()),
                Collections.unmodifiableMap(tags),
                form.location(),
                id.equals(above.id()) ? above.named() : form.location());
    }

    private void add(Parameter parameter) {
        if (parameter.cite().isEmpty()) {
            problems.add(
                    parameter.location(),
                    "the parameter " + Names.quote(parameter.id()) + " has no citation",
                    "add cite: and the document that the value comes from");
        }
        try {
            if (parameter.isAmount()) {
                parameter.quantity(Units.COMMON_YEAR);
            } else if (DATE.matcher(parameter.shown()).matches()) {
                parameter.day();
            }
            parameters.add(parameter);
        } catch (QuantityException e) {
            problems.add(parameter.location(), e.problem(), e.remedy());
        }
    }
}
