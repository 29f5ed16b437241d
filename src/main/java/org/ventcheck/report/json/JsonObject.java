package org.ventcheck.report.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Tonnes;

/**
 * An ordered JSON object, for what a record cannot express: keys that depend on the pack, keys that are present only
 * sometimes, and a selection of another record's components. Values are anything that {@link JsonRenderer} serialises.
 */
public final class JsonObject {
    final List<Member> members = new ArrayList<>();

    /** With a null {@code key}, the keys of {@code value} are written in its place. */
    record Member(@Nullable String key, @Nullable Object value) {}

    /** Creates an object with a key such as {@code methane_t} for each of {@code gases}, null where there is no figure. */
    public static JsonObject ofTonnes(@Nullable Tonnes tonnes, Collection<String> gases) {
        return ofGases(gases, "t", gas -> tonnes != null && tonnes.has(gas) ? tonnes.of(gas) : null);
    }

    /** Creates an object with the key {@code <gas>_<unit>} for each of {@code gases}. */
    public static JsonObject ofGases(Collection<String> gases, String unit, Function<String, @Nullable Double> figure) {
        JsonObject object = new JsonObject();
        gases.forEach(gas -> object.put(gas.replace('-', '_') + "_" + unit, figure.apply(gas)));
        return object;
    }

    /** Creates an object with {@code sheet}, if there is one, {@code line} and {@code column}, but not {@code file}. */
    public static JsonObject ofPosition(Location location) {
        boolean wholeFile = location.line() == 0;
        return new JsonObject()
                .putIfNotNull("sheet", location.sheet())
                .put("line", wholeFile ? null : location.line())
                .put("column", wholeFile ? null : location.column());
    }

    public JsonObject put(String key, @Nullable Object value) {
        members.add(new Member(key, value));
        return this;
    }

    public JsonObject putIfNotNull(String key, @Nullable Object value) {
        return value == null ? this : put(key, value);
    }

    /** Adds an array. Each of {@code items} is converted only when it is written, so a long array takes no memory. */
    public <T> JsonObject putArray(String key, Collection<T> items, Function<T, ?> converter) {
        return put(key, items.stream().map(converter));
    }

    /** Adds the keys of {@code value}: a record, a {@code JsonObject} or a shared value type. Null adds nothing. */
    public JsonObject putAll(@Nullable Object value) {
        if (value != null) {
            members.add(new Member(null, value));
        }
        return this;
    }
}
