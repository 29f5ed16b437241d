package org.ventcheck.facts.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.Subject;
import org.ventcheck.facts.Sum;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.pack.CurrentEdition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.OptionalAmount;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/**
 * What a facility did, as the estimating packs see it: a section of its file, one row of a section, a source's data,
 * or something that a rule has put together from those. It remembers where in a file each missing value belongs.
 */
public final class Activity implements Subject {
    private static final String TYPE = "source type";

    private final String name;
    private final String label;
    private final boolean stated;
    private final Data data;
    private final Map<String, String> places;
    private final List<String> lacks;

    private Activity(
            String name, String label, boolean stated, Data data, Map<String, String> places, List<String> lacks) {
        this.name = name;
        this.label = label;
        this.stated = stated;
        this.data = data;
        this.places = places;
        this.lacks = lacks;
    }

    /** Values that were stated under a label, such as a section's name. */
    public static Activity of(String name, String label, Data data) {
        return new Activity(name, label, true, data, Map.of(), List.of());
    }

    /**
     * Every section and row of a file, and each source's data under the name {@code source}. A section that the file
     * leaves out is there once, as not stated.
     */
    public static List<Activity> all(Submission submission, Map<String, Field> sections) {
        List<Activity> all = new ArrayList<>();
        Data file = submission.sections();
        for (Field section : sections.values()) {
            String id = section.id();
            boolean list = section.kind() == Field.Kind.LIST;
            int before = all.size();
            if (list) {
                for (Data row : file.rows(id)) {
                    all.add(of(id, id + "[" + (all.size() - before + 1) + "]", row));
                }
            } else if (section.kind() == Field.Kind.GROUP
                    && !file.part(id).values().isEmpty()) {
                all.add(of(id, id, file.part(id)));
            }
            if (all.size() == before) {
                Map<String, String> places = list ? Map.of("", id) : Map.of();
                all.add(new Activity(
                        id, id, false, Data.empty(submission.facility().location()), places, List.of()));
            }
        }
        for (SourceEntry source : submission.sources()) {
            all.add(of("source", source.id(), source.data().with(TYPE, source.type())));
        }
        return all;
    }

    public String name() {
        return name;
    }

    /** Whether the file has the section that this came from. */
    public boolean stated() {
        return stated;
    }

    /** The type of the source that this came from; empty if it came from none. */
    public String type() {
        return word(TYPE);
    }

    public Data data() {
        return data;
    }

    public boolean has(String key) {
        return data.has(key);
    }

    public Quantity input(String key) {
        return data.input(key);
    }

    /** The amount under the key, for a formula that can do without it. */
    public OptionalAmount ifKnown(String key) {
        return new OptionalAmount(has(key) ? input(key) : null, place(key));
    }

    /** The density of the gas under the key, if there is one. */
    public OptionalAmount densityIfKnown(String key) {
        return new OptionalAmount(has(key) ? gas(key).density() : null, place(key));
    }

    public Gas gas(String key) {
        return data.gas(key);
    }

    /** The word under the key; empty if there is none. */
    public String word(String key) {
        return word(key, "");
    }

    public String word(String key, String otherwise) {
        return has(key) ? data.text(key) : otherwise;
    }

    /** The same values under another name, for other rules to match. */
    public Activity as(String other) {
        return new Activity(other, label, stated, data, places, lacks);
    }

    /** One row of a table among the values, laid over them. */
    public Activity row(String table, String row) {
        Map<String, Data.Value> values = new LinkedHashMap<>(data.values());
        values.putAll(data.part(table).part(row).values());
        return of(name, label + "." + row, new Data(values, data.part(table).location(row)));
    }

    /** With a value under the key. An amount that is unknown changes nothing. */
    public Activity with(String key, Object value) {
        if (value instanceof OptionalAmount optional) {
            return optional.known() ? with(key, optional.amount()) : this;
        }
        return new Activity(name, label, stated, data.with(key, value), places, lacks);
    }

    /** With a value that stands in if the key has none. */
    public Activity assuming(String key, Object value) {
        return has(key) ? this : with(key, value);
    }

    /** The same, but only where an amount is zero. Nothing times any factor is nothing, so no factor need be stated. */
    public Activity assumingWhereZero(String amount, String key, Object value) {
        return has(amount) && input(amount).isZero() ? assuming(key, value) : this;
    }

    /** The same for the factor of every gas, whose key is the gas's id and then {@code -factor}. */
    public Activity assumingFactorsWhereZero(String amount, Quantity factor) {
        Activity whole = this;
        for (String gas : Vocabulary.gases()) {
            whole = whole.assumingWhereZero(amount, gas + "-factor", factor);
        }
        return whole;
    }

    /** With another activity's value under the key. If that one lacks it, so does this. */
    public Activity taking(String key, Activity other, String otherKey) {
        Map<String, Data.Value> values = new LinkedHashMap<>(data.values());
        Data.Value value = other.data.values().get(otherKey);
        values.compute(key, (same, old) -> value);
        Map<String, String> where = new HashMap<>(places);
        where.put(key, other.place(otherKey));
        return new Activity(name, label, stated, new Data(values, data.location()), where, lacks);
    }

    /** With one of its own values under a second key. */
    public Activity taking(String key, String ownKey) {
        return taking(key, this, ownKey);
    }

    /** With another activity's value, if the key has none and that one has. */
    public Activity orTaking(String key, Activity other, String otherKey) {
        return has(key) || !other.has(otherKey) ? this : taking(key, other, otherKey);
    }

    /** With the sum of one value over some activities, each of which must have it. */
    public Activity summing(String key, List<?> activities, String theirKey, String unit) {
        List<OptionalAmount> parts = activities.stream()
                .map(each -> ((Activity) each).ifKnown(theirKey))
                .toList();
        return summing(key, new Sum(parts), unit);
    }

    /** With a sum under the key. No method may run while one of its parts is unknown. */
    public Activity summing(String key, Sum sum, String unit) {
        return with(key, sum.amount(unit).named(key)).needing(sum.lacking().toArray(String[]::new));
    }

    /** No method may run without these values, though it could take them as optional. */
    public Activity requiring(String... keys) {
        return needing(Stream.of(keys).filter(key -> !has(key)).map(this::place).toArray(String[]::new));
    }

    /** No method may run, for want of what the words say. */
    public Activity needing(String... words) {
        List<String> more = new ArrayList<>(lacks);
        more.addAll(List.of(words));
        return new Activity(name, label, stated, data, places, more);
    }

    /** Asks for a method to be run on those of the values that it takes. */
    public Request by(String method) {
        Map<String, Method> known = CurrentEdition.get().catalogue().methods();
        Method spec = known.get(method);
        if (spec == null) {
            throw new QuantityException("unknown method " + Names.quote(method), Names.suggest(method, known.keySet()));
        }
        return new Request(spec, this);
    }

    /** Says that a category has no whole figure for want of a value. */
    public Gap lacks(String category, String key) {
        return Gap.lacks(category, place(key));
    }

    List<String> lacking() {
        return lacks;
    }

    /** Where a file would state the value. Of a list with no rows, that is the list itself. */
    String place(String key) {
        return places.getOrDefault(key, places.getOrDefault("", label.isEmpty() ? key : label + "." + key));
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Location location() {
        return data.location();
    }
}
