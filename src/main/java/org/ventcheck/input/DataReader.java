package org.ventcheck.input;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Claim;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.SeriesName;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.QuantityReader;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.NameSet;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads values by the types that the catalogue gives their keys. */
public final class DataReader {
    private static final double SHARE_LEEWAY = 1e-6;
    private static final Pattern THOUSANDS_OR_NOT = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private final List<String> emitted;
    private final Map<String, Gas> gases;
    private final Problems problems;
    private final QuantityReader quantities;
    private final NameSet gasNames = new NameSet();
    private final Catalogue catalogue;
    private final LinkedLogReader logs;
    private int gasesSeen;
    private ZoneId zone = Moment.DEFAULT_ZONE;
    private Set<String> sourceIds = Set.of();

    /** A reader that looks gases up in the given map as it stands when a value is read. */
    public DataReader(Edition edition, Map<String, Gas> gases, Problems problems) {
        this(edition, gases, new LinkedLogReader(Attachments.NONE, problems), problems);
    }

    DataReader(Edition edition, Map<String, Gas> gases, LinkedLogReader logs, Problems problems) {
        this.emitted = edition.gases();
        this.catalogue = edition.catalogue();
        this.gases = gases;
        this.problems = problems;
        this.logs = logs;
        this.quantities = new QuantityReader(edition.units(), problems);
    }

    QuantityReader quantities() {
        return quantities;
    }

    /** The facility's zone, in which moments are read. */
    ZoneId zone() {
        return zone;
    }

    LinkedLogReader logs() {
        return logs;
    }

    void knowZone(ZoneId known) {
        zone = known;
    }

    /** What the form of a facility, outlet, gas or source holds under {@code attributes}. */
    Data attributes(MappingReader form, String owner) {
        Map<String, Field> fields = catalogue.attributesOf(owner);
        return form.has("attributes")
                ? read(form.form("attributes", fields.keySet()), fields, "")
                : Data.empty(form.location("attributes"));
    }

    void knowSources(Set<String> ids) {
        sourceIds = ids;
    }

    @Nullable
    String sourceId(Node node) {
        return MappingReader.choice(node, "source", sourceIds, problems);
    }

    /** What the form holds under {@code claimed}, or null if nothing. */
    @Nullable
    Claim claim(MappingReader owner) {
        if (!owner.has("claimed")) {
            return null;
        }
        MappingReader form = owner.form("claimed", emitted);
        Emission claimed = Emission.EMPTY;
        for (String gas : emitted) {
            Quantity mass = quantities.read(form.node(gas), "claimed " + gas, "t");
            claimed = mass == null ? claimed : claimed.and(gas, mass);
        }
        return claimed.gases().isEmpty() ? null : new Claim(claimed, owner.location("claimed"));
    }

    /** Records a fault unless some shares, which a message knows by that name, sum to one. */
    void requireWhole(double sum, String shares, Location place) {
        if (Math.abs(sum - 1) > SHARE_LEEWAY) {
            problems.add(
                    place,
                    shares + " sum to " + Numbers.format(sum * 100, 8) + " %",
                    "give shares that sum to 100 %, each with its % sign");
        }
    }

    /**
     * Reads those of the fields that the form fills in. A missing one is no fault here: the rules judge that.
     *
     * @param prefix goes before each key in the explanation
     */
    public Data read(MappingReader form, Map<String, Field> fields, String prefix) {
        return read(form, fields, prefix, null);
    }

    /** The same for a source's inputs, of which some may name a series. */
    Data read(
            MappingReader form,
            Map<String, Field> fields,
            String prefix,
            @Nullable BiFunction<Node, Field, @Nullable SeriesName> series) {
        Map<String, Data.Value> values = new LinkedHashMap<>();
        for (Field field : fields.values()) {
            Node node = form.node(field.id());
            Object content = null;
            if (node != null && series != null && field.fields().isEmpty() && SeriesReader.isNamedBy(node)) {
                content = series.apply(node, field);
            } else if (node != null) {
                content = value(field, node, prefix + field.id());
            }
            if (node != null
                    && content instanceof Quantity amount
                    && !field.bounds().admit(amount)) {
                problems.add(
                        node.location(),
                        Names.quote(amount.toString()) + " is out of range for " + Names.quote(field.id()),
                        "give a value that is " + field.bounds());
            } else if (content != null) {
                values.put(field.id(), new Data.Value(content, form.location(field.id())));
            }
            if (node != null && !field.or().isEmpty() && form.has(field.or().get(0))) {
                problems.add(
                        form.location(field.or().get(0)),
                        "both '" + field.id() + "' and '" + field.or().get(0) + "' are given",
                        "give either " + field.id() + ", or " + String.join(" with ", field.or()));
            }
        }
        return new Data(values, form.location());
    }

    private @Nullable Object value(Field field, Node node, String name) {
        return switch (field.kind()) {
            case QUANTITY -> quantities.read(node, name, field.unit());
            case NUMBER -> quantities.read(node, name, "");
            case COUNT -> count(node, name);
            case YES_NO -> MappingReader.yesNo(node, problems);
            case TEXT -> MappingReader.text(node, problems);
            case CHOICE -> MappingReader.choice(node, field.id(), field.choices(), problems);
            case DATE -> MomentParser.readDate(node, problems);
            case MOMENT -> MomentParser.read(node, field.id(), zone, problems);
            case GAS -> gas(node);
            case SOURCE -> sourceId(node);
            case GROUP -> nested(field, node, name);
            case LIST -> list(field, node, name);
            case TABLE -> table(field, node, name);
        };
    }

    private @Nullable Gas gas(Node node) {
        if (gasesSeen != gases.size()) {
            gasesSeen = gases.size();
            gasNames.addAll(gases.keySet());
        }
        String name = MappingReader.choice(node, "gas", gasNames, problems);
        return name == null ? null : gases.get(name);
    }

    private @Nullable Quantity count(Node node, String name) {
        if (node instanceof Node.Scalar typed
                && THOUSANDS_OR_NOT.matcher(Whitespace.strip(typed.text())).matches()) {
            problems.add(
                    node.location(),
                    "the point in " + Names.quote(typed.text()) + " may mark thousands or decimals",
                    "write the count in digits alone");
            return null;
        }
        Quantity count = quantities.read(node, name, "");
        if (count != null && count.value() != Math.rint(count.value())) {
            problems.add(
                    node.location(),
                    Names.quote(count.toString()) + " is not a whole number",
                    "write the count in digits, as 1572");
            return null;
        }
        return count;
    }

    private Data nested(Field field, Node node, String name) {
        boolean unknown = node instanceof Node.Scalar word && Names.isPresent(word.text());
        Node values = unknown ? new Node.Scalar("", node.location()) : node;
        return read(new MappingReader(values, field.fields().keySet(), problems), field.fields(), name + ".");
    }

    private List<Data> list(Field field, Node node, String name) {
        List<Data> rows = new ArrayList<>();
        RowKeyValidator checks = new RowKeyValidator(field, problems);
        boolean none = node instanceof Node.Scalar word && Names.isNone(word.text());
        for (Node item : MappingReader.items(
                none ? null : logs.resolve(node, field.fields().keySet()))) {
            int before = problems.count();
            Data row = nested(field, item, name + "[" + (rows.size() + 1) + "]");
            rows.add(row);
            if (problems.count() == before) {
                checks.add(row);
            }
        }
        return List.copyOf(rows);
    }

    private Data table(Field field, Node node, String name) {
        MappingReader form = new MappingReader(node, field.choices(), problems);
        Map<String, Data.Value> rows = new LinkedHashMap<>();
        for (String key : field.choices()) {
            Node row = form.node(key);
            if (row != null) {
                rows.put(key, new Data.Value(nested(field, row, name + "." + key), form.location(key)));
            }
        }
        return new Data(rows, node.location());
    }
}
