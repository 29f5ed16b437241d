package org.ventcheck.input;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ventcheck.facility.Belonging;
import org.ventcheck.facility.FieldShares;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Particular;
import org.ventcheck.input.table.MultiValueCellParser;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.NameSet;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads what stands under {@code facility}, and what a source says of its part and its fields. */
final class IdentityReader {
    static final List<String> KEYS = Stream.concat(
                    Stream.of("id", "name", "operator", "type", "zone", "parts", "fields", "attributes"),
                    Stream.of(Particular.values()).map(Particular::id))
            .toList();

    private static final String FIELDS = "fields";
    private static final int MOST_NAMES = 200;

    private final MappingReader form;
    private final DataReader data;
    private final Problems problems;
    private final Map<String, String> parts = new LinkedHashMap<>();
    private final NameSet partIds = new NameSet();
    /** Each field by its first spelling. */
    private final NameSet fieldNames = new NameSet();

    private final FieldShares fields;

    IdentityReader(MappingReader form, DataReader data, Problems problems) {
        this.form = form;
        this.data = data;
        this.problems = problems;
        form.entries("parts").forEach(this::part);
        this.fields = fields(form);
    }

    Identity identity(MappingReader file, Set<String> types) {
        file.require("facility", "{id: my-facility, type: fixed}");
        if (file.has("facility")) {
            form.require("id", "my-facility");
            form.require("type", String.join(" or ", types));
        }
        return new Identity(
                form.text("id", ""),
                form.text("name"),
                form.text("operator"),
                Objects.requireNonNullElse(form.choice("type", "facility type", types), ""),
                data.zone(),
                parts.isEmpty() ? Map.of() : Collections.unmodifiableMap(parts),
                fields,
                particulars(),
                data.attributes(form, "facility"),
                file.location("facility"));
    }

    Belonging belonging(MappingReader source) {
        String part = null;
        if (source.has("part") && parts.isEmpty()) {
            problems.add(
                    source.location("part"),
                    "the facility lists no parts",
                    "list them under facility, as in parts: {riser: {name: Riser platform}}");
        } else {
            part = source.choice("part", "part", partIds);
        }
        FieldShares own = source.has(FIELDS) ? fields(source) : fields;
        String was = source.text("was");
        return part == null && own.isEmpty() && was == null ? Belonging.NONE : new Belonging(part, own, was);
    }

    private void part(Node.Entry entry) {
        String id = Whitespace.strip(entry.key());
        String name = entry.value() instanceof Node.Scalar word
                ? Whitespace.strip(word.text())
                : new MappingReader(entry.value(), List.of("name"), problems).text("name", "");
        if (id.isEmpty() || !partIds.add(id)) {
            problems.add(
                    entry.location(),
                    id.isEmpty() ? "this part has no id" : "the part " + Names.quote(id) + " is repeated",
                    "give each part an id of its own");
        }
        requireFew(partIds, "parts", entry.location());
        parts.put(id, name.isEmpty() || Names.isPresent(name) ? id : name);
    }

    private FieldShares fields(MappingReader owner) {
        Node node = owner.node(FIELDS);
        if (node == null) {
            return FieldShares.NONE;
        }
        int before = problems.count();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Node.Entry entry : named(node)) {
            String name = Whitespace.strip(entry.key());
            Quantity share = data.quantities().read(entry.value(), "share of " + name, "");
            fieldNames.add(name);
            requireFew(fieldNames, FIELDS, entry.location());
            if (name.isEmpty() || entry.value().isBlank()) {
                problems.add(entry.location(), "a field needs a name and a share", "write them like alpha: 70 %");
            } else if (share != null && shares.put(fieldNames.find(name), share.value()) != null) {
                problems.add(entry.location(), "the field " + Names.quote(name) + " is repeated", "name it once");
            }
        }
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (problems.count() == before && !shares.isEmpty()) {
            data.requireWhole(sum, "the fields' shares", owner.location(FIELDS));
        }
        shares.values().removeIf(share -> share == 0);
        shares.replaceAll((name, share) -> share / sum);
        return new FieldShares(Collections.unmodifiableMap(shares));
    }

    /** The fields with their shares. One cell may hold several, as it does for a route. */
    private List<Node.Entry> named(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        Location at = node.location();
        if (node instanceof Node.Scalar cell) {
            List<Map.Entry<String, String>> shares = MultiValueCellParser.shares(Whitespace.strip(cell.text()));
            if (shares.isEmpty() && !cell.text().matches("(?s).*[%;,].*")) {
                shares = List.of(Map.entry(cell.text(), "100 %"));
            }
            if (!shares.isEmpty()) {
                return shares.stream()
                        .map(share -> new Node.Entry(share.getKey(), at, new Node.Scalar(share.getValue(), at)))
                        .toList();
            }
        }
        problems.add(
                at, "one field, or fields with their shares, are due here", "write alpha, or alpha: 70 %; beta: 30 %");
        return List.of();
    }

    private static void requireFew(Set<String> names, String what, Location place) {
        if (names.size() > MOST_NAMES) {
            throw new BadInputException(
                    place, "the file has more than the limit of " + MOST_NAMES + " " + what, "join the smallest");
        }
    }

    private Map<Particular, String> particulars() {
        Map<Particular, String> stated = new EnumMap<>(Particular.class);
        for (Particular key : Particular.values()) {
            String text = form.text(key.id());
            if (text != null) {
                stated.put(key, key.isDegrees() ? degrees(key, text) : text);
            }
        }
        return stated.isEmpty() ? Map.of() : Collections.unmodifiableMap(stated);
    }

    private String degrees(Particular key, String typed) {
        String plain = typed.replace(',', '.').replace('−', '-').replaceFirst("\\h*°$", "");
        if (plain.matches("[-+]?\\d{1,3}(\\.\\d{1,20})?") && Math.abs(Double.parseDouble(plain)) <= key.mostDegrees()) {
            return new BigDecimal(plain).stripTrailingZeros().toPlainString();
        }
        problems.add(
                form.location(key.id()),
                Names.quote(typed) + " is not a " + key.id(),
                "write decimal degrees from -" + key.mostDegrees() + " to " + key.mostDegrees() + ", as 56.55");
        return "0";
    }
}
