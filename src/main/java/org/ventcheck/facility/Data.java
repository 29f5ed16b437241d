package org.ventcheck.facility;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.OptionalAmount;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/**
 * Values under keys that the pack's catalogue defines, such as a source's {@code data}. Asking for a value that is not
 * there is a fault of the rule, never a zero.
 */
public final class Data {
    private final Map<String, Value> values;
    private final Location location;
    private final Map<String, String> gapped;

    /** A quantity, gas, text, date, moment, yes or no, a nested {@code Data}, or a list of those, with its place. */
    public record Value(Object content, Location location) {}

    public Data(Map<String, Value> values, Location location) {
        this(values, location, Map.of());
    }

    /** The same, with the keys that are {@link #gapped}. */
    public Data(Map<String, Value> values, Location location, Map<String, String> gapped) {
        this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        this.location = location;
        this.gapped = Map.copyOf(gapped);
    }

    /** The keys that have no value because their series has a gap that no rule fills, each with the series' name. */
    public Map<String, String> gapped() {
        return gapped;
    }

    public static Data empty(Location location) {
        return new Data(Map.of(), location);
    }

    /** A copy with one more value. */
    public Data with(String key, Object content) {
        Map<String, Value> more = new LinkedHashMap<>(values);
        more.put(key, new Value(content, location));
        return new Data(more, location, gapped);
    }

    public Map<String, Value> values() {
        return values;
    }

    public List<String> keys() {
        return List.copyOf(values.keySet());
    }

    public Location location() {
        return location;
    }

    /** Where the key stands, or where the whole does if it lacks the key. */
    public Location location(String key) {
        Value value = values.get(key);
        return value == null ? location : value.location();
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** Whether the key is there and says yes. */
    public boolean is(String key) {
        return has(key) && get(key, Boolean.class, "a yes or no");
    }

    public Quantity input(String key) {
        return get(key, Quantity.class, "an amount");
    }

    public Quantity input(String key, Quantity otherwise) {
        return has(key) ? input(key) : otherwise;
    }

    /** The amount under the key, for a formula that can do without it. */
    public OptionalAmount ifKnown(String key) {
        return new OptionalAmount(has(key) ? input(key) : null, key);
    }

    public String text(String key) {
        return get(key, String.class, "a text");
    }

    public LocalDate date(String key) {
        return get(key, LocalDate.class, "a date");
    }

    /** The year of the date under the key. */
    public int yearOf(String key) {
        return date(key).getYear();
    }

    public Moment moment(String key) {
        return get(key, Moment.class, "a moment");
    }

    public Moment moment(String key, Moment otherwise) {
        return has(key) ? moment(key) : otherwise;
    }

    /** The moment under the key, or the start of its date in the zone; null if it holds neither. */
    public @Nullable Moment momentOrNull(String key, ZoneId zone) {
        Value value = values.get(key);
        Object content = value == null ? null : value.content();
        if (content instanceof LocalDate day) {
            return Moment.startOf(day, zone);
        }
        return content instanceof Moment moment ? moment : null;
    }

    public Quantity densityOf(String key, Quantity otherwise) {
        return has(key) ? gas(key).density() : otherwise;
    }

    public Gas gas(String key) {
        return get(key, Gas.class, "a gas");
    }

    /** A single value of any kind in words; empty where it is not there. */
    public String shown(String key) {
        Value value = values.get(key);
        Object content = value == null ? "" : value.content();
        if (content instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return content instanceof Gas gas ? gas.name() : content.toString();
    }

    /** The values nested under the key; empty where it is not there. */
    public Data part(String key) {
        return has(key) ? get(key, Data.class, "a group of values") : empty(location);
    }

    /** The rows of the table under the key, without their names. */
    public List<Data> parts(String key) {
        Data table = part(key);
        return table.keys().stream().map(table::part).toList();
    }

    /** The same rows, each with its name. */
    public List<Item> items(String key) {
        Data table = part(key);
        return table.keys().stream().map(name -> new Item(name, table)).toList();
    }

    /** The rows of the list under the key; none where it is not there. */
    public List<Data> rows(String key) {
        if (!has(key)) {
            return List.of();
        }
        List<?> rows = get(key, List.class, "a list");
        return rows.stream().map(Data.class::cast).toList();
    }

    private <T> T get(String key, Class<T> type, String inWords) {
        Value value = values.get(key);
        if (value == null) {
            throw new QuantityException(
                    "there is no input " + Names.quote(key), "check its spelling, or test has(\"" + key + "\") first");
        }
        if (!type.isInstance(value.content())) {
            throw new QuantityException(
                    "the input " + Names.quote(key) + " is not " + inWords, "see its kind in the catalogue");
        }
        return type.cast(value.content());
    }
}
